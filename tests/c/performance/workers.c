/* The threads that help with large fills: how many there are, and that the host never suffers from them. */
#define _GNU_SOURCE
#include "expect.h"

#include <glob.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WIDE = 1500, HIGH = 1100 };

static void start(const char *threads)
{
    if (threads)
        setenv("CLEARICD_THREADS", threads, 1);
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, WIDE, HIGH);
}

/* Clears all of a large image and then a box in it, and checks every pixel. */
static void clear_and_check(uint32_t color)
{
    GLubyte (*pixels)[WIDE][4] = calloc(HIGH, sizeof *pixels);
    glDisable(GL_SCISSOR_TEST);
    clear_color_to(color);
    scissor_to(10, 20, 1000, 900);
    clear_color_to(~color);
    glReadPixels(0, 0, WIDE, HIGH, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int y = 0; y < HIGH; y++) {
        for (int x = 0; x < WIDE; x++)
            CHECK(color_of(pixels[y][x]) == (x >= 10 && x < 1010 && y >= 20 && y < 920 ? ~color : color));
    }
    free(pixels);
}

/* Counts the workers, and checks that each blocks the signals that a program may wait for. */
static int count_workers(void)
{
    glob_t tasks;
    int count = 0;
    CHECK(!glob("/proc/self/task/*/status", 0, NULL, &tasks));
    for (size_t i = 0; i < tasks.gl_pathc; i++) {
        char status[4096] = "";
        FILE *file = fopen(tasks.gl_pathv[i], "r");
        CHECK(file && fread(status, 1, sizeof status - 1, file));
        fclose(file);
        if (!strstr(status, "clearicd-fill"))
            continue;
        unsigned long long blocked = strtoull(strstr(status, "SigBlk:") + strlen("SigBlk:"), NULL, 16);
        for (const int *signal = INTS(SIGINT, SIGTERM, SIGALRM, SIGCHLD, SIGUSR1, SIGPROF, 0); *signal; signal++)
            CHECK(blocked >> (*signal - 1) & 1);
        count++;
    }
    globfree(&tasks);
    return count;
}

CASE(workers_start_at_the_first_large_job_and_block_signals)
{
    start("3");
    clear_color_to(RED);
    CHECK_COLOR(RED);
    CHECK_EQUAL(count_workers(), 0);
    clear_and_check(GREEN);
    CHECK_EQUAL(count_workers(), 2);

    sigset_t own;
    pthread_sigmask(SIG_BLOCK, NULL, &own);
    CHECK(!sigismember(&own, SIGINT));
}

CASE(one_thread_means_no_workers)
{
    start("1");
    clear_and_check(GREEN);
    CHECK_EQUAL(count_workers(), 0);
}

CASE(workers_are_few_however_many_are_allowed)
{
    start("1000");
    clear_and_check(GREEN);
    CHECK_EQUAL(count_workers(), 7);
}

CASE(forked_child_does_the_work_alone)
{
    start("4");
    for (uint32_t round = 0; round < 10; round++) {
        clear_and_check(round);
        pid_t child = fork();
        if (child == 0) {
            alarm(30);
            clear_and_check(BLUE + round);
            exit(0);
        }
        int status;
        CHECK(waitpid(child, &status, 0) == child);
        CHECK_EQUAL(status, 0);
    }
}

static void *work_on_own_context(void *seed)
{
    start(NULL);
    for (uint32_t round = 0; round < 5; round++)
        clear_and_check((uintptr_t)seed * 0x01020304 + round);

    /* Filtering has the deepest stack. */
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 80, 80, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_BOX(GL_RGBA, 1, 2, EDGE, EDGE, (uint32_t)~((uintptr_t)seed * 0x01020304 + 4), (uintptr_t)seed * 0x01020304 + 4);
    return NULL;
}

CASE(threads_with_small_stacks_share_the_workers)
{
    pthread_t threads[4];
    pthread_attr_t small;
    start("3");
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, 64 << 10);
    for (intptr_t i = 0; i < COUNT(threads); i++)
        CHECK(!pthread_create(&threads[i], &small, work_on_own_context, (void *)i));
    for (int i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], NULL);
    CHECK_EQUAL(count_workers(), 2);
}
