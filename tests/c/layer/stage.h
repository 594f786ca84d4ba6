/* Any number of contexts, of the kind that TEST_CONTEXT names: "egl" or "glx", and then "-compat", "-core", "-es2" or "-es3".
 * Each has a window or pbuffer of its own, with alpha, depth and stencil. */
#ifndef STAGE_H
#define STAGE_H

#define GL_GLEXT_PROTOTYPES
#include "expect.h"

struct context {
    void *display, *handle;
    EGLSurface surface;
    GLXWindow window;
};

static inline int context_is(const char *word)
{
    const char *kind = getenv("TEST_CONTEXT");
    return strstr(kind ? kind : "egl-compat", word) != NULL;
}

static inline struct context new_egl_context(EGLContext share)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(context_is("-es") ? EGL_OPENGL_ES_API : EGL_OPENGL_API));
    const EGLint size[] = {EGL_WIDTH, EDGE, EGL_HEIGHT, EDGE, EGL_NONE};
    const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, EGL_NONE};
    const EGLint es[] = {EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE};
    EGLConfig config = choose_egl_config(display, context_is("-es") ? ES2 : COMPATIBILITY, WITH_DEPTH_STENCIL);
    EGLContext handle = eglCreateContext(display, config, share, context_is("-core") ? core : context_is("-es") ? es : NULL);
    return (struct context){display, handle, .surface = eglCreatePbufferSurface(display, config, size)};
}

static inline struct context new_glx_context(GLXContext share)
{
    static Display *display;
    CHECK(display || (XInitThreads() && (display = XOpenDisplay(NULL))));
    int count;
    const int wanted[] = {
        GLX_DOUBLEBUFFER, True, GLX_ALPHA_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8, GLX_ACCUM_RED_SIZE, 8, None};
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wanted, &count);
    CHECK(configs && count);
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, configs[0]);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes look = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window =
        XCreateWindow(display, root, 0, 0, EDGE, EDGE, 0, visual->depth, InputOutput, visual->visual, CWColormap | CWBorderPixel, &look);
    XMapWindow(display, window);

    int profile = context_is("-es") ? GLX_CONTEXT_ES2_PROFILE_BIT_EXT
        : context_is("-core") ? GLX_CONTEXT_CORE_PROFILE_BIT_ARB : GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;
    const int kind[] = {
        GLX_CONTEXT_PROFILE_MASK_ARB, profile, GLX_CONTEXT_MAJOR_VERSION_ARB, context_is("-core") ? 3 : 2,
        GLX_CONTEXT_MINOR_VERSION_ARB, context_is("-core") ? 2 : 0, None};
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    return (struct context){display, create(display, configs[0], share, True, kind), .window = window};
}

static inline struct context new_context(void *share)
{
    struct context context = context_is("glx") ? new_glx_context(share) : new_egl_context(share);
    CHECK(context.handle);
    return context;
}

static inline struct context use(struct context it)
{
    if (it.window)
        CHECK(glXMakeCurrent(it.display, it.window, it.handle));
    else
        CHECK(eglMakeCurrent(it.display, it.surface, it.surface, it.handle));
    return it;
}

static inline void release(struct context it)
{
    CHECK(it.window ? glXMakeCurrent(it.display, None, NULL) : (int)eglMakeCurrent(it.display, NULL, NULL, NULL));
}

static inline void destroy(struct context it)
{
    if (it.window)
        glXDestroyContext(it.display, it.handle);
    else
        CHECK(eglDestroyContext(it.display, it.handle));
}

static inline struct context start(void)
{
    return use(new_context(NULL));
}

#endif
