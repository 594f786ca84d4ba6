/* es: lists the cases, as name, title and least speed-up over the faster peer.
 * es CASE: the seconds for one step, which clears a 1920x1080 image to a new value, reads it back and checks it. */
#include "es.h"

enum { WIDTH = 1920, HEIGHT = 1080, BOX_WIDTH = 100, BOX_HEIGHT = 60 };

static GLubyte result[WIDTH * HEIGHT * 4];
static GLuint target, source;

static void read_and_check(int value)
{
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, result);
    REQUIRE(result[0] == value);
}

static void color(int value)
{
    clear_red(value);
    read_and_check(value);
}

/* Scattered boxes, the last of which is at the origin. */
static void boxes(int value)
{
    glEnable(GL_SCISSOR_TEST);
    for (int i = 999; i >= 0; i--) {
        glScissor(i * 613 % (WIDTH - BOX_WIDTH), i * 277 % (HEIGHT - BOX_HEIGHT), BOX_WIDTH, BOX_HEIGHT);
        clear_red((value + i) % 256);
    }
    read_and_check(value);
}

static void masked(int value)
{
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    color(value);
}

static void stretch_linear(int value)
{
    glBindFramebuffer(GL_FRAMEBUFFER, source);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    clear_red(value);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target);
    glBlitFramebuffer(0, 0, WIDTH * 2 / 3, HEIGHT * 2 / 3, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    read_and_check(value);
}

static const struct {
    const char *name, *title;
    double floor;
    void (*step)(int value);
} cases[] = {
    {"color", "RGBA8", 4, color},
    {"boxes", "1,000 scissor boxes", 4, boxes},
    {"masked", "one channel over noise", 4, masked},
    {"linear", "noise, stretched with GL_LINEAR", 2, stretch_linear},
};

int main(int argc, char **argv)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        if (argc == 1) {
            printf("%s\t%s\t%g\n", cases[i].name, cases[i].title, cases[i].floor);
        } else if (!strcmp(argv[1], cases[i].name)) {
            open_context();
            source = new_noise_framebuffer(WIDTH, HEIGHT);
            target = new_noise_framebuffer(WIDTH, HEIGHT);
            double seconds = median_time(cases[i].step, 0.15);
            REQUIRE(glGetError() == GL_NO_ERROR);
            printf("%g 0\n", seconds);
            return 0;
        }
    }
    if (argc > 1)
        fprintf(stderr, "usage: %s [CASE]\n", argv[0]);
    return argc > 1 ? 2 : 0;
}
