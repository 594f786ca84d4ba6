/* clears: lists the cases, as name, title and least speed-up over llvmpipe, most times memset, and whether it has a large size.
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
                           DEPTH_STENCIL = {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4, 0},
                           LUMINANCE = {GL_LUMINANCE, GL_UNSIGNED_BYTE, 1, 0}, RGB_565 = {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2, 0},
                           RGB_SHARED = {GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, 4, 0}, RGBA_SHORT = {GL_RGBA, GL_SHORT, 8, 0};

enum option {
    NOISE = 1 << 0,  /* the colour buffer starts as noise, and clears write only red */
    WITH_DEPTH = 1 << 1,
    SOURCE = 1 << 2, /* clears go to a second framebuffer, which is blitted */
    SAMPLES = 1 << 3,
    BUFFER = 1 << 4,
    TINY = 1 << 5,
    FIXED_COST = 1 << 6, /* too few bytes come back for memset to be the limit */
    HD = 1 << 7,         /* 1280x720 */
    VOLUME = 1 << 8,     /* the texture is a cube of VOLUME_EDGE texels a side */
    SRGB = 1 << 9,       /* the target of a blit is sRGB, and encodes */
    SCALES = 1 << 10,    /* the case is also measured at ten times the size */
};

struct bench_case {
    const char *name, *title;
    double floor;
    void (*step)(int value);
    GLenum format;
    const struct pixels *pixels;
    unsigned options;
    double most_memsets;
};

enum { VOLUME_EDGE = 64, SMALL_BUFFER = 64 << 10 };

static const struct bench_case *current;
static int width = 1920, height = 1080, scale = 1;
static size_t result_size;
static unsigned char *result;
static GLuint target, source, texture, buffer;

/* The checked channel, from 0 to 255. */
static double channel_of(const unsigned char *pixel)
{
    switch (current->pixels->type) {
    case GL_FLOAT:
        return *(const float *)pixel * 255;
    case GL_SHORT:
        return *(const short *)pixel * 255. / 32767;
    case GL_UNSIGNED_SHORT_5_6_5:
        return (*(const GLushort *)pixel >> 11) * 255. / 31;
    case GL_UNSIGNED_INT_5_9_9_9_REV:
        return ldexp(*(const GLuint *)pixel & 511, (int)(*(const GLuint *)pixel >> 27) - 24) * 255;
    default:
        return pixel[current->pixels->checked_byte];
    }
}

/* Exact, unless the value has passed through fewer than 8 bits, or through arithmetic that OpenGL leaves open. */
static void check(const unsigned char *pixel, int value)
{
    int is_coarse = current->format == GL_R11F_G11F_B10F || current->pixels == &RGB_565 || current->pixels == &RGB_SHARED;
    REQUIRE(fabs(channel_of(pixel) - value) <= (is_coarse ? 4.5 : current->options & SRGB ? 1 : 0.5));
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

static void shrink_linear(int value)
{
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, source);
    clear_red(value);
    glBlitNamedFramebuffer(source, target, 0, 0, width, height, 0, 0, width / 2, height / 2, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glReadPixels(0, 0, width / 2, height / 2, GL_RGBA, GL_UNSIGNED_BYTE, result);
    check(result, value);
}

static void encode_srgb(int value)
{
    double linear = value / 255.;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, source);
    clear_red(value);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glBlitNamedFramebuffer(source, target, 0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDisable(GL_FRAMEBUFFER_SRGB);
    read_all();
    check_ends(lround(255 * (linear < 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055)));
}

static void scaled_and_biased(int value)
{
    glPixelTransferf(GL_RED_SCALE, -1);
    glPixelTransferf(GL_RED_BIAS, 1);
    clear_red(255 - value);
    read_all();
    check_ends(value);
}

/* Luminance is the sum of red and the noise. */
static void summed(int value)
{
    clear_red(value);
    read_all();
    REQUIRE(result[0] >= value && result[result_size - 1] >= value);
}

static void swapped(int value)
{
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    clear_red(value);
    read_all();
    *(GLushort *)result = result[0] << 8 | result[1];
    check(result, value);
}

static void buffer_pieces(int value)
{
    for (int i = 999; i >= 0; i--) {
        GLubyte data[] = {value + i, 64, 128, 255};
        glClearNamedBufferSubData(buffer, GL_RGBA8, i * 613 % 1000 * 64, 64, GL_RGBA, GL_UNSIGNED_BYTE, data);
    }
    glGetNamedBufferSubData(buffer, 0, result_size, result);
    check(result, value);
}

static void volume_boxes(int value)
{
    enum { EDGE = 4, ROOM = VOLUME_EDGE - EDGE };
    for (int i = 999; i >= 0; i--) {
        GLubyte data[] = {value + i, 64, 128, 255};
        int x = i * 13 % ROOM, y = i * 7 / 3 % ROOM, z = i * 29 / 7 % ROOM;
        glClearTexSubImage(texture, 0, x, y, z, EDGE, EDGE, EDGE, GL_RGBA, GL_UNSIGNED_BYTE, data);
    }
    glGetTextureImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, result_size, result);
    check(result, value);
}

static void brief_textures(int value)
{
    for (int i = 0; i < 100; i++) {
        GLuint name;
        glCreateTextures(GL_TEXTURE_2D, 1, &name);
        glTextureStorage2D(name, 1, GL_RGBA8, width, height);
        glClearTexImage(name, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){value + i, 64, 128, 255});
        glGetTextureImage(name, 0, GL_RGBA, GL_UNSIGNED_BYTE, result_size, result);
        glDeleteTextures(1, &name);
        check_ends((value + i) % 256);
    }
}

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
    {"color", "RGBA8", 6, color, GL_RGBA8, &RGBA, SCALES, 0},
    {"frame", "colour + depth + stencil", 12, frame, GL_RGBA8, &RGBA, WITH_DEPTH, 0},
    {"float", "RGBA32F", 3, color, GL_RGBA32F, &RGBA_FLOAT, SCALES, 0},
    {"masked", "one channel over noise", 6, color, GL_RGBA8, &RGBA, NOISE | SCALES, 0},
    {"boxes", "1,000 scissor boxes", 20, boxes, GL_RGBA8, &RGBA, SCALES, 0},
    {"stencil", "masked stencil", 6, masked_stencil, GL_RGBA8, &DEPTH_STENCIL, WITH_DEPTH, 0},
    {"resolve", "4x multisample, resolved", 40, resolve, GL_RGBA8, &RGBA, SOURCE | SAMPLES | SCALES, 0},
    {"texture", "glClearTexImage RGBA8", 2.5, clear_texture, GL_RGBA8, &RGBA, SCALES, 0},
    {"float-texture", "glClearTexImage RGBA32F", 3, clear_texture, GL_RGBA32F, &RGBA_FLOAT, 0, 0},
    {"buffer", "64 MiB buffer, mapped", 2, clear_buffer, GL_RGBA32F, &RGBA_FLOAT, BUFFER | SCALES, 0},
    {"linear", "noise, stretched with GL_LINEAR", 2, stretch_linear, GL_RGBA8, &RGBA, SOURCE | NOISE, 0},
    {"rgba16", "RGBA16 noise as bytes, 720p", 10, color, GL_RGBA16, &RGBA, NOISE | HD, 0},
    {"rgb10", "RGB10_A2 noise as bytes, 720p", 10, color, GL_RGB10_A2, &RGBA, NOISE | HD, 0},
    {"r11f", "R11F_G11F_B10F noise as bytes, 720p", 10, color, GL_R11F_G11F_B10F, &RGBA, NOISE | HD, 0},
    {"float-noise", "RGBA32F noise as bytes", 0, color, GL_RGBA32F, &RGBA, NOISE, 10},
    {"pieces", "1,000 clears of 64 bytes of a buffer", 2, buffer_pieces, GL_RGBA8, &RGBA, BUFFER | TINY | FIXED_COST, 0},
    {"volume", "1,000 boxes of 4x4x4 in a 3D texture", 2, volume_boxes, GL_RGBA8, &RGBA, VOLUME | FIXED_COST, 0},
    {"brief", "100 short-lived 16x16 textures", 2, brief_textures, GL_RGBA8, &RGBA, TINY | FIXED_COST, 0},
    {"pixel", "clear, read one pixel", 500, one_pixel, GL_RGBA8, &RGBA, FIXED_COST, 0},
    {"tiny", "16x16 target", 10, color, GL_RGBA8, &RGBA, TINY | FIXED_COST, 0},
    {"calls", "1,000 glClearColor calls", 0.1, state_calls, GL_RGBA8, &RGBA, TINY | FIXED_COST, 0},
    {"rgb", "RGB8, 3 bytes a texel", 0, color, GL_RGB8, &RGB, 0, 0},
    {"rgb-float", "glClearTexImage RGB32F, 12 bytes", 0, clear_texture, GL_RGB32F, &RGB_FLOAT, 0, 0},
    {"specks", "clear, then 300 boxes of 5x5", 0, specks, GL_RGBA8, &RGBA, 0, 0},
    {"depth-boxes", "1,000 boxes, depth as floats", 0, boxes, GL_RGBA8, &DEPTH, WITH_DEPTH, 0},
    {"stencil-boxes", "1,000 boxes, stencil read", 0, boxes, GL_RGBA8, &STENCIL, WITH_DEPTH, 0},
    {"noise-bgra", "noise as BGRA", 0, color, GL_RGBA8, &BGRA, NOISE, 0},
    {"noise-rgb", "noise as RGB", 0, color, GL_RGBA8, &RGB, NOISE, 0},
    {"noise-float", "noise as floats", 0, color, GL_RGBA8, &RGBA_FLOAT, NOISE, 0},
    {"half-noise", "RGBA16F noise as floats", 0, color, GL_RGBA16F, &RGBA_FLOAT, NOISE, 0},
    {"packed", "RGBA16F noise as 5_6_5, 720p", 0, color, GL_RGBA16F, &RGB_565, NOISE | HD, 0},
    {"signed", "RGBA16 noise as signed shorts, 720p", 0, color, GL_RGBA16, &RGBA_SHORT, NOISE | HD, 0},
    {"swapped", "noise as swapped shorts, 720p", 0, swapped, GL_RGBA8, &RGBA_SHORT, NOISE | HD, 0},
    {"shared", "RGBA32F noise as 5_9_9_9, 720p", 0, color, GL_RGBA32F, &RGB_SHARED, NOISE | HD, 0},
    {"luminance", "noise as luminance, 720p", 0, summed, GL_RGBA8, &LUMINANCE, NOISE | HD, 0},
    {"transfer", "noise with scale and bias, 720p", 0, scaled_and_biased, GL_RGBA8, &RGBA, NOISE | HD, 0},
    {"srgb", "RGBA16F noise blitted to sRGB, 720p", 0, encode_srgb, GL_RGBA16F, &RGBA, SOURCE | SRGB | NOISE | HD, 0},
    {"nearest", "noise, stretched with GL_NEAREST", 0, stretch_nearest, GL_RGBA8, &RGBA, SOURCE | NOISE, 0},
    {"shrink", "noise, halved with GL_LINEAR", 0, shrink_linear, GL_RGBA8, &RGBA, SOURCE | NOISE | FIXED_COST, 0},
};

static void make_framebuffers(unsigned options)
{
    target = new_framebuffer();
    texture = new_attachment(GL_COLOR_ATTACHMENT0, options & SRGB ? GL_SRGB8_ALPHA8 : current->format, width, height, 0);
    if (options & WITH_DEPTH)
        new_attachment(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, width, height, 0);
    if (options & SOURCE) {
        source = new_framebuffer();
        texture = new_attachment(GL_COLOR_ATTACHMENT0, current->format, width, height, options & SAMPLES ? 4 : 0);
        glBindFramebuffer(GL_FRAMEBUFFER, target);
    }
    if (options & NOISE) {
        upload_noise(texture, width, height);
        glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    }
}

static void set_up(unsigned options)
{
    if (options & TINY)
        width = height = 16;
    if (options & HD)
        width = 1280, height = 720;
    if (options & VOLUME)
        width = VOLUME_EDGE, height = VOLUME_EDGE * VOLUME_EDGE;
    result_size = (size_t)width * height * current->pixels->size;
    if (options & BUFFER)
        result_size = options & TINY ? SMALL_BUFFER : (64ul << 20) * scale;
    REQUIRE(!posix_memalign((void **)&result, 4096, result_size));
    open_headless_context();
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    if (options & BUFFER) {
        glCreateBuffers(1, &buffer);
        glNamedBufferData(buffer, result_size, NULL, GL_DYNAMIC_READ);
    } else if (options & VOLUME) {
        glCreateTextures(GL_TEXTURE_3D, 1, &texture);
        glTextureStorage3D(texture, 1, current->format, VOLUME_EDGE, VOLUME_EDGE, VOLUME_EDGE);
    } else {
        make_framebuffers(options);
    }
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
            printf("%s\t%s\t%g\t%g\t%d\n", current->name, current->title, current->floor, current->most_memsets,
                   !!(current->options & SCALES));
        } else if (!strcmp(argv[1], current->name)) {
            set_up(current->options);
            double seconds = median_time(current->step, 0.1);
            REQUIRE(glGetError() == GL_NO_ERROR);
            printf("%g %g\n", seconds, current->options & FIXED_COST ? 0 : median_time(set_bytes, 0.03));
            return 0;
        }
    }
    if (argc > 1)
        fprintf(stderr, "usage: %s [CASE [large]]\n", argv[0]);
    return argc > 1 ? 2 : 0;
}
