/* What the tests of WGL share. */
#ifndef WGL_H
#define WGL_H

#include "expect.h"

#define CHECK_FAILS(error, call)              \
    do {                                      \
        SetLastError(0);                      \
        CHECK(!(call));                       \
        CHECK_EQUAL(GetLastError(), error);   \
    } while (0)

#define DOUBLE_BUFFERED WISH(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER, .cColorBits = 32, .cDepthBits = 24)
#define SINGLE_BUFFERED WISH(PFD_DRAW_TO_WINDOW, .cColorBits = 32, .cDepthBits = 24)

static inline HGLRC start_ours_on(HDC dc, const PIXELFORMATDESCRIPTOR *wish)
{
    HGLRC context = start_on(dc, wish);
    CHECK(strstr((const char *)glGetString(GL_RENDERER), RENDERER));
    return context;
}

static inline HWND new_visible_window(int width, int height)
{
    HWND window = new_window(width, height);
    SetWindowPos(window, HWND_TOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_SHOWWINDOW);
    return window;
}

/* Entry 1 is orange, and entry 200 is violet. */
static inline void select_palette(HDC dc)
{
    struct { WORD version, count; PALETTEENTRY entries[256]; } colors = {0x300, 256, {[1] = {255, 128, 0, 0}, [200] = {128, 0, 255, 0}}};
    CHECK(SelectPalette(dc, CreatePalette((LOGPALETTE *)&colors), FALSE));
    RealizePalette(dc);
}

/* Index 1 everywhere, and 200 in the bottom left pixels. */
static inline void clear_indices(int corner)
{
    glClearIndex(1);
    glClear(GL_COLOR_BUFFER_BIT);
    scissor_to(0, 0, corner, corner);
    glClearIndex(200);
    glClear(GL_COLOR_BUFFER_BIT);
}

#endif
