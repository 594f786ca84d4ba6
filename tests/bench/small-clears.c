/* Times 1,000 clears of a 32x32 box in a 1920x1080 texture: the worst case for verify, which must look beyond each box.
 *     cc -O2 small-clears.c -o small-clears -lEGL -lGLESv2 && ./small-clears && clearicd verify -- ./small-clears */
#include <EGL/egl.h>
#include <GLES3/gl3.h>
#include <stdio.h>
#include <time.h>

enum { WIDTH = 1920, HEIGHT = 1080, EDGE = 32, CLEARS = 1000 };

static int make_context(void)
{
    static const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_NONE};
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count;
    if (!eglInitialize(display, NULL, NULL) || !eglChooseConfig(display, wishes, &config, 1, &count) || !count)
        return 0;
    EGLSurface surface = eglCreatePbufferSurface(display, config, (const EGLint[]){EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE});
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, (const EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE});
    return eglMakeCurrent(display, surface, surface, context);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(void)
{
    if (!make_context()) {
        fputs("small-clears: there is no OpenGL ES 3 context\n", stderr);
        return 2;
    }
    GLuint texture, framebuffer;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, WIDTH, HEIGHT);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glEnable(GL_SCISSOR_TEST);

    double start = now();
    for (int i = 0; i < CLEARS; i++) {
        glScissor(i * 37 % (WIDTH - EDGE), i * 53 % (HEIGHT - EDGE), EDGE, EDGE);
        glClearColor(i % 7 / 7.f, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    glFinish();
    printf("%.3f seconds on %s\n", now() - start, glGetString(GL_RENDERER));
    return glGetError() != GL_NO_ERROR;
}
