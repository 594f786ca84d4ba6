/* What both DLLs promise a host that goes on running. One process can run all the cases. */
#include "host.h"

#include <xmmintrin.h>

static HDC dc;
static HGLRC context;
static LONG farewells;

/* Leaves a context that is current nowhere. */
static void prepare(void)
{
    start();
    dc = wglGetCurrentDC();
    context = wglCreateContext(dc);
    farewells = 0;
}

static DWORD WINAPI use_context(void *unused)
{
    CHECK(wglMakeCurrent(dc, context));
    clear_and_check(GREEN);
    return !unused;
}

static DWORD WINAPI do_nothing(void *unused)
{
    return !unused;
}

static void release_context(void)
{
    CHECK(wglGetCurrentContext() == context);
    clear_and_check(BLUE);
    cause_collections();
    CHECK(wglMakeCurrent(NULL, NULL));
    farewells++;
}

static void use_and_release_context(void)
{
    use_context(NULL);
    release_context();
}

static void end_threads(LPTHREAD_START_ROUTINE work)
{
    for (int i = 0; i < 3; i++) {
        await(spawn(work, NULL));
        cause_collections(); /* which would look into the thread's storage, were it still in the runtime */
    }
    CHECK_EQUAL(farewells, 3);
}

CASE(a_tls_callback_has_the_context_of_its_thread)
{
    prepare();
    at_thread_end = release_context;
    end_threads(use_context);
    at_thread_end = NULL;
}

CASE(a_tls_callback_makes_the_first_call_of_its_thread)
{
    prepare();
    at_thread_end = use_and_release_context;
    end_threads(do_nothing);
    at_thread_end = NULL;
}

CASE(a_dll_calls_as_a_thread_ends)
{
    prepare();
    HMODULE plugin = load_plugin(DLL_THREAD_DETACH, release_context);
    end_threads(use_context);
    CHECK(FreeLibrary(plugin));
}

static DWORD fiber_slot;

static void WINAPI release_with_fiber(void *unused)
{
    (void)unused;
    release_context();
}

static DWORD WINAPI use_context_and_fiber_slot(void *unused)
{
    FlsSetValue(fiber_slot, &fiber_slot);
    return use_context(unused);
}

CASE(an_fls_callback_has_the_context_of_its_thread)
{
    prepare();
    fiber_slot = FlsAlloc(release_with_fiber);
    end_threads(use_context_and_fiber_slot);
}

static void WINAPI run_job(void *scheduler)
{
    use_context(NULL);
    cause_collections();
    SwitchToFiber(scheduler);
}

static DWORD WINAPI schedule_jobs(void *unused)
{
    void *scheduler = ConvertThreadToFiber(NULL);
    for (int i = 0; i < 2; i++) {
        void *job = CreateFiberEx(0, SMALL_STACK, 0, run_job, scheduler);
        SwitchToFiber(job);
        DeleteFiber(job);
        release_context();
    }
    return !unused;
}

CASE(a_thread_outlives_the_fiber_that_made_its_first_call)
{
    prepare();
    await(spawn(schedule_jobs, NULL));
    cause_collections();
    CHECK_EQUAL(farewells, 2);
}

static DWORD WINAPI make_one_call(void *unused)
{
    glClear(GL_COLOR_BUFFER_BIT);
    return !unused;
}

static DWORD WINAPI start_threads(void *unused)
{
    for (int i = 0; i < 100; i++)
        await(spawn(make_one_call, NULL));
    return !unused;
}

CASE(threads_come_and_go_during_collections)
{
    prepare();
    const HANDLE starters[] = {spawn(start_threads, NULL), spawn(start_threads, NULL)};
    while (WaitForMultipleObjects(COUNT(starters), starters, TRUE, 0) == WAIT_TIMEOUT)
        cause_collections();
    clear_and_check(RED);
}

CASE(only_a_failure_changes_the_last_error)
{
    prepare();
    SetLastError(12345);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    cause_collections();
    CHECK(wglGetProcAddress("glClearBufferfv") && wglDeleteContext(wglCreateContext(dc)));
    CHECK_EQUAL(GetLastError(), 12345);
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglDeleteContext((HGLRC)0x7654));
}

static uint16_t x87_modes(void)
{
    uint16_t modes;
    __asm__ volatile("fnstcw %0" : "=m"(modes));
    return modes;
}

static void set_modes(uint16_t x87, unsigned sse)
{
    __asm__ volatile("fnclex; fldcw %0" : : "m"(x87) : "memory");
    _mm_setcsr(sse);
}

CASE(floating_point_modes_neither_matter_nor_change)
{
    /* The default; Delphi's; Direct3D 9's with denormals flushed; every trap, rounding up; rounding towards zero. */
    const struct { uint16_t x87, sse; } modes[] = {{0x27F, 0x1F80}, {0x1372, 0x1900}, {0x7F, 0x9FC0}, {0xB40, 0x4000}, {0xE7F, 0x7F80}};
    static const GLfloat wild[] = {__builtin_nansf(""), INFINITY, -1e38f, 1e-40f}, tame[] = {0.1f, 0.3f, 0.625f, 0.7f};
    GLushort results[COUNT(modes)][4];
    prepare();
    bind_framebuffer(GL_RGBA16, GL_NONE);
    PFNGLCLEARBUFFERFVPROC clear = glClearBufferfv;
    for (int i = 0; i < COUNT(modes); i++) {
        set_modes(modes[i].x87, modes[i].sse);
        clear(GL_COLOR, 0, wild);
        clear(GL_COLOR, 0, tame);
        uint16_t x87 = x87_modes(), sse = _mm_getcsr() & ~_MM_EXCEPT_MASK;
        __asm__ volatile("fwait"); /* a flag that was left raised would trap here */
        set_modes(modes[0].x87, modes[0].sse);
        CHECK(x87 == modes[i].x87 && sse == modes[i].sse);
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, results[i]);
        CHECK_NEAR(results[i][2], 0.625 * 0xFFFF, 1);
        CHECK(!memcmp(results[i], results[0], sizeof *results));
    }
}

static LONG exceptions;

static LONG WINAPI count_exception(EXCEPTION_POINTERS *exception)
{
    exceptions += exception->ExceptionRecord->ExceptionCode != DBG_PRINTEXCEPTION_C;
    return EXCEPTION_CONTINUE_SEARCH;
}

CASE(gl_errors_reach_no_exception_handler)
{
    void *handler = AddVectoredExceptionHandler(TRUE, count_exception);
    prepare();
    cause_collections();
    CHECK_EQUAL(exceptions, 0);
    RemoveVectoredExceptionHandler(handler);
}
