/* The extensions that a driver has either from the layer or by itself. */
#include "objects.h"

static int times_listed(const char *extension)
{
    int times = 0;
    for (GLint i = 0; i < integer(GL_NUM_EXTENSIONS); i++)
        times += !strcmp((const char *)glGetStringi(GL_EXTENSIONS, i), extension);
    CHECK(context_is("-core") || !times == !strstr((const char *)glGetString(GL_EXTENSIONS), extension));
    return times;
}

static GLint support(GLenum target, GLenum format, GLenum name)
{
    GLint answer = -1;
    glGetInternalformativ(target, format, name, 1, &answer);
    return answer;
}

CASE(gl3_extensions_are_listed_once)
{
    start();
    CHECK_EQUAL(times_listed("GL_EXT_clear_texture"), context_is("-es"));
    CHECK_EQUAL(times_listed("GL_ARB_clear_texture"), !context_is("-es"));
    CHECK_EQUAL(times_listed("GL_ARB_clear_buffer_object"), !context_is("-es"));
    CHECK_NO_ERROR();
    CHECK(!glGetStringi(GL_EXTENSIONS, integer(GL_NUM_EXTENSIONS)));
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
}

CASE(gl3_ext_names)
{
    start();
    GLuint texture = new_array_texture(1);
    FETCH(PFNGLCLEARTEXIMAGEPROC, glClearTexImageEXT)(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0x11223344));
    FETCH(PFNGLCLEARTEXSUBIMAGEPROC, glClearTexSubImageEXT)(texture, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(texel(texture, 0, 0, 0), 0);
    CHECK_EQUAL(texel(texture, 1, 0, 0), 0x11223344);
}

CASE(desktop_format_queries)
{
    start();
    CHECK_EQUAL(support(GL_TEXTURE_2D, GL_RGBA8, GL_CLEAR_TEXTURE), GL_FULL_SUPPORT);
    CHECK_EQUAL(support(GL_TEXTURE_2D, GL_COMPRESSED_RED_RGTC1, GL_CLEAR_TEXTURE), GL_NONE);
    CHECK_EQUAL(support(GL_TEXTURE_BUFFER, GL_RGBA8, GL_CLEAR_TEXTURE), GL_NONE);
    CHECK_EQUAL(support(GL_TEXTURE_BUFFER, GL_RGBA8, GL_CLEAR_BUFFER), GL_FULL_SUPPORT);
    CHECK_NO_ERROR();
    CHECK_EQUAL(support(GL_NONE, GL_RGBA8, GL_CLEAR_TEXTURE), -1);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
}
