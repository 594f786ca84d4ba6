/* State and formats that only some versions and extensions have. */
#include "objects.h"

static GLuint attach_texture(GLenum attachment, GLenum type)
{
    GLuint name = bind_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, EDGE, EDGE, 0, GL_RGBA, type, zeros);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, name, 0);
    return name;
}

static void bind_two_draw_buffers(void)
{
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_texture(GL_COLOR_ATTACHMENT0, GL_UNSIGNED_BYTE);
    attach_texture(GL_COLOR_ATTACHMENT1, GL_UNSIGNED_BYTE);
    glDrawBuffers(2, UINTS(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1));
}

static void start_old_version(void)
{
    setenv("MESA_GL_VERSION_OVERRIDE", "2.1", 1);
    setenv("MESA_GLES_VERSION_OVERRIDE", "3.0", 0);
    start();
}

CASE(compat_indexed_state_of_version_2)
{
    start_old_version();
    bind_two_draw_buffers();
    glColorMaskIndexedEXT(0, 0, 0, 0, 0);
    glEnableIndexedEXT(GL_BLEND, 1);
    glBlendFunc(GL_ZERO, GL_ONE);
    clear_color_to(GREEN);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0, 0);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT1, GREEN);
    CHECK(!glIsEnabledIndexedEXT(GL_BLEND, 0) && glIsEnabledIndexedEXT(GL_BLEND, 1));
    CHECK_QUERY(GLint, glGetIntegerIndexedvEXT, (GL_COLOR_WRITEMASK, 1), 1, 1, 1, 1);
}

CASE(compat_integer_buffer_of_version_2)
{
    start_old_version();
    bind_framebuffer(GL_RGBA16I, GL_NONE);
    glClearColorIiEXT(-1, 2, -3, 4);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(GLint, 1, 1, GL_RGBA_INTEGER, GL_INT, -1, 2, -3, 4);
}

CASE(es_texture_attachment_before_version_3_1)
{
    start_old_version();
    bind_two_draw_buffers();
    clear_color_to(0x12345678);
    CHECK_COLOR(0x12345678);
}

CASE(es_half_float_attachment)
{
    const GLenum half_float_oes = 0x8D61;
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_texture(GL_COLOR_ATTACHMENT0, half_float_oes);
    CHECK_NO_ERROR();
    glClearColor(0x1p-20f, 0.25f, 0x1p-18f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(GLushort, 1, 1, GL_RGBA, integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), 0x10, 0x3400, 0x40, 0x3C00);
}

CASE(es_srgb_surface)
{
    setenv("TEST_CONTEXT", "egl-es", 1);
    struct context context = new_context(NULL);
    const EGLint srgb[] = {EGL_WIDTH, EDGE, EGL_HEIGHT, EDGE, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE};
    context.surface = eglCreatePbufferSurface(context.display, choose_egl_config(context.display, ES2, WITH_DEPTH_STENCIL), srgb);
    use(context);
    glClearColor(0.0015f, 0, 0, 1); /* 0.38 of a step if it is not encoded, and 4.94 if it is */
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_COLOR(0x050000FF);
}

CASE(advanced_blending)
{
    start();
    bind_two_draw_buffers();
    glEnable(GL_BLEND);
    glBlendEquation(GL_MULTIPLY_KHR);
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
    CHECK_INTEGERS(GL_BLEND_EQUATION_RGB, GL_MULTIPLY_KHR);
}

CASE(dual_source_blending)
{
    start();
    bind_two_draw_buffers();
    glBlendFunc(GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_ALPHA);
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
    CHECK_INTEGERS(GL_BLEND_DST_ALPHA, GL_ONE_MINUS_SRC1_ALPHA);
}

CASE(desktop_flipped_layers)
{
    start();
    GLuint texture = new_array_texture(2);
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_FLIP_Y_MESA, GL_TRUE);
    scissor_to(0, 0, EDGE, 2);
    clear_color_to(GREEN);
    CHECK(texel(texture, 0, EDGE - 2, 1) == GREEN && texel(texture, 0, 0, 1) == 0);
}

CASE(desktop_depth_of_32_bits)
{
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32);
    glClearDepth(0xFEDCBA97u / (double)0xFFFFFFFFu);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_EQUAL(depth_bits(EDGE - 1, EDGE - 1, 32), 0xFEDCBA97u);
}

/* glGetIntegerv may clamp such masks, and the old versions have no 64-bit query. */
CASE(stencil_masks_with_their_top_bit)
{
    if (!context_is("-core"))
        setenv("MESA_GL_VERSION_OVERRIDE", "2.1", 1);
    start();
    glClear(GL_STENCIL_BUFFER_BIT);
    glStencilMask(~1u);
    glStencilFunc(GL_EQUAL, 0x13, ~1u);
    glClearStencil(0x13);
    glClear(GL_STENCIL_BUFFER_BIT);
    use_green_program();
    glEnable(GL_STENCIL_TEST);
    draw_green();
    CHECK_COLOR(GREEN);
    clear_color_to(RED);
    glStencilFunc(GL_EQUAL, 0x12, 0xFF);
    draw_green();
    CHECK_COLOR(GREEN);
}

CASE(desktop_buffer_mapped_elsewhere)
{
    GLuint buffer;
    start();
    glCreateBuffers(1, &buffer);
    glNamedBufferStorage(buffer, 16, zeros, GL_MAP_WRITE_BIT);
    *(GLuint *)glMapNamedBufferRange(buffer, 0, 4, GL_MAP_WRITE_BIT) = 1;
    glClearNamedBufferSubData(buffer, GL_R32UI, 4, 12, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(2));
    glClearNamedBufferSubData(buffer, GL_R32UI, 8, 4, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(3));
    CHECK(glUnmapNamedBuffer(buffer));
    CHECK_QUERY(GLuint, glGetNamedBufferSubData, (buffer, 0, 16), 1, 2, 3, 2);
}

CASE(gl3_errors_in_the_debug_log)
{
    GLenum sources[4];
    char text[1024];
    start();
    glEnable(GL_DEBUG_OUTPUT);
    glClear(~0u);
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 1, GL_DEBUG_SEVERITY_HIGH, -1, "after");
    glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    glClear(~0u);
    CHECK_EQUAL(integer(GL_DEBUG_LOGGED_MESSAGES), 2);
    size_t length = integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH);
    CHECK_EQUAL(glGetDebugMessageLog(COUNT(sources), sizeof text, sources, NULL, NULL, NULL, NULL, text), 2);
    CHECK(sources[0] == GL_DEBUG_SOURCE_API && sources[1] == GL_DEBUG_SOURCE_APPLICATION);
    CHECK(strstr(text, "glClear") && strlen(text) + 1 == length && !strcmp(text + length, "after"));
}
