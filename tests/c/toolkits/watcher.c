/* Plays the user of samples/window.c: looks at the screen, resizes the window, looks again and presses a key. */
#include "../windowing/screen.h"
#include <stdio.h>
#include <unistd.h>

/* The scene on a grid of 16 by 9 cells: the background, the first bar, and white where all three squares meet. */
static int shows_scene(int cell)
{
    for (int tries = 0; tries < 3000; tries++, usleep(10000)) {
        if (on_screen(16 * cell - 1, 9 * cell - 1) == 0x000033 && on_screen(cell + 1, 8 * cell - 1) == 0xFF0000
            && on_screen(11 * cell + 1, 4 * cell + 1) == 0xFFFFFF)
            return 1;
    }
    fprintf(stderr, "the scene did not appear with cells of %d pixels\n", cell);
    return 0;
}

int main(void)
{
    Display *x = XOpenDisplay(NULL);
    Window root, parent, *windows;
    unsigned count;
    int shown = shows_scene(30);
    XQueryTree(x, DefaultRootWindow(x), &root, &parent, &windows, &count);
    Window window = windows[count - 1];
    XResizeWindow(x, window, 16 * 50, 9 * 50);
    XSync(x, False);
    shown = shown && shows_scene(50);
    XSendEvent(x, window, False, KeyPressMask, &(XEvent){.xkey = {.type = KeyPress, .window = window}});
    XCloseDisplay(x);
    return !shown;
}
