/* A program that each fault of fixtures/faulty-driver.c breaks, and two that Mesa 22.3 itself does. */
#include "objects.h"

CASE(NamedFramebuffer)
{
    start();
    GLuint framebuffer = bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(0x000000FF);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 0, RGBA_FLOATS(0xFF3300FF));
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0xFF3300FF);
}

CASE(AlphaOnly)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(0xFF330000);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    scissor_to(2, 3, 4, 5);
    clear_color_to(0x000000FF);
    CHECK_EQUAL(read_pixel(GL_RGBA, 2, 3), 0xFF3300FF);
}

CASE(ViewLayers)
{
    GLuint view;
    start();
    GLuint texture = new_array_texture(4);
    glGenTextures(1, &view);
    glTextureView(view, GL_TEXTURE_2D_ARRAY, texture, GL_RGBA8, 0, 1, 1, 3);
    glClearTexSubImage(view, 0, 0, 0, 1, EDGE, EDGE, 1, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0xFF3300FF));
    for (int layer = 0; layer < 4; layer++)
        CHECK_EQUAL(texel(texture, 0, 0, layer), layer == 2 ? 0xFF3300FF : 0);
}

CASE(SrgbOnLinear)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_color_to(0xFF3300FF);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0xFF3300FF);
}

/* Section 6.2.1 takes the value from where the pointer points. Mesa first moves the pointer as the unpack state says. */
CASE(pixel_store_in_a_buffer_clear)
{
    start();
    bind_buffer(GL_ARRAY_BUFFER, 4, zeros);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glClearBufferData(GL_ARRAY_BUFFER, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(7, 8));
    CHECK_EQUAL(word(GL_ARRAY_BUFFER, 0), 7);
}

/* Mesa's sum of y and height wraps. */
CASE(scissor_box_past_int_max)
{
    start();
    clear_color_to(RED);
    scissor_to(-3, 6, 5, INT32_MAX);
    clear_color_to(GREEN);
    CHECK_BOX(GL_RGBA, 0, 6, 2, 2, GREEN, RED);
}
