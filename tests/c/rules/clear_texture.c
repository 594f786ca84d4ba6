/* glClearTexImage and glClearTexSubImage (section 8.21). */
#include "expect.h"

static const struct { GLenum target; int levels, width, height, depth; } shapes[] = {
    {GL_TEXTURE_1D, 3, 8, 1, 1}, {GL_TEXTURE_1D_ARRAY, 3, 8, 5, 1}, {GL_TEXTURE_2D, 3, 7, 5, 1}, {GL_TEXTURE_RECTANGLE, 1, 7, 5, 1},
    {GL_TEXTURE_2D_ARRAY, 3, 7, 5, 3}, {GL_TEXTURE_3D, 3, 7, 5, 4}, {GL_TEXTURE_CUBE_MAP, 3, 5, 5, 6},
    {GL_TEXTURE_CUBE_MAP_ARRAY, 3, 5, 5, 12},
};

static GLuint red_texture(int row)
{
    const GLenum target = shapes[row].target;
    SUBJECT("target 0x%X:", target);
    GLuint texture = bind_storage(target, shapes[row].levels, GL_RGBA8, shapes[row].width, shapes[row].height, shapes[row].depth);
    for (int level = 0; level < shapes[row].levels; level++)
        clear_texture_to(texture, level, RED);
    glBindTexture(target, 0);
    return texture;
}

static void clear_box_to(GLuint texture, int level, int x, int y, int z, int width, int height, int depth, uint32_t color)
{
    glClearTexSubImage(texture, level, x, y, z, width, height, depth, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(color));
}

CASE(one_whole_level_of_every_target)
{
    make_context(CORE, COLOR_ONLY);
    for (int row = 0; row < COUNT(shapes); row++) {
        for (int cleared = 0; cleared < shapes[row].levels; cleared++) {
            GLuint texture = red_texture(row);
            clear_texture_to(texture, cleared, 0x10203040);
            for (int level = 0; level < shapes[row].levels; level++)
                CHECK_TEXELS(texture, level, level == cleared ? 0x10203040 : RED);
        }
    }
}

CASE(a_box_in_every_target)
{
    make_context(CORE, COLOR_ONLY);
    for (int row = 0; row < COUNT(shapes); row++) {
        GLuint texture = red_texture(row);
        int y = shapes[row].height / 2, z = shapes[row].depth / 3, height = y ? 2 : 1, depth = z ? 2 : 1;
        clear_box_to(texture, 0, 1, y, z, 3, height, depth, GREEN);
        CHECK_TEXEL_BOX(texture, 0, 1, y, z, 3, height, depth, GREEN, RED);
    }
}

CASE(the_box_must_lie_inside_and_may_be_empty)
{
    make_context(CORE, COLOR_ONLY);
    for (int row = 0; row < COUNT(shapes); row++) {
        GLuint texture = red_texture(row);
        for (int axis = 0; axis < 3; axis++) {
            const int size = INTS(shapes[row].width, shapes[row].height, shapes[row].depth)[axis];
            const struct { int offset, size; GLenum error; } ranges[] = {
                {0, 0, GL_NO_ERROR}, {-1, 1, GL_INVALID_OPERATION}, {size, 1, GL_INVALID_OPERATION}, {0, size + 1, GL_INVALID_OPERATION},
                {1, INT32_MAX, GL_INVALID_OPERATION}, {INT32_MAX, 1, GL_INVALID_OPERATION}, {0, -1, GL_INVALID_VALUE},
            };
            for (int i = 0; i < COUNT(ranges); i++) {
                int box[6] = {0, 0, 0, 1, 1, 1};
                box[axis] = ranges[i].offset;
                box[axis + 3] = ranges[i].size;
                SUBJECT("target 0x%X, axis %d, range %d:", shapes[row].target, axis, i);
                CHECK_ERROR(ranges[i].error, clear_box_to(texture, 0, box[0], box[1], box[2], box[3], box[4], box[5], GREEN));
            }
        }
        CHECK_TEXELS(texture, 0, RED);
    }
}

CASE(null_data_is_zeros)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = red_texture(4);
    glClearTexSubImage(texture, 0, 1, 1, 1, 2, 2, 1, GL_RED, GL_FLOAT, NULL);
    CHECK_TEXEL_BOX(texture, 0, 1, 1, 1, 2, 2, 1, 0, RED);
    glClearTexImage(texture, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    CHECK_TEXELS(texture, 0, 0); /* alpha too, which GL_RGB data would set to 1 */
}

CASE(data_is_converted_as_an_upload_is)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = red_texture(2);
    glClearTexImage(texture, 0, GL_RG, GL_FLOAT, FLOATS(-1, 0.2f));
    CHECK_TEXELS(texture, 0, 0x003300FF);
    glClearTexImage(texture, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, UINTS(0x11223344));
    CHECK_TEXELS(texture, 0, 0x22334411);

    texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8I, 1, 1, 1);
    glClearTexImage(texture, 0, GL_RGB_INTEGER, GL_INT, INTS(-200, 200, -5));
    CHECK_QUERY(GLint, glGetTextureImage, (texture, 0, GL_RGBA_INTEGER, GL_INT, 16), -128, 127, -5, 1);
}

CASE(the_border_is_part_of_the_image)
{
    GLubyte texels[16];
    make_context(COMPATIBILITY, COLOR_ONLY);
    GLuint texture = bind_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 4, 4, 1, GL_RED, GL_UNSIGNED_BYTE, NULL);
    glClearTexImage(texture, 0, GL_RED, GL_UNSIGNED_BYTE, BYTES(1));
    glClearTexSubImage(texture, 0, -1, 1, 0, 2, 2, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(2));
    CHECK_ERROR(GL_INVALID_OPERATION, clear_box_to(texture, 0, -2, 0, 0, 1, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, clear_box_to(texture, 0, 3, 0, 0, 1, 1, 1, 0));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
    CHECK_VALUES(texels, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 1, 1, 2, 2, 1, 1);
}

CASE(a_view_reaches_its_own_levels_and_layers_in_its_own_format)
{
    GLuint views[3];
    make_context(CORE, COLOR_ONLY);
    GLuint texture = red_texture(7);
    glGenTextures(3, views);
    glTextureView(views[0], GL_TEXTURE_CUBE_MAP, texture, GL_RGBA8UI, 0, 3, 6, 6);
    glClearTexSubImage(views[0], 0, 1, 1, 2, 2, 2, 3, GL_RGBA_INTEGER, GL_UNSIGNED_INT, UINTS(1, 2, 3, 4));
    CHECK_TEXEL_BOX(texture, 0, 1, 1, 8, 2, 2, 3, 0x01020304, RED);

    glTextureView(views[1], GL_TEXTURE_2D_ARRAY, views[0], GL_RGBA8, 1, 1, 1, 2);
    clear_texture_to(views[1], 0, GREEN);
    CHECK_ERROR(GL_INVALID_OPERATION, clear_texture_to(views[1], 1, BLUE));
    CHECK_ERROR(GL_INVALID_OPERATION, clear_box_to(views[1], 0, 0, 0, 2, 1, 1, 1, BLUE));
    CHECK_TEXEL_BOX(texture, 1, 0, 0, 7, 2, 2, 2, GREEN, RED);
    CHECK_TEXELS(texture, 2, RED);

    glTextureView(views[2], GL_TEXTURE_2D, texture, GL_RGBA8, 2, 1, 3, 1);
    clear_texture_to(texture, 2, BLUE);
    glDeleteTextures(1, &texture);
    CHECK_TEXELS(views[2], 0, BLUE);
}

CASE(every_sample_of_a_multisample_texture)
{
    GLuint textures[2];
    make_context(CORE, COLOR_ONLY);
    glCreateTextures(GL_TEXTURE_2D_MULTISAMPLE, 1, &textures[0]);
    glCreateTextures(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 1, &textures[1]);
    glTextureStorage2DMultisample(textures[0], 4, GL_RGBA8, EDGE, EDGE, GL_TRUE);
    glTextureStorage3DMultisample(textures[1], 4, GL_RGBA8, EDGE, EDGE, 2, GL_FALSE);
    for (int layer = 0; layer < 2; layer++) {
        clear_texture_to(textures[layer], 0, RED);
        clear_box_to(textures[layer], 0, 1, 2, layer, 3, 4, 1, GREEN);
        GLuint source = bind_framebuffer(GL_NONE, GL_NONE);
        if (layer)
            glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, textures[1], 0, 1);
        else
            glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, textures[0], 0);
        glBlitNamedFramebuffer(source, 0, 0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        CHECK_BOX(GL_RGBA, 1, 2, 3, 4, GREEN, RED);
    }
}

#define CHECK_BOTH_REFUSE(error, texture, level, format, type)                           \
    (CHECK_ERROR(error, glClearTexImage(texture, level, format, type, UINTS(0, 0, 0, 0))), \
     CHECK_ERROR(error, glClearTexSubImage(texture, level, 0, 0, 0, 1, 1, 1, format, type, NULL)))

CASE(the_name_must_be_a_texture_object)
{
    GLuint unbound;
    make_context(COMPATIBILITY, COLOR_ONLY);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    glGenTextures(1, &unbound);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, unbound, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, 9999, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_QUERY(GLubyte, glGetTexImage, (GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE), 1, 2, 3, 4);
}

CASE(the_level_must_be_defined)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = red_texture(2), rectangle = red_texture(3), cube = bind_texture(GL_TEXTURE_CUBE_MAP);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, texture, 3, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, rectangle, 1, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, texture, -1, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, texture, 1000, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, cube, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_TEXELS(texture, 0, RED);

    glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    CHECK_ERROR(GL_INVALID_OPERATION, clear_texture_to(cube, 0, GREEN));
    CHECK_QUERY(GLubyte, glGetTexImage, (GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, GL_UNSIGNED_BYTE), 1, 2, 3, 4);
}

CASE(a_buffer_texture_is_refused)
{
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = bind_buffer(GL_TEXTURE_BUFFER, 4, BYTES(1, 2, 3, 4)), texture = bind_texture(GL_TEXTURE_BUFFER);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffer);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, texture, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_QUERY(GLubyte, glGetNamedBufferSubData, (buffer, 0, 4), 1, 2, 3, 4);
}

CASE(a_compressed_texture_is_refused)
{
    const struct { GLenum format; int size; } formats[] = {
        {GL_COMPRESSED_RED_RGTC1, 8}, {GL_COMPRESSED_RGBA_BPTC_UNORM, 16}, {GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16},
        {GL_COMPRESSED_RGB8_ETC2, 8},
    };
    const GLubyte block[16] = {1, 2, 3, 4, 5, 6, 7, 8};
    make_context(CORE, COLOR_ONLY);
    for (int i = 0; i < COUNT(formats); i++) {
        SUBJECT("format 0x%X:", formats[i].format);
        GLuint texture = bind_texture(GL_TEXTURE_2D);
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, formats[i].format, 4, 4, 0, formats[i].size, block);
        CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, texture, 0, GL_RGBA, GL_UNSIGNED_BYTE);
        CHECK_QUERY(GLubyte, glGetCompressedTextureImage, (texture, 0, 16), 1, 2, 3, 4, 5, 6, 7, 8);
    }
}

CASE(the_data_must_be_of_the_textures_kind)
{
    const struct { GLenum internal_format, format, type; GLuint texel; } kinds[] = {
        {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 0x12345678},
        {GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, 0x12345678},
        {GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, 0x3E345678},
        {GL_STENCIL_INDEX8, GL_STENCIL_INDEX, GL_UNSIGNED_INT, 0x78},
        {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 0x12345678},
    };
    make_context(CORE, COLOR_ONLY);
    for (int own = 0; own < COUNT(kinds); own++) {
        GLuint texture = bind_storage(GL_TEXTURE_2D, 1, kinds[own].internal_format, 1, 1, 1);
        glClearTexImage(texture, 0, kinds[own].format, kinds[own].type, &kinds[own].texel);
        for (int other = 0; other < COUNT(kinds); other++) {
            SUBJECT("0x%X from 0x%X:", kinds[own].internal_format, kinds[other].format);
            if (other != own)
                CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, texture, 0, kinds[other].format, kinds[other].type);
        }
        CHECK_QUERY(GLuint, glGetTextureImage, (texture, 0, kinds[own].format, kinds[own].type, 4), kinds[own].texel);
    }
}

CASE(format_and_type_must_be_valid_together)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = red_texture(2);
    CHECK_BOTH_REFUSE(GL_INVALID_ENUM, texture, 0, GL_RGBA8, GL_UNSIGNED_BYTE);
    CHECK_BOTH_REFUSE(GL_INVALID_ENUM, texture, 0, GL_RGBA, GL_DOUBLE);
    CHECK_BOTH_REFUSE(GL_INVALID_OPERATION, texture, 0, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5);
    CHECK_TEXELS(texture, 0, RED);
}

/* Section 22.3. */
CASE(support_is_reported_for_each_target_and_format)
{
    make_context(CORE, COLOR_ONLY);
#define CHECK_SUPPORT(target, format, pname, support) CHECK_QUERY(GLint, glGetInternalformativ, (target, format, pname, 1), support)
    for (int row = 0; row < COUNT(shapes); row++)
        CHECK_SUPPORT(shapes[row].target, GL_RGBA8, GL_CLEAR_TEXTURE, GL_FULL_SUPPORT);
    CHECK_SUPPORT(GL_TEXTURE_2D_MULTISAMPLE, GL_DEPTH24_STENCIL8, GL_CLEAR_TEXTURE, GL_FULL_SUPPORT);
    CHECK_SUPPORT(GL_TEXTURE_2D, GL_RGB9_E5, GL_CLEAR_TEXTURE, GL_FULL_SUPPORT);
    CHECK_SUPPORT(GL_TEXTURE_2D, GL_COMPRESSED_RED_RGTC1, GL_CLEAR_TEXTURE, GL_NONE);
    CHECK_SUPPORT(GL_TEXTURE_3D, GL_DEPTH_COMPONENT16, GL_CLEAR_TEXTURE, GL_NONE);
    CHECK_SUPPORT(GL_TEXTURE_BUFFER, GL_RGBA8, GL_CLEAR_TEXTURE, GL_NONE);
    CHECK_SUPPORT(GL_RENDERBUFFER, GL_RGBA8, GL_CLEAR_TEXTURE, GL_NONE);
    CHECK_SUPPORT(GL_TEXTURE_BUFFER, GL_RGB32F, GL_CLEAR_BUFFER, GL_FULL_SUPPORT);
    CHECK_SUPPORT(GL_TEXTURE_BUFFER, GL_RGB8, GL_CLEAR_BUFFER, GL_NONE);
    CHECK_SUPPORT(GL_TEXTURE_2D, GL_RGBA8, GL_CLEAR_BUFFER, GL_NONE);
    CHECK_QUERY(GLint64, glGetInternalformati64v, (GL_TEXTURE_2D, GL_R8, GL_CLEAR_TEXTURE, 1), GL_FULL_SUPPORT);
}

CASE(depth_and_stencil_data_for_another_format_is_a_bad_operation_whatever_its_type)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glClearTexImage(texture, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_SHORT, NULL));
}
