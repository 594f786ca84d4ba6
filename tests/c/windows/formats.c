/* Pixel formats. */
#include "wgl.h"

#define choose_arb WGL(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB)
#define get_attributes WGL(PFNWGLGETPIXELFORMATATTRIBIVARBPROC, wglGetPixelFormatAttribivARB)

static PIXELFORMATDESCRIPTOR chosen_for(const PIXELFORMATDESCRIPTOR *wish)
{
    PIXELFORMATDESCRIPTOR chosen;
    CHECK(DescribePixelFormat(GetDC(NULL), ChoosePixelFormat(GetDC(NULL), wish), sizeof chosen, &chosen));
    return chosen;
}

/* The wish, then: double-buffered, colour, alpha, depth, stencil and accumulation bits. */
#define CHECK_CHOICE(wish, ...)                                                                                         \
    do {                                                                                                                \
        PIXELFORMATDESCRIPTOR it = chosen_for(wish);                                                                    \
        const int twice_ = !!(it.dwFlags & PFD_DOUBLEBUFFER);                                                           \
        const int got[] = {twice_, it.cColorBits, it.cAlphaBits, it.cDepthBits, it.cStencilBits, it.cAccumBits};        \
        CHECK_VALUES(got, __VA_ARGS__);                                                                                 \
    } while (0)

CASE(the_closest_format_is_chosen)
{
    const DWORD single = PFD_DRAW_TO_WINDOW, twice = single | PFD_DOUBLEBUFFER;
    CHECK_CHOICE(WISH(twice, .cColorBits = 32, .cDepthBits = 24, .cStencilBits = 8), 1, 32, 8, 24, 8, 0);
    CHECK_CHOICE(WISH(single, .cColorBits = 24, .cDepthBits = 16), 0, 24, 0, 16, 0, 0);
    CHECK_CHOICE(WISH(twice, .cColorBits = 24, .cAlphaBits = 8, .cDepthBits = 32), 1, 32, 8, 32, 0, 0);
    CHECK_CHOICE(WISH(twice, .cColorBits = 16, .cDepthBits = 32, .cStencilBits = 1), 1, 24, 0, 24, 8, 0);
    CHECK_CHOICE(WISH(twice, .cColorBits = 128, .cDepthBits = 99, .cAccumBits = 32), 1, 32, 8, 32, 0, 64);
    CHECK_CHOICE(WISH(twice, .cColorBits = 0), 1, 32, 8, 24, 0, 0);
    CHECK_CHOICE(WISH(twice | PFD_DEPTH_DONTCARE, .cColorBits = 32), 1, 32, 8, 0, 0, 0);
    CHECK_CHOICE(WISH(twice, .iPixelType = PFD_TYPE_COLORINDEX, .cColorBits = 32, .cDepthBits = 16), 1, 8, 0, 16, 0, 0);
    CHECK_CHOICE(WISH(PFD_DRAW_TO_BITMAP | PFD_DOUBLEBUFFER, .cColorBits = 16, .cDepthBits = 16), 0, 16, 0, 16, 0, 0);
    CHECK(chosen_for(WISH(twice | PFD_STEREO, .cColorBits = 32)).dwFlags & PFD_STEREO);
    CHECK(!(chosen_for(WISH(twice, .cColorBits = 32)).dwFlags & (PFD_STEREO | PFD_GENERIC_FORMAT | PFD_NEED_PALETTE)));
}

CASE(a_window_keeps_its_first_format)
{
    HWND window = new_window(EDGE, EDGE);
    HDC dc = GetDC(window), other = GetDCEx(window, NULL, DCX_CACHE);
    CHECK(dc != other);
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, GetPixelFormat(dc));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, wglCreateContext(dc));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SwapBuffers(dc));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SetPixelFormat(dc, 0, DOUBLE_BUFFERED));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SetPixelFormat(dc, 100000, DOUBLE_BUFFERED));
    CHECK(SetPixelFormat(dc, 2, DOUBLE_BUFFERED) && SetPixelFormat(other, 2, NULL));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SetPixelFormat(other, 1, DOUBLE_BUFFERED));
    CHECK_EQUAL(GetPixelFormat(other), 2);
    CHECK_EQUAL(GetPixelFormat(GetDC(new_window(EDGE, EDGE))), 0);
}

CASE(bad_descriptions_get_their_errors)
{
    HDC dc = GetDC(NULL);
    PIXELFORMATDESCRIPTOR description = {.cColorBits = 99};
    const int count = DescribePixelFormat(dc, 0, 0, NULL);
    CHECK_EQUAL(DescribePixelFormat(dc, count, sizeof description, &(PIXELFORMATDESCRIPTOR){0}), count);
    CHECK_FAILS(ERROR_INVALID_PARAMETER, DescribePixelFormat(dc, count + 1, sizeof description, &description));
    CHECK_EQUAL(DescribePixelFormat(dc, 1, 8, &description), count);
    CHECK(description.nSize == 8 && description.dwFlags & PFD_SUPPORT_OPENGL && description.cColorBits == 99);
    CHECK_FAILS(ERROR_INVALID_PARAMETER, ChoosePixelFormat(dc, NULL));
    CHECK_FAILS(ERROR_INVALID_HANDLE, ChoosePixelFormat((HDC)0x1234, DOUBLE_BUFFERED));
    CHECK_FAILS(ERROR_INVALID_HANDLE, GetPixelFormat(NULL));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglDescribeLayerPlane(dc, 1, 1, sizeof(LAYERPLANEDESCRIPTOR), &(LAYERPLANEDESCRIPTOR){0}));
}

CASE(every_format_has_the_buffers_that_it_reports)
{
    HDC dc = GetDC(new_window(EDGE, EDGE));
    HGLRC first = start_ours_on(dc, DOUBLE_BUFFERED);
    const int names[] = {
        WGL_RED_BITS_ARB, WGL_GREEN_BITS_ARB, WGL_ALPHA_BITS_ARB, WGL_DEPTH_BITS_ARB, WGL_STENCIL_BITS_ARB, WGL_ACCUM_RED_BITS_ARB,
        WGL_DOUBLE_BUFFER_ARB, WGL_STEREO_ARB, WGL_SAMPLES_ARB};
    const GLenum states[] = {
        GL_RED_BITS, GL_GREEN_BITS, GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_ACCUM_RED_BITS,
        GL_DOUBLEBUFFER, GL_STEREO, GL_SAMPLES};
    int count = 0, values[COUNT(names)];
    CHECK(get_attributes(dc, 0, 0, 1, INTS(WGL_NUMBER_PIXEL_FORMATS_ARB), &count) && count > 100);
    for (int format = 1; format <= count; format++) {
        SUBJECT("format %d", format);
        PIXELFORMATDESCRIPTOR it;
        CHECK(get_attributes(dc, format, 0, COUNT(names), names, values) && DescribePixelFormat(dc, format, sizeof it, &it));
        CHECK_VALUES(values, it.cRedBits, it.cGreenBits, it.cAlphaBits, it.cDepthBits, it.cStencilBits, it.cAccumRedBits,
                     !!(it.dwFlags & PFD_DOUBLEBUFFER), !!(it.dwFlags & PFD_STEREO));
        HPBUFFERARB pbuffer = WGL(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB)(dc, format, EDGE, EDGE, NULL);
        HDC target = WGL(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB)(pbuffer);
        HGLRC context = wglCreateContext(target);
        CHECK(wglMakeCurrent(target, context));
        for (int i = 0; i < COUNT(names); i++)
            CHECK_INTEGERS(states[i], values[i]);
        CHECK(wglDeleteContext(context) && wglMakeCurrent(dc, first) && WGL(PFNWGLDESTROYPBUFFERARBPROC, wglDestroyPbufferARB)(pbuffer));
    }
}

CASE(the_extension_selects_by_attributes)
{
    HDC dc = GetDC(new_window(EDGE, EDGE));
    start_ours_on(dc, DOUBLE_BUFFERED);
    int formats[2] = {0, -1}, values[3];
    UINT count = 99;
    CHECK(choose_arb(dc, INTS(WGL_DOUBLE_BUFFER_ARB, 1, WGL_DEPTH_BITS_ARB, 16, 0), FLOATS(WGL_SAMPLES_ARB, 3, 0), 1, formats, &count));
    CHECK(count == 1 && formats[1] == -1);
    CHECK(get_attributes(dc, formats[0], 0, 3, INTS(WGL_SAMPLES_ARB, WGL_DEPTH_BITS_ARB, WGL_RED_SHIFT_ARB), values));
    CHECK_VALUES(values, 4, 24, 16);
    float samples = 0;
    CHECK(WGL(PFNWGLGETPIXELFORMATATTRIBFVARBPROC, wglGetPixelFormatAttribfvARB)(dc, formats[0], 0, 1, INTS(WGL_SAMPLES_ARB), &samples));
    CHECK_EQUAL(samples, 4);
    CHECK(choose_arb(dc, INTS(WGL_STENCIL_BITS_ARB, 9, 0), NULL, 2, formats, &count) && count == 0);
    CHECK_FAILS(ERROR_INVALID_PARAMETER, choose_arb(dc, INTS(0x1234, 1, 0), NULL, 2, formats, &count));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, get_attributes(dc, 1, 0, 2, INTS(WGL_SAMPLES_ARB, 0x1234), values));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, get_attributes(dc, 0, 0, 1, INTS(WGL_SAMPLES_ARB), values));
    CHECK_EQUAL(values[0], 4);
}
