/* Client data: the numbers that a texel in memory stands for. */
static int channels_in(GLenum layout)
{
    switch (layout) {
    case GL_RG: case GL_RG_INTEGER: return 2;
    case GL_RGB: case GL_RGB_INTEGER: return 3;
    case GL_RGBA: case GL_RGBA_INTEGER: return 4;
    default: return 1;
    }
}

static int bytes_in(GLenum layout, GLenum type)
{
    switch (type) {
    case GL_BYTE: case GL_UNSIGNED_BYTE: return channels_in(layout);
    case GL_SHORT: case GL_UNSIGNED_SHORT: case GL_HALF_FLOAT: case GL_HALF_FLOAT_OES: return 2 * channels_in(layout);
    case GL_INT: case GL_UNSIGNED_INT: case GL_FLOAT: return 4 * channels_in(layout);
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV: return 8;
    default: return 4;
    }
}

static double decode_half(GLushort bits)
{
    int exponent = bits >> 10 & 31;
    return ldexp((bits & 1023) + (exponent ? 1024 : 0), MAX(exponent, 1) - 25) * (bits >> 15 ? -1 : 1);
}

static double decode_channel(GLenum type, const void *texel, int index, bool is_normalized)
{
#define NUMBER(type, bits) (is_normalized ? fmax(((const type *)texel)[index] / largest_in(bits), -1) : ((const type *)texel)[index])
    switch (type) {
    case GL_BYTE: return NUMBER(GLbyte, 7);
    case GL_UNSIGNED_BYTE: return NUMBER(GLubyte, 8);
    case GL_SHORT: return NUMBER(GLshort, 15);
    case GL_UNSIGNED_SHORT: return NUMBER(GLushort, 16);
    case GL_HALF_FLOAT: case GL_HALF_FLOAT_OES: return decode_half(((const GLushort *)texel)[index]);
    case GL_INT: return NUMBER(GLint, 31);
    case GL_UNSIGNED_INT: return NUMBER(GLuint, 32);
    case GL_UNSIGNED_INT_2_10_10_10_REV:
        return (*(const GLuint *)texel >> 10 * index & 1023) / (is_normalized ? index < 3 ? 1023.0 : 3 : 1);
    default: return ((const GLfloat *)texel)[index];
    }
#undef NUMBER
}

/* Sets only the channels that the layout has. */
static void decode(GLenum layout, GLenum type, const void *texel, double channels[4])
{
    const GLuint *words = texel;
    bool is_whole = layout == GL_RED_INTEGER || layout == GL_RG_INTEGER || layout == GL_RGB_INTEGER || layout == GL_RGBA_INTEGER;
    if (layout == GL_DEPTH_STENCIL) {
        channels[DEPTH_CHANNEL] = type == GL_UNSIGNED_INT_24_8 ? (words[0] >> 8) / largest_in(24) : *(const GLfloat *)texel;
        channels[STENCIL_CHANNEL] = words[type != GL_UNSIGNED_INT_24_8] & 255;
    } else if (layout == GL_STENCIL_INDEX) {
        channels[STENCIL_CHANNEL] = decode_channel(type, texel, 0, false);
    } else {
        for (int i = 0; i < channels_in(layout); i++)
            channels[i] = decode_channel(type, texel, i, !is_whole);
    }
}

/* Floating-point noise is finite and between 0 and 1, at any width. */
static void fill_with_noise(void *memory, size_t size, GLenum type)
{
    bool is_real = type == GL_FLOAT || type == GL_HALF_FLOAT_OES || type == GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
    for (size_t i = 0; i < size; i++)
        ((GLubyte *)memory)[i] = is_real ? 0x38 + below(4) : below(256);
}
