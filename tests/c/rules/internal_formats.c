/* Every uncompressed internal format (tables 8.19 to 8.21), cleared in each way that it allows. */
#include "expect.h"

enum kind { UNORM, SNORM, FLOATING, SIGNED, UNSIGNED, SHARED };

/* Luminance and intensity take red's place (table 8.18). */
struct format { GLenum name; const char *text; enum kind kind; int bits[4]; };

#define ROW(name, kind, ...) {GL_##name, #name, kind, {__VA_ARGS__}}
#define FAMILY(bits, suffix, kind)                                                        \
    ROW(R##bits##suffix, kind, bits), ROW(RG##bits##suffix, kind, bits, bits),            \
    ROW(RGB##bits##suffix, kind, bits, bits, bits), ROW(RGBA##bits##suffix, kind, bits, bits, bits, bits)
#define LEGACY_FAMILY(bits, suffix, kind)                                                 \
    ROW(ALPHA##bits##suffix, kind, 0, 0, 0, bits), ROW(LUMINANCE##bits##suffix, kind, bits), ROW(INTENSITY##bits##suffix, kind, bits)
#define EXTENSION_FAMILY(bits, suffix, kind) LEGACY_FAMILY(bits, suffix, kind), ROW(LUMINANCE_ALPHA##bits##suffix, kind, bits, 0, 0, bits)

static const struct format core_formats[] = {
    FAMILY(8, , UNORM), FAMILY(16, , UNORM), FAMILY(8, _SNORM, SNORM), FAMILY(16, _SNORM, SNORM),
    FAMILY(16, F, FLOATING), FAMILY(32, F, FLOATING),
    FAMILY(8, I, SIGNED), FAMILY(16, I, SIGNED), FAMILY(32, I, SIGNED),
    FAMILY(8, UI, UNSIGNED), FAMILY(16, UI, UNSIGNED), FAMILY(32, UI, UNSIGNED),
    ROW(R3_G3_B2, UNORM, 3, 3, 2), ROW(RGB4, UNORM, 4, 4, 4), ROW(RGB5, UNORM, 5, 5, 5), ROW(RGB565, UNORM, 5, 6, 5),
    ROW(RGB10, UNORM, 10, 10, 10), ROW(RGB12, UNORM, 12, 12, 12), ROW(RGBA2, UNORM, 2, 2, 2, 2), ROW(RGBA4, UNORM, 4, 4, 4, 4),
    ROW(RGB5_A1, UNORM, 5, 5, 5, 1), ROW(RGB10_A2, UNORM, 10, 10, 10, 2), ROW(RGB10_A2UI, UNSIGNED, 10, 10, 10, 2),
    ROW(RGBA12, UNORM, 12, 12, 12, 12), ROW(SRGB8, UNORM, 8, 8, 8), ROW(SRGB8_ALPHA8, UNORM, 8, 8, 8, 8),
    ROW(R11F_G11F_B10F, FLOATING, 11, 11, 10), ROW(RGB9_E5, SHARED, 9, 9, 9),
    ROW(RED, UNORM, 8), ROW(RG, UNORM, 8, 8), ROW(RGB, UNORM, 8, 8, 8), ROW(RGBA, UNORM, 8, 8, 8, 8),
    ROW(SRGB, UNORM, 8, 8, 8), ROW(SRGB_ALPHA, UNORM, 8, 8, 8, 8),
};

static const struct format legacy_formats[] = {
    LEGACY_FAMILY(4, , UNORM), LEGACY_FAMILY(8, , UNORM), LEGACY_FAMILY(12, , UNORM), LEGACY_FAMILY(16, , UNORM),
    ROW(LUMINANCE4_ALPHA4, UNORM, 4, 0, 0, 4), ROW(LUMINANCE6_ALPHA2, UNORM, 6, 0, 0, 2), ROW(LUMINANCE8_ALPHA8, UNORM, 8, 0, 0, 8),
    ROW(LUMINANCE12_ALPHA4, UNORM, 12, 0, 0, 4), ROW(LUMINANCE12_ALPHA12, UNORM, 12, 0, 0, 12),
    ROW(LUMINANCE16_ALPHA16, UNORM, 16, 0, 0, 16), ROW(SLUMINANCE8, UNORM, 8), ROW(SLUMINANCE8_ALPHA8, UNORM, 8, 0, 0, 8),
    ROW(ALPHA, UNORM, 0, 0, 0, 8), ROW(LUMINANCE, UNORM, 8), ROW(INTENSITY, UNORM, 8), ROW(LUMINANCE_ALPHA, UNORM, 8, 0, 0, 8),
    EXTENSION_FAMILY(16, F_ARB, FLOATING), EXTENSION_FAMILY(32, F_ARB, FLOATING),
    EXTENSION_FAMILY(8, I_EXT, SIGNED), EXTENSION_FAMILY(16, I_EXT, SIGNED), EXTENSION_FAMILY(32, I_EXT, SIGNED),
    EXTENSION_FAMILY(8, UI_EXT, UNSIGNED), EXTENSION_FAMILY(16, UI_EXT, UNSIGNED), EXTENSION_FAMILY(32, UI_EXT, UNSIGNED),
    LEGACY_FAMILY(8, _SNORM, SNORM), ROW(LUMINANCE8_ALPHA8_SNORM, SNORM, 8, 0, 0, 8),
    LEGACY_FAMILY(16, _SNORM, SNORM), ROW(LUMINANCE16_ALPHA16_SNORM, SNORM, 16, 0, 0, 16),
};

static int is_integer(const struct format *format)
{
    return format->kind == SIGNED || format->kind == UNSIGNED;
}

/* Two colours that differ in every channel of every format. Integers are the extremes that fit; nothing lies midway between codes. */
static double given(const struct format *format, int color, int channel)
{
    const double fractions[2][4] = {{0.13f, 0.37f, 0.91f, 0.61f}, {1.7f, -0.43f, 0.29f, 0.07f}};
    const double top = ldexp(1, format->bits[channel] ? format->bits[channel] : 8);
    if (format->kind == UNSIGNED)
        return color ? channel % 3 : top - 1 - channel % 3;
    if (format->kind == SIGNED)
        return color ? channel - top / 2 : top / 2 - 1 - channel;
    return fractions[color][channel];
}

static double round_to_step(double value, int exponent)
{
    return ldexp(rint(ldexp(value, -exponent)), exponent);
}

/* What is read back: sections 2.3.4, 2.3.5 and 8.5.2. */
static double stored(const struct format *format, int color, int channel)
{
    const int bits = format->bits[channel];
    const double value = given(format, color, channel), top = ldexp(1, bits);
    if (bits == 0)
        return channel == 3;
    if (format->kind == UNORM)
        return round(fmin(fmax(value, 0), 1) * (top - 1)) / (top - 1);
    if (format->kind == SNORM)
        return round(fmin(value, 1) * (top / 2 - 1)) / (top / 2 - 1);
    if (format->kind == SHARED)
        return round_to_step(fmax(value, 0), color ? -8 : -9);
    if (format->kind == FLOATING && bits < 32)
        return bits < 16 && value < 0 ? 0 : round_to_step(value, ilogb(value) - (bits == 16 ? 10 : bits - 5));
    return value;
}

union pixel { GLfloat f[4]; GLint i[4]; GLuint u[4]; };

static GLenum client_format(const struct format *format)
{
    return is_integer(format) ? GL_RGBA_INTEGER : GL_RGBA;
}

static GLenum client_type(const struct format *format)
{
    return format->kind == SIGNED ? GL_INT : format->kind == UNSIGNED ? GL_UNSIGNED_INT : GL_FLOAT;
}

static union pixel pixel_of(const struct format *format, int color)
{
    union pixel pixel;
    for (int channel = 0; channel < 4; channel++) {
        if (is_integer(format))
            pixel.u[channel] = (GLuint)(int64_t)given(format, color, channel);
        else
            pixel.f[channel] = given(format, color, channel);
    }
    return pixel;
}

/* The channels in the bit mask `second` hold the second colour, and the others the first. */
static void check_pixel(const struct format *format, const union pixel *pixel, int second)
{
    for (int channel = 0; channel < 4; channel++) {
        double actual = format->kind == SIGNED ? pixel->i[channel]
                      : format->kind == UNSIGNED ? pixel->u[channel] : (double)pixel->f[channel];
        SUBJECT("%s, channel %d:", format->text, channel);
        CHECK_NEAR(actual, stored(format, second >> channel & 1, channel), 1e-7);
    }
}

static GLuint make_texture(const struct format *format)
{
    SUBJECT("%s:", format->text);
    GLuint texture = bind_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, format->name, 3, 1, 0, client_format(format), client_type(format), NULL);
    return texture;
}

/* The specification lets sizes differ from the name's; the driver promises exactly these. */
static void check_sizes(const struct format *format)
{
    const GLenum sizes[] = {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE};
    make_texture(format);
    for (int channel = 0; channel < 4; channel++) {
        GLenum size = channel > 0 ? sizes[channel]
                    : strstr(format->text, "LUMINANCE") ? GL_TEXTURE_LUMINANCE_SIZE
                    : strstr(format->text, "INTENSITY") ? GL_TEXTURE_INTENSITY_SIZE : GL_TEXTURE_RED_SIZE;
        CHECK_QUERY(GLint, glGetTexLevelParameteriv, (GL_TEXTURE_2D, 0, size), format->bits[channel]);
    }
}

static void check_texture_clear_and_upload(const struct format *format)
{
    union pixel first = pixel_of(format, 0), second = pixel_of(format, 1), texels[3];
    GLuint texture = make_texture(format);
    glClearTexImage(texture, 0, client_format(format), client_type(format), &first);
    glClearTexSubImage(texture, 0, 0, 0, 0, 1, 1, 1, client_format(format), client_type(format), &second);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 1, 1, client_format(format), client_type(format), &second);
    glGetTexImage(GL_TEXTURE_2D, 0, client_format(format), client_type(format), texels);
    for (int x = 0; x < 3; x++)
        check_pixel(format, &texels[x], x == 1 ? 0 : 15);
}

static void clear_color_buffer(const struct format *format, int color)
{
    union pixel pixel = pixel_of(format, color);
    if (format->kind == SIGNED)
        glClearBufferiv(GL_COLOR, 0, pixel.i);
    else if (format->kind == UNSIGNED)
        glClearBufferuiv(GL_COLOR, 0, pixel.u);
    else
        glClearBufferfv(GL_COLOR, 0, pixel.f);
}

static void check_masked_framebuffer_clears(const struct format *format)
{
    union pixel pixels[3];
    if (format->kind == SHARED || strstr(format->text, "SLUMINANCE")) /* not colour-renderable */
        return;
    SUBJECT("%s:", format->text);
    bind_framebuffer(format->name, GL_NONE);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    for (int mask = 0; mask < 16; mask++) {
        glDisable(GL_SCISSOR_TEST);
        glColorMask(1, 1, 1, 1);
        clear_color_buffer(format, 0);
        scissor_to(1, 0, 1, 1);
        glColorMask(mask & 1, mask & 2, mask & 4, mask & 8);
        clear_color_buffer(format, 1);
        glReadPixels(0, 0, 3, 1, client_format(format), client_type(format), pixels);
        for (int x = 0; x < 3; x++)
            check_pixel(format, &pixels[x], x == 1 ? mask : 0);
    }
}

/* Table 8.24 of the core profile: the plain sizes of one, two and four channels, and of three 32-bit ones. */
static void check_buffer_clear(const struct format *format)
{
    const int *bits = format->bits, channels = !!bits[0] + !!bits[1] + !!bits[2] + !!bits[3];
    const GLenum formats[2][4] = {{GL_RED, GL_RG, GL_RGB, GL_RGBA}, {GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER}};
    const GLenum types[][3] = {
        [UNORM] = {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT}, [FLOATING] = {0, GL_HALF_FLOAT, GL_FLOAT}, [SIGNED] = {GL_BYTE, GL_SHORT, GL_INT},
        [UNSIGNED] = {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT},
    };
    union pixel second = pixel_of(format, 1), texels[3];
    make_texture(format);
    GLuint buffer = bind_buffer(GL_PIXEL_UNPACK_BUFFER, 48, NULL);
    int is_listed = format->text[0] == 'R' && strpbrk(format->text, "0123456789") && format->kind != SNORM && bits[0] % 8 == 0
                    && (channels != 3 || bits[0] == 32);
    CHECK_ERROR(is_listed ? GL_NO_ERROR : GL_INVALID_ENUM,
                glClearNamedBufferData(buffer, format->name, client_format(format), client_type(format), &second));
    if (is_listed) { /* an upload in the table's layout shows what the bytes mean */
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 3, 1, formats[is_integer(format)][channels - 1], types[format->kind][bits[0] / 16], NULL);
        glGetTexImage(GL_TEXTURE_2D, 0, client_format(format), client_type(format), texels);
        for (int x = 0; x < 3; x++)
            check_pixel(format, &texels[x], 15);
    }
    glDeleteBuffers(1, &buffer);
}

static void with_each_format(void (*check)(const struct format *))
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    for (int i = 0; i < COUNT(core_formats); i++)
        check(&core_formats[i]);
    for (int i = 0; i < COUNT(legacy_formats); i++)
        check(&legacy_formats[i]);
}

CASE(color_sizes)
{
    with_each_format(check_sizes);
}

CASE(color_texture_clears_and_uploads)
{
    with_each_format(check_texture_clear_and_upload);
}

CASE(color_framebuffer_clears_under_every_mask)
{
    with_each_format(check_masked_framebuffer_clears);
}

CASE(buffer_object_clears)
{
    make_context(CORE, COLOR_ONLY);
    for (int i = 0; i < COUNT(core_formats); i++)
        check_buffer_clear(&core_formats[i]);
}

CASE(the_core_profile_has_no_legacy_formats)
{
    make_context(CORE, COLOR_ONLY);
    bind_texture(GL_TEXTURE_2D);
    for (int i = 0; i < COUNT(legacy_formats); i++)
        CHECK_ERROR(GL_INVALID_ENUM, glTexStorage2D(GL_TEXTURE_2D, 1, legacy_formats[i].name, 1, 1));
    CHECK_QUERY(GLint, glGetTexLevelParameteriv, (GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

static const struct { GLenum name; int depth_bits, is_float, stencil_bits; } depth_stencil_formats[] = {
    {GL_DEPTH_COMPONENT16, 16, 0, 0}, {GL_DEPTH_COMPONENT24, 24, 0, 0}, {GL_DEPTH_COMPONENT32, 32, 0, 0}, {GL_DEPTH_COMPONENT32F, 32, 1, 0},
    {GL_DEPTH24_STENCIL8, 24, 0, 8}, {GL_DEPTH32F_STENCIL8, 32, 1, 8}, {GL_DEPTH_COMPONENT, 24, 0, 0}, {GL_DEPTH_STENCIL, 24, 0, 8},
    {GL_STENCIL_INDEX1, 0, 0, 1}, {GL_STENCIL_INDEX4, 0, 0, 4}, {GL_STENCIL_INDEX8, 0, 0, 8}, {GL_STENCIL_INDEX16, 0, 0, 16},
};

static void check_depth_stencil(int row, int x, double depth, GLuint stencil)
{
    const double top = ldexp(1, depth_stencil_formats[row].depth_bits) - 1;
    if (depth_stencil_formats[row].is_float)
        CHECK_PIXEL(GLfloat, x, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float)depth);
    else if (top > 0)
        CHECK_PIXEL(GLuint, x, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, round(round(depth * top) / top * UINT32_MAX));
    if (depth_stencil_formats[row].stencil_bits)
        CHECK_PIXEL(GLuint, x, 0, GL_STENCIL_INDEX, GL_UNSIGNED_INT, stencil % (1u << depth_stencil_formats[row].stencil_bits));
}

CASE(depth_and_stencil_formats)
{
    make_context(CORE, COLOR_ONLY);
    for (int row = 0; row < COUNT(depth_stencil_formats); row++) {
        const int has_depth = depth_stencil_formats[row].depth_bits, has_stencil = depth_stencil_formats[row].stencil_bits;
        const GLenum format = !has_stencil ? GL_DEPTH_COMPONENT : has_depth ? GL_DEPTH_STENCIL : GL_STENCIL_INDEX;
        const GLenum type = !has_stencil ? GL_FLOAT : has_depth ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT;
        const GLenum attachment = !has_stencil ? GL_DEPTH_ATTACHMENT : has_depth ? GL_DEPTH_STENCIL_ATTACHMENT : GL_STENCIL_ATTACHMENT;
        const struct { GLfloat depth; GLuint stencil; } texel = {0.7f, 0x12345};
        SUBJECT("format 0x%X:", depth_stencil_formats[row].name);
        GLuint texture = bind_texture(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, depth_stencil_formats[row].name, 3, 1, 0, format, type, NULL);
        bind_framebuffer(GL_NONE, GL_NONE);
        glFramebufferTexture(GL_FRAMEBUFFER, attachment, texture, 0);

        glDisable(GL_SCISSOR_TEST);
        glStencilMask(~0u);
        glClearDepth(0.123456789);
        glClearStencil(0x75555);
        glClear(ALL_BUFFERS);
        scissor_to(1, 0, 1, 1);
        glStencilMask(0x0F03);
        glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.3f, 0xAAAA);
        glClearTexSubImage(texture, 0, 2, 0, 0, 1, 1, 1, format, type, has_depth ? (const void *)&texel : &texel.stencil);
        check_depth_stencil(row, 0, 0.123456789, 0x5555);
        check_depth_stencil(row, 1, 0.3f, 0x5A56);
        check_depth_stencil(row, 2, 0.7f, 0x2345);
    }
}

/* Sections 2.3.4.2 to 2.3.4.4, and 8.5.2. */
CASE(small_floats_at_their_limits)
{
    make_context(CORE, COLOR_ONLY);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    bind_framebuffer(GL_RGBA16F, GL_NONE);
    glClearBufferfv(GL_COLOR, 0, FLOATS(65504, -INFINITY, 0x1p-24f, -0.0f));
    CHECK_PIXEL(GLushort, 0, 0, GL_RGBA, GL_HALF_FLOAT, 0x7BFF, 0xFC00, 0x0001, 0x8000);
    bind_framebuffer(GL_R11F_G11F_B10F, GL_NONE);
    glClearBufferfv(GL_COLOR, 0, FLOATS(1e9f, INFINITY, 1e9f, 0));
    CHECK_PIXEL(GLfloat, 0, 0, GL_RGB, GL_FLOAT, 65024, INFINITY, 64512);
    glClearBufferfv(GL_COLOR, 0, FLOATS(-INFINITY, 0x1p-20f, 0x1p-19f, 0));
    CHECK_PIXEL(GLuint, 0, 0, GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV, 1 << 11 | 1 << 22);

    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGB9_E5, 1, 1, 1);
    glClearTexImage(texture, 0, GL_RGB, GL_FLOAT, FLOATS(1e9f, 200, NAN));
    CHECK_QUERY(GLfloat, glGetTexImage, (GL_TEXTURE_2D, 0, GL_RGB, GL_FLOAT), 65408, 256, 0);
    glClearTexImage(texture, 0, GL_RGB, GL_FLOAT, FLOATS(0.9999f, 0.5f, 0));
    CHECK_QUERY(GLuint, glGetTexImage, (GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV), 256 | 128 << 9 | 16u << 27);
}
