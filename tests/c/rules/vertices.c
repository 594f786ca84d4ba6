/* Vertex arrays and current values are checked, kept and returned. */
#include "expect.h"

#define glActiveTexture FETCH(PFNGLACTIVETEXTUREPROC, glActiveTexture)
#define glBindVertexArray FETCH(PFNGLBINDVERTEXARRAYPROC, glBindVertexArray)
#define glClientActiveTextureARB FETCH(PFNGLCLIENTACTIVETEXTUREARBPROC, glClientActiveTextureARB)
#define glCreateVertexArrays FETCH(PFNGLCREATEVERTEXARRAYSPROC, glCreateVertexArrays)
#define glEnableVertexAttribArray FETCH(PFNGLENABLEVERTEXATTRIBARRAYPROC, glEnableVertexAttribArray)
#define glGetVertexArrayIndexediv FETCH(PFNGLGETVERTEXARRAYINDEXEDIVPROC, glGetVertexArrayIndexediv)
#define glGetVertexAttribIuiv FETCH(PFNGLGETVERTEXATTRIBIUIVPROC, glGetVertexAttribIuiv)
#define glGetVertexAttribPointerv FETCH(PFNGLGETVERTEXATTRIBPOINTERVPROC, glGetVertexAttribPointerv)
#define glGetVertexAttribfv FETCH(PFNGLGETVERTEXATTRIBFVPROC, glGetVertexAttribfv)
#define glGetVertexAttribiv FETCH(PFNGLGETVERTEXATTRIBIVPROC, glGetVertexAttribiv)
#define glMultiTexCoord2fARB FETCH(PFNGLMULTITEXCOORD2FARBPROC, glMultiTexCoord2fARB)
#define glVertexArrayAttribBinding FETCH(PFNGLVERTEXARRAYATTRIBBINDINGPROC, glVertexArrayAttribBinding)
#define glVertexAttrib2s FETCH(PFNGLVERTEXATTRIB2SPROC, glVertexAttrib2s)
#define glVertexAttrib4Nbv FETCH(PFNGLVERTEXATTRIB4NBVPROC, glVertexAttrib4Nbv)
#define glVertexAttribI4ui FETCH(PFNGLVERTEXATTRIBI4UIPROC, glVertexAttribI4ui)
#define glVertexAttribIPointer FETCH(PFNGLVERTEXATTRIBIPOINTERPROC, glVertexAttribIPointer)
#define glVertexAttribP3ui FETCH(PFNGLVERTEXATTRIBP3UIPROC, glVertexAttribP3ui)
#define glVertexAttribPointer FETCH(PFNGLVERTEXATTRIBPOINTERPROC, glVertexAttribPointer)
#define glWindowPos2i FETCH(PFNGLWINDOWPOS2IPROC, glWindowPos2i)
CASE(each_vertex_array_object_has_its_attributes)
{
    GLuint arrays[2];
    void *pointer;
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = bind_buffer(GL_ARRAY_BUFFER, 64, NULL);
    CHECK_ERROR(GL_INVALID_OPERATION, glEnableVertexAttribArray(2));
    glCreateVertexArrays(2, arrays);
    glBindVertexArray(arrays[0]);
    glVertexAttribPointer(2, 3, GL_SHORT, GL_TRUE, 0, (void *)8);
    CHECK_QUERY(GLint, glGetVertexAttribiv, (2, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED), GL_TRUE);
    CHECK_QUERY(GLint, glGetVertexAttribiv, (2, GL_VERTEX_ATTRIB_ARRAY_STRIDE), 0);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_VERTEX_BINDING_STRIDE, 2), 6);
    glGetVertexAttribPointerv(2, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
    CHECK(pointer == (void *)8);
    glVertexArrayAttribBinding(arrays[0], 5, 2);
    CHECK_QUERY(GLint, glGetVertexAttribiv, (5, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), buffer);
    CHECK_QUERY(GLint, glGetVertexArrayIndexediv, (arrays[1], 2, GL_VERTEX_ATTRIB_ARRAY_TYPE), GL_FLOAT);
    glDeleteBuffers(1, &buffer);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_VERTEX_BINDING_BUFFER, 2), 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(2, 3, GL_SHORT, GL_TRUE, 0, (void *)8));
}

CASE(vertex_formats_are_checked)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    CHECK_ERROR(GL_INVALID_VALUE, glVertexAttribPointer(16, 4, GL_FLOAT, GL_FALSE, 0, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glVertexAttribPointer(1, 5, GL_FLOAT, GL_FALSE, 0, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glVertexAttribPointer(1, 4, GL_FLOAT, GL_FALSE, -1, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glVertexAttribIPointer(1, 4, GL_FLOAT, 0, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, GL_FALSE, 0, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(1, 3, GL_INT_2_10_10_10_REV, GL_FALSE, 0, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glVertexPointer(1, GL_FLOAT, 0, NULL));
    CHECK_ERROR(GL_NO_ERROR, glNormalPointer(GL_INT_2_10_10_10_REV, 0, NULL));
}

CASE(current_values_are_converted_and_completed)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glVertexAttrib2s(1, 3, -4);
    CHECK_QUERY(GLfloat, glGetVertexAttribfv, (1, GL_CURRENT_VERTEX_ATTRIB), 3, -4, 0, 1);
    glVertexAttrib4Nbv(1, (const GLbyte[]){-128, 0, 127, -127});
    CHECK_QUERY(GLfloat, glGetVertexAttribfv, (1, GL_CURRENT_VERTEX_ATTRIB), -1, 0, 1, -1);
    glVertexAttribI4ui(1, 0xFFFFFFFF, 0x1000001, 2, 3);
    CHECK_QUERY(GLuint, glGetVertexAttribIuiv, (1, GL_CURRENT_VERTEX_ATTRIB), 0xFFFFFFFF, 0x1000001, 2, 3);
    glVertexAttribP3ui(1, GL_INT_2_10_10_10_REV, GL_FALSE, 0x3FF | 5 << 10 | 0x200 << 20);
    CHECK_QUERY(GLfloat, glGetVertexAttribfv, (1, GL_CURRENT_VERTEX_ATTRIB), -1, 5, -512, 1);
    glVertexAttribP3ui(1, GL_UNSIGNED_INT_10F_11F_11F_REV, GL_FALSE, 15 << 6 | 16 << 17 | 14 << 27);
    CHECK_QUERY(GLfloat, glGetVertexAttribfv, (1, GL_CURRENT_VERTEX_ATTRIB), 1, 2, 0.5, 1);
    CHECK_ERROR(GL_INVALID_VALUE, glVertexAttrib2s(16, 0, 0));
    glPushAttrib(GL_CURRENT_BIT);
    glBegin(GL_POINTS);
    glColor3ub(0, 255, 0);
    glEnd();
    CHECK_FLOATS(GL_CURRENT_COLOR, 0, 1, 0, 1);
    glPopAttrib();
    CHECK_FLOATS(GL_CURRENT_COLOR, 1, 1, 1, 1);
}

CASE(each_texture_unit_has_coordinates_and_an_array)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_multitexture"));
    glMultiTexCoord2fARB(GL_TEXTURE1, 2, 3);
    glEnable(GL_TEXTURE_2D);
    CHECK_FLOATS(GL_CURRENT_TEXTURE_COORDS, 0, 0, 0, 1);
    glActiveTexture(GL_TEXTURE1);
    CHECK_FLOATS(GL_CURRENT_TEXTURE_COORDS, 2, 3, 0, 1);
    CHECK(!glIsEnabled(GL_TEXTURE_2D));

    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glClientActiveTextureARB(GL_TEXTURE1);
    glInterleavedArrays(GL_T2F_C4UB_V3F, 0, NULL);
    CHECK(glIsEnabled(GL_TEXTURE_COORD_ARRAY) && glIsEnabled(GL_COLOR_ARRAY) && !glIsEnabled(GL_NORMAL_ARRAY));
    CHECK_INTEGERS(GL_VERTEX_ARRAY_STRIDE, 24);
    void *vertices;
    glGetPointerv(GL_VERTEX_ARRAY_POINTER, &vertices);
    CHECK(vertices == (void *)12);
    glClientActiveTextureARB(GL_TEXTURE0);
    CHECK_INTEGERS(GL_TEXTURE_COORD_ARRAY_SIZE, 4);
    glPopClientAttrib();
    CHECK(!glIsEnabled(GL_COLOR_ARRAY));
}

CASE(the_raster_position_is_transformed_and_clipped)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glTranslatef(0.5f, 0, 0);
    glRasterPos2i(0, 0);
    CHECK_FLOATS(GL_CURRENT_RASTER_POSITION, EDGE * 0.75, EDGE / 2, 0.5, 1);
    glRasterPos2i(1, 0);
    CHECK_INTEGERS(GL_CURRENT_RASTER_POSITION_VALID, GL_FALSE);
    glWindowPos2i(100, 3);
    CHECK_FLOATS(GL_CURRENT_RASTER_POSITION, 100, 3, 0, 1);
    CHECK_INTEGERS(GL_CURRENT_RASTER_POSITION_VALID, GL_TRUE);
}
