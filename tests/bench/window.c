/* window plain|boxes: the seconds to clear a 1920x1080 window, swap, and see the result on the X server's screen. */
#include "bench.h"
#include <GL/glx.h>

enum { WIDTH = 1920, HEIGHT = 1080 };

static Display *display;
static Window window;
static int box_count;

static void show_frame(int value)
{
    clear_red(value);
    glEnable(GL_SCISSOR_TEST);
    for (int i = 0; i < box_count; i++) {
        glScissor(i * 613 % (WIDTH - 100), i * 277 % (HEIGHT - 100), 100, 60);
        clear_red(i);
    }
    glDisable(GL_SCISSOR_TEST);
    glXSwapBuffers(display, window);
    XImage *corner = XGetImage(display, window, 0, 0, 1, 1, AllPlanes, ZPixmap);
    REQUIRE(corner && (int)(XGetPixel(corner, 0, 0) >> 16 & 255) == value);
    XDestroyImage(corner);
}

int main(int argc, char **argv)
{
    box_count = argc == 2 && !strcmp(argv[1], "boxes") ? 100 : 0;
    REQUIRE(display = XOpenDisplay(NULL));
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), (int[]){GLX_RGBA, GLX_RED_SIZE, 8, GLX_DOUBLEBUFFER, None});
    REQUIRE(visual);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone), .override_redirect = True};
    window = XCreateWindow(display, root, 0, 0, WIDTH, HEIGHT, 0, visual->depth, InputOutput, visual->visual,
                           CWColormap | CWOverrideRedirect | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    XSync(display, False);
    REQUIRE(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    require_renderer();
    printf("%g 0\n", median_time(show_frame, 0.2));
    return 0;
}
