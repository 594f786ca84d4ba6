/* accum: the seconds to clear the accumulation buffer, add a 1280x720 image of noise to it twice, return the sum and read that.
 * It uses OSMesa: EGL has no accumulation buffers, and in GLX Mesa's are slowed by sRGB conversions. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include "timing.h"

enum { WIDTH = 1280, HEIGHT = 720 };

static GLubyte frame[WIDTH * HEIGHT * 4], result[sizeof frame];

/* The weights add up to one, so green and blue stay noise. The first pixel's red is that of the accumulation buffer's clear. */
static void accumulate(int value)
{
    glEnable(GL_SCISSOR_TEST);
    clear_red(0);
    glDisable(GL_SCISSOR_TEST);
    glClearAccum(value / 255.f, 0, 0, 0);
    glClear(GL_ACCUM_BUFFER_BIT);
    glAccum(GL_ACCUM, 0.25f);
    glAccum(GL_ACCUM, 0.75f);
    glAccum(GL_RETURN, 1);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, result);
    REQUIRE(abs(result[0] - value) <= 1);
}

static void draw_noise(void)
{
    new_noise_framebuffer(WIDTH, HEIGHT);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

int main(void)
{
    REQUIRE(OSMesaMakeCurrent(OSMesaCreateContextExt(OSMESA_RGBA, 0, 0, 16, NULL), frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    require_renderer();
    draw_noise();
    glScissor(0, 0, 1, 1);
    double seconds = median_time(accumulate, 0.1);
    REQUIRE(glGetError() == GL_NO_ERROR && memcmp(result + 4, result + 4 + WIDTH * 4, WIDTH * 4) != 0);
    printf("%g 0\n", seconds);
    return 0;
}
