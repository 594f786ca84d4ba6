/* Colour-index framebuffers. */
#include "expect.h"

static void clear_index_to(float index)
{
    glClearIndex(index);
    glClear(GL_COLOR_BUFFER_BIT);
}

CASE(the_mode_is_reported)
{
    make_context(COMPATIBILITY, COLOR_INDEXED);
    CHECK_INTEGERS(GL_INDEX_MODE, GL_TRUE);
    CHECK_INTEGERS(GL_RGBA_MODE, GL_FALSE);
    CHECK_INTEGERS(GL_INDEX_BITS, 8);
    CHECK_INTEGERS(GL_RED_BITS, 0);
}

CASE(the_integer_part_of_the_index_is_masked_to_the_buffer)
{
    make_context(COMPATIBILITY, COLOR_INDEXED | WITH_DEPTH_STENCIL);
    glClearIndex(7.9f);
    clear_to(WHITE, 0.25f, 3);
    CHECK_ALL(GL_COLOR_INDEX, 7);
    CHECK_ALL(GL_DEPTH_COMPONENT, 0.25);
    CHECK_ALL(GL_STENCIL_INDEX, 3);
    clear_index_to(0x1234);
    CHECK_ALL(GL_COLOR_INDEX, 0x34);
    clear_index_to(-2);
    CHECK_ALL(GL_COLOR_INDEX, 0xFE);
}

CASE(the_index_mask_applies_and_the_color_mask_does_not)
{
    make_context(COMPATIBILITY, COLOR_INDEXED);
    glColorMask(0, 0, 0, 0);
    clear_index_to(0x55);
    glIndexMask(0xF0F);
    scissor_to(1, 2, 3, 4);
    clear_index_to(0xAA);
    CHECK_BOX(GL_COLOR_INDEX, 1, 2, 3, 4, 0x5A, 0x55);
}

CASE(index_state_does_nothing_in_rgba_mode)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    CHECK_INTEGERS(GL_INDEX_MODE, GL_FALSE);
    glIndexMask(0);
    glClearIndex(9);
    clear_color_to(GREEN);
    CHECK_ERROR(GL_INVALID_OPERATION, read_pixel(GL_COLOR_INDEX, 0, 0));
    CHECK_COLOR(GREEN);
}

/* Table 18.3. */
CASE(an_index_is_read_in_every_type)
{
    make_context(COMPATIBILITY, COLOR_INDEXED);
    clear_index_to(0xC1);
    CHECK_PIXEL(GLbyte, 0, 0, GL_COLOR_INDEX, GL_BYTE, 0x41);
    CHECK_PIXEL(GLushort, 0, 0, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, 0xC1);
    CHECK_PIXEL(GLshort, 0, 0, GL_COLOR_INDEX, GL_SHORT, 0xC1);
    CHECK_PIXEL(GLuint, 0, 0, GL_COLOR_INDEX, GL_UNSIGNED_INT, 0xC1);
    CHECK_PIXEL(GLint, 0, 0, GL_COLOR_INDEX, GL_INT, 0xC1);
    CHECK_PIXEL(GLfloat, 0, 0, GL_COLOR_INDEX, GL_FLOAT, 0xC1);
    scissor_to(1, 0, 2, 1);
    clear_index_to(2);
    CHECK_QUERY(GLubyte, glReadPixels, (0, 0, 8, 1, GL_COLOR_INDEX, GL_BITMAP), 0x9F);
    glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    CHECK_QUERY(GLubyte, glReadPixels, (0, 0, 8, 1, GL_COLOR_INDEX, GL_BITMAP), 0xF9);
}

/* Section 8.4.5. */
CASE(reads_shift_offset_and_look_up)
{
    make_context(COMPATIBILITY, COLOR_INDEXED);
    clear_index_to(3);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, FLOATS(0, 1));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 4, FLOATS(0, 0, 0, 0.2f));
    CHECK_COLOR(0x00FF0033);
    glPixelTransferi(GL_INDEX_SHIFT, 2);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    CHECK_ALL(GL_COLOR_INDEX, 13);
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 4, UINTS(10, 20, 30, 40));
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    CHECK_ALL(GL_COLOR_INDEX, 20);
}

CASE(clear_buffer_and_accum_are_errors)
{
    make_context(COMPATIBILITY, COLOR_INDEXED | WITH_DEPTH_STENCIL | WITH_ACCUM);
    clear_index_to(7);
    CHECK_ERROR(GL_INVALID_OPERATION, glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(WHITE)));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearBufferuiv(GL_COLOR, 0, UINTS(1, 1, 1, 1)));
    CHECK_ERROR(GL_INVALID_OPERATION, glAccum(GL_RETURN, 1));
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5f, 3);
    CHECK_ALL(GL_COLOR_INDEX, 7);
    CHECK_ALL(GL_STENCIL_INDEX, 3);
}
