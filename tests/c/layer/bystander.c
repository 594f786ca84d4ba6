/* A program that inherits the layer and never calls GL. */
#define _GNU_SOURCE
#include "check.h"
#include <dlfcn.h>
#include <signal.h>
#include <sys/stat.h>

/* The runtime would start a thread and handle signals. */
static int runtime_has_started(void)
{
    struct sigaction action;
    struct stat threads;
    CHECK(!sigaction(SIGSEGV, NULL, &action) && !stat("/proc/self/task", &threads));
    return action.sa_handler != SIG_DFL || threads.st_nlink != 3;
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
