/* Each way by which a program can reach glClear. With -DLINKED_TO_NOTHING it loads even EGL by itself, as toolkits do. */
#define _GNU_SOURCE
#include "check.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <dlfcn.h>

#ifdef LINKED_TO_NOTHING
#define EGL(function) ((__typeof__(&function))from("libEGL.so.1", #function))
#define GL(function) ((__typeof__(&function))EGL(eglGetProcAddress)(#function))
#else
#define EGL(function) function
#define GL(function) function
#endif

static void *from(const char *library, const char *name)
{
    void *handle = dlopen(library, RTLD_LAZY | RTLD_LOCAL), *symbol = handle ? dlsym(handle, name) : NULL;
    CHECK(symbol && !dlerror());
    return symbol;
}

static void check_clears(void *clear)
{
    EGLDisplay display = EGL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    CHECK(EGL(eglInitialize)(display, NULL, NULL));
    CHECK(EGL(eglChooseConfig)(display, (EGLint[]){EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE}, &config, 1, &count));
    EGLSurface surface = EGL(eglCreatePbufferSurface)(display, config, (EGLint[]){EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE});
    EGLContext context = EGL(eglCreateContext)(display, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE});
    CHECK(EGL(eglMakeCurrent)(display, surface, surface, context));

    GLuint pixel = 0;
    GL(glClearColor)(0.2f, 0.4f, 0.6f, 0.8f);
    ((__typeof__(&glClear))clear)(GL_COLOR_BUFFER_BIT);
    GL(glReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    CHECK_EQUAL(pixel, 0xCC996633);
}

CASE(by_name)
{
    check_clears(GL(glClear));
}

CASE(egl_get_proc_address)
{
    check_clears(EGL(eglGetProcAddress)("glClear"));
}

CASE(glx_get_proc_address)
{
    void *(*look_up)(const char *) = from("libGL.so.1", "glXGetProcAddress");
    look_up = look_up("glXGetProcAddressARB");
    check_clears(look_up("glClear"));
}

CASE(dlsym_in_libgl)
{
    check_clears(from("libGL.so.1", "glClear"));
}

CASE(dlsym_in_libopengl)
{
    check_clears(from("libOpenGL.so.0", "glClear"));
}

CASE(dlsym_in_libgles)
{
    check_clears(from("libGLESv2.so.2", "glClear"));
}

CASE(dlsym_anywhere)
{
    CHECK(dlopen("libGL.so.1", RTLD_LAZY | RTLD_GLOBAL));
    check_clears(dlsym(RTLD_DEFAULT, "glClear"));
}
