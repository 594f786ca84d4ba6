/* A picture made of clears alone: scissored bars, and three squares that each write one colour channel. */
#include <GL/gl.h>

static void clear_box(int x, int y, int width, int height, float red, float green, float blue)
{
    glScissor(x, y, width, height);
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void paint_scene(int width, int height)
{
    const int x = width / 16, y = height / 9; /* a grid of 16 by 9 */
    glViewport(0, 0, width, height);
    glEnable(GL_SCISSOR_TEST);
    clear_box(0, 0, width, height, 0, 0, .2f);

    for (int bar = 0; bar < 6; bar++)
        clear_box((1 + bar) * x, y, x * 4 / 5, (2 + bar) * y, 1, bar * .2f, 0);

    /* Each clear is to white. The mask lets one channel through, so the colours add up where the squares overlap. */
    for (int channel = 0; channel < 3; channel++) {
        static const int corners[3][2] = {{8, 3}, {11, 4}, {10, 1}};
        glColorMask(channel == 0, channel == 1, channel == 2, GL_FALSE);
        clear_box(corners[channel][0] * x, corners[channel][1] * y, 4 * x, 4 * y, 1, 1, 1);
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}
