/* What the driver promises a host, and Mesa does not: so the layer over Mesa cannot. */
#include "host.h"

#include <errno.h>
#include <fenv.h>

CASE(the_process_keeps_one_thread_its_descriptors_and_under_1_gib)
{
    int first_free = dup(STDERR_FILENO);
    close(first_free);
    start(16);
    cause_collections();
    CHECK_EQUAL(dup(STDERR_FILENO), first_free);
    CHECK_EQUAL(process_status("Threads:"), 1);
    CHECK(process_status("VmSize:") < 1024 * KIB);
}

CASE(it_runs_in_96_mib_of_address_space)
{
    restart_in_address_space(96 * MIB, __func__);
    start(1024);
    cause_collections();
    clear_and_check(1024, RED);
}

CASE(errno_stays_as_it_was)
{
    GLuint buffer;
    start(16);
    buffer = bind_buffer(GL_ARRAY_BUFFER, 1, NULL);
    limit_address_space(1024 * MIB);
    PFNGLNAMEDBUFFERDATAPROC buffer_data = glNamedBufferData;
    errno = EDOM;
    buffer_data(buffer, 4l << 30, NULL, GL_STATIC_DRAW);
    CHECK_EQUAL(errno, EDOM);
    CHECK_EQUAL(glGetError(), GL_OUT_OF_MEMORY);
}

CASE(no_floating_point_exception_traps)
{
    GLint answer[4];
    GLushort half[4];
    int trapping = feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW) == -1 ? 0 : fegetexcept();
    start(16);
    glClearColor(__builtin_nansf(""), INFINITY, -1e38f, 1e-40f);
    glClearDepth(NAN);
    glClear(ALL_BUFFERS);
    glGetIntegerv(GL_COLOR_CLEAR_VALUE, answer);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_HALF_FLOAT, half);
    glRotatef(INFINITY, 0, 0, 0);
    glBlitFramebuffer(0, 0, 4, 4, 8, 8, 8, 8, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    cause_collections();
    CHECK_EQUAL(fegetexcept(), trapping);
    CHECK_PIXEL(GLubyte, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0, 255, 0, 0);
}

CASE(results_do_not_depend_on_the_rounding_mode)
{
    const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    GLfloat results[COUNT(modes)][4];
    start(16);
    for (int i = 0; i < COUNT(modes); i++) {
        fesetround(modes[i]);
        glClearBufferfv(GL_COLOR, 0, FLOATS(0.25f, 0.5f, 0.625f, 0.875f));
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, results[i]);
        CHECK(!memcmp(results[i], results[0], sizeof *results));
    }
}

static void exit_while_others_clear(void)
{
    for (int i = 0; i < 3; i++)
        spawn_and_await(stay_busy, (void *)(intptr_t)(i ? 64 : 1500));
    usleep(getpid() % 20 * 1000);
    exit(0);
}

CASE(the_process_exits_while_other_threads_clear)
{
    for (int i = 0; i < 10; i++)
        CHECK_EQUAL(status_of(exit_while_others_clear), 0);
}

static void start_at_exit(void)
{
    start(2048);
    cause_collections();
    clear_and_check(2048, BLUE);
    _exit(0);
}

/* It was registered before anything of the library's, so it runs after all of that. */
CASE(an_early_atexit_handler_makes_a_context)
{
    atexit(start_at_exit);
    start(16);
    exit(1);
}

static void *nest_lists(void *unused)
{
    start(16);
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glCallList(list);
    for (int i = 0; i < 300; i++)
        glClear(~0u);
    glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glEndList();
    CHECK_ERROR(GL_INVALID_VALUE, glCallList(list));
    CHECK_COLOR(GREEN);
    return unused;
}

CASE(errors_and_collections_in_the_deepest_list_fit_a_64_kib_stack)
{
    run_on_small_stack(nest_lists);
}

static void *clear_until_cancelled(void *unused)
{
    start(64);
    sem_post(&started);
    for (;; pthread_testcancel())
        raise_errors(5000);
    return unused;
}

CASE(a_cancelled_thread_takes_no_lock_with_it)
{
    alarm(PATIENCE_SECONDS);
    start(16);
    sem_init(&started, 0, 0);
    for (int i = 0; i < 3; i++) {
        pthread_t thread = spawn(clear_until_cancelled, NULL);
        sem_wait(&started);
        pthread_cancel(thread);
        cause_collections();
        pthread_join(thread, NULL);
    }
    clear_and_check(16, RED);
}
