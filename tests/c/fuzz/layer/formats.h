/* The internal formats, the client data that goes with them, and how far a correct result may lie from the exact one. */
enum numbers { UNORM, SNORM, SRGB, REAL, SINT, UINT, DEPTH, REAL_DEPTH };

/* A depth or stencil format has its depth in channel 0 and its stencil in channel 1. A REAL's bits are those of its mantissa. */
enum { DEPTH_CHANNEL, STENCIL_CHANNEL };

static const struct format {
    const char *name;
    GLenum value;
    enum numbers numbers;
    int bits[4];
    GLenum layout, type;
    const char *as_texture, *as_renderbuffer;
} formats[] = {
#define ROW(name, numbers, r, g, b, a, layout, type, ...) \
    {"GL_" #name, GL_##name, numbers, {r, g, b, a}, GL_##layout, GL_##type, __VA_ARGS__}
#define FAMILY(suffix, numbers, n, integer, type, ...)                        \
    ROW(R##suffix, numbers, n, 0, 0, 0, RED##integer, type, __VA_ARGS__),     \
    ROW(RG##suffix, numbers, n, n, 0, 0, RG##integer, type, __VA_ARGS__),     \
    ROW(RGBA##suffix, numbers, n, n, n, n, RGBA##integer, type, __VA_ARGS__)
#define GL_RED_INT GL_RED_INTEGER
#define GL_RG_INT GL_RG_INTEGER
#define GL_RGBA_INT GL_RGBA_INTEGER
    ROW(RGBA8, UNORM, 8, 8, 8, 8, RGBA, UNSIGNED_BYTE, ALWAYS, "2.0 es3.0 OES_rgb8_rgba8"),
    ROW(RGB8, UNORM, 8, 8, 8, 0, RGB, UNSIGNED_BYTE, ALWAYS, "2.0 es3.0 OES_rgb8_rgba8"),
    ROW(RGB565, UNORM, 5, 6, 5, 0, RGB, UNSIGNED_BYTE, "ARB_ES2_compatibility es3.0", "ARB_ES2_compatibility es2.0"),
    ROW(RGBA4, UNORM, 4, 4, 4, 4, RGBA, UNSIGNED_BYTE, "2.0 es3.0", ALWAYS),
    ROW(RGB5_A1, UNORM, 5, 5, 5, 1, RGBA, UNSIGNED_BYTE, "2.0 es3.0", ALWAYS),
    ROW(RGB10_A2, UNORM, 10, 10, 10, 2, RGBA, UNSIGNED_INT_2_10_10_10_REV, "2.0 es3.0", "2.0 es3.0"),
    ROW(RGB10_A2UI, UINT, 10, 10, 10, 2, RGBA_INTEGER, UNSIGNED_INT_2_10_10_10_REV, "3.3 es3.0", "3.3 es3.0"),
    ROW(SRGB8_ALPHA8, SRGB, 8, 8, 8, 8, RGBA, UNSIGNED_BYTE, "2.1 es3.0", "2.1 es3.0 EXT_sRGB"),
    ROW(SRGB8_ALPHA8, SRGB, 8, 8, 8, 8, RGBA, UNSIGNED_BYTE, "2.1 es3.0", "2.1 es3.0 EXT_sRGB"),
    ROW(R11F_G11F_B10F, REAL, 6, 6, 5, 0, RGB, FLOAT, "3.0 EXT_packed_float es3.0", "3.0 EXT_packed_float es3.0+EXT_color_buffer_float"),
    ROW(RGBA16F, REAL, 10, 10, 10, 10, RGBA, FLOAT, "ARB_texture_float OES_texture_half_float",
        "ARB_texture_float EXT_color_buffer_half_float"),
    ROW(RGBA32F, REAL, 23, 23, 23, 23, RGBA, FLOAT, "ARB_texture_float OES_texture_float", "ARB_texture_float"),
    FAMILY(8, UNORM, 8, , UNSIGNED_BYTE, "ARB_texture_rg es3.0 EXT_texture_rg", "ARB_texture_rg es3.0 EXT_texture_rg"),
    FAMILY(16, UNORM, 16, , UNSIGNED_SHORT, "ARB_texture_rg EXT_texture_norm16", "ARB_texture_rg EXT_texture_norm16"),
    FAMILY(8_SNORM, SNORM, 8, , BYTE, "3.1 EXT_texture_snorm EXT_render_snorm", "3.1 EXT_render_snorm"),
    FAMILY(16_SNORM, SNORM, 16, , SHORT, "3.1 EXT_texture_snorm", "3.1"),
    FAMILY(16F, REAL, 10, , FLOAT, GL3, "3.0 es3.0+EXT_color_buffer_float"),
    FAMILY(32F, REAL, 23, , FLOAT, GL3, "3.0 es3.0+EXT_color_buffer_float"),
    FAMILY(8I, SINT, 8, _INT, BYTE, GL3, GL3),
    FAMILY(16I, SINT, 16, _INT, SHORT, GL3, GL3),
    FAMILY(32I, SINT, 32, _INT, INT, GL3, GL3),
    FAMILY(8UI, UINT, 8, _INT, UNSIGNED_BYTE, GL3, GL3),
    FAMILY(16UI, UINT, 16, _INT, UNSIGNED_SHORT, GL3, GL3),
    FAMILY(32UI, UINT, 32, _INT, UNSIGNED_INT, GL3, GL3),
    ROW(RGB32F, REAL, 23, 23, 23, 0, RGB, FLOAT, "3.0", NEVER),
    ROW(RGB16UI, UINT, 16, 16, 16, 0, RGB_INTEGER, UNSIGNED_SHORT, "3.0", NEVER),
    ROW(SRGB8, SRGB, 8, 8, 8, 0, RGB, UNSIGNED_BYTE, "2.1", NEVER),
    ROW(R3_G3_B2, UNORM, 3, 3, 2, 0, RGB, UNSIGNED_BYTE, DESKTOP, NEVER),
    ROW(ALPHA8, UNORM, 0, 0, 0, 8, RGBA, UNSIGNED_BYTE, "compat", "compat"),
    ROW(LUMINANCE8, UNORM, 8, 0, 0, 0, RGBA, UNSIGNED_BYTE, "compat", NEVER),
    ROW(LUMINANCE16_ALPHA16, UNORM, 16, 0, 0, 16, RGBA, UNSIGNED_SHORT, "compat", NEVER),
    ROW(DEPTH_COMPONENT16, DEPTH, 16, 0, 0, 0, DEPTH_COMPONENT, UNSIGNED_SHORT, "2.0 es3.0 OES_depth_texture", ALWAYS),
    ROW(DEPTH_COMPONENT24, DEPTH, 24, 0, 0, 0, DEPTH_COMPONENT, UNSIGNED_INT, "2.0 es3.0", "2.0 es3.0 OES_depth24"),
    ROW(DEPTH_COMPONENT32, DEPTH, 32, 0, 0, 0, DEPTH_COMPONENT, UNSIGNED_INT, DESKTOP, "2.0 OES_depth32"),
    ROW(DEPTH_COMPONENT32F, REAL_DEPTH, 23, 0, 0, 0, DEPTH_COMPONENT, FLOAT, "ARB_depth_buffer_float es3.0",
        "ARB_depth_buffer_float es3.0"),
    ROW(DEPTH24_STENCIL8, DEPTH, 24, 8, 0, 0, DEPTH_STENCIL, UNSIGNED_INT_24_8, "2.0 es3.0", "2.0 es3.0 OES_packed_depth_stencil"),
    ROW(DEPTH24_STENCIL8, DEPTH, 24, 8, 0, 0, DEPTH_STENCIL, UNSIGNED_INT_24_8, "2.0 es3.0", "2.0 es3.0 OES_packed_depth_stencil"),
    ROW(DEPTH32F_STENCIL8, REAL_DEPTH, 23, 8, 0, 0, DEPTH_STENCIL, FLOAT_32_UNSIGNED_INT_24_8_REV, GL3, GL3),
    ROW(STENCIL_INDEX8, DEPTH, 0, 8, 0, 0, STENCIL_INDEX, UNSIGNED_BYTE, "4.4 es3.1+OES_texture_stencil8", ALWAYS),
#undef FAMILY
#undef ROW
};

static bool is_color(const struct format *format)
{
    return format->numbers < DEPTH;
}

static bool is_integer(const struct format *format)
{
    return format->numbers == SINT || format->numbers == UINT;
}

static double clamp(double value, double least, double most)
{
    return fmin(fmax(value, least), most);
}

static double largest_in(int bits)
{
    return ldexp(1, bits) - 1;
}

/* What the channel holds when it is given the value, before rounding. */
static double within_range(const struct format *format, int channel, double value)
{
    if (is_integer(format) || format->numbers == REAL_DEPTH || (!is_color(format) && channel == STENCIL_CHANNEL))
        return value;
    if (format->numbers == REAL)
        return format->value == GL_R11F_G11F_B10F ? fmax(value, 0) : value;
    return clamp(value, format->numbers == SNORM ? -1 : 0, 1);
}

/* Section 2.3.5 lets a conversion give either of the two nearest values, so a value that the format has must be exact. */
static bool is_close(const struct format *format, int channel, double expected, double actual)
{
    int bits = format->bits[channel];
    if (expected == actual || is_integer(format) || (!is_color(format) && channel == STENCIL_CHANNEL))
        return expected == actual;
    if (format->numbers == REAL || format->numbers == REAL_DEPTH)
        return fabs(expected - actual) < ldexp(1, MAX(ilogb(expected), bits < 23 ? -14 : -126) - bits);

    /* Rounding takes out the error of the readback, whose type may have other bits. */
    double scale = largest_in(bits - (format->numbers == SNORM));
    return fabs(expected * scale - round(actual * scale)) < 1 + 1e-3 * (expected * scale != round(expected * scale));
}
