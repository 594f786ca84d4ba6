/* The accumulation buffer (section 17.4.5). It can be seen only through GL_RETURN. */
#include "expect.h"

static void clear_accum_to(float red, float green, float blue, float alpha)
{
    glClearAccum(red, green, blue, alpha);
    glClear(GL_ACCUM_BUFFER_BIT);
}

CASE(it_is_cleared_alone_and_holds_negative_values)
{
    make_context(COMPATIBILITY, WITH_ACCUM);
    CHECK_INTEGERS(GL_ACCUM_RED_BITS, 16);
    CHECK_INTEGERS(GL_ACCUM_ALPHA_BITS, 16);
    clear_color_to(RED);
    glClearColor(0, 0, 0, 0);
    clear_accum_to(0.2f, -0.4f, 3, -3);
    CHECK_COLOR(RED);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(0x3300FF00);
    glClear(GL_COLOR_BUFFER_BIT);
    glAccum(GL_RETURN, -0.2f);
    CHECK_COLOR(0x00140033);
}

CASE(the_five_operations)
{
    make_context(COMPATIBILITY, WITH_ACCUM);
    clear_accum_to(1, 1, 1, 1);
    clear_color_to(0x204080C0);
    glAccum(GL_LOAD, 0.5f);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(0x10204060);
    clear_color_to(0x40404040);
    glAccum(GL_ACCUM, -0.25f);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(0x00103050);
    glAccum(GL_MULT, 0.5f);
    glAccum(GL_ADD, 0.2f);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(0x333B4B5B);
    glAccum(GL_RETURN, 3);
    CHECK_COLOR(0x99B1E1FF);
}

CASE(the_scissor_box_limits_the_clear_and_each_operation)
{
    make_context(COMPATIBILITY, WITH_ACCUM);
    clear_accum_to(1, 0, 0, 1);
    scissor_to(1, 2, 3, 4);
    clear_accum_to(0, 0.2f, 0, 0.2f);
    glAccum(GL_MULT, 2);
    glAccum(GL_ADD, 0.2f);
    glDisable(GL_SCISSOR_TEST);
    glAccum(GL_RETURN, 1);
    CHECK_BOX(GL_RGBA, 1, 2, 3, 4, 0x33993399, RED);

    glAccum(GL_LOAD, 1);
    clear_color_to(RED);
    scissor_to(0, 3, 2, 1);
    glAccum(GL_RETURN, 1);
    CHECK_BOX(GL_RGBA, 1, 3, 1, 1, 0x33993399, RED);
}

/* Section 17.4.2: the colour mask controls writes to the draw buffers, and the accumulation buffer is not one. */
CASE(the_color_mask_applies_only_to_return)
{
    make_context(COMPATIBILITY, WITH_ACCUM);
    clear_color_to(0);
    glColorMask(0, 0, 0, 0);
    clear_accum_to(1, 1, 1, 1);
    glColorMask(0, 1, 0, 1);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(GREEN);
}

CASE(it_loads_from_the_read_buffer_and_returns_to_the_draw_buffers)
{
    make_context(COMPATIBILITY, WITH_ACCUM | WITH_BACK);
    clear_color_to(RED);
    glDrawBuffer(GL_FRONT);
    clear_color_to(0x00FF0000);
    glAccum(GL_LOAD, 1);
    glReadBuffer(GL_FRONT);
    glAccum(GL_ACCUM, 1);
    glDrawBuffer(GL_FRONT_AND_BACK);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR_OF(GL_FRONT, RED | GREEN);
    CHECK_COLOR_OF(GL_BACK, RED | GREEN);
}

CASE(discard_and_conditions_apply)
{
    make_context(COMPATIBILITY, WITH_ACCUM);
    clear_accum_to(0, 1, 0, 1);
    glEnable(GL_RASTERIZER_DISCARD);
    clear_accum_to(1, 0, 0, 1);
    glAccum(GL_MULT, 0);
    glDisable(GL_RASTERIZER_DISCARD);
    glBeginConditionalRender(empty_query(), GL_QUERY_WAIT);
    clear_accum_to(1, 0, 0, 1);
    glAccum(GL_MULT, 0);
    glEndConditionalRender();
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(GREEN);
}

CASE(errors)
{
    make_context(COMPATIBILITY, WITH_ACCUM);
    clear_accum_to(0, 1, 0, 1);
    CHECK_ERROR(GL_INVALID_ENUM, glAccum(GL_REPLACE, 0));
    bind_framebuffer(GL_RGBA8, GL_NONE); /* an object has no accumulation buffer */
    clear_accum_to(1, 0, 0, 1);
    CHECK_INTEGERS(GL_ACCUM_RED_BITS, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glAccum(GL_MULT, 0));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glAccum(GL_MULT, 0));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(GREEN);
}
