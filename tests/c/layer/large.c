/* Seeded clears of targets that take several blits, against a model. The viewport says anything about their size. */
#include "objects.h"

enum { WIDTH = 211, HEIGHT = 173, ROUNDS = 60 };

/* As GL_UNSIGNED_INT_8_8_8_8 and GL_UNSIGNED_INT_24_8. */
static GLuint colors[HEIGHT][WIDTH], depth_stencils[HEIGHT][WIDTH];

static int usually(void)
{
    return rand() % 4 != 0;
}

static void fill(GLuint (*image)[WIDTH], const int *box, GLuint value, GLuint mask)
{
    for (int y = box[1]; y < box[1] + box[3] && y < HEIGHT; y++) {
        for (int x = box[0]; x < box[0] + box[2] && x < WIDTH; x++)
            image[y][x] = (image[y][x] & ~mask) | (value & mask);
    }
}

static void clear_both(GLbitfield buffers, const int *box, int is_masked)
{
    GLuint color = rand(), depth = (usually() ? -(rand() % 2) : rand()) & 0xFFFFFF, stencil = rand() & 0xFF;
    set_clear_values(color, 0, stencil);
    glClearDepth(depth / (double)0xFFFFFF);
    glColorMask(GL_TRUE, !is_masked, GL_TRUE, GL_TRUE);
    glStencilMask(is_masked ? 0x3C : 0xFF);
    glClear(buffers);
    fill(colors, box, color, !(buffers & GL_COLOR_BUFFER_BIT) ? 0 : is_masked ? 0xFF00FFFF : ~0u);
    fill(depth_stencils, box, depth << 8, buffers & GL_DEPTH_BUFFER_BIT ? 0xFFFFFF00 : 0);
    fill(depth_stencils, box, stencil, !(buffers & GL_STENCIL_BUFFER_BIT) ? 0 : is_masked ? 0x3C : 0xFF);
}

static void check_image(GLenum format, GLenum type, GLuint (*expected)[WIDTH])
{
    static GLuint read[HEIGHT][WIDTH];
    glReadPixels(0, 0, WIDTH, HEIGHT, format, type, read);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        int x = i % WIDTH, y = i / WIDTH;
        if (read[y][x] != expected[y][x])
            FAIL("%s: pixel %d, %d is 0x%08X, not 0x%08X", subject, x, y, read[y][x], expected[y][x]);
    }
}

static void check_against_model(GLenum color_buffer)
{
    CHECK_INTEGERS(GL_READ_BUFFER, GL_NONE);
    glReadBuffer(color_buffer);
    check_image(GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, colors);
    check_image(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, depth_stencils);
    glReadBuffer(GL_NONE);
}

static void clear_at_random(GLenum color_buffer)
{
    static const GLbitfield choices[] = {ALL_BUFFERS, GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT,
                                         GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, ALL_BUFFERS};
    const int whole[] = {0, 0, WIDTH, HEIGHT};
    glReadBuffer(GL_NONE);
    clear_both(ALL_BUFFERS, whole, 0);
    for (int round = 0; round < ROUNDS; round++) {
        const int box[] = {rand() % 30, rand() % 30, 130 + rand() % 100, 130 + rand() % 100};
        int is_scissored = rand() % 2;
        scissor_to(box[0], box[1], box[2], box[3]);
        if (!is_scissored)
            glDisable(GL_SCISSOR_TEST);
        glViewport(usually() ? 0 : 9, usually() ? 0 : -9, 130 + rand() % 110, 130 + rand() % 60);
        clear_both(choices[round % COUNT(choices)], is_scissored ? box : whole, !usually());
        SUBJECT("round %d", round);
        check_against_model(color_buffer);
    }
}

CASE(desktop_framebuffer)
{
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT2, GL_RGBA8, 0, WIDTH, HEIGHT);
    attach_storage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, WIDTH, HEIGHT);
    glDrawBuffer(GL_COLOR_ATTACHMENT2);
    clear_at_random(GL_COLOR_ATTACHMENT2);
}

CASE(desktop_texture)
{
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = bind_storage(GL_TEXTURE_2D_ARRAY, 2, GL_RGBA8, 2 * WIDTH, 2 * HEIGHT, 2);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 1, 1);
    attach_storage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, WIDTH, HEIGHT);
    clear_at_random(GL_COLOR_ATTACHMENT0);
}

CASE(desktop_depth_alone)
{
    static const GLenum formats[] = {GL_DEPTH_COMPONENT24, GL_DEPTH24_STENCIL8};
    start();
    for (int round = 0; round < ROUNDS; round++) {
        GLuint depth = rand() & 0xFFFFFF;
        bind_framebuffer(GL_NONE, GL_NONE);
        attach_storage(GL_DEPTH_ATTACHMENT, formats[round % 2], 0, WIDTH, HEIGHT);
        glClearDepth(depth / (double)0xFFFFFF);
        glClear(GL_DEPTH_BUFFER_BIT);
        CHECK_EQUAL(depth_bits(WIDTH - 1, HEIGHT - 1, 24), depth);
    }
}

/* Mesa cuts an uploaded depth off to 24 bits, which would take a step from those up to 32,896. */
CASE(desktop_small_depths)
{
    static const GLuint depths[] = {1, 2711, 32896, 32897, 0};
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_DEPTH_COMPONENT24, WIDTH, HEIGHT, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    for (size_t i = 0; i < sizeof depths / sizeof *depths; i++) {
        glClearDepth(depths[i] / (double)0xFFFFFF);
        glClear(GL_DEPTH_BUFFER_BIT);
        CHECK_EQUAL(depth_bits(WIDTH - 1, HEIGHT - 1, 24), depths[i]);
        glClearTexImage(texture, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &(GLuint){(depths[i] + 1) << 8 | 1});
        CHECK_EQUAL(depth_bits(WIDTH - 1, HEIGHT - 1, 24), depths[i] + 1);
    }
}

CASE(glx_desktop_window)
{
    struct context context = new_context(NULL);
    XResizeWindow(context.display, context.window, WIDTH, HEIGHT);
    use(context);
    clear_at_random(GL_BACK);
}
