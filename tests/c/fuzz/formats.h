/* The internal formats that clears are compared in, and how far two correct results may differ. */
enum numbers { UNORM, SNORM, SRGB, REAL, SINT, UINT, DEPTH, DEPTH_STENCIL, STENCIL };

static const struct format {
    const char *name;
    GLenum value;
    enum numbers numbers;
    int bits, alpha_bits; /* of the narrowest colour or depth channel; of its mantissa, for REAL */
    bool is_renderable;
} formats[] = {
#define RENDERABLE(name, numbers, bits, alpha_bits) {"GL_" #name, GL_##name, numbers, bits, alpha_bits, true}
#define TEXTURE_ONLY(name, numbers, bits, alpha_bits) {"GL_" #name, GL_##name, numbers, bits, alpha_bits, false}
#define FAMILY(suffix, numbers, bits)                                                                      \
    RENDERABLE(R##suffix, numbers, bits, bits), RENDERABLE(RG##suffix, numbers, bits, bits),               \
    TEXTURE_ONLY(RGB##suffix, numbers, bits, bits), RENDERABLE(RGBA##suffix, numbers, bits, bits)
    FAMILY(8, UNORM, 8), FAMILY(16, UNORM, 16), FAMILY(8_SNORM, SNORM, 7), FAMILY(16_SNORM, SNORM, 15),
    FAMILY(16F, REAL, 10), FAMILY(32F, REAL, 23),
    FAMILY(8I, SINT, 8), FAMILY(16I, SINT, 16), FAMILY(32I, SINT, 32), FAMILY(8UI, UINT, 8), FAMILY(16UI, UINT, 16), FAMILY(32UI, UINT, 32),
    RENDERABLE(RGB8, UNORM, 8, 8), RENDERABLE(RGB565, UNORM, 5, 5), RENDERABLE(RGBA4, UNORM, 4, 4), RENDERABLE(RGB5_A1, UNORM, 5, 1),
    RENDERABLE(RGB10_A2, UNORM, 10, 2), RENDERABLE(RGB10_A2UI, UINT, 10, 2), RENDERABLE(R11F_G11F_B10F, REAL, 5, 5),
    RENDERABLE(SRGB8_ALPHA8, SRGB, 8, 8), RENDERABLE(SRGB8_ALPHA8, SRGB, 8, 8), TEXTURE_ONLY(SRGB8, SRGB, 8, 8),
    TEXTURE_ONLY(R3_G3_B2, UNORM, 2, 2), TEXTURE_ONLY(ALPHA8, UNORM, 8, 8), TEXTURE_ONLY(LUMINANCE8, UNORM, 8, 8),
    TEXTURE_ONLY(LUMINANCE16_ALPHA16, UNORM, 16, 16), TEXTURE_ONLY(INTENSITY8, UNORM, 8, 8),
    RENDERABLE(DEPTH_COMPONENT16, DEPTH, 16, 0), RENDERABLE(DEPTH_COMPONENT24, DEPTH, 23, 0), RENDERABLE(DEPTH_COMPONENT32F, DEPTH, 23, 0),
    RENDERABLE(DEPTH24_STENCIL8, DEPTH_STENCIL, 23, 0), RENDERABLE(DEPTH32F_STENCIL8, DEPTH_STENCIL, 23, 0),
    RENDERABLE(STENCIL_INDEX8, STENCIL, 8, 0),
};

static bool is_integer(const struct format *format)
{
    return format->numbers == SINT || format->numbers == UINT;
}

static bool is_color(const struct format *format)
{
    return format->numbers < DEPTH;
}

/* Section 2.3.5 lets a conversion give either of the two nearest values. */
static bool is_close(const struct format *format, bool is_alpha, double ours, double theirs)
{
    double step = 1 / (ldexp(1, is_alpha ? format->alpha_bits : format->bits) - 1);
    if (format->numbers == REAL)
        step *= fmax(fmax(fabs(ours), fabs(theirs)), 0x1p-14);
    return ours == theirs || (isfinite(step) && fabs(ours - theirs) <= 1.001 * step + 0x1p-24 * (format->numbers != REAL));
}
