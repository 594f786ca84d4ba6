/* The state that clears use: initial values, and each form of glGet with the conversions of section 2.2.2. */
#include "expect.h"

#define CHECK_BOOLEANS(pname, ...) CHECK_QUERY(GLboolean, glGetBooleanv, (pname), __VA_ARGS__)
#define CHECK_INTEGERS64(pname, ...) CHECK_QUERY(GLint64, glGetInteger64v, (pname), __VA_ARGS__)
#define CHECK_DOUBLES(pname, ...) CHECK_QUERY(GLdouble, glGetDoublev, (pname), __VA_ARGS__)

/* For values that all five types hold alike. */
#define CHECK_EVERY_FORM(pname, ...)          \
    do {                                      \
        SUBJECT(#pname);                      \
        CHECK_BOOLEANS(pname, __VA_ARGS__);   \
        CHECK_INTEGERS(pname, __VA_ARGS__);   \
        CHECK_INTEGERS64(pname, __VA_ARGS__); \
        CHECK_FLOATS(pname, __VA_ARGS__);     \
        CHECK_DOUBLES(pname, __VA_ARGS__);    \
    } while (0)

CASE(initial_values)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    CHECK_FLOATS(GL_DEPTH_CLEAR_VALUE, 1);
    CHECK_INTEGERS(GL_SCISSOR_BOX, 0, 0, EDGE, EDGE);
    CHECK_INTEGERS(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    CHECK_INTEGERS(GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY);
    CHECK_INTEGERS(GL_CLAMP_VERTEX_COLOR, GL_TRUE);
    CHECK_INTEGERS(GL_MAX_DRAW_BUFFERS, 8);
    CHECK_INTEGERS(GL_MAX_COLOR_ATTACHMENTS, 8);
    CHECK_EVERY_FORM(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0);
    CHECK_EVERY_FORM(GL_ACCUM_CLEAR_VALUE, 0, 0, 0, 0);
    CHECK_EVERY_FORM(GL_INDEX_CLEAR_VALUE, 0);
    CHECK_EVERY_FORM(GL_STENCIL_CLEAR_VALUE, 0);
    CHECK_EVERY_FORM(GL_COLOR_WRITEMASK, 1, 1, 1, 1);
    CHECK_EVERY_FORM(GL_DEPTH_WRITEMASK, 1);
    CHECK_EVERY_FORM(GL_DITHER, 1);
    CHECK_EVERY_FORM(GL_SCISSOR_TEST, 0);
    CHECK_EVERY_FORM(GL_FRAMEBUFFER_SRGB, 0);
    CHECK_EVERY_FORM(GL_RASTERIZER_DISCARD, 0);
}

CASE(the_clear_color_is_stored_unclamped)
{
    make_context(CORE, COLOR_ONLY);
    glClearColor(2.5f, -0.1f, 0, 1);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 2.5, -0.1f, 0, 1);
    CHECK_DOUBLES(GL_COLOR_CLEAR_VALUE, 2.5, -0.1f, 0, 1);
    CHECK_BOOLEANS(GL_COLOR_CLEAR_VALUE, 1, 1, 0, 1);
}

/* Equation 2.4, with 32 bits in both forms (table 18.2). */
CASE(colors_and_depth_span_the_range_of_an_int)
{
    make_context(CORE, COLOR_ONLY);
    glClearColor(1, -1, 0, 0.25f);
    CHECK_INTEGERS(GL_COLOR_CLEAR_VALUE, INT32_MAX, -INT32_MAX, 0, 0x20000000);
    CHECK_INTEGERS64(GL_COLOR_CLEAR_VALUE, INT32_MAX, -INT32_MAX, 0, 0x20000000);
    CHECK_INTEGERS(GL_DEPTH_CLEAR_VALUE, INT32_MAX);
    glClearDepth(0.25);
    CHECK_INTEGERS(GL_DEPTH_CLEAR_VALUE, 0x20000000);
    CHECK_INTEGERS64(GL_DEPTH_CLEAR_VALUE, 0x20000000);
    CHECK_BOOLEANS(GL_DEPTH_CLEAR_VALUE, 1);
}

/* Section 18.1.1. */
CASE(fragment_clamping_clamps_the_query_only)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glClearColor(2, -1, 0.5f, 1);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 1, 0, 0.5, 1);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 2, -1, 0.5, 1);

    bind_framebuffer(GL_RGBA16F, GL_NONE);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 2, -1, 0.5, 1);
    glClampColorARB(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 1, 0, 0.5, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(GLfloat, 0, 0, GL_RGBA, GL_FLOAT, 2, -1, 0.5, 1);
}

CASE(depth_and_accumulation_values_are_stored_clamped)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glClearDepth(0.1);
    CHECK_DOUBLES(GL_DEPTH_CLEAR_VALUE, 0.1);
    CHECK_FLOATS(GL_DEPTH_CLEAR_VALUE, 0.1f);
    glClearDepthf(7);
    CHECK_DOUBLES(GL_DEPTH_CLEAR_VALUE, 1);
    glClearDepth(-7);
    CHECK_EVERY_FORM(GL_DEPTH_CLEAR_VALUE, 0);

    glClearAccum(2, -2, 0, -0.25f);
    CHECK_FLOATS(GL_ACCUM_CLEAR_VALUE, 1, -1, 0, -0.25);
    CHECK_DOUBLES(GL_ACCUM_CLEAR_VALUE, 1, -1, 0, -0.25);
    CHECK_BOOLEANS(GL_ACCUM_CLEAR_VALUE, 1, 1, 0, 1);
    CHECK_INTEGERS(GL_ACCUM_CLEAR_VALUE, INT32_MAX, -INT32_MAX, 0, -0x20000000);
    CHECK_INTEGERS64(GL_ACCUM_CLEAR_VALUE, INT32_MAX, -INT32_MAX, 0, -0x20000000);
}

CASE(stencil_and_index_values_are_stored_unmasked)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    glClearStencil(0x1234);
    CHECK_INTEGERS(GL_STENCIL_CLEAR_VALUE, 0x1234);
    CHECK_INTEGERS64(GL_STENCIL_CLEAR_VALUE, 0x1234);
    CHECK_FLOATS(GL_STENCIL_CLEAR_VALUE, 0x1234);
    CHECK_DOUBLES(GL_STENCIL_CLEAR_VALUE, 0x1234);
    CHECK_BOOLEANS(GL_STENCIL_CLEAR_VALUE, 1);

    glClearIndex(300.75f);
    CHECK_FLOATS(GL_INDEX_CLEAR_VALUE, 300.75);
    CHECK_DOUBLES(GL_INDEX_CLEAR_VALUE, 300.75);
    CHECK_INTEGERS(GL_INDEX_CLEAR_VALUE, 301);
    CHECK_INTEGERS64(GL_INDEX_CLEAR_VALUE, 301);
    CHECK_BOOLEANS(GL_INDEX_CLEAR_VALUE, 1);
}

CASE(an_integer_clear_color_is_returned_as_given)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glClearColorIiEXT(-5, 0, 16777217, INT32_MIN);
    CHECK_INTEGERS(GL_COLOR_CLEAR_VALUE, -5, 0, 16777217, INT32_MIN);
    glClearColorIuiEXT(5, 0, 16777217, UINT32_MAX);
    CHECK_INTEGERS64(GL_COLOR_CLEAR_VALUE, 5, 0, 16777217, UINT32_MAX);
}

/* Section 2.2.2: so that a program can save a mask with glGetIntegerv and restore it. */
CASE(bit_masks_keep_their_high_bit)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    CHECK_INTEGERS(GL_STENCIL_WRITEMASK, -1);
    CHECK_INTEGERS(GL_STENCIL_BACK_WRITEMASK, -1);
    CHECK_INTEGERS(GL_STENCIL_VALUE_MASK, -1);
    CHECK_INTEGERS(GL_STENCIL_BACK_VALUE_MASK, -1);
    CHECK_INTEGERS(GL_INDEX_WRITEMASK, -1);
    glStencilMask(0xFFFFFF00u);
    glStencilMaskSeparate(GL_BACK, 0x0F);
    glIndexMask(0x80000001u);
    CHECK_INTEGERS(GL_STENCIL_WRITEMASK, -0x100);
    CHECK_INTEGERS64(GL_STENCIL_WRITEMASK, 0xFFFFFF00u);
    CHECK_INTEGERS(GL_STENCIL_BACK_WRITEMASK, 0x0F);
    CHECK_INTEGERS(GL_INDEX_WRITEMASK, INT32_MIN + 1);
}

CASE(indexed_state)
{
    make_context(CORE, COLOR_ONLY);
    glColorMask(0, 1, 0, 2);
    glColorMaski(7, 1, 0, 0, 0);
    CHECK_EVERY_FORM(GL_COLOR_WRITEMASK, 0, 1, 0, 1);
    CHECK_QUERY(GLboolean, glGetBooleani_v, (GL_COLOR_WRITEMASK, 6), 0, 1, 0, 1);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_COLOR_WRITEMASK, 7), 1, 0, 0, 0);
    CHECK_QUERY(GLint64, glGetInteger64i_v, (GL_COLOR_WRITEMASK, 7), 1, 0, 0, 0);

    glScissor(-1, -2, 3, 4);
    glScissorIndexed(1, 5, 6, 7, 8);
    CHECK_INTEGERS(GL_SCISSOR_BOX, -1, -2, 3, 4);
    CHECK_QUERY(GLfloat, glGetFloati_v, (GL_SCISSOR_BOX, 1), 5, 6, 7, 8);
    CHECK_QUERY(GLdouble, glGetDoublei_v, (GL_SCISSOR_BOX, 15), -1, -2, 3, 4);
}

CASE(failed_calls_change_no_state_and_write_no_answer)
{
    GLint answer[4] = {5, 5, 5, 5};
    make_context(CORE, COLOR_ONLY);
    CHECK_ERROR(GL_INVALID_VALUE, glColorMaski(8, 0, 0, 0, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glScissor(1, 1, -1, 1));
    CHECK_ERROR(GL_INVALID_VALUE, glScissorArrayv(0, 2, INTS(1, 1, 1, 1, 1, 1, 1, -1)));
    CHECK_ERROR(GL_INVALID_ENUM, glStencilMaskSeparate(GL_LEFT, 0));
    CHECK_ERROR(GL_INVALID_ENUM, glClampColor(GL_CLAMP_READ_COLOR, GL_FLOAT));
    CHECK_ERROR(GL_INVALID_ENUM, glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE));
    CHECK_ERROR(GL_INVALID_VALUE, glGetIntegeri_v(GL_COLOR_WRITEMASK, 8, answer));
    CHECK_VALUES(answer, 5, 5, 5, 5);
    CHECK_INTEGERS(GL_COLOR_WRITEMASK, 1, 1, 1, 1);
    CHECK_INTEGERS(GL_SCISSOR_BOX, 0, 0, EDGE, EDGE);
    CHECK_INTEGERS(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    CHECK_BOOLEANS(GL_STENCIL_WRITEMASK, 1);
}

CASE(the_core_profile_has_no_index_or_accumulation_state)
{
    GLfloat answer[4];
    make_context(CORE, COLOR_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, glClearAccum(0, 0, 0, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearIndex(0));
    CHECK_ERROR(GL_INVALID_OPERATION, glIndexMask(0));
    CHECK_ERROR(GL_INVALID_OPERATION, glPushAttrib(GL_COLOR_BUFFER_BIT));
    CHECK_ERROR(GL_INVALID_ENUM, glGetFloatv(GL_ACCUM_CLEAR_VALUE, answer));
    CHECK_ERROR(GL_INVALID_ENUM, glGetFloatv(GL_INDEX_CLEAR_VALUE, answer));
    CHECK_ERROR(GL_INVALID_ENUM, glGetFloatv(GL_INDEX_WRITEMASK, answer));
}

CASE(the_first_error_is_kept_until_it_is_read)
{
    make_context(CORE, COLOR_ONLY);
    glClear(1);
    glClearBufferfi(GL_COLOR, 0, 0, 0);
    clear_color_to(GREEN);
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
    CHECK_COLOR(GREEN);
}
