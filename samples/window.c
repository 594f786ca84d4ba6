/* Clears a GLX window, again at each new size, until a key is pressed. With --once it ends after the first frame.
 *     cc window.c -o window -lGL -lX11 && ./window */
#include "scene.h"
#include <GL/glx.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    const int once = argc > 1 && !strcmp(argv[1], "--once");
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 1, None};
    Display *x = XOpenDisplay(NULL);
    XVisualInfo *visual = x ? glXChooseVisual(x, DefaultScreen(x), wanted) : NULL;
    if (!visual) {
        fputs("no X display with GLX\n", stderr);
        return 1;
    }
    Window root = DefaultRootWindow(x);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(x, root, visual->visual, AllocNone),
                                       .event_mask = ExposureMask | KeyPressMask};
    Window window = XCreateWindow(x, root, 0, 0, 480, 270, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWEventMask | CWBorderPixel, &attributes);
    XStoreName(x, window, "Clears");
    XMapWindow(x, window);
    GLXContext context = glXCreateContext(x, visual, NULL, True);
    glXMakeCurrent(x, window, context);
    printf("%s\n", glGetString(GL_RENDERER));

    for (XEvent event; XNextEvent(x, &event), event.type != KeyPress;) {
        XWindowAttributes now;
        XGetWindowAttributes(x, window, &now);
        paint_scene(now.width, now.height);
        glXSwapBuffers(x, window);
        if (once)
            break;
    }
    glXMakeCurrent(x, None, NULL);
    glXDestroyContext(x, context);
    XFree(visual);
    XCloseDisplay(x);
    return 0;
}
