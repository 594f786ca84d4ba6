// A thread_local object that owns a context, and cleans up with it as its thread ends.
#include <windows.h>

#include <GL/gl.h>
#include <cstdio>

static HDC dc;

struct Owner {
    Owner() { wglMakeCurrent(dc, wglCreateContext(dc)); }

    ~Owner()
    {
        GLubyte pixel[4] = {};
        glClear(GL_COLOR_BUFFER_BIT);
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        const GLubyte *renderer = glGetString(GL_RENDERER);
        std::printf("%d on %s\n", pixel[1], renderer ? reinterpret_cast<const char *>(renderer) : "nothing");
        wglDeleteContext(wglGetCurrentContext());
    }
};

static DWORD WINAPI work(void *)
{
    thread_local Owner owner;
    glClearColor(0, 1, 0, 1);
    return 0;
}

int main()
{
    PIXELFORMATDESCRIPTOR wish = {};
    wish.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;
    wish.cColorBits = 32;
    dc = GetDC(CreateWindowA("static", "", WS_POPUP, 0, 0, 8, 8, nullptr, nullptr, nullptr, nullptr));
    SetPixelFormat(dc, ChoosePixelFormat(dc, &wish), &wish);
    for (int i = 0; i < 2; i++)
        WaitForSingleObject(CreateThread(nullptr, 0, work, nullptr, 0, nullptr), INFINITE);
}
