/* glBlitFramebuffer (section 18.3.2). */
#include "expect.h"

#define CHECK_ROW(y, ...) CHECK_QUERY(GLubyte, glReadPixels, (0, y, EDGE, 1, GL_RED, GL_UNSIGNED_BYTE), __VA_ARGS__)

/* Makes a context, a black target and a 4x2 source, which it returns. */
static GLuint start(void)
{
    make_context(CORE, COLOR_ONLY);
    clear_color_to(0);
    GLuint source = bind_framebuffer(GL_NONE, GL_NONE), texture = bind_storage(GL_TEXTURE_2D, 1, GL_R8, 4, 2, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(8, 16, 24, 32, 40, 48, 56, 64));
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    return source;
}

CASE(stretched_and_flipped)
{
    GLuint source = start();
    glBlitNamedFramebuffer(source, 0, 0, 0, 4, 2, 8, 2, 0, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_ROW(0, 64, 64, 56, 56, 48, 48, 40, 40);
    CHECK_ROW(1, 32, 32, 24, 24, 16, 16, 8, 8);
    glBlitNamedFramebuffer(source, 0, 4, 0, 1, 1, 3, 2, 2, 3, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_ROW(2, 0, 0, 24, 0, 0, 0, 0, 0);
}

CASE(linear_filtering_clamps_to_the_edge)
{
    GLuint source = start();
    glBlitNamedFramebuffer(source, 0, 0, 0, 4, 2, 0, 0, 8, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    CHECK_ROW(0, 24, 26, 30, 34, 38, 42, 46, 48);
}

CASE(clipping_keeps_the_scale)
{
    GLuint source = start();
    glBlitNamedFramebuffer(source, 0, 0, 0, 4, 1, -3, 0, 9, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_ROW(0, 16, 16, 16, 24, 24, 24, 32, 32);
    glBlitNamedFramebuffer(source, 0, -1, 0, 3, 1, 0, 1, 8, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_ROW(1, 0, 0, 8, 8, 16, 16, 24, 24);
}

CASE(scissor_and_conditions_apply_but_masks_and_discard_do_not)
{
    GLuint source = start();
    scissor_to(1, 0, 2, 2);
    glColorMask(0, 0, 0, 0);
    glEnable(GL_RASTERIZER_DISCARD);
    glBlitNamedFramebuffer(source, 0, 0, 0, 4, 1, 0, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_ROW(0, 0, 16, 24, 0, 0, 0, 0, 0);
    glBeginConditionalRender(empty_query(), GL_QUERY_WAIT);
    glBlitNamedFramebuffer(source, 0, 0, 0, 4, 1, 0, 1, 4, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_ROW(1, 0, 0, 0, 0, 0, 0, 0, 0);
}

CASE(every_draw_buffer_gets_the_converted_color)
{
    GLuint source = start(), target = bind_framebuffer(GL_RGBA4, GL_NONE);
    attach(GL_COLOR_ATTACHMENT1, GL_RG32F);
    glDrawBuffers(2, UINTS(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1));
    glBlitNamedFramebuffer(source, target, 1, 1, 2, 2, 0, 0, EDGE, EDGE, ALL_BUFFERS, GL_NEAREST);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0, 0x330000FF);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT1, 0x300000FF);
}

CASE(depth_and_stencil_are_copied_apart)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    GLuint target = bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    clear_to(GREEN, 0.75f, 2);
    glBlitNamedFramebuffer(0, target, 0, 0, 2, 2, 1, 1, 4, 4, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    glBlitNamedFramebuffer(0, target, 0, 0, 2, 2, 3, 3, 5, 5, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    CHECK_COLOR(GREEN);
    CHECK_BOX(GL_DEPTH_COMPONENT, 1, 1, 3, 3, 0.25, 0.75);
    CHECK_BOX(GL_STENCIL_INDEX, 3, 3, 2, 2, 1, 2);
}

CASE(errors)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    GLuint floats = bind_framebuffer(GL_RGBA8, GL_DEPTH32F_STENCIL8), integers = bind_framebuffer(GL_RGBA8UI, GL_NONE);
    GLuint incomplete = bind_framebuffer(GL_NONE, GL_NONE), samples = bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, EDGE, EDGE);
    const struct { GLuint source; GLbitfield mask; GLenum filter, error; } rows[] = {
        {floats, GL_COLOR_BUFFER_BIT | GL_ACCUM_BUFFER_BIT, GL_NEAREST, GL_INVALID_VALUE},
        {floats, GL_COLOR_BUFFER_BIT, GL_NEAREST_MIPMAP_NEAREST, GL_INVALID_ENUM},
        {floats, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_LINEAR, GL_INVALID_OPERATION},
        {floats, ALL_BUFFERS, GL_NEAREST, GL_INVALID_OPERATION},
        {integers, GL_COLOR_BUFFER_BIT, GL_NEAREST, GL_INVALID_OPERATION},
        {samples, GL_COLOR_BUFFER_BIT, GL_NEAREST, GL_INVALID_OPERATION},
        {9999, GL_COLOR_BUFFER_BIT, GL_NEAREST, GL_INVALID_OPERATION},
        {incomplete, GL_COLOR_BUFFER_BIT, GL_NEAREST, GL_INVALID_FRAMEBUFFER_OPERATION},
    };
    for (int i = 0; i < COUNT(rows); i++) {
        SUBJECT("row %d:", i);
        CHECK_ERROR(rows[i].error, glBlitNamedFramebuffer(rows[i].source, 0, 0, 0, 2, 2, 0, 0, 4, 4, rows[i].mask, rows[i].filter));
    }
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_BUFFERS(RED, 0.25, 1);
}
