/* Writes verify mode's summary when the process ends. A DLL learns of that under the loader lock, where managed code must not run,
 * so the layer hands over the line whenever it changes. It goes where Log.Write would send it. */
typedef unsigned short wide_char;

int atexit(void (*function)(void));
__declspec(dllimport) void *GetStdHandle(int which);
__declspec(dllimport) void *CreateFileW(const wide_char *path, unsigned access, unsigned sharing, void *security, unsigned creation,
                                        unsigned flags, void *template_file);
__declspec(dllimport) int WriteFile(void *file, const void *bytes, unsigned count, unsigned *written, void *overlapped);
__declspec(dllimport) void OutputDebugStringA(const char *text);

enum { STANDARD_ERROR = -12, APPEND_DATA = 4, SHARE_READ_WRITE = 3, OPEN_ALWAYS = 4 };
#define INVALID_HANDLE ((void *)-1)

static const wide_char *log_path;
static char line[128];
static unsigned length;

static void say_farewell(void)
{
    void *file = log_path ? CreateFileW(log_path, APPEND_DATA, SHARE_READ_WRITE, 0, OPEN_ALWAYS, 0, 0) : INVALID_HANDLE;
    unsigned written;
    WriteFile(file != INVALID_HANDLE ? file : GetStdHandle(STANDARD_ERROR), line, length, &written, 0);
    OutputDebugStringA(line);
}

/* `path` is NULL for standard error, or stays valid. Calls do not overlap. */
void clearicd_set_farewell(const char *text, const wide_char *path)
{
    if (!length)
        atexit(say_farewell);
    log_path = path;
    for (length = 0; text[length] && length < sizeof line - 1; length++)
        line[length] = text[length];
    line[length] = 0;
}
