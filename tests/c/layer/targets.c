/* Each kind of target gets exactly the values that were asked for. */
#include "objects.h"

CASE(every_byte)
{
    start();
    for (GLuint byte = 0; byte < 256; byte++) {
        GLuint color = byte * 0x01000101 + (255 - byte) * 0x10000;
        clear_color_to(color);
        CHECK_EQUAL(read_pixel(GL_RGBA, byte % EDGE, 0), color);
    }
}

CASE(depth_and_stencil_govern_drawing)
{
    start();
    use_green_program();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0xA5, 0xFF);
    clear_to(RED, 0.25f, 0xA5);
    draw_green();
    CHECK_COLOR(RED);
    clear_to(RED, 0.75f, 0xA4);
    draw_green();
    CHECK_COLOR(RED);
    clear_to(RED, 0.75f, 0xA5);
    draw_green();
    CHECK_COLOR(GREEN);
}

CASE(desktop_depth_steps)
{
    static const struct { GLenum format; int bits; } formats[] = {{GL_DEPTH_COMPONENT16, 16}, {GL_DEPTH_COMPONENT24, 24}};
    start();
    for (int i = 0; i < COUNT(formats); i++) {
        GLuint largest = (1u << formats[i].bits) - 1;
        bind_framebuffer(GL_NONE, GL_NONE);
        attach(GL_DEPTH_ATTACHMENT, formats[i].format);
        for (int trial = 0; trial < 500; trial++) {
            GLuint step = trial < 3 ? largest - trial : trial < 6 ? trial - 3u : rand() & largest;
            glClearDepth((double)step / largest);
            glClear(GL_DEPTH_BUFFER_BIT);
            CHECK_EQUAL(depth_bits(trial % EDGE, 0, formats[i].bits), step);
        }
    }
}

CASE(gl3_floats_are_not_clamped)
{
    start();
    bind_framebuffer(GL_RGBA32F, GL_NONE);
    if (context_is("-compat"))
        glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    glClearColor(-2.5f, 1e30f, 0.1f, 7);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(GLfloat, 1, 1, GL_RGBA, GL_FLOAT, -2.5f, 1e30f, 0.1f, 7);
    bind_framebuffer(GL_RGBA16F, GL_NONE);
    glClearBufferfv(GL_COLOR, 0, FLOATS(-2.5f, 65504, INFINITY, 0.25f));
    CHECK_PIXEL(GLfloat, 1, 1, GL_RGBA, GL_FLOAT, -2.5f, 65504, INFINITY, 0.25f);
}

CASE(gl3_mixed_draw_buffers)
{
    const GLint signed_values[] = {-2147483647 - 1, 2147483647, -1, 16777217};
    const GLuint unsigned_values[] = {4294967295u, 0, 2147483649u, 1};
    GLint read[4];
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    attach(GL_COLOR_ATTACHMENT1, GL_RGBA32I);
    attach(GL_COLOR_ATTACHMENT3, GL_RGBA32UI);
    glDrawBuffers(4, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_NONE, GL_COLOR_ATTACHMENT3});
    glClearBufferiv(GL_COLOR, 1, signed_values);
    glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(0x11223344));
    glClearBufferuiv(GL_COLOR, 3, unsigned_values);
    glClearBufferfv(GL_COLOR, 2, RGBA_FLOATS(0xFFFFFFFF));
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x11223344);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, read);
    CHECK(!memcmp(read, signed_values, sizeof read));
    glReadBuffer(GL_COLOR_ATTACHMENT3);
    glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, read);
    CHECK(!memcmp(read, unsigned_values, sizeof read));
    CHECK_EQUAL(integer(GL_DRAW_BUFFER3), GL_COLOR_ATTACHMENT3);
}

CASE(gl3_srgb)
{
    start();
    bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_color_to(0x3300FF33);
    glDisable(GL_FRAMEBUFFER_SRGB);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x7C00FF33);
    clear_color_to(0x3300FF33);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x3300FF33);
}

CASE(gl3_one_layer)
{
    start();
    GLuint texture = new_array_texture(3);
    texel(texture, 0, 0, 1);
    clear_color_to(0x11223344);
    for (int layer = 0; layer < 3; layer++)
        CHECK_EQUAL(texel(texture, 0, 0, layer), layer == 1 ? 0x11223344 : 0);
}

/* Mesa says that layer 0 is attached, whichever is. */
CASE(desktop_one_layer_of_a_cube_map_array)
{
    start();
    GLuint texture = bind_storage(GL_TEXTURE_CUBE_MAP_ARRAY, 1, GL_RGBA8, EDGE, EDGE, 12);
    clear_texture_to(texture, 0, BLUE);
    texel(texture, 0, 0, 7);
    clear_color_to(RED);
    for (int layer = 0; layer < 12; layer++)
        CHECK_EQUAL(texel(texture, 0, 0, layer), layer == 7 ? RED : BLUE);
}

CASE(gl3_multisample_texture)
{
    GLuint texture;
    start();
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture);
    glTexStorage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, EDGE, EDGE, GL_TRUE);
    scissor_to(0, 0, 1, 1);
    glClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0x11223344));
    glClearTexSubImage(texture, 0, 2, 2, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0x55667788));
    glDisable(GL_SCISSOR_TEST);

    GLuint source = bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_MULTISAMPLE, texture, 0);
    GLuint resolved = bind_framebuffer(GL_RGBA8, GL_NONE);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    glBlitFramebuffer(0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
    CHECK_EQUAL(read_pixel(GL_RGBA, 2, 2), 0x55667788);
    CHECK_EQUAL(read_pixel(GL_RGBA, 3, 2), 0x11223344);
}

CASE(desktop_buffer_that_takes_no_uploads)
{
    enum { WORDS = 3 * 100000 };
    GLuint buffer;
    start();
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    glBufferStorage(GL_COPY_READ_BUFFER, 4 * WORDS, NULL, 0);
    glClearBufferData(GL_COPY_READ_BUFFER, GL_RGB32UI, GL_RGB_INTEGER, GL_UNSIGNED_BYTE, (const GLubyte[]){1, 2, 3});
    for (int i = WORDS - 1; i >= 0; i -= 997)
        CHECK_EQUAL(word(GL_COPY_READ_BUFFER, i), i % 3 + 1);
}

CASE(glx_compat_front_and_back)
{
    start();
    glDrawBuffer(GL_FRONT_AND_BACK);
    clear_color_to(0x112233FF);
    CHECK_EQUAL(integer(GL_DRAW_BUFFER), GL_FRONT_AND_BACK);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x112233FF);
    glDrawBuffer(GL_BACK);
    clear_color_to(0x445566FF);
    glReadBuffer(GL_FRONT);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x112233FF);
}

CASE(glx_compat_accumulation)
{
    start();
    clear_color_to(0x11223344);
    glClearAccum(1, 0, 1, 0.8f);
    glClear(GL_ACCUM_BUFFER_BIT);
    CHECK_EQUAL(read_pixel(GL_RGBA, 5, 5), 0x11223344);
    glAccum(GL_RETURN, 1);
    CHECK_EQUAL(read_pixel(GL_RGBA, 5, 5), 0xFF00FFCC);
}

CASE(glx_resized_window)
{
    struct context context = start();
    clear_color_to(0x11223344);
    XResizeWindow(context.display, context.window, 2 * EDGE, 2 * EDGE);
    XSync(context.display, False);
    clear_color_to(0x55667788);
    glXSwapBuffers(context.display, context.window);
    glViewport(0, 0, 2 * EDGE, 2 * EDGE);
    clear_color_to(0x99AABBCC);
    CHECK_EQUAL(read_pixel(GL_RGBA, 2 * EDGE - 1, 2 * EDGE - 1), 0x99AABBCC);
}
