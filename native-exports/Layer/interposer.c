/* The part of the layer that must be C. Every process that inherits LD_PRELOAD calls dlsym, and that must not start the runtime. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef void *dlsym_function(void *, const char *);

/* Managed: says that the drop-in has nothing to forward a call to. */
void clearicd_report_missing(const char *name);

/* The libraries that the layer lies over. Others with the same functions, such as a bundled ANGLE, are left alone. */
static const char *const system_libraries[] = {"libGL.so.1", "libGLX.so.0", "libOpenGL.so.0", "libEGL.so.1", "libGLESv2.so.2"};

/* The libGL.so.1 that the drop-in hides, once loaded. */
static void *_Atomic hidden_library;

static dlsym_function *libc_dlsym(void)
{
    static dlsym_function *_Atomic found;
    if (!found)
        found = (dlsym_function *)dlvsym(RTLD_DEFAULT, "dlsym", "GLIBC_2.2.5");
    return found;
}

/* Null unless this library defines the name. */
void *clearicd_own_symbol(const char *name)
{
    static void *_Atomic self;
    Dl_info own, found;
    dladdr(system_libraries, &own);
    if (!self)
        self = dlopen(own.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    void *symbol = libc_dlsym()(self, name);
    dlerror();
    return symbol && dladdr(symbol, &found) && found.dli_fbase == own.dli_fbase ? symbol : NULL;
}

/* A copy of the layer has a dlsym of its own, where any other library leads to libc's. */
static int is_layer(void *library)
{
    void *its_dlsym = libc_dlsym()(library, "dlsym");
    return its_dlsym && its_dlsym != (void *)libc_dlsym();
}

/* The name in one of the system's libraries, if that is loaded. A library that answers stays loaded, as its function is kept. */
static void *in_system_library(const char *soname, const char *name)
{
    void *library = dlopen(soname, RTLD_LAZY | RTLD_NOLOAD);
    void *symbol = library && !is_layer(library) ? libc_dlsym()(library, name) : NULL;
    if (library && !symbol)
        dlclose(library);
    return symbol;
}

/* What the name would be without the layer, among the libraries that are loaded. */
void *clearicd_real_symbol(const char *name)
{
    void *symbol = hidden_library ? libc_dlsym()(hidden_library, name) : NULL;
    for (size_t i = 0; !symbol && i < COUNT(system_libraries); i++)
        symbol = in_system_library(system_libraries[i], name);
    dlerror();
    return symbol;
}

/* The name in whatever comes next in the search order, such as libOSMesa. */
void *clearicd_next_symbol(const char *name)
{
    void *symbol = libc_dlsym()(RTLD_NEXT, name);
    dlerror();
    return symbol;
}

static void *load_unless_layer(const char *path)
{
    void *library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    return library && !is_layer(library) ? library : NULL;
}

/* For the drop-in: loads the next libGL.so.1 on the search path. Those that only ld.so.cache knows are reached through libglvnd. */
void clearicd_load_hidden_library(void)
{
    Dl_serinfo size, *search;
    void *program = dlopen(NULL, RTLD_LAZY);
    if (hidden_library || !clearicd_own_symbol("glFlush") || dlinfo(program, RTLD_DI_SERINFOSIZE, &size) || !(search = malloc(size.dls_size)))
        return;
    *search = size;
    dlinfo(program, RTLD_DI_SERINFO, search);
    void *library = NULL;
    for (unsigned i = 0; !library && i < search->dls_cnt; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/libGL.so.1", ((Dl_serpath *)search->dls_serpath)[i].dls_name);
        library = load_unless_layer(path);
    }
    free(search);
    hidden_library = library ? library : load_unless_layer("libGLX.so.0");
    dlerror();
}

/* Stands in for a function that nothing below provides. */
static long return_zero(void)
{
    return 0;
}

/* The slot that a stub of the drop-in jumps through; see stubs.S. */
struct stub {
    void *_Atomic target;
    char name[];
};

void *clearicd_bind_stub(struct stub *stub)
{
    clearicd_load_hidden_library();
    void *target = clearicd_real_symbol(stub->name);
    void *(*get_proc_address)(const char *) = target ? NULL : (void *(*)(const char *))clearicd_real_symbol("glXGetProcAddressARB");
    if (get_proc_address)
        target = get_proc_address(stub->name);
    if (!target) {
        clearicd_report_missing(stub->name);
        return (void *)return_zero;
    }
    stub->target = target;
    return target;
}

/* atexit is not in libc.so, so managed code cannot import it. */
void clearicd_at_exit(void (*function)(void))
{
    atexit(function);
}

static int is_from_system_library(const char *name, void *symbol)
{
    int found = 0;
    for (size_t i = 0; !found && i < COUNT(system_libraries); i++)
        found = in_system_library(system_libraries[i], name) == symbol;
    dlerror();
    return found;
}

void *dlsym(void *handle, const char *name)
{
    void *hook = handle != RTLD_NEXT && (!strncmp(name, "gl", 2) || !strncmp(name, "egl", 3)) ? clearicd_own_symbol(name) : NULL;
    if (hook && handle != RTLD_DEFAULT) {
        void *symbol = libc_dlsym()(handle, name);
        if (symbol && is_from_system_library(name, symbol))
            return hook;
        if (symbol != hook)
            hook = NULL;
    }

    /* Programs look for a function to learn which libraries they have, so a hook with nothing below must not be found. */
    int is_drop_in = hook && name[0] == 'g' && clearicd_own_symbol("glFlush");
    if (hook && !is_drop_in && !clearicd_real_symbol(name))
        return libc_dlsym()(RTLD_NEXT, name);

    /* A tail call: libc takes the meaning of RTLD_NEXT and RTLD_DEFAULT from the return address. */
    __attribute__((musttail)) return libc_dlsym()(handle, name);
}
