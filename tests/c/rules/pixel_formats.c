/* Every pair of pixel format and type (section 8.4.4), uploaded, cleared with and read; then pixel storage and pixel buffers. */
#include "expect.h"

/* Table 8.8. L is luminance. */
static const struct { GLenum name, integer_name; const char *components; } formats[] = {
    {GL_RED, GL_RED_INTEGER, "R"}, {GL_GREEN, GL_GREEN_INTEGER, "G"}, {GL_BLUE, GL_BLUE_INTEGER, "B"}, {GL_ALPHA, GL_ALPHA_INTEGER, "A"},
    {GL_RG, GL_RG_INTEGER, "RG"}, {GL_RGB, GL_RGB_INTEGER, "RGB"}, {GL_BGR, GL_BGR_INTEGER, "BGR"}, {GL_RGBA, GL_RGBA_INTEGER, "RGBA"},
    {GL_BGRA, GL_BGRA_INTEGER, "BGRA"}, {GL_LUMINANCE, GL_LUMINANCE_INTEGER_EXT, "L"},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA_INTEGER_EXT, "LA"},
};

enum { PLAIN, FIRST_HIGH, FIRST_LOW };

/* Tables 8.7 and 8.10 to 8.13. The bits of a packed type are listed from its first component on. */
static const struct type { GLenum name; int size, is_signed, packing, bits[4]; } types[] = {
    {GL_UNSIGNED_BYTE, 1, 0, PLAIN, {0}}, {GL_BYTE, 1, 1, PLAIN, {0}}, {GL_UNSIGNED_SHORT, 2, 0, PLAIN, {0}}, {GL_SHORT, 2, 1, PLAIN, {0}},
    {GL_UNSIGNED_INT, 4, 0, PLAIN, {0}}, {GL_INT, 4, 1, PLAIN, {0}}, {GL_HALF_FLOAT, 2, 1, PLAIN, {0}}, {GL_FLOAT, 4, 1, PLAIN, {0}},
    {GL_UNSIGNED_BYTE_3_3_2, 1, 0, FIRST_HIGH, {3, 3, 2}}, {GL_UNSIGNED_BYTE_2_3_3_REV, 1, 0, FIRST_LOW, {3, 3, 2}},
    {GL_UNSIGNED_SHORT_5_6_5, 2, 0, FIRST_HIGH, {5, 6, 5}}, {GL_UNSIGNED_SHORT_5_6_5_REV, 2, 0, FIRST_LOW, {5, 6, 5}},
    {GL_UNSIGNED_SHORT_4_4_4_4, 2, 0, FIRST_HIGH, {4, 4, 4, 4}}, {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, 0, FIRST_LOW, {4, 4, 4, 4}},
    {GL_UNSIGNED_SHORT_5_5_5_1, 2, 0, FIRST_HIGH, {5, 5, 5, 1}}, {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, 0, FIRST_LOW, {5, 5, 5, 1}},
    {GL_UNSIGNED_INT_8_8_8_8, 4, 0, FIRST_HIGH, {8, 8, 8, 8}}, {GL_UNSIGNED_INT_8_8_8_8_REV, 4, 0, FIRST_LOW, {8, 8, 8, 8}},
    {GL_UNSIGNED_INT_10_10_10_2, 4, 0, FIRST_HIGH, {10, 10, 10, 2}}, {GL_UNSIGNED_INT_2_10_10_10_REV, 4, 0, FIRST_LOW, {10, 10, 10, 2}},
    {GL_UNSIGNED_INT_10F_11F_11F_REV, 4, 0, FIRST_LOW, {11, 11, 10}}, {GL_UNSIGNED_INT_5_9_9_9_REV, 4, 0, FIRST_LOW, {9, 9, 9}},
};

static int is_float(const struct type *type)
{
    return type->name == GL_FLOAT || type->name == GL_HALF_FLOAT || type->bits[0] == 11 || type->bits[0] == 9;
}

/* One pixel of a pair: its bytes, and the number that each component stands for. */
struct sample { GLubyte bytes[16]; int size; double numbers[4]; };

/* The code of 1 / 2^power in a float type. The shared exponent is that of 1/2. */
static uint32_t float_code(int bits, int power)
{
    return bits == 32 ? (127u - power) << 23 : bits == 9 ? 512u >> power : (15u - power) << (bits == 16 ? 10 : bits - 5);
}

static struct sample make_sample(const struct type *type, int components, int is_integer)
{
    struct sample sample = {{0}, type->packing ? type->size : components * type->size, {0}};
    uint32_t packed = type->bits[0] == 9 ? 15u << 27 : 0;
    for (int i = 0, used = 0; i < components; used += type->bits[i++]) {
        const int bits = type->packing ? type->bits[i] : 8 * type->size;
        const double top = ldexp(1, bits - type->is_signed) - 1;
        uint32_t code = is_float(type) ? float_code(bits, i + 1) : (uint32_t)ceil(top / (i + 2));
        sample.numbers[i] = is_float(type) ? ldexp(1, -i - 1) : is_integer ? code : code / top;
        if (type->packing)
            packed |= code << (type->packing == FIRST_LOW ? used : 8 * type->size - used - bits);
        else
            memcpy(sample.bytes + i * type->size, &code, type->size); /* little-endian */
    }
    if (type->packing)
        memcpy(sample.bytes, &packed, type->size);
    return sample;
}

static void check_texel(const char *components, const struct sample *sample, int is_integer)
{
    double expected[4] = {0, 0, 0, 1};
    GLfloat floats[4];
    GLuint integers[4];
    for (int i = 0; components[i]; i++) {
        for (int channel = 0; channel < 4; channel++) {
            if (components[i] == "RGBA"[channel] || (components[i] == 'L' && channel < 3))
                expected[channel] = sample->numbers[i];
        }
    }
    if (is_integer)
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, integers);
    else
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, floats);
    for (int channel = 0; channel < 4; channel++)
        CHECK_NEAR(is_integer ? integers[channel] : (double)floats[channel], expected[channel], 1e-7);
}

/* A 32-bit fraction that went through a float keeps its top 23 bits. */
static void check_bytes(const GLubyte *actual, const struct sample *sample, const struct type *type, int is_integer)
{
    const int is_rounded = !is_integer && (type->name == GL_UNSIGNED_INT || type->name == GL_INT);
    for (int at = 0; at < sample->size; at += type->size) {
        uint32_t got = 0, wanted = 0;
        memcpy(&got, actual + at, type->size);
        memcpy(&wanted, sample->bytes + at, type->size);
        CHECK_NEAR(got, wanted, is_rounded ? 256 : 0);
    }
    CHECK_IS(actual[sample->size], 0x55);
}

static void check_pair(const char *components, GLenum format, const struct type *type, int is_integer)
{
    const int count = (int)strlen(components);
    const int fits = !type->packing || (type->bits[3] ? count == 4 : !strcmp(components, "RGB")); /* table 8.10 */
    const struct sample sample = make_sample(type, fits ? count : 0, is_integer);
    const GLenum error = fits ? GL_NO_ERROR : GL_INVALID_OPERATION;
    GLubyte read[2][17];
    SUBJECT("format 0x%X, type 0x%X:", format, type->name);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, is_integer ? GL_RGBA32UI : GL_RGBA32F, 1, 1, 1);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);

    CHECK_ERROR(error, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, format, type->name, sample.bytes));
    if (!error) {
        check_texel(components, &sample, is_integer);
        glClearTexImage(texture, 0, format, type->name, NULL);
    }
    CHECK_ERROR(error, glClearTexImage(texture, 0, format, type->name, sample.bytes));
    if (!error)
        check_texel(components, &sample, is_integer);

    memset(read, 0x55, sizeof read);
    CHECK_ERROR(error, glGetTexImage(GL_TEXTURE_2D, 0, format, type->name, read[0]));
    if (components[0] == 'L') { /* glReadPixels sums red, green and blue */
        glColorMask(0, 1, 1, 0);
        is_integer ? glClearBufferuiv(GL_COLOR, 0, UINTS(0, 0, 0, 0)) : glClearBufferfv(GL_COLOR, 0, FLOATS(0, 0, 0, 0));
    }
    CHECK_ERROR(error, glReadPixels(0, 0, 1, 1, format, type->name, read[1]));
    for (int i = 0; i < 2; i++)
        error ? CHECK_IS(read[i][0], 0x55) : check_bytes(read[i], &sample, type, is_integer);
}

static void check_all_pairs(int is_integer)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    for (int format = 0; format < COUNT(formats); format++) {
        const GLenum name = is_integer ? formats[format].integer_name : formats[format].name;
        for (int type = 0; type < COUNT(types); type++) {
            if (!(is_integer && is_float(&types[type])))
                check_pair(formats[format].components, name, &types[type], is_integer);
        }
    }
}

CASE(every_color_pair)
{
    check_all_pairs(0);
}

CASE(every_integer_pair)
{
    check_all_pairs(1);
}

/* In a compatibility context, EXT_texture_integer names another error for this. */
CASE(integer_formats_take_no_float_type)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA32UI, 1, 1, 1), read[4];
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    glClearBufferuiv(GL_COLOR, 0, UINTS(1, 2, 3, 4));
    for (const struct type *type = types; type < types + COUNT(types); type++) {
        if (!is_float(type))
            continue;
        CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB_INTEGER, type->name, UINTS(0, 0, 0)));
        CHECK_ERROR(GL_INVALID_OPERATION, glClearTexImage(texture, 0, GL_RGB_INTEGER, type->name, NULL));
        CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGB_INTEGER, type->name, read));
    }
    CHECK_PIXEL(GLuint, 0, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 1, 2, 3, 4);
}

CASE(every_depth_and_stencil_type)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint depth = bind_storage(GL_TEXTURE_2D, 1, GL_DEPTH_COMPONENT32F, 1, 1, 1);
    GLuint stencil = bind_storage(GL_TEXTURE_2D, 1, GL_STENCIL_INDEX8, 1, 1, 1);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, depth, 0);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, stencil, 0);
    for (const struct type *type = types; !type->packing; type++) {
        const struct sample fraction = make_sample(type, 1, 0);
        struct sample index = {{0}, type->size, {0}};
        GLubyte read[5];
        SUBJECT("type 0x%X:", type->name);
        memcpy(index.bytes, UINTS(is_float(type) ? float_code(8 * type->size, -6) : 64), 4);
        glClearBufferfi(GL_DEPTH_STENCIL, 0, 0, 0);
        glTextureSubImage2D(depth, 0, 0, 0, 1, 1, GL_DEPTH_COMPONENT, type->name, fraction.bytes);
        glTextureSubImage2D(stencil, 0, 0, 0, 1, 1, GL_STENCIL_INDEX, type->name, index.bytes);
        CHECK_NEAR(read_pixel(GL_DEPTH_COMPONENT, 0, 0), fraction.numbers[0], 1e-7);
        CHECK_IS(read_pixel(GL_STENCIL_INDEX, 0, 0), 64);
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, type->name, memset(read, 0x55, sizeof read));
        check_bytes(read, &fraction, type, 0);
        glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, type->name, memset(read, 0x55, sizeof read));
        check_bytes(read, &index, type, 1);
    }
}

CASE(the_packed_depth_stencil_types)
{
    GLuint read[2];
    make_context(CORE, WITH_DEPTH_STENCIL);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0x12);
    CHECK_PIXEL(GLuint, 0, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 0xFFFFFF12);
    glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, read);
    CHECK(read[0] == 0x3F800000 && (read[1] & 0xFF) == 0x12);
    CHECK_ERROR(GL_INVALID_ENUM, glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT, read));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, read));
}

/* Sections 18.2.7 and 18.2.8. */
CASE(reads_clamp_by_type_and_by_clamp_color)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_framebuffer(GL_RGBA32F, GL_NONE);
    glClearBufferfv(GL_COLOR, 0, FLOATS(2, -1, 0.25f, 1));
    CHECK_PIXEL(GLfloat, 0, 0, GL_RGB, GL_FLOAT, 2, -1, 0.25);
    CHECK_PIXEL(GLfloat, 0, 0, GL_LUMINANCE, GL_FLOAT, 1.25);
    CHECK_PIXEL(GLbyte, 0, 0, GL_RGB, GL_BYTE, 127, 0, 32);
    glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    CHECK_PIXEL(GLfloat, 0, 0, GL_RGB, GL_FLOAT, 1, 0, 0.25);

    bind_framebuffer(GL_RG8_SNORM, GL_NONE);
    glClearBufferfv(GL_COLOR, 0, FLOATS(-1, 1, 0, 0));
    glClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    CHECK_PIXEL(GLbyte, 0, 0, GL_RG, GL_BYTE, 0, 127);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    CHECK_PIXEL(GLbyte, 0, 0, GL_RG, GL_BYTE, -127, 127);
    CHECK_PIXEL(GLubyte, 0, 0, GL_RG, GL_UNSIGNED_BYTE, 0, 255);

    bind_framebuffer(GL_RG32I, GL_NONE);
    glClearBufferiv(GL_COLOR, 0, INTS(-300, 300, 0, 0));
    CHECK_PIXEL(GLbyte, 0, 0, GL_RG_INTEGER, GL_BYTE, -128, 127);
    CHECK_PIXEL(GLuint, 0, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 0, 300, 0, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, read_pixel(GL_RGBA, 0, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, read_pixel(GL_DEPTH_COMPONENT, 0, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, read_pixel(GL_STENCIL_INDEX, 0, 0));
}

CASE(indices_and_bitmaps_are_uploaded_through_the_pixel_maps)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_storage(GL_TEXTURE_2D, 1, GL_R8, 3, 1, 1);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 4, FLOATS(0.2f, 0.4f, 0.6f, 0.8f));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 3, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(3, 2, 5));
    CHECK_QUERY(GLubyte, glGetTexImage, (GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE), 204, 153, 102);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 3, 1, GL_COLOR_INDEX, GL_BITMAP, BYTES(0x60));
    CHECK_QUERY(GLubyte, glGetTexImage, (GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE), 102, 102, 51);
}

/* Section 8.4.4.1: a 3x2x2 box of 16-bit pixels, in rows of 5 padded to 16 bytes and images of 4 rows. */
CASE(every_pixel_store_mode)
{
    const GLenum modes[][3] = {
        {GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH, 5}, {GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, 8},
        {GL_UNPACK_IMAGE_HEIGHT, GL_PACK_IMAGE_HEIGHT, 4}, {GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS, 2},
        {GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS, 1}, {GL_UNPACK_SKIP_IMAGES, GL_PACK_SKIP_IMAGES, 1},
        {GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES, 1},
    };
    GLushort source[96], target[96] = {0};
    make_context(CORE, COLOR_ONLY);
    bind_storage(GL_TEXTURE_3D, 1, GL_R16, 3, 2, 2);
    for (int i = 0; i < 96; i++)
        source[i] = i << 8;
    for (int i = 0; i < COUNT(modes); i++)
        glPixelStorei(modes[i][0], modes[i][2]);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 3, 2, 2, GL_RED, GL_UNSIGNED_SHORT, source);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    CHECK_QUERY(GLushort, glGetTexImage, (GL_TEXTURE_3D, 0, GL_RED, GL_UNSIGNED_SHORT), 42, 43, 44, 50, 51, 52, 74, 75, 76, 82, 83, 84);

    for (int i = 0; i < COUNT(modes); i++) {
        glPixelStorei(modes[i][1], modes[i][2]);
        CHECK_ERROR(modes[i][1] == GL_PACK_SWAP_BYTES ? GL_NO_ERROR : GL_INVALID_VALUE, glPixelStorei(modes[i][1], -1));
    }
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RED, GL_UNSIGNED_SHORT, target);
    for (int i = 0; i < 96; i++)
        CHECK_IS(target[i], i >= 32 && i / 8 % 4 >= 1 && i / 8 % 4 < 3 && i % 8 >= 2 && i % 8 < 5 ? source[i] : 0);
}

CASE(pixel_buffers)
{
    make_context(CORE, COLOR_ONLY);
    clear_color_to(0x01020304);
    GLuint buffer = bind_buffer(GL_PIXEL_PACK_BUFFER, 8, BYTES(9, 9, 9, 9, 9, 9, 9, 9));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)1));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_SHORT, (void *)1));
    glMapNamedBuffer(buffer, GL_READ_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    glUnmapNamedBuffer(buffer);
    glReadPixels(0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, (void *)3);
    CHECK_QUERY(GLubyte, glGetNamedBufferSubData, (buffer, 0, 8), 9, 9, 9, 3, 2, 1, 4, 9);

    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    GLuint texture = bind_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (void *)4);
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (void *)4));
    CHECK_TEXELS(texture, 0, 0x02010409);
}

CASE(robust_reads_need_room_for_the_last_pixel_but_not_its_padding)
{
    GLubyte read[8] = {9, 9, 9, 9, 9, 9, 9, 9};
    make_context(CORE, COLOR_ONLY);
    clear_color_to(0x01020304);
    clear_texture_to(bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 2, 1), 0, 0x05060708);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadnPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, 6, read));
    CHECK_ERROR(GL_INVALID_OPERATION, glGetnTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, 6, read));
    CHECK_ERROR(GL_INVALID_VALUE, glReadnPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, -1, read));
    CHECK_ERROR(GL_INVALID_VALUE, glReadnPixels(0, 0, -1, 2, GL_RGB, GL_UNSIGNED_BYTE, 8, read));
    CHECK_VALUES(read, 9, 9, 9, 9, 9, 9, 9, 9);
    glReadnPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, 7, read);
    CHECK_VALUES(read, 1, 2, 3, 9, 1, 2, 3, 9);
    glGetnTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, 7, read);
    CHECK_VALUES(read, 5, 6, 7, 9, 5, 6, 7, 9);
}
