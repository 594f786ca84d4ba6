/* What the driver costs in resident memory. */
#include "expect.h"

#include <unistd.h>

static double resident_megabytes(void)
{
    long pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%*d %ld", &pages) == 1);
    fclose(file);
    return pages * (double)sysconf(_SC_PAGESIZE) / 1e6;
}

CASE(first_pixel_takes_under_10_mb)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
    CHECK(resident_megabytes() < 10);
}

CASE(largest_image_is_cleared_and_resolved_in_under_10_mb)
{
    enum { LARGEST = 16384 };
    make_context(COMPATIBILITY, COLOR_ONLY);
    double before = resident_megabytes();
    GLuint resolved = bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, LARGEST, LARGEST);
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, LARGEST, LARGEST);
    clear_color_to(GREEN);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    clear_color_to(RED);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
    glBlitFramebuffer(0, 0, LARGEST, LARGEST, 0, 0, LARGEST, LARGEST, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, resolved);
    CHECK_IS(read_pixel(GL_RGBA, LARGEST - 1, LARGEST - 1), RED | GREEN);

    /* A small box costs the tiles that it touches. */
    scissor_to(8190, 8190, 4, 4);
    clear_color_to(BLACK);
    CHECK_IS(read_pixel(GL_RGBA, 8193, 8193), GREEN);
    CHECK_IS(read_pixel(GL_RGBA, 8194, 8193), RED | GREEN);
    CHECK(resident_megabytes() - before < 10);
}
