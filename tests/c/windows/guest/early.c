/* A DLL that the loader starts before opengl32.dll, and so tells of the process's end after it. */
#include <windows.h>

__declspec(dllexport) void (*at_process_end)(void);

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    (void)module, (void)reserved;
    if (reason == DLL_PROCESS_DETACH && at_process_end)
        at_process_end();
    return TRUE;
}
