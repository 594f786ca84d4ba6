/* A program that inherits the layer and never calls GL. */
#define _GNU_SOURCE
#include "check.h"
#include <dlfcn.h>
#include <unistd.h>

/* The runtime reserves 320 MiB for its heap. */
static int runtime_has_started(void)
{
    long pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%ld", &pages) == 1 && !fclose(file));
    return pages * sysconf(_SC_PAGESIZE) > 320 << 20;
}

CASE(starts_no_runtime)
{
    CHECK(dlsym(dlopen("libm.so.6", RTLD_LAZY), "cos"));
    CHECK(dlsym(RTLD_DEFAULT, "glob"));
    void *(*look_up)(const char *) = dlsym(dlopen("libEGL.so.1", RTLD_LAZY), "eglGetProcAddress");
    CHECK(!runtime_has_started());
    CHECK(look_up("glClear") && runtime_has_started());
}

CASE(finds_no_gl_that_is_not_there)
{
    CHECK(!dlsym(RTLD_DEFAULT, "glClear") && dlerror());
    CHECK(!dlsym(RTLD_DEFAULT, "eglGetProcAddress") && dlerror());
    CHECK(!dlsym(dlopen("libm.so.6", RTLD_LAZY), "glClear") && dlerror());
}

/* What comes next after this program is the layer; after the layer it would be libc. */
CASE(rtld_next_starts_from_the_caller)
{
    Dl_info found;
    CHECK(dladdr(dlsym(RTLD_NEXT, "dlsym"), &found) && strstr(found.dli_fname, "libclearicd-layer.so"));
}
