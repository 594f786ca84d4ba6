/* What the benchmarks of OpenGL share: a context and a render target. They run on whichever implementation the environment selects. */
#ifndef BENCH_H
#define BENCH_H

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>

#include "timing.h"

static inline void open_headless_context(void)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    REQUIRE(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL)));
    require_renderer();
}

static inline GLuint new_framebuffer(void)
{
    GLuint name;
    glCreateFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

/* Makes a texture, and attaches it to the bound framebuffer. */
static inline GLuint new_attachment(GLenum point, GLenum format, int width, int height, int samples)
{
    GLuint name;
    glCreateTextures(samples ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D, 1, &name);
    if (samples)
        glTextureStorage2DMultisample(name, samples, format, width, height, GL_TRUE);
    else
        glTextureStorage2D(name, 1, format, width, height);
    glFramebufferTexture(GL_FRAMEBUFFER, point, name, 0);
    return name;
}

static inline void upload_noise(GLuint texture, int width, int height)
{
    unsigned *noise = new_noise(width, height);
    glTextureSubImage2D(texture, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    free(noise);
}

#endif
