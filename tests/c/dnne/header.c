/* A program that has only DNNE's generated header, which declares the functions but no constants. */
#include "check.h"
#include <clearicd.h>

enum { GL_UNSIGNED_BYTE = 0x1401, GL_RGBA = 0x1908, GL_COLOR_BUFFER_BIT = 0x4000 };

CASE(clears_to_magenta)
{
    uint8_t pixel[4] = {0};
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(GL_RGBA, 0), (void *)pixel, GL_UNSIGNED_BYTE, 1, 1));
    glClearColor(1, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    CHECK(!memcmp(pixel, (uint8_t[]){255, 0, 255, 255}, sizeof pixel));
}
