/* Clears a WGL window, again at each new size, until it is closed. With --once it ends after the first frame.
 *     x86_64-w64-mingw32-gcc windows.c -o windows.exe -lopengl32 -lgdi32
 * Then copy opengl32.dll beside it. */
#include <windows.h>

#include "scene.h"
#include <stdio.h>
#include <string.h>

static LRESULT CALLBACK handle(HWND window, UINT message, WPARAM w, LPARAM l)
{
    if (message == WM_PAINT) {
        PAINTSTRUCT paint;
        RECT size;
        GetClientRect(window, &size);
        paint_scene(size.right, size.bottom);
        SwapBuffers(BeginPaint(window, &paint));
        EndPaint(window, &paint);
        return 0;
    }
    if (message == WM_DESTROY)
        PostQuitMessage(0);
    return DefWindowProcA(window, message, w, l);
}

int main(int argc, char **argv)
{
    const int once = argc > 1 && !strcmp(argv[1], "--once");
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC | CS_HREDRAW | CS_VREDRAW, .lpfnWndProc = handle, .lpszClassName = "Clears"});
    RECT frame = {0, 0, 480, 270};
    AdjustWindowRect(&frame, WS_OVERLAPPEDWINDOW, FALSE);
    HWND window = CreateWindowA("Clears", "Clears", WS_OVERLAPPEDWINDOW, CW_USEDEFAULT, CW_USEDEFAULT, frame.right - frame.left,
                                frame.bottom - frame.top, NULL, NULL, NULL, NULL);
    HDC dc = GetDC(window);
    PIXELFORMATDESCRIPTOR wanted = {
        .nSize = sizeof wanted, .nVersion = 1, .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER, .cColorBits = 32};
    SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted);
    HGLRC context = wglCreateContext(dc);
    if (!wglMakeCurrent(dc, context)) {
        fprintf(stderr, "no OpenGL context: error %lu\n", GetLastError());
        return 1;
    }
    printf("%s\n", glGetString(GL_RENDERER));

    ShowWindow(window, SW_SHOWNORMAL);
    UpdateWindow(window);
    for (MSG message; !once && GetMessageA(&message, NULL, 0, 0) > 0;)
        DispatchMessageA(&message);
    wglDeleteContext(context);
    return 0;
}
