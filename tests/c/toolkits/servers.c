/* Presentation on other kinds of X server. Each case is run on the one that it names. */
#include "../windowing/glx.h"

/* Wider than a tile, odd, and with both uniform and mixed tiles. */
static void show_pattern(unsigned long green, unsigned long blue)
{
    Window window = start_in_window(LIST(GLX_DOUBLEBUFFER, True));
    clear_to(GREEN);
    clear_box(195, 1, 5, 70, BLUE);
    glXSwapBuffers(x, window);
    CHECK(on_screen(0, 0) == green && on_screen(195, 78) == green && on_screen(200, 100) == green && on_screen(199, 149) == green);
    CHECK(on_screen(195, 79) == blue && on_screen(199, 148) == blue);
    CHECK_EQUAL(take_error(), Success);
}

CASE(with_shared_memory)
{
    show_pattern(GREEN, BLUE);
    CHECK(is_mapped("memfd:clearicd"));
}

CASE(without_shared_memory)
{
    show_pattern(GREEN, BLUE);
    CHECK(!is_mapped("memfd:clearicd"));

    /* An image too large for one request. */
    enum { EDGE = 601 };
    Pixmap pixmap = XCreatePixmap(x, DefaultRootWindow(x), EDGE, EDGE, 24);
    draw_with_x(x, pixmap, RED, EDGE, EDGE);
    draw_with_x(x, pixmap, BLUE, 3, 3);
    CHECK(glXMakeCurrent(x, glXCreatePixmap(x, config, pixmap, NULL), context));
    glColorMask(0, 1, 0, 0);
    clear_to(GREEN);
    glFinish();
    CHECK(pixel_in(pixmap, 2, 2) == (BLUE | GREEN) && pixel_in(pixmap, 3, 3) == (RED | GREEN));
    CHECK(pixel_in(pixmap, 600, 600) == (RED | GREEN));
}

CASE(without_glx)
{
    show_pattern(GREEN, BLUE);
    glXDestroyPbuffer(x, 1);
    CHECK_EQUAL(take_error(), BadValue);
}

CASE(with_16_bits) { show_pattern(0x07E0, 0x001F); }

CASE(with_a_colour_map)
{
    Window window = start_in_window(LIST(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, GLX_DOUBLEBUFFER, True));
    glClearIndex(0x5A);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 3, 3);
    glIndexMask(0x0F);
    glClearIndex(0xF3);
    glClear(GL_COLOR_BUFFER_BIT);
    glXSwapBuffers(x, window);
    CHECK(on_screen(0, 0) == 0x5A && on_screen(2, 147) == 0x53 && on_screen(3, 147) == 0x5A);
}
