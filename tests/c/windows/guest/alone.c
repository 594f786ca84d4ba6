/* What the driver promises a host, and a real driver does not: so the layer cannot. Each case needs a process of its own. */
#include "host.h"

#include <objbase.h>

static void start_with_threads(const char *count)
{
    SetEnvironmentVariableA("CLEARICD_THREADS", count);
    start_on_bitmap();
}

CASE(workers_start_at_the_first_large_job)
{
    const int threads = count_threads();
    start_with_threads("3");
    clear_and_check(RED);
    CHECK_EQUAL(count_threads(), threads);
    clear_large_image(GREEN);
    CHECK_EQUAL(count_threads(), threads + 2);
    say("done\n");
}

CASE(one_thread_means_no_workers)
{
    const int threads = count_threads();
    start_with_threads("1");
    clear_large_image(GREEN);
    CHECK_EQUAL(count_threads(), threads);
    say("done\n");
}

static DWORD WINAPI clear_large_images(void *seed)
{
    start_on_bitmap();
    for (uint32_t round = 0; round < 3; round++)
        clear_large_image((uintptr_t)seed * 0x01020304 + round);
    return 0;
}

CASE(threads_share_the_few_workers)
{
    const int threads = count_threads();
    start_with_threads("1000");
    const HANDLE clearers[] = {spawn(clear_large_images, (void *)1), spawn(clear_large_images, (void *)2)};
    for (int i = 0; i < COUNT(clearers); i++)
        await(clearers[i]);
    CHECK_EQUAL(count_threads(), threads + 7);
    say("done\n");
}

static void work_from_scratch(void)
{
    start_with_threads("3");
    clear_large_image(GREEN);
    cause_collections();
}

static void work_and_say_so(void)
{
    work_from_scratch();
    say("done\n");
}

CASE(large_jobs_end_under_the_loader_lock_and_after_exit_has_ended_the_workers)
{
    load_plugin(DLL_PROCESS_ATTACH, work_from_scratch);
    clear_large_image(BLUE);
    at_process_end = work_and_say_so;
}

static DWORD WINAPI stay_busy(void *started)
{
    start_on_bitmap();
    SetEvent(started);
    for (;;) {
        clear_large_image(RED);
        cause_collections();
    }
    return 0;
}

static void make_any_calls(void)
{
    for (int i = 0; i < 12000; i++)
        glClear(~0u);
    wglDeleteContext(wglGetCurrentContext());
    say("done\n");
}

/* This one has a message if a thread happened to be in a call. */
CASE(the_process_ends_while_other_threads_clear)
{
    start_with_threads("3");
    for (int i = 0; i < 2; i++) {
        HANDLE started = CreateEventA(NULL, FALSE, FALSE, NULL);
        spawn(stay_busy, started);
        await(started);
    }
    Sleep(GetTickCount() % 50);
    at_process_end = make_any_calls;
}

static HGLRC contended;
static HDC contended_dc;

static DWORD WINAPI hold_context(void *started)
{
    CHECK(wglMakeCurrent(contended_dc, contended));
    clear_and_check(GREEN);
    SetEvent(started);
    Sleep(INFINITE);
    return 0;
}

static void take_context_over(void)
{
    CHECK(wglMakeCurrent(contended_dc, contended));
    CHECK_COLOR(GREEN);
    say("done\n");
}

CASE(the_context_of_a_thread_that_exit_has_ended_is_free)
{
    start_on_bitmap();
    contended = wglGetCurrentContext(), contended_dc = wglGetCurrentDC();
    CHECK(wglMakeCurrent(NULL, NULL));
    HANDLE started = CreateEventA(NULL, FALSE, FALSE, NULL);
    spawn(hold_context, started);
    await(started);
    at_process_end = take_context_over;
}

static int apcs;

static void NTAPI count_apc(ULONG_PTR unused)
{
    apcs += !unused;
}

static void APIENTRY dawdle(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const char *text, const void *started)
{
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)text;
    SetEvent((HANDLE)started);
    Sleep(300);
}

/* An error in a display list is reported while the list holds the lock on the share group. */
static DWORD WINAPI hold_the_lock(void *started)
{
    CHECK(wglMakeCurrent(contended_dc, contended));
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(dawdle, started);
    glNewList(1, GL_COMPILE);
    glClear(~0u);
    glEndList();
    glCallList(1);
    return 0;
}

CASE(a_call_that_waits_runs_no_apc)
{
    CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
    start_on_bitmap();
    contended = wglCreateContext(contended_dc = wglGetCurrentDC());
    CHECK(wglShareLists(wglGetCurrentContext(), contended));
    HANDLE started = CreateEventA(NULL, FALSE, FALSE, NULL);
    spawn(hold_the_lock, started);
    await(started);
    QueueUserAPC(count_apc, GetCurrentThread(), 0);
    clear_and_check(RED);
    CHECK_EQUAL(apcs, 0);
    CHECK(SleepEx(0, TRUE) == WAIT_IO_COMPLETION && apcs == 1);
    say("done\n");
}
