/* For context.h: an EGL pbuffer where that will do, otherwise OSMesa or a GLX pbuffer. Link with -lGL -lEGL. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <dlfcn.h>

static inline gl_function find_function(const char *name)
{
    return eglGetProcAddress(name);
}

/* Loaded on demand, so that the cases that only need EGL run where these libraries are missing. */
static inline void *library_function(const char *library, const char *name)
{
    void *handle = dlopen(library, RTLD_NOW);
    if (!handle)
        FAIL("%s", dlerror());
    return dlsym(handle, name);
}

static inline EGLConfig choose_egl_config(EGLDisplay display, enum api api, unsigned visual)
{
    const EGLint renderable[] = {EGL_OPENGL_BIT, EGL_OPENGL_BIT, EGL_OPENGL_ES_BIT, EGL_OPENGL_ES2_BIT, EGL_OPENGL_ES3_BIT};
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, renderable[api],
        EGL_RED_SIZE, 8, EGL_GREEN_SIZE, 8, EGL_BLUE_SIZE, 8, EGL_ALPHA_SIZE, 8,
        EGL_DEPTH_SIZE, visual & WITH_DEPTH_STENCIL ? 24 : 0, EGL_STENCIL_SIZE, visual & WITH_DEPTH_STENCIL ? 8 : 0,
        EGL_SAMPLES, visual & WITH_SAMPLES ? 4 : 0, EGL_NONE,
    };
    EGLConfig configs[1024];
    EGLint count = 0;
    CHECK(eglChooseConfig(display, wanted, configs, 1024, &count));
    for (int i = 0; i < count; i++) {
        EGLint red = 0;
        if (eglGetConfigAttrib(display, configs[i], EGL_RED_SIZE, &red) && red == 8) /* deeper colours sort first */
            return configs[i];
    }
    FAIL("no EGL config fits");
}

static inline void open_egl(enum api api, unsigned visual)
{
    const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5, EGL_NONE};
    const EGLint other[] = {EGL_CONTEXT_MAJOR_VERSION, api == ES3 ? 3 : api == ES1 ? 1 : 2, EGL_NONE};
    const EGLint pbuffer[] = {
        EGL_WIDTH, EDGE, EGL_HEIGHT, EDGE, EGL_GL_COLORSPACE, visual & WITH_SRGB ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR,
        EGL_NONE,
    };
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    CHECK(eglInitialize(display, NULL, NULL));
    CHECK(eglBindAPI(api >= ES1 ? EGL_OPENGL_ES_API : EGL_OPENGL_API));
    EGLConfig config = choose_egl_config(display, api, visual);
    EGLSurface surface = visual & NO_SURFACE ? EGL_NO_SURFACE : eglCreatePbufferSurface(display, config, pbuffer);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, api == CORE ? core : other);
    CHECK(context && (surface || visual & NO_SURFACE));
    CHECK(eglMakeCurrent(display, surface, surface, context));
}

static inline void open_osmesa(unsigned visual)
{
    static GLubyte pixels[EDGE * EDGE * 4];
    void *(*create)(GLenum, GLint, GLint, GLint, void *) = library_function("libOSMesa.so.8", "OSMesaCreateContextExt");
    GLboolean (*make_current)(void *, void *, GLenum, GLsizei, GLsizei) = library_function("libOSMesa.so.8", "OSMesaMakeCurrent");
    void *context = create(visual & COLOR_INDEXED ? GL_COLOR_INDEX : GL_RGBA, visual & WITH_DEPTH_STENCIL ? 24 : 0,
                           visual & WITH_DEPTH_STENCIL ? 8 : 0, visual & WITH_ACCUM ? 16 : 0, NULL);
    CHECK(context && make_current(context, pixels, GL_UNSIGNED_BYTE, EDGE, EDGE));
}

static inline void open_glx(unsigned visual)
{
    const int wanted[] = {
        GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, GLX_GREEN_SIZE, 8, GLX_BLUE_SIZE, 8, GLX_ALPHA_SIZE, 8,
        GLX_DOUBLEBUFFER, !!(visual & WITH_BACK), GLX_STEREO, !!(visual & WITH_STEREO),
        GLX_DEPTH_SIZE, visual & WITH_DEPTH_STENCIL ? 24 : 0, GLX_STENCIL_SIZE, visual & WITH_DEPTH_STENCIL ? 8 : 0,
        GLX_ACCUM_RED_SIZE, visual & WITH_ACCUM ? 16 : 0, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, visual & WITH_SRGB ? True : (int)GLX_DONT_CARE,
        None,
    };
    const int size[] = {GLX_PBUFFER_WIDTH, EDGE, GLX_PBUFFER_HEIGHT, EDGE, None};
    Display *(*open_display)(const char *) = library_function("libX11.so.6", "XOpenDisplay");
    Display *display = open_display(NULL);
    CHECK(display);
    int count = 0, red = 0;
    GLXFBConfig *config = glXChooseFBConfig(display, 0, wanted, &count);
    for (; count > 0 && glXGetFBConfigAttrib(display, *config, GLX_RED_SIZE, &red) == Success && red != 8; count--)
        config++;
    CHECK(count > 0);
    GLXPbuffer pbuffer = glXCreatePbuffer(display, *config, size);
    CHECK(glXMakeContextCurrent(display, pbuffer, pbuffer, glXCreateNewContext(display, *config, GLX_RGBA_TYPE, NULL, True)));
}

static inline void open_context(enum api api, unsigned visual)
{
    if (!(visual & (WITH_BACK | WITH_STEREO | WITH_ACCUM | COLOR_INDEXED))) {
        open_egl(api, visual);
        return;
    }
    CHECK(api == COMPATIBILITY && !(visual & WITH_SAMPLES));
    if (visual & (WITH_BACK | WITH_STEREO | WITH_SRGB))
        open_glx(visual);
    else
        open_osmesa(visual);
}
