// A console program's entry point.
typedef unsigned short **Arguments;
enum { CONSOLE_APP = 1, UNEXPANDED_ARGUMENTS = 1 };

void _set_app_type(int);
int _configure_wide_argv(int);
int *__p___argc(void);
Arguments *__p___wargv(void);
int _crt_atexit(void (*)(void));
_Noreturn void exit(int);
int wmain(int, Arguments);
void shim_start(void);

int atexit(void (*handler)(void)) { return _crt_atexit(handler); }

void wmainCRTStartup(void)
{
    _set_app_type(CONSOLE_APP);
    _configure_wide_argv(UNEXPANDED_ARGUMENTS);
    shim_start();
    exit(wmain(*__p___argc(), *__p___wargv()));
}
