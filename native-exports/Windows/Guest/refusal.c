/* Turns a call back at the border, when the runtime cannot serve it. */
#include "refusal.h"

#include <stdatomic.h>
#include <string.h>
#include <windows.h>

/* To where Log.Write would send it. */
static void say(const char *line)
{
    static WCHAR path[32768];
    HANDLE log = GetEnvironmentVariableW(L"CLEARICD_LOG", path, ARRAYSIZE(path))
        ? CreateFileW(path, FILE_APPEND_DATA, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_ALWAYS, 0, NULL)
        : INVALID_HANDLE_VALUE;
    WriteFile(log != INVALID_HANDLE_VALUE ? log : GetStdHandle(STD_ERROR_HANDLE), line, strlen(line), &(DWORD){0}, NULL);
    if (log != INVALID_HANDLE_VALUE)
        CloseHandle(log);
    OutputDebugStringA(line);
}

static void unwind_one_frame(CONTEXT *context)
{
    DWORD64 image, frame;
    void *handler_data;
    RUNTIME_FUNCTION *function = RtlLookupFunctionEntry(context->Rip, &image, NULL);
    RtlVirtualUnwind(UNW_FLAG_NHANDLER, image, context->Rip, function, context, &handler_data, &frame, NULL);
}

void clearicd_refuse_call(const void *in_export, const char *line)
{
    static atomic_flag has_spoken = ATOMIC_FLAG_INIT;
    if (!atomic_flag_test_and_set(&has_spoken))
        say(line);
    SetLastError(ERROR_NO_SYSTEM_RESOURCES);

    CONTEXT context;
    RtlCaptureContext(&context);
    while (context.Rip != (DWORD64)in_export)
        unwind_one_frame(&context);
    unwind_one_frame(&context);
    context.Rax = 0;
    RtlRestoreContext(&context, NULL);
    __builtin_unreachable();
}
