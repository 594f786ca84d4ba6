/* The seconds for 1,000 clears of a 32x32 box in a 1920x1080 texture: the worst case for verify, which must look beyond each box.
 *     cc -O2 small-clears.c -o small-clears -lEGL -lGLESv2 && ./small-clears && clearicd verify -- ./small-clears */
#include "es.h"

enum { WIDTH = 1920, HEIGHT = 1080, EDGE = 32, CLEARS = 1000 };

int main(void)
{
    open_context();
    GLuint texture, framebuffer;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, WIDTH, HEIGHT);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glEnable(GL_SCISSOR_TEST);

    double start = seconds_now();
    for (int i = 0; i < CLEARS; i++) {
        glScissor(i * 37 % (WIDTH - EDGE), i * 53 % (HEIGHT - EDGE), EDGE, EDGE);
        glClearColor(i % 7 / 7.f, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    glFinish();
    double seconds = seconds_now() - start;
    REQUIRE(glGetError() == GL_NO_ERROR);
    printf("%g\n", seconds);
    return 0;
}
