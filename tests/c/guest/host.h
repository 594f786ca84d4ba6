/* What the hosts in this folder do with GL, and how they look at their own process. */
#ifndef HOST_H
#define HOST_H

#define _GNU_SOURCE
#include "expect.h"

#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { KIB = 1 << 10, MIB = 1 << 20 };

/* Only there to end a hang. */
enum { PATIENCE_SECONDS = 120 };

static inline void start(int size)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, size, size);
}

/* Clears all but a border, which has to be done in memory, and reads all of it back. */
static inline void clear_and_check(int size, uint32_t color)
{
    GLubyte *pixels = malloc(4ul * size * size);
    clear_color_to(BLACK);
    scissor_to(1, 1, size - 2, size - 2);
    clear_color_to(color);
    glDisable(GL_SCISSOR_TEST);
    glReadPixels(0, 0, size, size, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    CHECK_NO_ERROR();
    CHECK_EQUAL(color_of(pixels), BLACK);
    CHECK_EQUAL(color_of(pixels + 4 * (size + 1)), color);
    CHECK_EQUAL(color_of(pixels + 4ul * (size * (size - 1) - 2)), color);
    free(pixels);
}

static inline void raise_errors(int count)
{
    for (int i = 0; i < count; i++)
        CHECK_ERROR(GL_INVALID_VALUE, glClear(~0u));
}

/* Each error is a managed exception, and this many fill the youngest generation more than once. */
static inline void cause_collections(void)
{
    raise_errors(20000);
}

static inline pthread_t spawn_with_stack(void *(*run)(void *), void *argument, size_t stack_size)
{
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    CHECK(!pthread_attr_setstacksize(&attributes, stack_size) && !pthread_create(&thread, &attributes, run, argument));
    pthread_attr_destroy(&attributes);
    return thread;
}

static inline pthread_t spawn(void *(*run)(void *), void *argument)
{
    return spawn_with_stack(run, argument, MIB);
}

static inline void run_on_small_stack(void *(*run)(void *))
{
    pthread_join(spawn_with_stack(run, NULL, 64 * KIB > PTHREAD_STACK_MIN ? 64 * KIB : PTHREAD_STACK_MIN), NULL);
}

/* The status of a forked child that runs the function. */
static inline int status_of(void (*run)(void))
{
    int status;
    pid_t child = fork();
    if (child == 0) {
        alarm(PATIENCE_SECONDS);
        run();
        _exit(0);
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    return status;
}

/* A field of /proc/self/status; sizes are in KiB. */
static inline long process_status(const char *field)
{
    char line[256];
    long value = -1;
    FILE *file = fopen("/proc/self/status", "r");
    while (file && fgets(line, sizeof line, file)) {
        if (!strncmp(line, field, strlen(field)))
            value = atol(line + strlen(field));
    }
    CHECK(value >= 0 && !fclose(file));
    return value;
}

static inline void limit_address_space(rlim_t bytes)
{
    CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){bytes, RLIM_INFINITY}));
}

/* As under `ulimit -v`. libglvnd may load a vendor before main, so the case is started again. */
static inline void restart_in_address_space(rlim_t bytes, const char *name)
{
    struct rlimit now;
    if (!getrlimit(RLIMIT_AS, &now) && now.rlim_cur == bytes)
        return;
    limit_address_space(bytes);
    execl("/proc/self/exe", "host", name, NULL);
    FAIL("the case cannot be started again");
}

static inline void end_context(void)
{
    EGLDisplay display = eglGetCurrentDisplay();
    CHECK(eglDestroySurface(display, eglGetCurrentSurface(EGL_DRAW)) && eglDestroyContext(display, eglGetCurrentContext()));
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
}

static sem_t started;

/* Clears and raises errors until the process ends. */
static inline void *stay_busy(void *size)
{
    start((intptr_t)size);
    sem_post(&started);
    for (;;) {
        clear_and_check((intptr_t)size, GREEN);
        raise_errors(50);
    }
    return NULL;
}

static inline void spawn_and_await(void *(*run)(void *), void *argument)
{
    sem_init(&started, 0, 0);
    spawn(run, argument);
    sem_wait(&started);
}

#endif
