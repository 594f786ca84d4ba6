/* Programs that the driver has something to say about, and one that it has not. MessageTests checks what is said. */
#include "expect.h"

#define glCompileShader FETCH(PFNGLCOMPILESHADERPROC, glCompileShader)
#define glCreateProgram FETCH(PFNGLCREATEPROGRAMPROC, glCreateProgram)
#define glGetProgramiv FETCH(PFNGLGETPROGRAMIVPROC, glGetProgramiv)
#define glGetShaderiv FETCH(PFNGLGETSHADERIVPROC, glGetShaderiv)

/* Twice, since a cause is explained once. */
static void clear_twice(GLbitfield buffers)
{
    set_clear_values(GREEN, 1, 2);
    glClear(buffers);
    glClear(buffers);
}

static void start(void)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
}

CASE(sound)
{
    start();
    glViewport(0, 0, 1, 1);
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, 1, 0, 1, -1, 1);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glDepthFunc(GL_LEQUAL);
    glColor3f(1, 0, 0);
    glDepthMask(GL_FALSE); /* on a buffer that is not being cleared */
    glStencilMask(0x0F);
    glColorMask(0, 1, 0, 0);
    scissor_to(-1, -1, 3, 3);
    glClear(0);
    clear_twice(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    CHECK_BOX(GL_RGBA, 0, 0, 2, 2, RED | GREEN, RED);

    bind_framebuffer(GL_NONE, GL_NONE);
    attach(GL_COLOR_ATTACHMENT1, GL_RG8I);
    glDrawBuffers(2, UINTS(GL_NONE, GL_COLOR_ATTACHMENT1));
    glClearBufferiv(GL_COLOR, 1, INTS(1, 2, 3, 4));
    glClearColorIiEXT(1, 2, 3, 4);
    glClear(GL_COLOR_BUFFER_BIT);
    clear_texture_to(bind_storage(GL_TEXTURE_2D, 1, GL_R8, 1, 1, 1), 0, RED);
    CHECK_NO_ERROR();
}

CASE(depth_mask)
{
    start();
    glDepthMask(GL_FALSE);
    clear_twice(ALL_BUFFERS);
    CHECK_BUFFERS(GREEN, 0.25, 2);
}

CASE(stencil_mask)
{
    start();
    glStencilMask(0xFF00);
    clear_twice(ALL_BUFFERS);
    CHECK_BUFFERS(GREEN, 1, 1);
}

CASE(color_mask)
{
    start();
    glColorMask(0, 0, 0, 0);
    clear_twice(ALL_BUFFERS);
    CHECK_BUFFERS(RED, 1, 2);
}

CASE(index_mask)
{
    make_context(COMPATIBILITY, COLOR_INDEXED);
    glIndexMask(0);
    clear_twice(GL_COLOR_BUFFER_BIT);
}

CASE(scissor_misses)
{
    start();
    scissor_to(EDGE, 0, 4, 4);
    clear_twice(ALL_BUFFERS);
    CHECK_BUFFERS(RED, 0.25, 1);
}

CASE(rasterizer_discard)
{
    start();
    glEnable(GL_RASTERIZER_DISCARD);
    clear_twice(ALL_BUFFERS);
    CHECK_BUFFERS(RED, 0.25, 1);
}

CASE(failed_condition)
{
    start();
    glBeginConditionalRender(empty_query(), GL_QUERY_WAIT);
    clear_twice(ALL_BUFFERS);
    CHECK_BUFFERS(RED, 0.25, 1);
}

CASE(draw_buffer_none)
{
    start();
    glDrawBuffer(GL_NONE);
    clear_twice(ALL_BUFFERS);
    CHECK_BUFFERS(RED, 1, 2);
}

CASE(absent_color)
{
    start();
    bind_framebuffer(GL_NONE, GL_DEPTH24_STENCIL8);
    clear_twice(ALL_BUFFERS);
}

CASE(absent_depth)
{
    make_context(CORE, COLOR_ONLY);
    clear_twice(GL_DEPTH_BUFFER_BIT);
}

CASE(absent_stencil)
{
    make_context(ES2, COLOR_ONLY);
    clear_twice(GL_STENCIL_BUFFER_BIT);
}

CASE(absent_accum)
{
    start();
    clear_twice(GL_ACCUM_BUFFER_BIT);
}

CASE(float_color_for_integers)
{
    start();
    bind_framebuffer(GL_RGBA8UI, GL_NONE);
    clear_twice(GL_COLOR_BUFFER_BIT);
}

CASE(unsigned_variant_for_signed_integers)
{
    start();
    glClearNamedFramebufferuiv(bind_framebuffer(GL_R32I, GL_NONE), GL_COLOR, 0, UINTS(1, 2, 3, 4));
}

CASE(unequal_attachments)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, 2, 2);
    clear_twice(GL_COLOR_BUFFER_BIT);
}

CASE(incomplete_framebuffer)
{
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, clear_twice(ALL_BUFFERS));
}

CASE(texture_error)
{
    start();
    CHECK_ERROR(GL_INVALID_OPERATION, clear_texture_to(bind_storage(GL_TEXTURE_2D, 1, GL_R8UI, 1, 1, 1), 0, RED));
}

CASE(unsupported_calls)
{
    start();
    for (int i = 0; i < 2; i++) {
        CHECK_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_TRIANGLES, 0, 3));
        CHECK_ERROR(GL_NO_ERROR, glCompileShader(glCreateShader(GL_VERTEX_SHADER)));
        CHECK_ERROR(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glVertex2f(0, 0), glEnd()));
    }
    CHECK_BUFFERS(RED, 0.25, 1);
    puts("survived");
}

/* Prints the info logs of a shader and a program, which fail without a GL error. */
CASE(failing_shader)
{
    GLchar text[1024];
    GLint length;
    make_context(CORE, COLOR_ONLY);
    GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
    FETCH(PFNGLSHADERSOURCEPROC, glShaderSource)(shader, 1, (const GLchar *[]){"void main() {}"}, NULL);
    FETCH(PFNGLATTACHSHADERPROC, glAttachShader)(program, shader);
    puts("created");
    fflush(stdout);
    glCompileShader(shader);
    CHECK_QUERY(GLint, glGetShaderiv, (shader, GL_COMPILE_STATUS), GL_FALSE);
    FETCH(PFNGLGETSHADERINFOLOGPROC, glGetShaderInfoLog)(shader, sizeof text, &length, text);
    CHECK_QUERY(GLint, glGetShaderiv, (shader, GL_INFO_LOG_LENGTH), length + 1);
    fputs(text, stdout);
    FETCH(PFNGLLINKPROGRAMPROC, glLinkProgram)(program);
    CHECK_QUERY(GLint, glGetProgramiv, (program, GL_LINK_STATUS), GL_FALSE);
    FETCH(PFNGLGETPROGRAMINFOLOGPROC, glGetProgramInfoLog)(program, sizeof text, NULL, text);
    fputs(text, stdout);
}

/* Prints the debug log, a message a line. */
CASE(debug_output)
{
    GLchar text[1024];
    start();
    glEnable(GL_DEBUG_OUTPUT);
    glDepthMask(GL_FALSE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    while (glGetDebugMessageLog(1, sizeof text, NULL, NULL, NULL, NULL, NULL, text))
        puts(text);
}
