/* What the benchmarks share: a context, a render target and a timer. They run on whichever OpenGL the environment selects. */
#ifndef BENCH_H
#define BENCH_H

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define REQUIRE(holds) ((holds) ? (void)0 : (fprintf(stderr, "%s:%d: %s does not hold\n", __FILE__, __LINE__, #holds), exit(1)))

/* BENCH_RENDERER names the implementation that is meant to answer, so that no other is timed in its place. */
static inline void require_renderer(void)
{
    const char *renderer = (const char *)glGetString(GL_RENDERER), *wanted = getenv("BENCH_RENDERER");
    REQUIRE(renderer && (!wanted || strstr(renderer, wanted)));
}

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

static inline void clear_red(int value)
{
    glClearColor(value / 255.f, 0.25f, 0.5f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec / 1e9;
}

static inline int compare_times(const void *left, const void *right)
{
    double difference = *(const double *)left - *(const double *)right;
    return (difference > 0) - (difference < 0);
}

/* The median time of a step, which gets a different value from 0 to 255 each time. The first steps fault memory in, and do not count. */
static inline double median_time(void (*step)(int value), double seconds)
{
    enum { WARM_UP = 2, FEWEST = 5, MOST = 10000 };
    static double times[MOST];
    for (int i = 0; i < WARM_UP; i++)
        step(255 - i);
    int count = 0;
    for (double start = seconds_now(), last = start; count < FEWEST || (count < MOST && last < start + seconds); count++) {
        step(count % 256);
        double now = seconds_now();
        times[count] = now - last;
        last = now;
    }
    qsort(times, count, sizeof *times, compare_times);
    return times[count / 2];
}

#endif
