/* A case for each cause that explain mode names. Each clears twice, and should be told once. */
#include "objects.h"

static void clear_twice(GLbitfield buffers)
{
    glClear(buffers);
    glClear(buffers);
}

CASE(sound)
{
    start();
    scissor_to(EDGE - 1, -4, 8, 5);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    glStencilMask(0x80);
    clear_twice(ALL_BUFFERS);
    glDepthMask(GL_FALSE);
    clear_twice(GL_COLOR_BUFFER_BIT);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_twice(ALL_BUFFERS);
    attach(GL_COLOR_ATTACHMENT1, GL_RGBA8UI);
    glDrawBuffers(2, (const GLenum[]){GL_NONE, GL_COLOR_ATTACHMENT1});
    glClearBufferuiv(GL_COLOR, 1, UINTS(1, 2, 3, 4));
    CHECK_NO_ERROR();
}

CASE(depth_mask)
{
    start();
    glDepthMask(GL_FALSE);
    clear_twice(ALL_BUFFERS);
}

CASE(stencil_mask)
{
    start();
    glStencilMask(0xFF00);
    clear_twice(ALL_BUFFERS);
}

CASE(color_mask)
{
    start();
    bind_framebuffer(GL_RG8, GL_NONE);
    glColorMask(GL_FALSE, GL_FALSE, GL_TRUE, GL_TRUE);
    clear_twice(GL_COLOR_BUFFER_BIT);
}

CASE(scissor)
{
    start();
    scissor_to(EDGE, 0, 4, 4);
    clear_twice(ALL_BUFFERS);
}

CASE(rasterizer_discard)
{
    start();
    glEnable(GL_RASTERIZER_DISCARD);
    clear_twice(ALL_BUFFERS);
}

CASE(draw_buffer_none)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    glDrawBuffers(1, (const GLenum[]){GL_NONE});
    clear_twice(GL_COLOR_BUFFER_BIT);
}

CASE(absent_buffer)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_twice(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT); /* harmless, and must not use up the one message */
    glClearBufferfv(GL_DEPTH, 0, (const GLfloat[]){1});
    clear_twice(GL_DEPTH_BUFFER_BIT);
}

CASE(wrong_variant)
{
    start();
    bind_framebuffer(GL_RGBA8UI, GL_NONE);
    glClearBufferiv(GL_COLOR, 0, INTS(1, 2, 3, 4));
    clear_twice(GL_COLOR_BUFFER_BIT);
}

CASE(unequal_sizes)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, EDGE / 2, EDGE / 2);
    clear_twice(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

CASE(incomplete_framebuffer)
{
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    clear_twice(GL_COLOR_BUFFER_BIT);
    CHECK_EQUAL(glGetError(), GL_INVALID_FRAMEBUFFER_OPERATION);
}

__attribute__((noinline)) static void draw_shadows(GLuint framebuffer)
{
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 0, RGBA_FLOATS(RED)); /* the line that is named */
    glFlush();
}

static void clear_a_labelled_framebuffer(GLenum format)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    GLuint framebuffer = bind_framebuffer(format, GL_NONE);
    glObjectLabel(GL_FRAMEBUFFER, framebuffer, -1, "shadow\nmap");
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    draw_shadows(framebuffer);
}

CASE(labelled)
{
    clear_a_labelled_framebuffer(GL_RGBA8);
}

CASE(labelled_and_incomplete)
{
    clear_a_labelled_framebuffer(GL_NONE);
    CHECK_EQUAL(glGetError(), GL_INVALID_FRAMEBUFFER_OPERATION);
}

CASE(texture_error)
{
    start();
    glClearTexImage(new_array_texture(1), 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
}
