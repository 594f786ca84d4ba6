/* OpenGL ES 1.1 contexts, and their fixed-point commands. */
#include "expect.h"

#define FIXED(number) ((GLfixed)((number) * 65536))

#define glBindFramebufferOES FETCH(PFNGLBINDFRAMEBUFFERPROC, glBindFramebufferOES)
#define glClearColorx FETCH(PFNGLCLEARCOLORXOESPROC, glClearColorx)
#define glClearDepthx FETCH(PFNGLCLEARDEPTHXOESPROC, glClearDepthx)
#define glFogx FETCH(PFNGLFOGXOESPROC, glFogx)
#define glGetFixedv FETCH(PFNGLGETFIXEDVOESPROC, glGetFixedv)
#define glTranslatex FETCH(PFNGLTRANSLATEXOESPROC, glTranslatex)

CASE(fixed_point_values_clear)
{
    make_context(ES1, WITH_DEPTH_STENCIL);
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES-CM 1.1", 16));
    glClearColorx(FIXED(2), FIXED(0.25), FIXED(-1), FIXED(1));
    glClearDepthx(FIXED(0.25));
    glClear(ALL_BUFFERS);
    CHECK_COLOR(0xFF4000FFu);
    CHECK_FLOATS(GL_DEPTH_CLEAR_VALUE, 0.25);
    CHECK_QUERY(GLfixed, glGetFixedv, (GL_COLOR_CLEAR_VALUE), FIXED(1), FIXED(0.25), 0, FIXED(1));
    CHECK_ERROR(GL_INVALID_VALUE, glClear(GL_ACCUM_BUFFER_BIT));
}

CASE(framebuffer_objects_have_oes_names)
{
    make_context(ES1, COLOR_ONLY);
    clear_color_to(RED);
    GLuint framebuffer = bind_framebuffer(GL_RGBA4, GL_NONE);
    clear_color_to(GREEN);
    glBindFramebufferOES(GL_FRAMEBUFFER, 0);
    CHECK_COLOR(RED);
    glBindFramebufferOES(GL_FRAMEBUFFER, framebuffer);
    CHECK_COLOR(GREEN);
}

CASE(fixed_function_state_is_kept)
{
    make_context(ES1, COLOR_ONLY);
    glEnable(GL_LIGHTING);
    CHECK_IS(glIsEnabled(GL_LIGHTING), GL_TRUE);
    glFogx(GL_FOG_MODE, GL_LINEAR);
    glFogx(GL_FOG_START, FIXED(1.5));
    CHECK_INTEGERS(GL_FOG_MODE, GL_LINEAR);
    CHECK_FLOATS(GL_FOG_START, 1.5);
    glTranslatex(FIXED(0.5), 0, FIXED(-3));
    CHECK_FLOATS(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.5, 0, -3, 1);
}

CASE(later_versions_have_no_fixed_point)
{
    make_context(ES2, COLOR_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, glClearColorx(FIXED(1), 0, 0, 0));
    CHECK_ERROR(GL_INVALID_ENUM, glEnable(GL_LIGHTING));
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0);
}
