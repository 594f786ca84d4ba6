/* Makes contexts and a pbuffer of a random config, through EGL or GLX. */
enum { EGL_CONTEXT_OPENGL_BACKWARDS_COMPATIBLE_ANGLE = 0x3483 };

static struct {
    int width, height;
    bool is_srgb;
    int color_bits[4], depth_bits, stencil_bits, accum_bits, samples;
} window;

static struct {
    EGLDisplay display;
    EGLConfig config;
    EGLSurface surface;
} egl;

static struct {
    Display *display;
    GLXFBConfig config;
    GLXPbuffer surface;
} glx;

static void *own_context, *sibling_context;

static int any_size(void)
{
    return context.largest > 8 && one_in(2) ? context.largest - below(40) : 1 + below(8);
}

static int config_value(int egl_name, int glx_name)
{
    int value = 0;
    if (context.is_glx)
        glXGetFBConfigAttrib(glx.display, glx.config, glx_name, &value);
    else if (egl_name)
        eglGetConfigAttrib(egl.display, egl.config, egl_name, &value);
    return value;
}

static bool open_egl(void)
{
    EGLConfig configs[512];
    EGLint count = 0, wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, is_es() ? EGL_OPENGL_ES2_BIT : EGL_OPENGL_BIT,
                                  EGL_RED_SIZE, 1, EGL_NONE};
    bool is_angle = epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_ANGLE_platform_angle");
    egl.display = is_angle ? eglGetDisplay(EGL_DEFAULT_DISPLAY) : eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(egl.display, NULL, NULL) || !eglBindAPI(is_es() ? EGL_OPENGL_ES_API : EGL_OPENGL_API)
        || !eglChooseConfig(egl.display, wanted, configs, COUNT(configs), &count) || !count)
        return false;
    egl.config = configs[below(count)];
    window.is_srgb = one_in(2) && config_value(EGL_RED_SIZE, 0) == 8 && config_value(EGL_ALPHA_SIZE, 0) == 8;
    EGLint attributes[] = {EGL_WIDTH, window.width, EGL_HEIGHT, window.height,
                           EGL_GL_COLORSPACE, window.is_srgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR, EGL_NONE};
    return (egl.surface = eglCreatePbufferSurface(egl.display, egl.config, attributes));
}

static int ignore_x_error(Display *display, XErrorEvent *event)
{
    (void)display, (void)event;
    return 0;
}

/* Mesa loses the contents of a GLX pbuffer whose front buffer is drawn to, so only back buffers are used. */
static bool open_glx(void)
{
    int count = 0, wanted[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_X_RENDERABLE, True, GLX_DOUBLEBUFFER, True, GLX_RED_SIZE, 8, None};
    GLXFBConfig *configs = (glx.display = XOpenDisplay(NULL)) ? glXChooseFBConfig(glx.display, 0, wanted, &count) : NULL;
    if (!count)
        return false;
    XSetErrorHandler(ignore_x_error);
    glx.config = configs[below(count)];
    window.is_srgb = config_value(0, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB);
    int attributes[] = {GLX_PBUFFER_WIDTH, window.width, GLX_PBUFFER_HEIGHT, window.height, None};
    return (glx.surface = glXCreatePbuffer(glx.display, glx.config, attributes));
}

static bool open_window(void)
{
    window.width = any_size();
    window.height = any_size();
    if (!(context.is_glx ? open_glx() : open_egl()))
        return false;
#define SIZE_OF(part) config_value(EGL_##part##_SIZE, GLX_##part##_SIZE)
    memcpy(window.color_bits, (int[]){SIZE_OF(RED), SIZE_OF(GREEN), SIZE_OF(BLUE), SIZE_OF(ALPHA)}, sizeof window.color_bits);
    window.depth_bits = SIZE_OF(DEPTH);
    window.stencil_bits = SIZE_OF(STENCIL);
#undef SIZE_OF
    window.accum_bits = config_value(0, GLX_ACCUM_RED_SIZE);
    window.samples = config_value(EGL_SAMPLES, GLX_SAMPLES);
    return true;
}

static void *create_egl_context(void *share, bool is_no_error)
{
    const struct kind *kind = context.kind;
    EGLint attributes[16] = {EGL_CONTEXT_MAJOR_VERSION, kind->major, EGL_CONTEXT_MINOR_VERSION, kind->minor}, *end = attributes + 4;
#define ADD(name, value) (*end++ = name, *end++ = value)
    if (!is_es())
        ADD(EGL_CONTEXT_OPENGL_PROFILE_MASK,
            kind->api == CORE ? EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT : EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT);
    if (context.is_debug)
        ADD(EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE);
    if (is_no_error)
        ADD(EGL_CONTEXT_OPENGL_NO_ERROR_KHR, EGL_TRUE);
    if (epoxy_has_egl_extension(egl.display, "EGL_ANGLE_create_context_backwards_compatible"))
        ADD(EGL_CONTEXT_OPENGL_BACKWARDS_COMPATIBLE_ANGLE, EGL_FALSE);
#undef ADD
    *end = EGL_NONE;
    return eglCreateContext(egl.display, egl.config, share, attributes);
}

static void *create_glx_context(void *share, bool is_no_error)
{
    const int profiles[] = {GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT};
    int attributes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, context.kind->major, GLX_CONTEXT_MINOR_VERSION_ARB, context.kind->minor,
                        GLX_CONTEXT_PROFILE_MASK_ARB, profiles[context.kind->api],
                        GLX_CONTEXT_FLAGS_ARB, context.is_debug ? GLX_CONTEXT_DEBUG_BIT_ARB : 0,
                        is_no_error ? GLX_CONTEXT_OPENGL_NO_ERROR_ARB : None, True, None};
    return glXCreateContextAttribsARB(glx.display, glx.config, share, True, attributes);
}

static void *create_context(void *share, bool is_no_error)
{
    return (context.is_glx ? create_glx_context : create_egl_context)(share, is_no_error);
}

static bool make_current(void *handle)
{
    return handle && (context.is_glx ? glXMakeContextCurrent(glx.display, glx.surface, glx.surface, handle)
                                     : (int)eglMakeCurrent(egl.display, egl.surface, egl.surface, handle));
}

/* Sometimes moves to the context that shares our objects. What that one deletes stays bound and attached in ours. */
static bool maybe_visit_sibling(void)
{
    if (!one_in(3) || !sibling_context)
        return false;
    tell("in the sharing context:");
    glFinish();
    return make_current(sibling_context);
}

static void end_visit(bool is_visiting)
{
    if (is_visiting) {
        glFinish();
        make_current(own_context);
    }
}
