/* Texture objects (chapter 8), mostly through the direct-state-access commands. */
#include "expect.h"

#define CHECK_REDS(texture, level, ...) CHECK_QUERY(GLubyte, glGetTextureImage, (texture, level, GL_RED, GL_UNSIGNED_BYTE, 64), __VA_ARGS__)
#define CHECK_PARAMETER(texture, pname, ...) CHECK_QUERY(GLint, glGetTextureParameteriv, (texture, pname), __VA_ARGS__)

static GLuint create_texture(GLenum target)
{
    GLuint texture;
    glCreateTextures(target, 1, &texture);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    return texture;
}

CASE(storage_is_immutable)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = create_texture(GL_TEXTURE_2D_ARRAY);
    CHECK_ERROR(GL_INVALID_OPERATION, glTextureStorage3D(texture, 4, GL_R8, 7, 2, 16));
    CHECK_ERROR(GL_INVALID_ENUM, glTextureStorage3D(texture, 1, GL_RED, 7, 2, 16));
    CHECK_ERROR(GL_INVALID_VALUE, glTextureStorage3D(texture, 1, GL_R8, 7, 0, 16));
    CHECK_ERROR(GL_INVALID_OPERATION, glTextureStorage2D(texture, 1, GL_R8, 7, 2));
    CHECK_PARAMETER(texture, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE);

    glTextureStorage3D(texture, 3, GL_R8, 7, 2, 16);
    CHECK_ERROR(GL_INVALID_OPERATION, glTextureStorage3D(texture, 1, GL_R8, 1, 1, 1));
    glBindTextureUnit(0, texture);
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage3D(GL_TEXTURE_2D_ARRAY, 1, GL_R8, 1, 1, 1, 0, GL_RED, GL_UNSIGNED_BYTE, NULL));
    CHECK_PARAMETER(texture, GL_TEXTURE_IMMUTABLE_LEVELS, 3);
    CHECK_QUERY(GLint, glGetTextureLevelParameteriv, (texture, 1, GL_TEXTURE_WIDTH), 3);
    CHECK_QUERY(GLfloat, glGetTextureLevelParameterfv, (texture, 2, GL_TEXTURE_DEPTH), 16);
}

CASE(a_cube_map_is_six_layers_when_named)
{
    make_context(CORE, COLOR_ONLY);
    GLuint cube = create_texture(GL_TEXTURE_CUBE_MAP);
    glTextureStorage2D(cube, 1, GL_R8, 1, 1);
    glTextureSubImage3D(cube, 0, 0, 0, 0, 1, 1, 6, GL_RED, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4, 5, 6));
    CHECK_ERROR(GL_INVALID_VALUE, glTextureSubImage3D(cube, 0, 0, 0, 5, 1, 1, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(0, 0)));
    clear_color_to(RED);
    glCopyTextureSubImage3D(cube, 0, 0, 0, 2, 0, 0, 1, 1);
    CHECK_REDS(cube, 0, 1, 2, 255, 4, 5, 6);
    glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
    CHECK_QUERY(GLubyte, glGetTexImage, (GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RED, GL_UNSIGNED_BYTE), 4);
}

CASE(sub_image_reads)
{
    GLubyte read[4] = {0};
    make_context(CORE, COLOR_ONLY);
    GLuint texture = create_texture(GL_TEXTURE_3D);
    glTextureStorage3D(texture, 1, GL_R8, 2, 2, 2);
    glTextureSubImage3D(texture, 0, 0, 0, 0, 2, 2, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4, 5, 6, 7, 8));
    CHECK_ERROR(GL_INVALID_VALUE, glGetTextureSubImage(texture, 0, 1, 0, 1, 1, 2, 2, GL_RED, GL_UNSIGNED_BYTE, 4, read));
    CHECK_ERROR(GL_INVALID_OPERATION, glGetTextureSubImage(texture, 0, 1, 0, 0, 1, 2, 2, GL_RED, GL_UNSIGNED_BYTE, 3, read));
    CHECK_ERROR(GL_INVALID_OPERATION, glGetTextureSubImage(texture, 0, 1, 0, 0, 1, 2, 2, GL_RED_INTEGER, GL_UNSIGNED_BYTE, 4, read));
    CHECK_VALUES(read, 0, 0, 0, 0);
    glGetTextureSubImage(texture, 0, 1, 0, 0, 1, 2, 2, GL_RED, GL_UNSIGNED_BYTE, 4, read);
    CHECK_VALUES(read, 2, 4, 6, 8);
}

CASE(parameters)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = create_texture(GL_TEXTURE_2D), rectangle = create_texture(GL_TEXTURE_RECTANGLE);
    CHECK_PARAMETER(texture, GL_TEXTURE_MAX_LEVEL, 1000);
    CHECK_PARAMETER(rectangle, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTextureParameterf(texture, GL_TEXTURE_BASE_LEVEL, 1.75f);
    glTextureParameteriv(texture, GL_TEXTURE_SWIZZLE_RGBA, INTS(GL_ONE, GL_RED, GL_ZERO, GL_BLUE));
    glTextureParameterIuiv(texture, GL_TEXTURE_BORDER_COLOR, UINTS(UINT32_MAX, 2, 3, 4));
    CHECK_ERROR(GL_INVALID_VALUE, glTextureParameteri(texture, GL_TEXTURE_BASE_LEVEL, -1));
    CHECK_ERROR(GL_INVALID_ENUM, glTextureParameteri(rectangle, GL_TEXTURE_WRAP_S, GL_REPEAT));
    CHECK_ERROR(GL_INVALID_OPERATION, glTextureParameteri(rectangle, GL_TEXTURE_BASE_LEVEL, 1));
    CHECK_PARAMETER(texture, GL_TEXTURE_BASE_LEVEL, 2);
    CHECK_PARAMETER(texture, GL_TEXTURE_SWIZZLE_G, GL_RED);
    CHECK_QUERY(GLuint, glGetTextureParameterIuiv, (texture, GL_TEXTURE_BORDER_COLOR), UINT32_MAX, 2, 3, 4);

    glTextureStorage2D(texture, 1, GL_RGBA8, 1, 1); /* neither swizzle nor base level affects clears and reads */
    clear_texture_to(texture, 0, 0x01020304);
    CHECK_TEXELS(texture, 0, 0x01020304);
}

CASE(views)
{
    GLuint view;
    make_context(CORE, COLOR_ONLY);
    GLuint texture = bind_storage(GL_TEXTURE_2D_ARRAY, 3, GL_RGBA8, 4, 4, 7), mutable = create_texture(GL_TEXTURE_2D);
    glGenTextures(1, &view);
    CHECK_ERROR(GL_INVALID_OPERATION, glTextureView(view, GL_TEXTURE_2D, mutable, GL_RGBA8, 0, 1, 0, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glTextureView(view, GL_TEXTURE_3D, texture, GL_RGBA8, 0, 1, 0, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glTextureView(view, GL_TEXTURE_2D, texture, GL_RGBA16, 0, 1, 0, 1));
    CHECK_ERROR(GL_INVALID_VALUE, glTextureView(view, GL_TEXTURE_CUBE_MAP, texture, GL_RGBA8, 0, 1, 2, 6));
    CHECK(!glIsTexture(view));
    glTextureView(view, GL_TEXTURE_2D_ARRAY, texture, GL_R32F, 1, 99, 2, 99);
    CHECK_PARAMETER(view, GL_TEXTURE_VIEW_NUM_LEVELS, 2);
    CHECK_PARAMETER(view, GL_TEXTURE_VIEW_NUM_LAYERS, 5);
    CHECK_PARAMETER(view, GL_TEXTURE_IMMUTABLE_LEVELS, 3);
    clear_texture_to(texture, 2, 0x0000803F);
    CHECK_QUERY(GLfloat, glGetTextureImage, (view, 1, GL_RED, GL_FLOAT, 20), 1, 1, 1, 1, 1);
}

CASE(copies_from_the_framebuffer)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 1, 0x12);
    scissor_to(2, 2, 2, 1);
    clear_to(GREEN, 0, 0x34);
    GLuint texture = bind_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 1, 1, 4, 4, 0); /* the scissor box does not apply */
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8UI, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glCopyTextureSubImage2D(texture, 0, 3, 0, 2, 2, 2, 1));
    glCopyTextureSubImage2D(texture, 0, 1, 2, 2, 2, 2, 1);
    CHECK_TEXEL_BOX(texture, 0, 1, 1, 0, 2, 2, 1, GREEN, RED);

    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 1, 2, 2, 1, 0);
    CHECK_QUERY(GLuint, glGetTexImage, (GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), 0xFFFFFF12, 0x34);
}

CASE(copies_between_images_move_bits)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint renderbuffer = attach(GL_COLOR_ATTACHMENT0, GL_R32UI), wide = bind_storage(GL_TEXTURE_2D, 1, GL_RG32UI, 1, 1, 1);
    GLuint cube = bind_storage(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8, 4, 4, 6);
    glClearBufferuiv(GL_COLOR, 0, UINTS(0x11222211, 0, 0, 0));
    clear_texture_to(cube, 0, RED);
    glCopyImageSubData(renderbuffer, GL_RENDERBUFFER, 0, 0, 0, 0, cube, GL_TEXTURE_CUBE_MAP, 0, 1, 2, 3, 3, 2, 1);
    CHECK_ERROR(GL_INVALID_VALUE,
                glCopyImageSubData(renderbuffer, GL_RENDERBUFFER, 0, 0, 0, 0, cube, GL_TEXTURE_CUBE_MAP, 0, 2, 0, 0, 3, 1, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyImageSubData(wide, GL_TEXTURE_2D, 0, 0, 0, 0, cube, GL_TEXTURE_CUBE_MAP, 0, 0, 0, 0, 1, 1, 1));
    CHECK_TEXEL_BOX(cube, 0, 1, 2, 3, 3, 2, 1, 0x11222211, RED);

    GLuint compressed = bind_storage(GL_TEXTURE_2D, 1, GL_COMPRESSED_RED_RGTC1, 4, 4, 1);
    glClearTexImage(wide, 0, GL_RG_INTEGER, GL_UNSIGNED_INT, UINTS(0x4D, 0)); /* a block whose texels are all 0x4D */
    glCopyImageSubData(wide, GL_TEXTURE_2D, 0, 0, 0, 0, compressed, GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1);
    CHECK_TEXELS(compressed, 0, 0x4D0000FF);
}

CASE(mipmap_generation)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = create_texture(GL_TEXTURE_2D), array = create_texture(GL_TEXTURE_1D_ARRAY), cube = create_texture(GL_TEXTURE_CUBE_MAP);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 4, 2, 0, GL_RED, GL_UNSIGNED_BYTE, BYTES(0, 8, 100, 108, 16, 24, 116, 124));
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_REDS(texture, 1, 12, 112);
    CHECK_REDS(texture, 2, 62);

    glTextureStorage2D(array, 2, GL_R8, 2, 2);
    glTextureSubImage2D(array, 0, 0, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(0, 8, 100, 108));
    glGenerateTextureMipmap(array);
    CHECK_REDS(array, 1, 4, 104);
    CHECK_ERROR(GL_INVALID_OPERATION, glGenerateTextureMipmap(cube));
    CHECK_ERROR(GL_INVALID_ENUM, glGenerateMipmap(GL_TEXTURE_RECTANGLE));
}

CASE(compressed_updates_in_an_uncompressed_format_are_bad_operations)
{
    make_context(CORE, COLOR_ONLY);
    bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4, 1);
    PFNGLCOMPRESSEDTEXSUBIMAGE2DPROC update = FETCH(PFNGLCOMPRESSEDTEXSUBIMAGE2DPROC, glCompressedTexSubImage2D);
    CHECK_ERROR(GL_INVALID_OPERATION, update(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGBA8, 0, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, update(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_RGBA, 0, NULL));
}
