/* The formats and sample counts that only OpenGL ES has. */
#include "expect.h"

#define glCompressedTexSubImage2D FETCH(PFNGLCOMPRESSEDTEXSUBIMAGE2DPROC, glCompressedTexSubImage2D)
CASE(bgra_is_a_renderbuffer_format)
{
    make_context(ES2, COLOR_ONLY);
    bind_framebuffer(GL_BGRA, GL_NONE);
    clear_color_to(RED);
    CHECK_COLOR(RED);
}

CASE(unsized_ten_bit_and_float_textures_are_not_renderable)
{
    const GLenum rows[][2] = {{GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV}, {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV}, {GL_RGBA, GL_FLOAT}};
    make_context(ES2, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, bind_texture(GL_TEXTURE_2D), 0);
    for (int i = 0; i < COUNT(rows); i++) {
        SUBJECT("row %d", i);
        glTexImage2D(GL_TEXTURE_2D, 0, rows[i][0], 1, 1, 0, rows[i][0], rows[i][1], FLOATS(0, 0, 0, 0));
        CHECK_IS(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB10_A2, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, NULL);
    CHECK_IS(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

CASE(one_and_two_samples_become_four)
{
    make_context(ES3, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 1, EDGE, EDGE);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 2, EDGE, EDGE);
    CHECK_IS(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    CHECK_INTEGERS(GL_SAMPLES, 4);
}

CASE(astc_blocks_are_stored_and_copied)
{
    const GLenum format = GL_COMPRESSED_RGBA_ASTC_10x6_KHR;
    GLuint blocks[4][4] = {[3] = {1, 2, 3, 4}};
    make_context(ES3, COLOR_ONLY);
    GLuint compressed = bind_storage(GL_TEXTURE_2D, 1, format, 20, 12, 1);
    CHECK_ERROR(GL_INVALID_VALUE, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 20, 12, format, 48, blocks));
    CHECK_ERROR(GL_INVALID_OPERATION, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 4, 10, 6, format, 16, blocks));
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 20, 12, format, sizeof blocks, blocks);
    GLuint plain = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA32UI, 1, 1, 1);
    glCopyImageSubData(compressed, GL_TEXTURE_2D, 0, 10, 6, 0, plain, GL_TEXTURE_2D, 0, 0, 0, 0, 10, 6, 1);
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, plain, 0);
    CHECK_PIXEL(GLuint, 0, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 1, 2, 3, 4);
}

CASE(a_copy_that_makes_an_image_keeps_the_sizes)
{
    make_context(ES3, COLOR_ONLY);
    CHECK_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RG8, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB565, 0, 0, 1, 1, 0));
    bind_framebuffer(GL_RGB10_A2, GL_NONE);
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0));
}

CASE(unsized_formats_take_only_the_extensions_half_floats)
{
    const GLenum half_float_oes = 0x8D61;
    make_context(ES3, COLOR_ONLY);
    CHECK_ERROR(GL_NO_ERROR, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, half_float_oes, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_HALF_FLOAT, NULL));
}

CASE(depth_alone_can_be_read_into_the_high_24_bits)
{
    make_context(ES3, WITH_DEPTH_STENCIL);
    clear_to(RED, 1, 7);
    CHECK_PIXEL(GLuint, 0, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, 0xFFFFFF00);
}
