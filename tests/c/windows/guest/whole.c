/* What both DLLs promise at the start and the end of a process. Each case needs a process of its own, and says "done". */
#include "host.h"

#include <objbase.h>

static void clear_and_delete(void)
{
    clear_and_check(BLUE);
    cause_collections();
    CHECK(wglDeleteContext(wglGetCurrentContext()));
    say("done\n");
}

static DWORD WINAPI call_and_sleep(void *started)
{
    glClear(GL_COLOR_BUFFER_BIT);
    SetEvent(started);
    Sleep(INFINITE);
    return 0;
}

static void spawn_and_await(LPTHREAD_START_ROUTINE work)
{
    HANDLE started = CreateEventA(NULL, FALSE, FALSE, NULL);
    spawn(work, started);
    await(started);
}

CASE(a_dll_that_is_detached_before_ours_calls_it)
{
    load_plugin(DLL_PROCESS_DETACH, clear_and_delete);
    start();
    spawn_and_await(call_and_sleep);
}

CASE(a_dll_that_is_detached_after_ours_calls_it)
{
    start();
    at_process_end = clear_and_delete;
}

static void make_first_call(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(!wglGetCurrentContext());
}

CASE(a_dll_makes_the_first_call_under_the_loader_lock)
{
    load_plugin(DLL_PROCESS_ATTACH, make_first_call);
    start();
    clear_and_delete();
}

CASE(no_thread_is_started_and_neither_is_com)
{
    APTTYPE apartment;
    APTTYPEQUALIFIER qualifier;
    const int threads = count_threads();
    make_first_call();
    CHECK_EQUAL(count_threads(), threads);
    CHECK_EQUAL(CoGetApartmentType(&apartment, &qualifier), CO_E_NOTINITIALIZED);
    say("done\n");
}

CASE(settings_of_dotnet_are_ignored)
{
    SetEnvironmentVariableA("DOTNET_GCHeapHardLimit", "1000");
    SetEnvironmentVariableA("DOTNET_GCRegionRange", "1000");
    SetEnvironmentVariableA("DOTNET_GCName", "missing.dll");
    start();
    clear_and_delete();
}

static LONG WINAPI end_quietly(EXCEPTION_POINTERS *exception)
{
    if (exception->ExceptionRecord->ExceptionCode == EXCEPTION_ACCESS_VIOLATION && exception->ExceptionRecord->ExceptionInformation[1] < 64)
        say("done\n");
    return TerminateProcess(GetCurrentProcess(), 0);
}

CASE(a_bad_pointer_reaches_the_hosts_handler)
{
    SetUnhandledExceptionFilter(end_quietly);
    start();
    glClearBufferfv(GL_COLOR, 0, (const GLfloat *)16);
}

static HANDLE stuck;

static LONG WINAPI never_return(EXCEPTION_POINTERS *exception)
{
    (void)exception;
    SetEvent(stuck);
    Sleep(INFINITE);
    return EXCEPTION_CONTINUE_SEARCH;
}

/* In managed code, where it holds up every collection. */
static DWORD WINAPI stay_in_a_call(void *started)
{
    stuck = started;
    start();
    SetUnhandledExceptionFilter(never_return);
    glClearBufferfv(GL_COLOR, 0, (const GLfloat *)16);
    return 0;
}

static void find_calls_refused(void)
{
    for (int i = 0; i < 12000; i++)
        glClear(~0u);
    CHECK_FAILS(ERROR_NO_SYSTEM_RESOURCES, wglCreateContext(NULL));
    say("done\n");
}

/* This one has a message. */
CASE(calls_are_refused_once_exit_has_ended_a_thread_in_one)
{
    start();
    spawn_and_await(stay_in_a_call);
    at_process_end = find_calls_refused;
}
