/* Clears an EGL pbuffer, with no display, and saves it.
 *     cc headless.c -o headless -lEGL -lGL && ./headless picture.png */
#include "png.h"
#include "scene.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

enum { WIDTH = 480, HEIGHT = 270 };

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "headless.png";
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config = NULL;
    EGLint count;
    eglInitialize(display, NULL, NULL);
    eglBindAPI(EGL_OPENGL_API);
    eglChooseConfig(display, wanted, &config, 1, &count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    if (!context || !eglMakeCurrent(display, surface, surface, context)) {
        fputs("no EGL context\n", stderr);
        return 1;
    }

    static unsigned char pixels[HEIGHT * WIDTH * 3];
    paint_scene(WIDTH, HEIGHT);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    eglSwapBuffers(display, surface);
    if (!save_png(path, pixels, WIDTH, HEIGHT)) {
        perror(path);
        return 1;
    }
    printf("%s made %s\n", glGetString(GL_RENDERER), path);
    eglTerminate(display);
    return 0;
}
