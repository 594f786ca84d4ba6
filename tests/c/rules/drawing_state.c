/* State that only drawing would use is kept, so that a program which saves and restores it gets its values back. */
#include "expect.h"

#define glActiveTexture FETCH(PFNGLACTIVETEXTUREPROC, glActiveTexture)
#define glBindImageTexture FETCH(PFNGLBINDIMAGETEXTUREPROC, glBindImageTexture)
#define glMemoryBarrier FETCH(PFNGLMEMORYBARRIERPROC, glMemoryBarrier)

CASE(each_unit_has_a_texture_environment)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glTexEnvf(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 4);
    CHECK_QUERY(GLint, glGetTexEnviv, (GL_TEXTURE_ENV, GL_ALPHA_SCALE), 4);
    CHECK_FLOATS(GL_ALPHA_SCALE, 1); /* the pixel transfer mode of the same name */
    glPopAttrib();
    CHECK_QUERY(GLint, glGetTexEnviv, (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE), GL_COMBINE);
    glActiveTexture(GL_TEXTURE1);
    CHECK_QUERY(GLint, glGetTexEnviv, (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE), GL_MODULATE);
    CHECK_ERROR(GL_INVALID_ENUM, glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glTexEnvf(GL_TEXTURE_ENV, GL_FOG_START, 1));
}

CASE(the_polygon_stipple_is_a_bitmap)
{
    GLubyte pattern[128] = {0x01, 0x80, 0xF0};
    make_context(COMPATIBILITY, COLOR_ONLY);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPushAttrib(GL_POLYGON_STIPPLE_BIT);
    glPolygonStipple(pattern);
    glGetPolygonStipple(pattern);
    CHECK_VALUES(pattern, 0x80, 0x01, 0x0F, 0);
    glPopAttrib();
    glGetPolygonStipple(pattern);
    CHECK_VALUES(pattern, 0xFF, 0xFF, 0xFF, 0xFF);
}

CASE(an_image_unit_forgets_a_deleted_texture)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = bind_storage(GL_TEXTURE_2D_ARRAY, 2, GL_RGBA8, 4, 4, 3);
    glBindImageTexture(3, texture, 1, GL_FALSE, 2, GL_WRITE_ONLY, GL_R32UI);
    CHECK_ERROR(GL_INVALID_VALUE, glBindImageTexture(3, texture, 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGB8));
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_IMAGE_BINDING_NAME, 3), texture);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_IMAGE_BINDING_LAYER, 3), 2);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_IMAGE_BINDING_FORMAT, 3), GL_R32UI);
    glDeleteTextures(1, &texture);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_IMAGE_BINDING_NAME, 3), 0);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_IMAGE_BINDING_FORMAT, 3), GL_R8);
    CHECK_ERROR(GL_NO_ERROR, glMemoryBarrier(GL_ALL_BARRIER_BITS));
    CHECK_ERROR(GL_INVALID_VALUE, glMemoryBarrier(1 << 20));
}

CASE(signed_components_follow_the_draw_buffer)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    CHECK_INTEGERS(GL_RGBA_SIGNED_COMPONENTS_EXT, 0, 0, 0, 0);
    bind_framebuffer(GL_RG16F, GL_NONE);
    CHECK_INTEGERS(GL_RGBA_SIGNED_COMPONENTS_EXT, 1, 1, 0, 0);
    bind_framebuffer(GL_R11F_G11F_B10F, GL_NONE);
    CHECK_INTEGERS(GL_RGBA_SIGNED_COMPONENTS_EXT, 0, 0, 0, 0);
}
