/* client glx|egl: clears a window, checks a pixel, swaps, and prints the library that took the swap. It reaches GL by linking, or with
 * -DBY_DLSYM or -DBY_GET_PROC_ADDRESS through a library that it loads. */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <GL/glx.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int is_glx;

static void require(int holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "failed: %s\n", what);
        exit(1);
    }
}

#if defined BY_DLSYM || defined BY_GET_PROC_ADDRESS
static void *find(const char *name)
{
#ifdef BY_DLSYM
    void *function = dlsym(dlopen(is_glx ? "libGL.so.1" : name[0] == 'e' ? "libEGL.so.1" : "libGLESv2.so.2", RTLD_LAZY), name);
#else
    void *library = dlopen(is_glx ? "libGL.so.1" : "libEGL.so.1", RTLD_LAZY);
    void *(*look_up)(const char *) = dlsym(library, is_glx ? "glXGetProcAddressARB" : "eglGetProcAddress");
    void *function = look_up(name);
#endif
    require(function != NULL, name);
    return function;
}
#define F(function) ((__typeof__(&function))find(#function))
#else
#define F(function) function
#endif

static void clear_and_check(void)
{
    GLuint pixel = 0;
    F(glClearColor)(0.2f, 0.4f, 0.6f, 1);
    F(glClear)(GL_COLOR_BUFFER_BIT);
    F(glReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    require(pixel == 0xFF996633, "the pixel has the clear colour");
}

static void *run_glx(Display *display, Window window)
{
    XVisualInfo wanted = {.visualid = XVisualIDFromVisual(DefaultVisual(display, 0))};
    XVisualInfo *visual = XGetVisualInfo(display, VisualIDMask, &wanted, &(int){0});
    require(F(glXMakeCurrent)(display, window, F(glXCreateContext)(display, visual, NULL, True)), "glXMakeCurrent");
    XFree(visual);
    clear_and_check();
    F(glXSwapBuffers)(display, window);
    return F(glXSwapBuffers);
}

static void *run_egl(Display *native, Window window)
{
    EGLDisplay display = F(eglGetDisplay)(native);
    EGLConfig config;
    EGLint count = 0, wanted[] = {EGL_RED_SIZE, 8, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE};
    require(F(eglInitialize)(display, NULL, NULL) && F(eglChooseConfig)(display, wanted, &config, 1, &count) && count, "eglChooseConfig");
    EGLSurface surface = F(eglCreateWindowSurface)(display, config, window, NULL);
    EGLContext context = F(eglCreateContext)(display, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE});
    require(F(eglMakeCurrent)(display, surface, surface, context), "eglMakeCurrent");
    clear_and_check();
    F(eglSwapBuffers)(display, surface);
    return F(eglSwapBuffers);
}

#ifdef OWN_SANITIZER_DEFAULTS
const char *__asan_default_options(void)
{
    return "detect_stack_use_after_return=1";
}
#endif

int main(int count, char **words)
{
    Display *display = XOpenDisplay(NULL);
    require(count == 2 && display, "an argument and a display");
    is_glx = !strcmp(words[1], "glx");
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 64, 64, 0, 0, 0);
    Dl_info library;
    int is_known = dladdr((is_glx ? run_glx : run_egl)(display, window), &library);
    printf("swapped by %s\n", is_known ? library.dli_fname : "a generated stub");
    return 0;
}
