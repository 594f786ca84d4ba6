/* The commands to call, and one call of one. */
enum type { T_void, T_byte, T_sbyte, T_short, T_ushort, T_int, T_uint, T_GLenum, T_float, T_long, T_ulong, T_nint, T_double };
enum passing { BY_VALUE, AS_INPUT, AS_OUTPUT };
enum { MOST_PARAMETERS = 15 };

struct parameter {
    const char *name;
    enum passing passing;
    enum type type;
    const char *length; /* as the registry gives it */
    const GLenum *group;
    int group_size;
};

struct signature {
    const char *name;
    struct parameter parameters[MOST_PARAMETERS + 1];
};

#define GROUP(name, ...) static const GLenum group_##name[] = {__VA_ARGS__};
#define VALUE(type, name, length, group) {#name, BY_VALUE, T_##type, length, group_##group, COUNT(group_##group)}
#define INPUT(type, name, length, group) {#name, AS_INPUT, T_##type, length, group_##group, COUNT(group_##group)}
#define OUTPUT(type, name, length, group) {#name, AS_OUTPUT, T_##type, length, group_##group, COUNT(group_##group)}
#include "commands.g.h"

/* A float or a double is kept as its bits. */
struct call {
    const struct signature *signature;
    int64_t values[MOST_PARAMETERS];
};

#define EACH_PARAMETER(p, call) for (const struct parameter *p = (call)->signature->parameters; p->name; p++)
#define VALUE_OF(p, call) (call)->values[(p) - (call)->signature->parameters]

static int size_of(enum type type)
{
    return type <= T_sbyte ? 1 : type <= T_ushort ? 2 : type <= T_float ? 4 : 8;
}

static bool is_named(const struct parameter *parameter, const char *name)
{
    return !strcmp(parameter->name, name);
}

static bool mentions(const struct call *call, const char *word)
{
    return strstr(call->signature->name, word);
}

static int64_t argument(const struct call *call, const char *name, int64_t otherwise)
{
    EACH_PARAMETER(p, call) {
        if (p->passing == BY_VALUE && is_named(p, name))
            return VALUE_OF(p, call);
    }
    return otherwise;
}

static bool takes(const struct call *call, const char *name)
{
    return argument(call, name, 0) == argument(call, name, 1);
}

/* Integers and reals go in separate registers on x86-64 and arm64, so one prototype calls every function. */
static intptr_t invoke(void (*function)(void), const int64_t n[MOST_PARAMETERS], const double x[8])
{
    typedef intptr_t any_function(int64_t, int64_t, int64_t, int64_t, int64_t, int64_t, int64_t, int64_t, int64_t, int64_t, int64_t,
                                  int64_t, int64_t, int64_t, int64_t, double, double, double, double, double, double, double, double);
    return ((any_function *)function)(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11], n[12], n[13], n[14],
                                      x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]);
}
