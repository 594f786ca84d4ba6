/* Programs for softpipe, zink and fixtures/odd-driver.c. */
#include "objects.h"

CASE(srgb_window_that_says_it_is_linear)
{
    struct context context = new_context(NULL);
    const EGLint srgb[] = {EGL_WIDTH, EDGE, EGL_HEIGHT, EDGE, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE};
    EGLConfig config = choose_egl_config(context.display, COMPATIBILITY, WITH_DEPTH_STENCIL);
    context.surface = eglCreatePbufferSurface(context.display, config, srgb);
    use(context);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glClearColor(0.0015f, 0, 0, 1); /* 0.38 of a step if it is not encoded, and 4.94 if it is */
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_FRAMEBUFFER_SRGB);
    CHECK_COLOR(0x050000FF);
}

CASE(unclamped_depth_range)
{
    setenv("MESA_GL_VERSION_OVERRIDE", "2.1", 1);
    start();
    ((PFNGLDEPTHRANGEDNVPROC)eglGetProcAddress("glDepthRangedNV"))(-1, 2);
    clear_to(RED, 0.25f, 0);
    CHECK_ALL(GL_DEPTH_COMPONENT, 0.25);
    CHECK_QUERY(GLdouble, glGetDoublev, (GL_DEPTH_RANGE), -1, 2);
}

CASE(depth)
{
    start();
    clear_to(RED, 0.25f, 0);
    CHECK_ALL(GL_DEPTH_COMPONENT, 0.25);
}

CASE(negative_values)
{
    start();
    bind_framebuffer(GL_RGBA8_SNORM, GL_NONE);
    glClearBufferfv(GL_COLOR, 0, FLOATS(-1, 1, 0, -1));
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    CHECK_PIXEL(GLbyte, 1, 1, GL_RGBA, GL_BYTE, -127, 127, 0, -127);
}

CASE(gap_in_the_draw_buffers)
{
    setenv("CLEARICD_LAYER_WRITE", "quad", 1);
    start();
    GLuint multisampled = bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, EDGE, EDGE);
    GLuint plain = bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    attach(GL_COLOR_ATTACHMENT1, GL_RGBA8);
    clear_to(RED, 1, 1);
    glDrawBuffers(2, (const GLenum[]){GL_NONE, GL_COLOR_ATTACHMENT1});
    glBindFramebuffer(GL_FRAMEBUFFER, multisampled);
    clear_color_to(BLUE);
    glBindFramebuffer(GL_FRAMEBUFFER, plain);
    clear_to(GREEN, 0.25f, 5);
    CHECK_COLOR(RED);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT1, GREEN);
    CHECK_ALL(GL_STENCIL_INDEX, 5);
    CHECK_INTEGERS(GL_DRAW_BUFFER0, GL_NONE);
    CHECK_INTEGERS(GL_DRAW_BUFFER1, GL_COLOR_ATTACHMENT1);
}
