// A DLL's entry point. It has a table of atexit handlers of its own, which run when it is unloaded.
typedef void (*Handler)(void);
typedef struct { Handler *first, *last, *end; } OnExitTable;
enum { PROCESS_DETACH, PROCESS_ATTACH };

int _initialize_onexit_table(OnExitTable *);
int _register_onexit_function(OnExitTable *, Handler);
int _execute_onexit_table(OnExitTable *);
int __stdcall DllMain(void *, unsigned long, void *);
void shim_start(void);

static OnExitTable on_exit;

int atexit(Handler handler) { return _register_onexit_function(&on_exit, handler); }

int __stdcall _DllMainCRTStartup(void *module, unsigned long reason, void *reserved)
{
    if (reason == PROCESS_ATTACH) {
        _initialize_onexit_table(&on_exit);
        shim_start();
    }
    int result = DllMain(module, reason, reserved);
    if (reason == PROCESS_DETACH)
        _execute_onexit_table(&on_exit);
    return result;
}
