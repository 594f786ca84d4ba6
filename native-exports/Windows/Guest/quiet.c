/* What the runtime would do to the process, and is kept from doing. These wrappers see only this DLL's own calls. */
#include <stdbool.h>
#include <windows.h>

#pragma clang diagnostic ignored "-Wunused-parameter" /* the signatures are the originals' */

/* Defines the stand-in for a C++ function of the runtime. */
#define WRAP(mangled_name, type, name, parameters)        \
    type name parameters __asm__("__wrap_" mangled_name); \
    type name parameters

/* No exception is handled. So a fault reaches the host's handlers as a C library's would, and never becomes a managed exception. */
void *__wrap_AddVectoredExceptionHandler(ULONG is_first, PVECTORED_EXCEPTION_HANDLER handler)
{
    return (void *)handler;
}

/* No thread is suspended or sent an APC. The collector waits until the others leave managed code. */
WRAP("?PalHijack@@YAXPEAVThread@@@Z", void, interrupt_thread, (void *thread))
{
}

/* The finalizer thread would start COM in the host's process. A first call from a DllMain would wait for it for ever. */
WRAP("?PalStartFinalizerThread@@YA_NP6AIPEAX@Z0@Z", bool, start_finalizer_thread, (void *function, void *argument))
{
    return true;
}

WRAP("?RhWaitForFinalizerThreadStart@@YA_NXZ", bool, wait_for_finalizer_thread, (void))
{
    return true;
}

/* Only DOTNET_* is read this way. Those are meant for the host's own .NET, and a heap size among them could stop ours from starting. */
WRAP("?PalGetEnvironmentVariable@@YAIPEB_WPEA_WI@Z", DWORD, read_setting, (const WCHAR *name, WCHAR *value, DWORD capacity))
{
    return 0;
}

/* A call that waits runs none of the host's code: no APC, and no window procedure on a thread of a single-threaded COM apartment. */
WRAP("?PalCompatibleWaitAny@@YAIIIIPEAPEAXI@Z", DWORD, wait_for_any,
     (BOOL is_alertable, DWORD milliseconds, DWORD count, const HANDLE *handles, BOOL takes_messages))
{
    return WaitForMultipleObjects(count, handles, FALSE, milliseconds);
}

DWORD __wrap_WaitForMultipleObjectsEx(DWORD count, const HANDLE *handles, BOOL needs_all, DWORD milliseconds, BOOL is_alertable)
{
    return WaitForMultipleObjects(count, handles, needs_all, milliseconds);
}

DWORD __wrap_WaitForSingleObjectEx(HANDLE handle, DWORD milliseconds, BOOL is_alertable)
{
    return WaitForSingleObject(handle, milliseconds);
}

DWORD __wrap_SleepEx(DWORD milliseconds, BOOL is_alertable)
{
    Sleep(milliseconds);
    return 0;
}
