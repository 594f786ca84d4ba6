/* X windows, and what the server really shows. */
#ifndef WINDOWING_SCREEN_H
#define WINDOWING_SCREEN_H

#include <X11/Xutil.h>

/* The pixel value at (x, y) from the top left, as another client sees it. */
static inline unsigned long pixel_in(Drawable drawable, int x, int y)
{
    static Display *observer;
    observer = observer ? observer : XOpenDisplay(NULL);
    XImage *image = XGetImage(observer, drawable ? drawable : DefaultRootWindow(observer), x, y, 1, 1, AllPlanes, ZPixmap);
    unsigned long pixel = XGetPixel(image, 0, 0) & 0xFFFFFF;
    XDestroyImage(image);
    return pixel;
}

static inline unsigned long on_screen(int x, int y) { return pixel_in(None, x, y); }

/* A mapped window at the top left of the screen. */
static inline Window new_window(Display *x, VisualID id, int width, int height)
{
    int count;
    XVisualInfo *visual = XGetVisualInfo(x, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(x, DefaultRootWindow(x), visual->visual, AllocNone)};
    Window window = XCreateWindow(x, DefaultRootWindow(x), 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWBackPixel, &attributes);
    XMapWindow(x, window);
    XSync(x, False);
    return window;
}

static inline void draw_with_x(Display *x, Drawable drawable, unsigned long pixel, int width, int height)
{
    XFillRectangle(x, drawable, XCreateGC(x, drawable, GCForeground, &(XGCValues){.foreground = pixel}), 0, 0, width, height);
}

#endif
