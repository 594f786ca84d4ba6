/* The exports that the layer does not hook. Each is one jump through a slot, which is bound on its first call. */

/* Managed: the function of the system's opengl32.dll, or NULL after saying that there is none. */
void *clearicd_bind_stub(const char *name);

/* Stands in for a function that nothing below provides. */
static void *return_zero(void)
{
    return 0;
}

static void *bind(const char *name)
{
    void *target = clearicd_bind_stub(name);
    return target ? target : (void *)return_zero;
}

#define FORWARD(result, name, parameters, arguments)                         \
    static result bind_##name parameters;                                    \
    static result(*volatile slot_##name) parameters = bind_##name;           \
    static result bind_##name parameters                                     \
    {                                                                        \
        slot_##name = (result(*) parameters)bind(#name);                     \
        return slot_##name arguments;                                        \
    }                                                                        \
    result name parameters                                                   \
    {                                                                        \
        return slot_##name arguments;                                        \
    }

#include "stubs.g.h"
