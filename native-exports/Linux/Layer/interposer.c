/* The ways into the layer that must be C. Every process that inherits LD_PRELOAD calls dlsym, and that must not start the runtime. */
#define _GNU_SOURCE
#include "libraries.h"

#include <dlfcn.h>
#include <stdlib.h>

/* Managed: says that the drop-in has nothing to forward a call to. */
void clearicd_report_missing(const char *name);

/* atexit is not in libc.so, so managed code cannot import it. */
void clearicd_at_exit(void (*function)(void))
{
    atexit(function);
}

/* Stands in for a function that nothing below provides. */
static long return_zero(void)
{
    return 0;
}

static void *ask(const char *get_proc_address, const char *name)
{
    void *(*function)(const char *) = (void *(*)(const char *))clearicd_real_symbol(get_proc_address);
    return function ? function(name) : NULL;
}

/* The slot that a stub of the drop-in jumps through; see stubs.S. */
struct stub {
    void *_Atomic target;
    char name[];
};

void *clearicd_bind_stub(struct stub *stub)
{
    void *target = clearicd_real_symbol(stub->name);
    if (!target && stub->name[0] == 'g')
        target = ask("glXGetProcAddressARB", stub->name);
    if (!target)
        target = ask("eglGetProcAddress", stub->name);
    if (!target) {
        clearicd_report_missing(stub->name);
        return (void *)return_zero;
    }
    stub->target = target;
    return target;
}

/* The drop-in is libGL whatever lies below it, and can say so if that is nothing. */
static int is_backed(const char *name)
{
    return (name[0] == 'g' && clearicd_own_symbol("glFlush")) || clearicd_real_symbol(name);
}

/* Without libc's string functions: a sanitizer calls dlsym to find those. */
static int is_gl_name(const char *name)
{
    name += name[0] == 'e';
    return name[0] == 'g' && name[1] == 'l';
}

void *dlsym(void *handle, const char *name)
{
    void *hook = handle != RTLD_NEXT && is_gl_name(name) ? clearicd_own_symbol(name) : NULL;
    void *symbol = hook ? clearicd_libc_dlsym()(handle, name) : NULL;
    if (symbol && symbol != hook && clearicd_is_system_symbol(name, symbol))
        return hook;

    /* Programs look for a function to learn which libraries they have, so a hook with nothing below must not be found. */
    if (symbol && symbol == hook && !is_backed(name)) {
        void *volatile after_us = clearicd_libc_dlsym()(RTLD_NEXT, name); /* volatile, so that this is no tail call */
        return after_us;
    }

    /* A tail call: libc takes the meaning of RTLD_NEXT and RTLD_DEFAULT from the return address. */
    __attribute__((musttail)) return clearicd_next_dlsym()(handle, name);
}
