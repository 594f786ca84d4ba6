/* Programs that the layer has something to say about. */
#include "objects.h"

CASE(plain)
{
    start();
    clear_color_to(0x11223344);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x11223344);
}

CASE(display_list)
{
    start();
    glNewList(1, GL_COMPILE);
    clear_color_to(0xFFFFFFFF);
    clear_color_to(0x11223344);
    glEndList();
    clear_color_to(0);
    glCallList(1);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x11223344);
}

CASE(impossible_config)
{
    int count = 0;
    CHECK(!glXChooseFBConfig(XOpenDisplay(NULL), 0, INTS(GLX_RED_SIZE, 1000, None), &count));
}
