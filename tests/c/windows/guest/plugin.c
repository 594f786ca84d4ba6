/* A DLL whose DllMain calls a function of the program's; see load_plugin in host.h. */
#include <stdio.h>
#include <windows.h>

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    static DWORD wanted;
    static void *function;
    char request[64];
    (void)module, (void)reserved;
    if (reason == DLL_PROCESS_ATTACH && GetEnvironmentVariableA("PLUGIN_REQUEST", request, sizeof request))
        sscanf(request, "%lu %p", &wanted, &function);
    if (reason == wanted && function)
        ((void (*)(void))function)();
    return TRUE;
}
