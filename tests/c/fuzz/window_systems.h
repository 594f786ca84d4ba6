/* Calls of EGL, GLX and OSMesa, with handles that are live, stale, of the wrong kind or invented. GLX needs DISPLAY. */
#include <GL/glx.h>

/* A prototype is a result, a colon and parameters, one letter each:
 *   d c x s y  a handle: display, config, context, surface or drawable, sync or image     X  the X display    v  an X visual
 *   e  a token     i  an integer     z  a small size    0  zero, for a native pointer     a A  attributes, as ints or pointer-sized
 *   o  room for one result     n  a capacity, and O  room for that many handles     p  room for pixels    f  memory for XFree */
static const char *const window_system_commands[][2] = {
    {"eglBindAPI", "-:e"}, {"eglBindTexImage", "-:dse"}, {"eglChooseConfig", "-:daOno"}, {"eglClientWaitSync", "-:dyii"},
    {"eglCopyBuffers", "-:dss"}, {"eglCreateContext", "x:dcxa"}, {"eglCreateImage", "y:dxeiA"},
    {"eglCreatePbufferFromClientBuffer", "s:deica"}, {"eglCreatePbufferSurface", "s:dca"}, {"eglCreatePixmapSurface", "s:dcsa"},
    {"eglCreatePlatformPixmapSurface", "s:dcoA"}, {"eglCreatePlatformWindowSurface", "s:dcoA"},
    {"eglCreatePlatformWindowSurfaceEXT", "s:dcoa"}, {"eglCreateSync", "y:deA"}, {"eglCreateSyncKHR", "y:dea"},
    {"eglCreateWindowSurface", "s:dcsa"}, {"eglDestroyContext", "-:dx"}, {"eglDestroyImage", "-:dy"}, {"eglDestroySurface", "-:ds"},
    {"eglDestroySync", "-:dy"}, {"eglGetConfigAttrib", "-:dceo"}, {"eglGetConfigs", "-:dOno"}, {"eglGetCurrentContext", "x:"},
    {"eglGetCurrentDisplay", "-:"}, {"eglGetCurrentSurface", "s:e"}, {"eglGetDisplay", "d:X"}, {"eglGetError", "-:"},
    {"eglGetPlatformDisplay", "d:e0A"}, {"eglGetProcAddress", "-:0"}, {"eglGetSyncAttrib", "-:dyeo"}, {"eglInitialize", "-:doo"},
    {"eglMakeCurrent", "-:dssx"}, {"eglQueryAPI", "-:"}, {"eglQueryContext", "-:dxeo"}, {"eglQueryDeviceAttribEXT", "-:ceo"},
    {"eglQueryDeviceStringEXT", "-:ce"}, {"eglQueryDevicesEXT", "-:nOo"}, {"eglQueryDisplayAttribEXT", "-:deo"},
    {"eglQueryString", "-:de"}, {"eglQuerySurface", "-:dseo"}, {"eglReleaseTexImage", "-:dse"}, {"eglReleaseThread", "-:"},
    {"eglSurfaceAttrib", "-:dsee"}, {"eglSwapBuffers", "-:ds"}, {"eglSwapInterval", "-:d0"}, {"eglTerminate", "-:d"},
    {"eglWaitClient", "-:"}, {"eglWaitGL", "-:"}, {"eglWaitNative", "-:e"}, {"eglWaitSync", "-:dyi"},
    {"glXChooseFBConfig", "f:Xiao"}, {"glXChooseVisual", "f:Xia"}, {"glXCopyContext", "-:Xxxi"}, {"glXCreateContext", "x:Xvxi"},
    {"glXCreateContextAttribsARB", "x:Xcxia"}, {"glXCreateGLXPixmap", "s:Xvs"}, {"glXCreateNewContext", "x:Xcexi"},
    {"glXCreatePbuffer", "s:Xca"}, {"glXCreatePixmap", "s:Xcsa"}, {"glXCreateWindow", "s:Xcsa"}, {"glXDestroyContext", "-:Xx"},
    {"glXDestroyGLXPixmap", "-:Xs"}, {"glXDestroyPbuffer", "-:Xs"}, {"glXDestroyPixmap", "-:Xs"}, {"glXDestroyWindow", "-:Xs"},
    {"glXGetClientString", "-:Xi"}, {"glXGetConfig", "-:Xveo"}, {"glXGetCurrentContext", "x:"}, {"glXGetCurrentDisplay", "-:"},
    {"glXGetCurrentDrawable", "s:"}, {"glXGetCurrentReadDrawable", "s:"}, {"glXGetFBConfigAttrib", "-:Xceo"},
    {"glXGetFBConfigs", "f:Xio"}, {"glXGetSelectedEvent", "-:Xso"}, {"glXGetSwapIntervalMESA", "-:"},
    {"glXGetVisualFromFBConfig", "f:Xc"}, {"glXIsDirect", "-:Xx"}, {"glXMakeContextCurrent", "-:Xssx"}, {"glXMakeCurrent", "-:Xsx"},
    {"glXQueryContext", "-:Xxeo"}, {"glXQueryDrawable", "-:Xseo"}, {"glXQueryExtension", "-:Xoo"}, {"glXQueryExtensionsString", "-:Xi"},
    {"glXQueryServerString", "-:Xii"}, {"glXQueryVersion", "-:Xoo"}, {"glXSelectEvent", "-:Xsi"}, {"glXSwapBuffers", "-:Xs"},
    {"glXSwapIntervalEXT", "-:Xs0"}, {"glXSwapIntervalMESA", "-:0"}, {"glXSwapIntervalSGI", "-:0"}, {"glXWaitGL", "-:"}, {"glXWaitX", "-:"},
    {"OSMesaColorClamp", "-:i"}, {"OSMesaCreateContext", "x:ex"}, {"OSMesaCreateContextAttribs", "x:ax"},
    {"OSMesaCreateContextExt", "x:eiiix"}, {"OSMesaDestroyContext", "-:x"}, {"OSMesaGetColorBuffer", "-:xoooo"},
    {"OSMesaGetCurrentContext", "x:"}, {"OSMesaGetDepthBuffer", "-:xoooo"}, {"OSMesaGetIntegerv", "-:eo"},
    {"OSMesaMakeCurrent", "-:xpezz"}, {"OSMesaPixelStore", "-:ez"}, {"OSMesaPostprocess", "-:x0i"},
};

enum { MOST_HANDLES = 4096, RECENT_HANDLES = 4, MOST_ATTRIBUTES = 4 };

/* Every handle of the episode, for each window system and kind. */
static struct handles {
    intptr_t all[MOST_HANDLES];
    int count;
} handles[3][5];

static Display *x_display;
static XVisualInfo *x_visual;
static Window x_windows[2];
static Pixmap x_pixmap;

static struct handles *handles_of(char system, char kind)
{
    return &handles[strchr("egO", system) - "egO"][strchr("dcxsy", kind) - "dcxsy"];
}

static void keep_handle(char system, char kind, intptr_t handle)
{
    struct handles *kept = handles_of(system, kind);
    if (handle && kept->count < MOST_HANDLES)
        kept->all[kept->count++] = handle;
}

static intptr_t any_handle(char system, char kind)
{
    struct handles *kept = one_in(16) ? &PICK(PICK(handles)) : handles_of(system, kind);
    if (kept->count == 0 || one_in(kind == 'x' ? 3 : 12))
        return one_in(4) ? any_integer() : 0;
    return kept->all[kept->count - 1 - below(one_in(2) || kept->count < RECENT_HANDLES ? kept->count : RECENT_HANDLES)];
}

static int64_t any_token(char system)
{
    if (one_in(12))
        return any_integer();
    if (system == 'e')
        return ONE_OF(0x3020 + below(0xA0), 0x30F0 + below(0x10), EGL_WIDTH, EGL_HEIGHT, EGL_OPENGL_API, EGL_SYNC_FENCE, EGL_GL_TEXTURE_2D,
                      EGL_PLATFORM_X11_KHR, EGL_PLATFORM_SURFACELESS_MESA, EGL_PLATFORM_DEVICE_EXT, EGL_CONTEXT_MAJOR_VERSION);
    if (system == 'g')
        return ONE_OF(1 + below(0x25), 0x8000 + below(0x24), 0x2091 + below(4), GLX_RGBA_TYPE, GLX_PBUFFER_WIDTH, GLX_PBUFFER_HEIGHT);
    return ONE_OF(GL_RGBA, GL_RGB, GL_COLOR_INDEX, 1 + below(5), GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE, GL_FLOAT, GL_UNSIGNED_SHORT,
                  GL_UNSIGNED_SHORT_5_6_5, 0x10 + below(2), 0x20 + below(6), 0x30 + below(8));
}

static uint8_t *room_before_guard(int pointer, size_t size)
{
    return client_arrays[pointer].writable + MOST_CLIENT_BYTES - size;
}

static intptr_t any_attributes(char system, int pointer, size_t element)
{
    /* glXChooseVisual has attributes without values, so a GLX list ends twice. */
    int pairs = below(MOST_ATTRIBUTES), count = 2 * pairs + (system == 'g' ? 2 : 1);
    uint8_t *list = room_before_guard(pointer, count * element);
    for (int i = 0; i < count; i++) {
        int64_t value = i >= 2 * pairs ? (system == 'e' ? EGL_NONE : 0) : i % 2 && !one_in(4) ? any_integer() : any_token(system);
        memcpy(list + i * element, &value, element);
    }
    return one_in(8) ? 0 : (intptr_t)list;
}

static intptr_t any_window_system_argument(char system, char letter, int *pointers, int capacity)
{
    static uint8_t pixels[128 * 128 * 16];
    switch (letter) {
    case 'X':
        return one_in(24) ? 0 : (intptr_t)x_display;
    case 'v':
        return one_in(8) ? 0 : (intptr_t)x_visual;
    case 'e':
        return any_token(system);
    case 'i':
        return any_integer();
    case 'z':
        return ONE_OF(-1, 0, 1, 9, 70, 128);
    case '0':
        return 0;
    case 'a': case 'A':
        return any_attributes(system, (*pointers)++, letter == 'a' ? sizeof(int) : sizeof(intptr_t));
    case 'o':
        return one_in(8) ? 0 : (intptr_t)memcpy(room_before_guard((*pointers)++, 8), &(intptr_t){any_handle(system, 's')}, 8);
    case 'n':
        return capacity;
    case 'O':
        return one_in(8) ? 0 : (intptr_t)room_before_guard((*pointers)++, capacity < 0 ? 0 : capacity * sizeof(intptr_t));
    case 'p':
        return one_in(8) ? 0 : (intptr_t)pixels;
    default:
        return any_handle(system, letter);
    }
}

static void call_window_system(void)
{
    const char *const *command = PICK(window_system_commands), *name = command[0], *letters = command[1] + 2;
    int64_t values[MOST_PARAMETERS] = {0};
    int pointers = 0, capacity = ONE_OF(-1, 0, 1, 3, 1000);
    for (int i = 0; letters[i]; i++)
        values[i] = any_window_system_argument(name[0], letters[i], &pointers, capacity);
    note_call(name, values, strlen(letters));
    intptr_t result = invoke(eglGetProcAddress(name), values, (double[8]){0});
    if (command[1][0] == 'f')
        free((void *)result);
    else if (command[1][0] != '-')
        keep_handle(name[0], command[1][0], result);
}

static int ignore_x_error(Display *connection, XErrorEvent *error)
{
    (void)connection, (void)error;
    return 0;
}

static void keep_egl_configs(EGLDisplay owner)
{
    EGLConfig configs[256];
    EGLint count = 0;
    keep_handle('e', 'd', (intptr_t)owner);
    eglInitialize(owner, NULL, NULL);
    eglGetConfigs(owner, configs, COUNT(configs), &count);
    for (int i = 0; i < 2 && count; i++)
        keep_handle('e', 'c', (intptr_t)configs[i ? below(count) : 0]);
}

static void open_window_systems(void)
{
    for (int i = 0; i < COUNT(handles) * COUNT(handles[0]); i++)
        handles[i / COUNT(handles[0])][i % COUNT(handles[0])].count = 0;
    keep_egl_configs(display);
    keep_handle('e', 'x', (intptr_t)fuzzed);
    keep_handle('e', 's', (intptr_t)surface);
    if (!(x_display = XOpenDisplay(NULL)))
        return;
    XSetErrorHandler(ignore_x_error);
    keep_egl_configs(eglGetDisplay(x_display));
    int count = 0;
    GLXFBConfig *configs = glXGetFBConfigs(x_display, 0, &count);
    for (int i = 0; i < 2; i++)
        keep_handle('g', 'c', (intptr_t)configs[i ? below(count) : 0]);
    x_visual = glXGetVisualFromFBConfig(x_display, configs[0]);
    XFree(configs);
    Window root = DefaultRootWindow(x_display);
    x_pixmap = XCreatePixmap(x_display, root, 9, 70, DefaultDepth(x_display, 0));
    for (int i = 0; i < COUNT(x_windows); i++)
        x_windows[i] = XCreateSimpleWindow(x_display, root, 0, 0, 70, 9, 0, 0, 0);
    for (const char *system = "eg"; *system; system++) {
        keep_handle(*system, 's', x_pixmap);
        keep_handle(*system, 's', x_windows[0]);
        keep_handle(*system, 's', x_windows[1]);
    }
}

static void disturb_x(void)
{
    if (x_display && one_in(4))
        XDestroyWindow(x_display, PICK(x_windows));
    else if (x_display)
        XResizeWindow(x_display, PICK(x_windows), 1 + below(130), 1 + below(130));
}

static void close_window_systems(void)
{
    void (*destroy_osmesa_context)(intptr_t) = (void (*)(intptr_t))eglGetProcAddress("OSMesaDestroyContext");
    eglReleaseThread();
    for (int i = 0; i < handles_of('O', 'x')->count; i++)
        destroy_osmesa_context(handles_of('O', 'x')->all[i]);
    for (int i = 0; i < handles_of('e', 'd')->count; i++)
        eglTerminate((EGLDisplay)handles_of('e', 'd')->all[i]);
    if (!x_display)
        return;
    glXMakeCurrent(x_display, None, NULL);
    XFree(x_visual);
    XCloseDisplay(x_display);
}
