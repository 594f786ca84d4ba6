/* glClear and its values (OpenGL 4.6 compatibility profile, section 17.4.3). */
#include "expect.h"

CASE(each_bit_clears_only_its_buffer)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    set_clear_values(0x10203040, 0.75f, 2);
    glClear(0);
    CHECK_BUFFERS(RED, 0.25, 1);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_BUFFERS(RED, 0.75, 1);
    glClearDepth(0.5);
    glClear(GL_STENCIL_BUFFER_BIT);
    CHECK_BUFFERS(RED, 0.75, 2);
    glClearStencil(3);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_BUFFERS(0x10203040, 0.75, 2);
}

CASE(the_initial_values_are_what_is_cleared_to)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(WHITE));
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5f, 9);
    glClear(ALL_BUFFERS);
    CHECK_BUFFERS(0x00000000, 1, 0);
}

CASE(any_other_bit_is_invalid)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    set_clear_values(GREEN, 1, 2);
    for (GLbitfield bit = 1; bit; bit <<= 1) {
        if (!(bit & ALL_BUFFERS)) /* in the core profile, GL_ACCUM_BUFFER_BIT too */
            CHECK_ERROR(GL_INVALID_VALUE, glClear(ALL_BUFFERS | bit));
    }
    CHECK_BUFFERS(RED, 0.25, 1);
}

CASE(absent_buffers_are_left_out)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glClearColor(0, 1, 0, 1);
    glClear(ALL_BUFFERS | GL_ACCUM_BUFFER_BIT);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0, 0);
    CHECK_COLOR(GREEN);

    bind_framebuffer(GL_NONE, GL_DEPTH24_STENCIL8);
    clear_to(RED, 0.5f, 7);
    glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(RED));
    CHECK_ALL(GL_DEPTH_COMPONENT, 0.5);
    CHECK_ALL(GL_STENCIL_INDEX, 7);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_COLOR(GREEN);
}

CASE(the_color_is_clamped_by_the_buffer_not_by_the_call)
{
    make_context(CORE, COLOR_ONLY);
    glClearColor(2, -3, 0.2f, -0.2f);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_COLOR(0xFF003300);

    bind_framebuffer(GL_RGBA32F, GL_NONE);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(GLfloat, 0, 0, GL_RGBA, GL_FLOAT, 2, -3, 0.2f, -0.2f);

    bind_framebuffer(GL_RGBA16_SNORM, GL_NONE);
    glClear(GL_COLOR_BUFFER_BIT);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    CHECK_PIXEL(GLshort, 0, 0, GL_RGBA, GL_SHORT, 32767, -32767, 6553, -6553);
}

CASE(float_buffers_keep_infinities_and_nan)
{
    GLfloat pixel[4];
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_RGBA32F, GL_NONE);
    glClearColor(INFINITY, -INFINITY, NAN, -0.0f);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
    CHECK_VALUES(pixel, INFINITY, -INFINITY);
    CHECK(isnan(pixel[2]) && pixel[3] == 0 && signbit(pixel[3]));
}

/* Section 17.3.8 allows either neighbour; the driver promises the nearest, dithered or not. */
CASE(every_value_rounds_to_the_nearest)
{
    make_context(CORE, COLOR_ONLY);
    CHECK(glIsEnabled(GL_DITHER));
    for (int code = 1; code < 255; code++) {
        (code % 2 ? glEnable : glDisable)(GL_DITHER);
        glClearColor((code - 0.49f) / 255, (code + 0.49f) / 255, (code + 0.51f) / 255, (code - 0.51f) / 255);
        glClear(GL_COLOR_BUFFER_BIT);
        CHECK_COLOR(color_of(BYTES(code, code, code + 1, code - 1)));
    }
}

CASE(depth_is_clamped_by_the_call)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_DEPTH32F_STENCIL8);
    glClearDepth(1.5);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_PIXEL(GLfloat, 0, 0, GL_DEPTH_COMPONENT, GL_FLOAT, 1);
    glClearDepthf(-0.5f);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_PIXEL(GLfloat, 0, 0, GL_DEPTH_COMPONENT, GL_FLOAT, 0);
    glClearDepthfOES(1e-20f);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_PIXEL(GLfloat, 0, 0, GL_DEPTH_COMPONENT, GL_FLOAT, 1e-20f);
}

CASE(stencil_is_masked_to_the_buffer)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.5f, 0x1234);
    CHECK_BUFFERS(RED, 0.5, 0x34);
    clear_to(RED, 0.5f, -2);
    CHECK_BUFFERS(RED, 0.5, 0xFE);
}

CASE(integer_clear_colors)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_framebuffer(GL_RGBA32I, GL_NONE);
    glClearColorIiEXT(INT32_MIN, INT32_MAX, -1, 16777217);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(GLint, 3, 3, GL_RGBA_INTEGER, GL_INT, INT32_MIN, INT32_MAX, -1, 16777217);

    bind_framebuffer(GL_RGBA32UI, GL_NONE);
    glClearColorIuiEXT(UINT32_MAX, 0x80000001u, 0, 16777217);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(GLuint, 3, 3, GL_RGBA_INTEGER, GL_UNSIGNED_INT, UINT32_MAX, 0x80000001u, 0, 16777217);

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    clear_color_to(BLUE);
    CHECK_COLOR(BLUE);
}

CASE(other_fragment_state_is_ignored)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    const GLenum tests[] = {GL_BLEND, GL_COLOR_LOGIC_OP, GL_ALPHA_TEST, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_FOG, GL_SAMPLE_COVERAGE};
    for (int i = 0; i < COUNT(tests); i++)
        glEnable(tests[i]);
    glBlendFunc(GL_ZERO, GL_ONE);
    glLogicOp(GL_NOOP);
    glAlphaFunc(GL_NEVER, 0);
    glDepthFunc(GL_NEVER);
    glStencilFunc(GL_NEVER, 0, 0);
    glViewport(1, 1, 2, 2);
    glDepthRange(0, 0.1);
    clear_to(GREEN, 0.75f, 2);
    CHECK_BUFFERS(GREEN, 0.75, 2);
}

CASE(only_the_draw_framebuffer_is_cleared)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    GLuint object = bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    clear_to(RED, 0.25f, 1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    clear_to(GREEN, 0.5f, 2);
    CHECK_INTEGERS(GL_READ_FRAMEBUFFER_BINDING, object);
    CHECK_BUFFERS(RED, 0.25, 1);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    CHECK_BUFFERS(GREEN, 0.5, 2);
}
