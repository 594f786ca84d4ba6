/* Programs that the layer has something to say about. */
#include "objects.h"

CASE(plain)
{
    start();
    clear_color_to(0x11223344);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x11223344);
}

/* The driver holds list 1 whole, and runs list 2 out of the layer's sight. */
CASE(display_list)
{
    start();
    glNewList(2, GL_COMPILE);
    glEndList();
    glNewList(1, GL_COMPILE);
    glCallList(2);
    glEndList();
    glNewList(2, GL_COMPILE);
    clear_color_to(0xFFFFFFFF);
    clear_color_to(0x11223344);
    glEndList();
    for (int round = 0; round < 2; round++) {
        clear_color_to(0);
        glCallList(1);
    }
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x11223344);
}

CASE(impossible_config)
{
    int count = 0;
    CHECK(!glXChooseFBConfig(XOpenDisplay(NULL), 0, INTS(GLX_RED_SIZE, 1000, None), &count));
}
