/* What the tests of the DLLs as guests share. */
#ifndef HOST_H
#define HOST_H

#include "../wgl.h"

#include <tlhelp32.h>

enum { PATIENCE_MILLISECONDS = 300000, SMALL_STACK = 64 << 10 };

static inline void start(void)
{
    start_ours_on(GetDC(new_window(EDGE, EDGE)), WISH(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER, .cColorBits = 32, .cAlphaBits = 8));
}

/* With no window, so also under the loader lock. */
static inline void start_on_bitmap(void)
{
    HDC dc = CreateCompatibleDC(NULL);
    const BITMAPINFO info = {.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER), EDGE, EDGE, 1, 32}};
    CHECK(SelectObject(dc, CreateDIBSection(dc, &info, DIB_RGB_COLORS, &(void *){NULL}, NULL, 0)));
    start_ours_on(dc, WISH(PFD_DRAW_TO_BITMAP, .cColorBits = 32, .cAlphaBits = 8));
}

static inline void clear_and_check(uint32_t color)
{
    const GLfloat *rgba = RGBA_FLOATS(color);
    glClearColor(rgba[0], rgba[1], rgba[2], rgba[3]);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_IS(read_pixel(GL_RGBA, 1, 1), color);
}

/* Each error leaves some hundred bytes of garbage, and a collection comes after 2 MiB. */
static inline void cause_collections(void)
{
    for (int i = 0; i < 12000; i++)
        CHECK_ERROR(GL_INVALID_VALUE, glClear(~0u));
}

/* Clears all of an image that is large enough for the workers, then a box in it, and checks every pixel. */
static inline void clear_large_image(uint32_t color)
{
    enum { WIDE = 1500, HIGH = 1100 };
    GLubyte (*pixels)[WIDE][4] = VirtualAlloc(NULL, HIGH * sizeof *pixels, MEM_COMMIT, PAGE_READWRITE);
    GLuint framebuffer = bind_framebuffer(GL_NONE, GL_NONE), image = attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, WIDE, HIGH);
    clear_color_to(color);
    scissor_to(10, 20, 1000, 900);
    clear_color_to(~color);
    glDisable(GL_SCISSOR_TEST);
    glReadPixels(0, 0, WIDE, HIGH, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int y = 0; y < HIGH; y++) {
        for (int x = 0; x < WIDE; x++)
            CHECK(color_of(pixels[y][x]) == (x >= 10 && x < 1010 && y >= 20 && y < 920 ? ~color : color));
    }
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteRenderbuffers(1, &image);
    VirtualFree(pixels, 0, MEM_RELEASE);
}

static inline HANDLE spawn(LPTHREAD_START_ROUTINE work, void *argument)
{
    HANDLE thread = CreateThread(NULL, SMALL_STACK, work, argument, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    CHECK(thread);
    return thread;
}

static inline void await(HANDLE handle)
{
    CHECK_EQUAL(WaitForSingleObject(handle, PATIENCE_MILLISECONDS), WAIT_OBJECT_0);
    CloseHandle(handle);
}

static inline int count_threads(void)
{
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    THREADENTRY32 thread = {.dwSize = sizeof thread};
    int count = 0;
    for (BOOL more = Thread32First(snapshot, &thread); more; more = Thread32Next(snapshot, &thread))
        count += thread.th32OwnerProcessID == GetCurrentProcessId();
    CloseHandle(snapshot);
    return count;
}

/* early.dll's. */
__declspec(dllimport) extern void (*at_process_end)(void);

/* The program's TLS callback comes after every DLL has heard of the end of a thread. */
static void (*volatile at_thread_end)(void);

static void NTAPI run_last_words(void *module, DWORD reason, void *reserved)
{
    (void)module, (void)reserved;
    if (reason == DLL_THREAD_DETACH && at_thread_end)
        at_thread_end();
}

__attribute__((section(".CRT$XLB"), used)) static const PIMAGE_TLS_CALLBACK last_words = run_last_words;

/* Loads plugin.dll, whose DllMain calls `function` for `reason`. */
static inline HMODULE load_plugin(DWORD reason, void (*function)(void))
{
    char request[64];
    snprintf(request, sizeof request, "%lu %p", reason, (void *)function);
    SetEnvironmentVariableA("PLUGIN_REQUEST", request);
    HMODULE plugin = LoadLibraryA("plugin.dll");
    CHECK(plugin);
    return plugin;
}

/* For the code that runs as the process ends, where an exit status can no longer tell. */
static inline void say(const char *line)
{
    WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), line, strlen(line), &(DWORD){0}, NULL);
}

#endif
