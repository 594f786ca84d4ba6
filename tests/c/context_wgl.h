/* For context.h: a hidden window, by way of the dummy context that WGL's extensions need. Link with -lopengl32 -lgdi32. */
#include <GL/wglext.h>

#define WGL(type, name) ((type)find_function(#name))

/* OpenGL 1.1 is found only among the exports, and all else only by wglGetProcAddress. */
static inline gl_function find_function(const char *name)
{
    PROC function = wglGetProcAddress(name);
    return (gl_function)(function ? function : GetProcAddress(GetModuleHandleA("opengl32.dll"), name));
}

static inline HWND new_window(int width, int height)
{
    RegisterClassA(&(WNDCLASSA){.lpfnWndProc = DefWindowProcA, .lpszClassName = "test"});
    HWND window = CreateWindowA("test", "test", WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0, width, height, NULL, NULL, NULL, NULL);
    CHECK(window);
    return window;
}

#define WISH(flags, ...) \
    (&(PIXELFORMATDESCRIPTOR){.nSize = sizeof(PIXELFORMATDESCRIPTOR), .nVersion = 1, .dwFlags = PFD_SUPPORT_OPENGL | (flags), __VA_ARGS__})

/* The way of OpenGL 1.1. */
static inline HGLRC start_on(HDC dc, const PIXELFORMATDESCRIPTOR *wish)
{
    CHECK(SetPixelFormat(dc, ChoosePixelFormat(dc, wish), wish));
    HGLRC context = wglCreateContext(dc);
    CHECK(context && wglMakeCurrent(dc, context));
    return context;
}

static inline int choose_wgl_format(HDC dc, unsigned visual)
{
    const int rgba_bits = visual & COLOR_INDEXED ? 0 : 8;
    const int wanted[] = {
        WGL_DRAW_TO_WINDOW_ARB, TRUE, WGL_PIXEL_TYPE_ARB, visual & COLOR_INDEXED ? WGL_TYPE_COLORINDEX_ARB : WGL_TYPE_RGBA_ARB,
        WGL_RED_BITS_ARB, rgba_bits, WGL_ALPHA_BITS_ARB, rgba_bits,
        WGL_DOUBLE_BUFFER_ARB, !!(visual & WITH_BACK), WGL_STEREO_ARB, !!(visual & WITH_STEREO),
        WGL_DEPTH_BITS_ARB, visual & WITH_DEPTH_STENCIL ? 24 : 0, WGL_STENCIL_BITS_ARB, visual & WITH_DEPTH_STENCIL ? 8 : 0,
        WGL_ACCUM_RED_BITS_ARB, visual & WITH_ACCUM ? 2 * rgba_bits : 0, WGL_SAMPLES_ARB, visual & WITH_SAMPLES ? 4 : 0,
        visual & WITH_SRGB ? WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB : 0, TRUE, 0,
    };
    int formats[256], red = -1;
    UINT count = 0;
    CHECK(WGL(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB)(dc, wanted, NULL, 256, formats, &count));
    for (UINT i = 0; i < count && i < 256; i++) {
        WGL(PFNWGLGETPIXELFORMATATTRIBIVARBPROC, wglGetPixelFormatAttribivARB)(dc, formats[i], 0, 1, &(int){WGL_RED_BITS_ARB}, &red);
        if (red == rgba_bits) /* deeper colours may sort first */
            return formats[i];
    }
    FAIL("no pixel format fits");
}

static inline void open_context(enum api api, unsigned visual)
{
    HWND dummy_window = new_window(1, 1);
    HGLRC dummy = start_on(GetDC(dummy_window), WISH(PFD_DRAW_TO_WINDOW, .cColorBits = 32));
    HDC dc = GetDC(new_window(EDGE, EDGE));
    CHECK(SetPixelFormat(dc, choose_wgl_format(dc, visual), WISH(0, .cColorBits = 0)));

    const int majors[] = {1, 4, 1, 2, 3};
    const int profile = api == COMPATIBILITY ? WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB
        : api == CORE ? WGL_CONTEXT_CORE_PROFILE_BIT_ARB : WGL_CONTEXT_ES_PROFILE_BIT_EXT;
    const int kind[] = {
        WGL_CONTEXT_PROFILE_MASK_ARB, profile, WGL_CONTEXT_MAJOR_VERSION_ARB, majors[api],
        WGL_CONTEXT_MINOR_VERSION_ARB, api == CORE ? 5 : 0, 0,
    };
    HGLRC context = WGL(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB)(dc, NULL, kind);
    CHECK(context && wglDeleteContext(dummy) && DestroyWindow(dummy_window));
    CHECK(wglMakeCurrent(visual & NO_SURFACE ? NULL : dc, context));
}
