/* What workers.c needs of Windows. */
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <windows.h>

enum { STACK_SIZE = 1 << 20 };

/* These two are missing from MinGW-w64 10's headers. */
WINBASEAPI HRESULT WINAPI SetThreadDescription(HANDLE thread, PCWSTR description);
NTSYSAPI BOOLEAN NTAPI RtlDllShutdownInProgress(void);

/* Windows' own semaphores enter the kernel even to be looked at. */
typedef atomic_int semaphore;

static void init_semaphore(semaphore *counter)
{
    *counter = 0;
}

static void post(semaphore *counter)
{
    ++*counter;
    WakeByAddressSingle(counter);
}

static bool try_take(semaphore *counter)
{
    int count = *counter;
    while (count > 0 && !atomic_compare_exchange_weak(counter, &count, count - 1))
        continue;
    return count > 0;
}

static void take(semaphore *counter)
{
    while (!try_take(counter))
        WaitOnAddress(counter, &(int){0}, sizeof(int), INFINITE);
}

static int64_t nanoseconds(void)
{
    LARGE_INTEGER ticks, per_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&per_second);
    return ticks.QuadPart * (1e9 / per_second.QuadPart);
}

static int this_processor(void)
{
    return GetCurrentProcessorNumber();
}

/* ExitProcess ends all other threads before the DLLs hear of it, and they may still call GL then. */
static bool threads_can_run(void)
{
    return !RtlDllShutdownInProgress();
}

static DWORD WINAPI run_thread(void *routine)
{
    ((void (*)(void))routine)();
    return 0;
}

static bool start_thread(void (*routine)(void))
{
    HANDLE thread = CreateThread(NULL, STACK_SIZE, run_thread, (void *)routine, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (!thread)
        return false;
    SetThreadDescription(thread, L"clearicd-fill");
    CloseHandle(thread);
    return true;
}
