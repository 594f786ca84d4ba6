// Wine 8 never sets CONTEXT_EXCEPTION_REPORTING, without which the runtime will not interrupt a thread: a collection then waits for
// as long as another thread loops in managed code. This takes the place of the runtime's GetThreadContext, and sets it under Wine only.
__declspec(dllimport) void *GetModuleHandleA(const char *);
__declspec(dllimport) void *GetProcAddress(void *, const char *);

#define CONTEXT_EXCEPTION_REQUEST 0x40000000u
#define CONTEXT_EXCEPTION_REPORTING 0x80000000u

typedef struct { char home[48]; unsigned flags; } Context;
typedef int (*GetContext)(void *, Context *);

static GetContext real_get_context;
static int on_wine;

// At load, since the loader lock must not be needed while a thread is suspended.
static void find_get_context(void)
{
    real_get_context = (GetContext)GetProcAddress(GetModuleHandleA("kernel32.dll"), "GetThreadContext");
    on_wine = GetProcAddress(GetModuleHandleA("ntdll.dll"), "wine_get_version") != 0;
}
__attribute__((section(".CRT$XCB"), used)) static void (*const at_load)(void) = find_get_context;

static int get_context(void *thread, Context *context)
{
    unsigned asked = context->flags & CONTEXT_EXCEPTION_REQUEST;
    int ok = real_get_context(thread, context);
    if (ok && asked && on_wine)
        context->flags |= CONTEXT_EXCEPTION_REPORTING;
    return ok;
}
const GetContext __imp_GetThreadContext = get_context;
