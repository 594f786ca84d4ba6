/* clears: lists the cases, as name, title and least speed-up over llvmpipe.
 * clears CASE [large]: the seconds for one step, and for memset to write as many bytes as the step returns.
 *
 * Each step clears to a new value, reads the result back and checks it, so no clear is left deferred. */
#include "bench.h"
#include <math.h>

/* How pixels are read back, and where the channel that is checked lies in one. */
struct pixels {
    GLenum format, type;
    int size, checked_byte;
};

static const struct pixels RGBA = {GL_RGBA, GL_UNSIGNED_BYTE, 4, 0}, BGRA = {GL_BGRA, GL_UNSIGNED_BYTE, 4, 2},
                           RGB = {GL_RGB, GL_UNSIGNED_BYTE, 3, 0}, RGBA_FLOAT = {GL_RGBA, GL_FLOAT, 16, 0},
                           RGB_FLOAT = {GL_RGB, GL_FLOAT, 12, 0}, DEPTH = {GL_DEPTH_COMPONENT, GL_FLOAT, 4, 0},
                           STENCIL = {GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, 1, 0},
                           DEPTH_STENCIL = {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4, 0};

enum option {
    NOISE = 1 << 0,  /* the colour buffer starts as noise, and clears write only red */
    WITH_DEPTH = 1 << 1,
    SOURCE = 1 << 2, /* clears go to a second framebuffer, which is blitted */
    SAMPLES = 1 << 3,
    BUFFER = 1 << 4,
    TINY = 1 << 5,
    FIXED_COST = 1 << 6, /* too few bytes come back for memset to be the limit */
};

struct bench_case {
    const char *name, *title;
    double floor;
    void (*step)(int value);
    GLenum format;
    const struct pixels *pixels;
    unsigned options;
};

static const struct bench_case *current;
static int width = 1920, height = 1080, scale = 1;
static size_t result_size;
static unsigned char *result;
static GLuint target, source, texture, buffer;

static void check(const unsigned char *pixel, int value)
{
    pixel += current->pixels->checked_byte;
    REQUIRE((current->pixels->type == GL_FLOAT ? lroundf(*(const float *)pixel * 255) : *pixel) == value);
}

static void read_all(void)
{
    glReadPixels(0, 0, width, height, current->pixels->format, current->pixels->type, result);
}

static void check_ends(int value)
{
    check(result, value);
    check(result + result_size - current->pixels->size, value);
}

static void color(int value)
{
    clear_red(value);
    read_all();
    check_ends(value);
}

static void frame(int value)
{
    glClearDepth(value / 255.);
    glClearStencil(value);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    color(value);
}

/* Scattered boxes, the last of which is at the origin. */
static void clear_boxes(int value, int count, int box_width, int box_height)
{
    glEnable(GL_SCISSOR_TEST);
    for (int i = count * scale - 1; i >= 0; i--) {
        glScissor(i * 613 % (width - box_width), i * 277 % (height - box_height), box_width, box_height);
        glClearColor((value + i) % 256 / 255.f, 0.25f, 0.5f, 1);
        glClearDepth((value + i) % 256 / 255.);
        glClearStencil(value + i);
        glClear(current->options & WITH_DEPTH ? GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT : GL_COLOR_BUFFER_BIT);
    }
    glDisable(GL_SCISSOR_TEST);
}

static void boxes(int value)
{
    clear_boxes(value, 1000, 100, 60);
    read_all();
    check(result, value);
}

static void specks(int value)
{
    clear_red(255 - value);
    clear_boxes(value, 300, 5, 5);
    read_all();
    check(result, value);
}

static void masked_stencil(int value)
{
    glStencilMask(0x0F);
    glClearStencil(value);
    glClear(GL_STENCIL_BUFFER_BIT);
    read_all();
    REQUIRE((result[result_size - 4] & 0x0F) == (value & 0x0F));
}

static void blit(int value, int source_width, int source_height, GLenum filter)
{
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, source);
    clear_red(value);
    glBlitNamedFramebuffer(source, target, 0, 0, source_width, source_height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, filter);
    read_all();
    check_ends(value);
}

static void resolve(int value) { blit(value, width, height, GL_NEAREST); }

static void stretch_nearest(int value) { blit(value, width * 2 / 3, height * 2 / 3, GL_NEAREST); }

static void stretch_linear(int value) { blit(value, width * 2 / 3, height * 2 / 3, GL_LINEAR); }

static void clear_texture(int value)
{
    const struct pixels *pixels = current->pixels;
    const void *data = pixels->type == GL_FLOAT ? (void *)(float[]){value / 255.f, 0.25f, 0.5f, 1} : (GLubyte[]){value, 64, 128, 255};
    glClearTexImage(texture, 0, pixels->format, pixels->type, data);
    glGetTextureImage(texture, 0, pixels->format, pixels->type, result_size, result);
    check_ends(value);
}

static void clear_buffer(int value)
{
    glClearNamedBufferData(buffer, current->format, GL_RGBA, GL_FLOAT, (float[]){value / 255.f, 0.25f, 0.5f, 1});
    const unsigned char *mapped = glMapNamedBuffer(buffer, GL_READ_ONLY);
    check(mapped, value);
    check(mapped + result_size - current->pixels->size, value);
    glUnmapNamedBuffer(buffer);
}

static void one_pixel(int value)
{
    clear_red(value);
    glReadPixels(width / 2, height / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, result);
    check(result, value);
}

static void state_calls(int value)
{
    for (int i = 0; i < 1000; i++)
        glClearColor(value, i, 0, 1);
}

static const struct bench_case cases[] = {
    {"color", "RGBA8", 6, color, GL_RGBA8, &RGBA, 0},
    {"frame", "colour + depth + stencil", 12, frame, GL_RGBA8, &RGBA, WITH_DEPTH},
    {"float", "RGBA32F", 3, color, GL_RGBA32F, &RGBA_FLOAT, 0},
    {"masked", "one channel over noise", 6, color, GL_RGBA8, &RGBA, NOISE},
    {"boxes", "1,000 scissor boxes", 10, boxes, GL_RGBA8, &RGBA, 0},
    {"stencil", "masked stencil", 6, masked_stencil, GL_RGBA8, &DEPTH_STENCIL, WITH_DEPTH},
    {"resolve", "4x multisample, resolved", 40, resolve, GL_RGBA8, &RGBA, SOURCE | SAMPLES},
    {"texture", "glClearTexImage RGBA8", 4, clear_texture, GL_RGBA8, &RGBA, 0},
    {"float-texture", "glClearTexImage RGBA32F", 3, clear_texture, GL_RGBA32F, &RGBA_FLOAT, 0},
    {"buffer", "64 MiB buffer, mapped", 2, clear_buffer, GL_RGBA32F, &RGBA_FLOAT, BUFFER},
    {"pixel", "clear, read one pixel", 500, one_pixel, GL_RGBA8, &RGBA, FIXED_COST},
    {"tiny", "16x16 target", 10, color, GL_RGBA8, &RGBA, TINY | FIXED_COST},
    {"calls", "1,000 glClearColor calls", 0.25, state_calls, GL_RGBA8, &RGBA, TINY | FIXED_COST},
    {"rgb", "RGB8, 3 bytes a texel", 0, color, GL_RGB8, &RGB, 0},
    {"rgb-float", "glClearTexImage RGB32F, 12 bytes", 0, clear_texture, GL_RGB32F, &RGB_FLOAT, 0},
    {"specks", "clear, then 300 boxes of 5x5", 0, specks, GL_RGBA8, &RGBA, 0},
    {"noise-bgra", "noise, read as BGRA", 0, color, GL_RGBA8, &BGRA, NOISE},
    {"noise-rgb", "noise, read as RGB", 0, color, GL_RGBA8, &RGB, NOISE},
    {"noise-float", "noise, read as floats", 0, color, GL_RGBA8, &RGBA_FLOAT, NOISE},
    {"float-noise", "RGBA32F noise, read as bytes", 0, color, GL_RGBA32F, &RGBA, NOISE},
    {"half-noise", "RGBA16F noise, read as floats", 0, color, GL_RGBA16F, &RGBA_FLOAT, NOISE},
    {"depth-boxes", "1,000 boxes, depth read as floats", 0, boxes, GL_RGBA8, &DEPTH, WITH_DEPTH},
    {"stencil-boxes", "1,000 boxes, stencil read", 0, boxes, GL_RGBA8, &STENCIL, WITH_DEPTH},
    {"nearest", "noise, stretched with GL_NEAREST", 0, stretch_nearest, GL_RGBA8, &RGBA, SOURCE | NOISE},
    {"linear", "noise, stretched with GL_LINEAR", 0, stretch_linear, GL_RGBA8, &RGBA, SOURCE | NOISE},
};

static void upload_noise(void)
{
    size_t count = (size_t)width * height;
    unsigned *noise = malloc(count * sizeof *noise), state = 1;
    REQUIRE(noise);
    for (size_t i = 0; i < count; i++)
        noise[i] = state = state * 1664525 + 1013904223;
    glTextureSubImage2D(texture, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    free(noise);
}

static void set_up(unsigned options)
{
    if (options & TINY)
        width = height = 16;
    result_size = options & BUFFER ? (64ul << 20) * scale : (size_t)width * height * current->pixels->size;
    REQUIRE(!posix_memalign((void **)&result, 4096, result_size));
    open_headless_context();
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    if (options & BUFFER) {
        glCreateBuffers(1, &buffer);
        glNamedBufferData(buffer, result_size, NULL, GL_DYNAMIC_READ);
        return;
    }
    target = new_framebuffer();
    texture = new_attachment(GL_COLOR_ATTACHMENT0, current->format, width, height, 0);
    if (options & WITH_DEPTH)
        new_attachment(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, width, height, 0);
    if (options & SOURCE) {
        source = new_framebuffer();
        texture = new_attachment(GL_COLOR_ATTACHMENT0, current->format, width, height, options & SAMPLES ? 4 : 0);
        glBindFramebuffer(GL_FRAMEBUFFER, target);
    }
    if (options & NOISE)
        upload_noise();
}

static void set_bytes(int value)
{
    memset(result, value, result_size);
    REQUIRE(((volatile unsigned char *)result)[result_size - 1] == value);
}

int main(int argc, char **argv)
{
    if (argc == 3 && !strcmp(argv[2], "large"))
        width = 6072, height = 3415, scale = 10;
    for (current = cases; current < cases + sizeof cases / sizeof *cases; current++) {
        if (argc == 1) {
            printf("%s\t%s\t%g\n", current->name, current->title, current->floor);
        } else if (!strcmp(argv[1], current->name)) {
            set_up(current->options);
            double seconds = median_time(current->step, 0.12);
            REQUIRE(glGetError() == GL_NO_ERROR);
            printf("%g %g\n", seconds, current->options & FIXED_COST ? 0 : median_time(set_bytes, 0.05));
            return 0;
        }
    }
    if (argc > 1)
        fprintf(stderr, "usage: %s [CASE [large]]\n", argv[0]);
    return argc > 1 ? 2 : 0;
}
