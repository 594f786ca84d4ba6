#define _GNU_SOURCE
#include "libraries.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The oldest symbol version of the processor, which dlsym and dlopen have in every glibc. */
#ifdef __aarch64__
#define FIRST_GLIBC "GLIBC_2.17"
#else
#define FIRST_GLIBC "GLIBC_2.2.5"
#endif

/* The libraries that the layer lies over. Others with the same functions, such as a bundled ANGLE, are left alone. */
static struct system_library {
    const char *soname;
    void *_Atomic hidden; /* the real one, once loaded, where the drop-in has taken its name */
} system_libraries[] = {
    {.soname = "libGL.so.1"}, {.soname = "libGLX.so.0"}, {.soname = "libEGL.so.1"},
    {.soname = "libOpenGL.so.0"}, {.soname = "libGLESv2.so.2"}, {.soname = "libGLESv1_CM.so.1"},
};

dlsym_function *clearicd_libc_dlsym(void)
{
    static dlsym_function *_Atomic found;
    if (!found)
        found = (dlsym_function *)dlvsym(RTLD_DEFAULT, "dlsym", FIRST_GLIBC);
    return found;
}

dlsym_function *clearicd_next_dlsym(void)
{
    static dlsym_function *_Atomic found;
    if (!found)
        found = (dlsym_function *)clearicd_libc_dlsym()(RTLD_NEXT, "dlsym");
    return found ? found : clearicd_libc_dlsym();
}

/* A failure leaves nothing for the program's dlerror. */
static void *look_up(void *library, const char *name)
{
    void *symbol = clearicd_libc_dlsym()(library, name);
    dlerror();
    return symbol;
}

/* Through libc's own dlopen. That of apitrace answers with the tracer in place of libGL, and would record the layer's calls. */
static void *open_library(const char *path, int flags)
{
    static __typeof__(dlopen) *_Atomic libc_dlopen;
    if (!libc_dlopen)
        libc_dlopen = (__typeof__(dlopen) *)dlvsym(RTLD_DEFAULT, "dlopen", FIRST_GLIBC);
    void *library = libc_dlopen(path, RTLD_LAZY | RTLD_LOCAL | flags);
    dlerror();
    return library;
}

void *clearicd_own_symbol(const char *name)
{
    static void *_Atomic self;
    Dl_info own, found;
    dladdr(system_libraries, &own);
    if (!self)
        self = open_library(own.dli_fname, RTLD_NOLOAD);
    void *symbol = look_up(self, name);
    return symbol && dladdr(symbol, &found) && found.dli_fbase == own.dli_fbase ? symbol : NULL;
}

/* Not RTLD_DEFAULT: the layer is linked with -Bsymbolic, so that would start here. */
void *clearicd_first_symbol(const char *name)
{
    return look_up(open_library(NULL, 0), name);
}

void *clearicd_next_symbol(const char *name)
{
    return look_up(RTLD_NEXT, name);
}

/* A copy of the layer has a dlsym of its own, where any other library leads to libc's. */
static int is_layer(void *library)
{
    void *its_dlsym = look_up(library, "dlsym");
    return its_dlsym && its_dlsym != (void *)clearicd_libc_dlsym();
}

static void *load_unless_layer(const char *folder, const char *soname)
{
    char path[PATH_MAX];
    void *library = snprintf(path, sizeof path, "%s/%s", folder, soname) < PATH_MAX ? open_library(path, 0) : NULL;
    return library && !is_layer(library) ? library : NULL;
}

static void *load_from_search_path(const char *soname)
{
    Dl_serinfo size, *search;
    void *program = open_library(NULL, 0), *library = NULL;
    if (dlinfo(program, RTLD_DI_SERINFOSIZE, &size) || !(search = malloc(size.dls_size)))
        return NULL;
    *search = size;
    dlinfo(program, RTLD_DI_SERINFO, search);
    for (unsigned i = 0; !library && i < search->dls_cnt; i++)
        library = load_unless_layer(((Dl_serpath *)search->dls_serpath)[i].dls_name, soname);
    free(search);
    return library;
}

/* The search path leaves out the folders that only ld.so.cache knows. There, libglvnd's libraries lie together. */
static void *load_from_beside_glvnd(const char *soname)
{
    char folder[PATH_MAX];
    void *dispatch = open_library("libGLdispatch.so.0", 0);
    return dispatch && !dlinfo(dispatch, RTLD_DI_ORIGIN, folder) ? load_unless_layer(folder, soname) : NULL;
}

static void *hidden_by_drop_in(struct system_library *system)
{
    if (!system->hidden) {
        void *library = load_from_search_path(system->soname);
        system->hidden = library ? library : load_from_beside_glvnd(system->soname);
    }
    return system->hidden;
}

/* A library that answers stays loaded, as its function is kept. */
static void *in_system_library(struct system_library *system, const char *name)
{
    void *loaded = open_library(system->soname, RTLD_NOLOAD);
    void *library = loaded && is_layer(loaded) ? hidden_by_drop_in(system) : loaded;
    void *symbol = library ? look_up(library, name) : NULL;
    if (loaded && !symbol)
        dlclose(loaded);
    return symbol;
}

void *clearicd_real_symbol(const char *name)
{
    void *symbol = NULL;
    for (size_t i = 0; !symbol && i < COUNT(system_libraries); i++)
        symbol = in_system_library(&system_libraries[i], name);
    return symbol;
}

int clearicd_is_system_symbol(const char *name, void *symbol)
{
    int found = 0;
    for (size_t i = 0; !found && i < COUNT(system_libraries); i++)
        found = in_system_library(&system_libraries[i], name) == symbol;
    return found;
}
