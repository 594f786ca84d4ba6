/* What every benchmark needs: a check, a timer and noise. OpenGL's or OpenGL ES's header comes first. */
#ifndef TIMING_H
#define TIMING_H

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

/* Random RGBA8 texels, the same each time. The caller frees them. */
static inline unsigned *new_noise(int width, int height)
{
    size_t count = (size_t)width * height;
    unsigned *noise = malloc(count * sizeof *noise), state = 1;
    REQUIRE(noise);
    for (size_t i = 0; i < count; i++)
        noise[i] = state = state * 1664525 + 1013904223;
    return noise;
}

/* Makes a framebuffer of noise, and binds it. */
static inline GLuint new_noise_framebuffer(int width, int height)
{
    GLuint texture, framebuffer;
    unsigned *noise = new_noise(width, height);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    free(noise);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return framebuffer;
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
