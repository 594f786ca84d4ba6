/* State that only drawing would use is kept, so that a program which saves and restores it gets its values back. */
#include "expect.h"

#define glActiveTexture FETCH(PFNGLACTIVETEXTUREPROC, glActiveTexture)
#define glBindImageTexture FETCH(PFNGLBINDIMAGETEXTUREPROC, glBindImageTexture)
#define glBlendEquationSeparate FETCH(PFNGLBLENDEQUATIONSEPARATEPROC, glBlendEquationSeparate)
#define glBlendEquationi FETCH(PFNGLBLENDEQUATIONIPROC, glBlendEquationi)
#define glBlendFunci FETCH(PFNGLBLENDFUNCIPROC, glBlendFunci)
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

CASE(each_draw_buffer_has_its_blend_state)
{
    make_context(CORE, COLOR_ONLY);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glBlendFunci(2, GL_ZERO, GL_DST_COLOR);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_BLEND_DST_ALPHA, 2), GL_DST_COLOR);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_BLEND_SRC_RGB, 7), GL_SRC_ALPHA);
    CHECK_INTEGERS(GL_BLEND_SRC, GL_SRC_ALPHA);
    CHECK_ERROR(GL_INVALID_VALUE, glBlendFunci(8, GL_ONE, GL_ONE));
    CHECK_ERROR(GL_INVALID_ENUM, glBlendFunci(0, GL_ONE, GL_RED));
    CHECK_ERROR(GL_INVALID_ENUM, glBlendEquationi(0, GL_MULTIPLY_KHR));
}

CASE(es_has_the_advanced_blend_equations)
{
    make_context(ES3, COLOR_ONLY);
    glBlendEquationi(1, GL_MULTIPLY_KHR);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_BLEND_EQUATION_ALPHA, 1), GL_MULTIPLY_KHR);
    CHECK_INTEGERS(GL_BLEND_EQUATION, GL_FUNC_ADD);
    CHECK_ERROR(GL_INVALID_ENUM, glBlendEquationSeparate(GL_MULTIPLY_KHR, GL_MULTIPLY_KHR));
}

CASE(lights_and_planes_are_kept_in_eye_coordinates)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glTranslatef(1, 2, 3);
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(1, 0, 0, 1));
    CHECK_QUERY(GLfloat, glGetLightfv, (GL_LIGHT1, GL_POSITION), 2, 2, 3, 1);
    CHECK_QUERY(GLfloat, glGetLightfv, (GL_LIGHT0, GL_DIFFUSE), 1, 1, 1, 1);
    CHECK_ERROR(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    glClipPlane(GL_CLIP_PLANE2, (const GLdouble[]){0, 1, 0, 0});
    CHECK_QUERY(GLdouble, glGetClipPlane, (GL_CLIP_PLANE2), 0, 1, 0, -2);
    glTexGenfv(GL_T, GL_EYE_PLANE, FLOATS(1, 0, 0, 0));
    CHECK_QUERY(GLfloat, glGetTexGenfv, (GL_T, GL_EYE_PLANE), 1, 0, 0, -1);
    CHECK_QUERY(GLfloat, glGetTexGenfv, (GL_T, GL_OBJECT_PLANE), 0, 1, 0, 0);
}

CASE(a_material_follows_the_current_color)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glColorMaterial(GL_BACK, GL_EMISSION);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0, 0.5f, 1);
    CHECK_QUERY(GLfloat, glGetMaterialfv, (GL_BACK, GL_EMISSION), 0, 0.5, 1, 1);
    CHECK_QUERY(GLfloat, glGetMaterialfv, (GL_FRONT, GL_EMISSION), 0, 0, 0, 1);
}

CASE(es_has_its_own_initial_values_and_roundings)
{
    make_context(ES3, COLOR_ONLY);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_IMAGE_BINDING_FORMAT, 0), GL_R32UI);
    CHECK_QUERY(GLint64, glGetInteger64i_v, (GL_SAMPLE_MASK_VALUE, 0), -1);
    CHECK_QUERY(GLint, glGetTexLevelParameteriv, (GL_TEXTURE_BUFFER, 0, GL_TEXTURE_RED_SIZE), 0);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1.75f);
    CHECK_QUERY(GLfloat, glGetTexParameterfv, (GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL), 2);
}
