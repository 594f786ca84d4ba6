/* A forked child can go on using the driver, whatever the parent's threads were doing. */
#include "host.h"

static void *work(void *size)
{
    start((intptr_t)size);
    cause_collections();
    clear_and_check((intptr_t)size, BLUE);
    return NULL;
}

/* Its new threads are given the stacks of the ones that it lost. */
static void work_in_threads(void)
{
    pthread_t first = spawn(work, (void *)16), second = spawn(work, (void *)64);
    work((void *)1200);
    pthread_join(first, NULL);
    pthread_join(second, NULL);
}

static EGLDisplay display;
static EGLContext context;

/* libglvnd releases the current context in a child. */
static void use_inherited_context(void)
{
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    clear_and_check(4096, GREEN);
    work((void *)4096);
}

CASE(a_child_clears_large_images_in_the_old_context_and_a_new_one)
{
    start(4096);
    clear_and_check(4096, RED);
    display = eglGetCurrentDisplay();
    context = eglGetCurrentContext();
    CHECK_EQUAL(status_of(use_inherited_context), 0);
}

static void *make_and_end_contexts(void *unused)
{
    sem_post(&started);
    for (;;) {
        start(16);
        end_context();
    }
    return unused;
}

static void clear_once(void)
{
    start(16);
    raise_errors(1);
    clear_and_check(16, GREEN);
}

static void *clear_briefly(void *unused)
{
    clear_once();
    end_context();
    return unused;
}

static void *start_threads(void *unused)
{
    sem_post(&started);
    for (;;)
        pthread_join(spawn(clear_briefly, NULL), NULL);
    return unused;
}

CASE(a_child_of_a_busy_parent_finds_no_lock_held)
{
    spawn_and_await(stay_busy, (void *)1200);
    spawn_and_await(make_and_end_contexts, NULL);
    spawn_and_await(start_threads, NULL);
    for (int i = 0; i < 60; i++)
        CHECK_EQUAL(status_of(clear_once), 0);
    _exit(0);
}

static void fork_again(void)
{
    spawn_and_await(stay_busy, (void *)16);
    CHECK_EQUAL(status_of(work_in_threads), 0);
}

CASE(a_child_of_a_busy_parent_collects_starts_threads_and_forks)
{
    spawn_and_await(stay_busy, (void *)1200);
    spawn_and_await(stay_busy, (void *)16);
    CHECK_EQUAL(status_of(work_in_threads), 0);
    CHECK_EQUAL(status_of(fork_again), 0);
    _exit(0);
}

static void APIENTRY never_return(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei n, const GLchar *text, const void *user)
{
    (void)source, (void)type, (void)id, (void)severity, (void)n, (void)text, (void)user;
    sem_post(&started);
    for (;;)
        pause();
}

static void *stay_in_callback(void *unused)
{
    start(16);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(never_return, NULL);
    glClear(~0u);
    return unused;
}

CASE(a_thread_that_sleeps_in_a_callback_does_not_stop_a_fork)
{
    alarm(PATIENCE_SECONDS);
    spawn_and_await(stay_in_callback, NULL);
    CHECK_EQUAL(status_of(work_in_threads), 0);
}

static pthread_mutex_t host_lock = PTHREAD_MUTEX_INITIALIZER;

static void take_host_lock(void)
{
    pthread_mutex_lock(&host_lock);
}

static void release_host_lock(void)
{
    pthread_mutex_unlock(&host_lock);
}

/* Before any library's constructor, so that the fork asks for the lock after it has closed the driver to new calls. */
static void guard_host_lock(void)
{
    pthread_atfork(take_host_lock, release_host_lock, release_host_lock);
}

__attribute__((section(".preinit_array"), used)) static void (*const guard_early)(void) = guard_host_lock;

static void *call_under_host_lock(void *unused)
{
    start(16);
    take_host_lock();
    sem_post(&started);
    usleep(200000);
    clear_and_check(16, RED);
    release_host_lock();
    return unused;
}

CASE(a_fork_handler_that_waits_for_a_calling_thread_is_no_deadlock)
{
    alarm(PATIENCE_SECONDS);
    spawn_and_await(call_under_host_lock, NULL);
    CHECK_EQUAL(status_of(clear_once), 0);
}
