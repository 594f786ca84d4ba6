/* sRGB conversion (section 17.3.7). */
#include "expect.h"

#define LINEAR 0x01408040u
#define ENCODED 0x0D89BC40u /* alpha stays linear */

static void check_encoding_follows_the_switch(void)
{
    clear_color_to(LINEAR);
    CHECK_COLOR(LINEAR);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_color_to(LINEAR);
    CHECK_COLOR(ENCODED); /* reading does not decode */
    glClearBufferfv(GL_COLOR, 0, FLOATS(-1, 2, 0.001f, 0.2f));
    CHECK_COLOR(0x00FF0333);
}

CASE(an_srgb_attachment)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    check_encoding_follows_the_switch();
}

CASE(an_srgb_window)
{
    make_context(CORE, WITH_SRGB);
    check_encoding_follows_the_switch();
}

CASE(linear_buffers_are_never_encoded)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_color_to(LINEAR);
    CHECK_COLOR(LINEAR);
}

CASE(every_code_is_reached_from_its_linear_value)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    for (int code = 0; code < 256; code++) {
        double encoded = code / 255.0, linear = encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);
        glClearBufferfv(GL_COLOR, 0, FLOATS(linear, linear, linear, encoded));
        CHECK_PIXEL(GLubyte, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, code, code, code, code);
    }
}

CASE(masked_channels_are_not_encoded_again)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    clear_color_to(0x40404040);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glColorMask(0, 1, 0, 0);
    clear_color_to(LINEAR);
    CHECK_COLOR(0x40894040);
}

CASE(a_view_decides_the_encoding)
{
    GLuint view;
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, EDGE, EDGE, 1);
    glGenTextures(1, &view);
    glTextureView(view, GL_TEXTURE_2D, texture, GL_SRGB8_ALPHA8, 0, 1, 0, 1);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, view, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_color_to(LINEAR);
    CHECK_TEXELS(texture, 0, ENCODED);
}

/* Section 18.3.2. */
CASE(blits_convert_only_while_enabled)
{
    make_context(CORE, COLOR_ONLY);
    GLuint linear = bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(LINEAR);
    GLuint srgb = bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    glBlitNamedFramebuffer(linear, srgb, 0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_COLOR(LINEAR);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glBlitNamedFramebuffer(linear, srgb, 0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_COLOR(ENCODED);
    GLuint decoded = bind_framebuffer(GL_RGBA8, GL_NONE);
    glBlitNamedFramebuffer(srgb, decoded, 0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_COLOR(LINEAR);
}

/* Section 17.4.5. */
CASE(accumulation_is_linear_while_enabled)
{
    make_context(COMPATIBILITY, WITH_SRGB | WITH_ACCUM);
    clear_color_to(ENCODED);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glAccum(GL_LOAD, 1);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(LINEAR);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(ENCODED);
}
