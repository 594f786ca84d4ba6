/* What GDI finds in windows and bitmaps. */
#include "wgl.h"

enum { WIDTH = 5, HEIGHT = 3 }; /* rows of every depth are padded */

/* Red, with a green bottom left pixel. */
static void clear_with_corner(void)
{
    clear_color_to(RED);
    scissor_to(0, 0, 1, 1);
    clear_color_to(GREEN);
    glDisable(GL_SCISSOR_TEST);
}

static void check_corner(HDC dc, int width, int height)
{
    CHECK_EQUAL(GetPixel(dc, 0, height - 1), RGB(0, 255, 0));
    CHECK_EQUAL(GetPixel(dc, 0, 0), RGB(255, 0, 0));
    CHECK_EQUAL(GetPixel(dc, width - 1, height - 1), RGB(255, 0, 0));
}

CASE(a_swap_shows_the_frame_through_any_dc_of_the_window)
{
    HWND window = new_visible_window(150, 100);
    HDC dc = GetDC(window);
    start_ours_on(dc, DOUBLE_BUFFERED);
    clear_color_to(BLUE);
    CHECK(SwapBuffers(dc) && ReleaseDC(window, dc));
    clear_with_corner();
    glFinish();
    dc = GetDC(window);
    CHECK_EQUAL(GetPixel(dc, 0, 0), RGB(0, 0, 255));
    CHECK(wglSwapLayerBuffers(dc, WGL_SWAP_MAIN_PLANE));
    check_corner(dc, 150, 100);
    clear_color_to(WHITE);
    CHECK_EQUAL(wglSwapMultipleBuffers(2, (WGLSWAP[]){{NULL, WGL_SWAP_MAIN_PLANE}, {dc, WGL_SWAP_MAIN_PLANE}}), 2);
    CHECK_EQUAL(GetPixel(dc, 0, 99), RGB(255, 255, 255));
    DestroyWindow(window);
}

CASE(a_flush_shows_the_front_buffer_at_each_size)
{
    HWND window = new_visible_window(20, 10);
    HDC dc = GetDC(window);
    start_ours_on(dc, SINGLE_BUFFERED);
    const int sizes[][2] = {{20, 10}, {201, 133}, {0, 0}, {7, 70}};
    for (int i = 0; i < COUNT(sizes); i++) {
        clear_color_to(BLUE); /* the size changes in mid-frame, and no glViewport follows */
        SetWindowPos(window, NULL, 0, 0, sizes[i][0], sizes[i][1], SWP_NOZORDER);
        clear_with_corner();
        glFlush();
        CHECK_NO_ERROR();
        if (sizes[i][0] > 0)
            check_corner(dc, sizes[i][0], sizes[i][1]);
    }
    DestroyWindow(window);
}

CASE(a_right_to_left_window_is_not_mirrored)
{
    HWND window = new_visible_window(150, 100);
    SetWindowLongA(window, GWL_EXSTYLE, GetWindowLongA(window, GWL_EXSTYLE) | WS_EX_LAYOUTRTL);
    HDC dc = GetDC(window);
    start_ours_on(dc, SINGLE_BUFFERED);
    clear_with_corner();
    glFinish();
    CHECK_EQUAL(SetLayout(dc, 0), LAYOUT_RTL);
    check_corner(dc, 150, 100);
    DestroyWindow(window);
}

CASE(indices_are_shown_through_the_palette)
{
    HWND window = new_visible_window(150, 100);
    HDC dc = GetDC(window);
    start_ours_on(dc, WISH(PFD_DRAW_TO_WINDOW, .iPixelType = PFD_TYPE_COLORINDEX, .cColorBits = 8));
    select_palette(dc);
    clear_indices(1);
    glFlush();
    CHECK_BOX(GL_COLOR_INDEX, 0, 0, 1, 1, 200, 1);
    CHECK_EQUAL(GetPixel(dc, 0, 99), RGB(128, 0, 255));
    CHECK_EQUAL(GetPixel(dc, 1, 99), RGB(255, 128, 0));
    CHECK_EQUAL(GetPixel(dc, 149, 0), RGB(255, 128, 0));
    DestroyWindow(window);
}

struct bitmap {
    HDC dc;
    BYTE *bits;
    int depth, height; /* negative if the top row comes first */
};

static struct bitmap new_bitmap(HDC dc, int depth, int height, DWORD green_mask)
{
    struct { BITMAPINFOHEADER header; DWORD colors[256]; } info = {
        {.biSize = sizeof info.header, WIDTH, height, 1, depth, green_mask ? BI_BITFIELDS : BI_RGB}, {0xF800, green_mask, 0x1F}};
    struct bitmap bitmap = {dc, NULL, depth, height};
    CHECK(SelectObject(dc, CreateDIBSection(dc, (BITMAPINFO *)&info, DIB_RGB_COLORS, (void **)&bitmap.bits, NULL, 0)));
    return bitmap;
}

/* y counts from the bottom. */
static BYTE *place_in(struct bitmap it, int x, int y)
{
    return it.bits + (it.height < 0 ? -it.height - 1 - y : y) * ((WIDTH * it.depth / 8 + 3) & ~3) + x * it.depth / 8;
}

static DWORD pixel_in(struct bitmap it, int x, int y)
{
    DWORD pixel = 0;
    memcpy(&pixel, place_in(it, x, y), it.depth / 8);
    return pixel;
}

#define BITMAP_OF(...) WISH(PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI, __VA_ARGS__)

CASE(a_dib_section_of_each_depth_is_cleared)
{
    const struct { int depth; DWORD green_mask, red, green; } kinds[] = {
        {8, 0, 0x07, 0x38}, {16, 0, 0x7C00, 0x03E0}, {16, 0x07E0, 0xF800, 0x07E0}, {24, 0, 0xFF0000, 0x00FF00},
        {32, 0, 0xFFFF0000, 0xFF00FF00}};
    for (int i = 0; i < 2 * COUNT(kinds); i++) {
        const int depth = kinds[i / 2].depth;
        SUBJECT("kind %d", i);
        struct bitmap it = new_bitmap(CreateCompatibleDC(NULL), depth, i % 2 ? -HEIGHT : HEIGHT, kinds[i / 2].green_mask);
        start_ours_on(it.dc, BITMAP_OF(.cColorBits = depth));
        CHECK_INTEGERS(GL_GREEN_BITS, __builtin_popcount(kinds[i / 2].green & 0xFFFFFF));
        CHECK_INTEGERS(GL_VIEWPORT, 0, 0, WIDTH, HEIGHT);
        clear_with_corner();
        glFinish();
        for (int at = 0; at < WIDTH * HEIGHT; at++)
            CHECK_IS(pixel_in(it, at % WIDTH, at / WIDTH), at == 0 ? kinds[i / 2].green : kinds[i / 2].red);
        CHECK_IS(read_pixel(GL_RGBA, 0, 0), GREEN);
    }
}

CASE(a_bitmap_keeps_what_the_program_draws_between_frames)
{
    struct bitmap it = new_bitmap(CreateCompatibleDC(NULL), 24, HEIGHT, 0);
    memset(place_in(it, 1, 0), 0x11, 3);
    start_ours_on(it.dc, BITMAP_OF(.cColorBits = 24));
    CHECK_IS(read_pixel(GL_RGBA, 1, 0), 0x111111FF);
    glFinish();
    SetPixel(it.dc, 2, HEIGHT - 1, RGB(1, 2, 3));
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    clear_color_to(WHITE);
    CHECK(wglMakeCurrent(NULL, NULL));
    CHECK_EQUAL(pixel_in(it, 1, 0), 0xFF1111);
    CHECK_EQUAL(pixel_in(it, 2, 0), 0xFF0203);
}

CASE(a_bitmap_ignores_and_keeps_the_mapping_and_clipping_of_its_dc)
{
    struct bitmap it = new_bitmap(CreateCompatibleDC(NULL), 24, HEIGHT, 0);
    SetLayout(it.dc, LAYOUT_RTL);
    SetGraphicsMode(it.dc, GM_ADVANCED);
    CHECK(SetWorldTransform(it.dc, &(XFORM){2, 0, 0, 2, 1, 1}) && SetWindowOrgEx(it.dc, 3, 1, NULL) && SetViewportOrgEx(it.dc, 1, 2, NULL));
    CHECK(SelectClipRgn(it.dc, CreateRectRgn(1, 1, 2, 2)));
    POINT before = {1, 1}, after = before;
    LPtoDP(it.dc, &before, 1);
    memset(place_in(it, 1, 0), 0x11, 3);
    start_ours_on(it.dc, BITMAP_OF(.cColorBits = 24));
    CHECK_IS(read_pixel(GL_RGBA, 1, 0), 0x111111FF);
    clear_with_corner();
    glFinish();
    for (int at = 0; at < WIDTH * HEIGHT; at++)
        CHECK_IS(pixel_in(it, at % WIDTH, at / WIDTH), at == 0 ? 0x00FF00 : 0xFF0000);
    LPtoDP(it.dc, &after, 1);
    CHECK(after.x == before.x && after.y == before.y && GetLayout(it.dc) == LAYOUT_RTL);
    CHECK_EQUAL(GetClipRgn(it.dc, CreateRectRgn(0, 0, 0, 0)), 1);
}

CASE(a_flush_loses_no_bits_that_the_bitmap_lacks)
{
    struct bitmap it = new_bitmap(CreateCompatibleDC(NULL), 16, HEIGHT, 0);
    start_ours_on(it.dc, BITMAP_OF(.cColorBits = 32, .cAlphaBits = 8));
    clear_color_to(0xFE010280);
    glFinish();
    CHECK_EQUAL(pixel_in(it, 0, 0), 0x7C00);
    memset(place_in(it, WIDTH - 2, 0), 0xFF, 4);
    CHECK_IS(read_pixel(GL_RGBA, WIDTH - 3, 0), 0xFE010280);
    CHECK_IS(read_pixel(GL_RGBA, WIDTH - 2, 0), WHITE);
    CHECK_IS(read_pixel(GL_RGBA, WIDTH - 1, 0), WHITE);
}

CASE(indices_go_into_a_bitmap)
{
    for (int depth = 8; depth <= 24; depth += 16) {
        struct bitmap it = new_bitmap(CreateCompatibleDC(NULL), depth, HEIGHT, 0);
        select_palette(it.dc);
        start_ours_on(it.dc, BITMAP_OF(.iPixelType = PFD_TYPE_COLORINDEX, .cColorBits = depth));
        clear_indices(1);
        glFinish();
        CHECK_IS(pixel_in(it, 0, 0), depth == 8 ? 200 : 0x8000FF);
        CHECK_IS(pixel_in(it, WIDTH - 1, HEIGHT - 1), depth == 8 ? 1 : 0xFF8000);
        CHECK_IS(read_pixel(GL_COLOR_INDEX, 0, 0), 200);
    }
}

CASE(a_memory_dc_may_change_its_bitmap_or_go)
{
    HDC dc = CreateCompatibleDC(NULL);
    SelectObject(dc, CreateCompatibleBitmap(GetDC(NULL), 9, 7));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SetPixelFormat(dc, ChoosePixelFormat(dc, DOUBLE_BUFFERED), NULL));
    start_ours_on(dc, BITMAP_OF(.cColorBits = 32));
    clear_with_corner();
    glFinish();
    check_corner(dc, 9, 7);
    new_bitmap(dc, 16, HEIGHT, 0);
    start_ours_on(dc, BITMAP_OF(.cColorBits = 16));
    clear_with_corner();
    glFinish();
    check_corner(dc, WIDTH, HEIGHT);
    CHECK(DeleteObject(SelectObject(dc, CreateBitmap(1, 1, 1, 1, NULL))) && DeleteDC(dc));
    clear_color_to(BLUE);
    glFinish();
    CHECK_NO_ERROR();
}
