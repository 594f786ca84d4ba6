/* For clears.c: one clear of a texture or a buffer object, from a texel in any client format. */
struct texel {
    GLenum format, type;
    bool is_integer, is_absent;
    uint32_t words[4];
};

static struct texel any_texel(const struct format *format)
{
    struct texel texel = {client_format_of(format), client_type_of(format), is_integer(format) != one_in(16), one_in(12), {0}};
    if (is_color(format) || one_in(16)) {
        texel.format = texel.is_integer ? ONE_OF(GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER, GL_BGRA_INTEGER)
                                        : ONE_OF(GL_RED, GL_GREEN, GL_RG, GL_RGB, GL_BGR, GL_RGBA, GL_BGRA, GL_ALPHA, GL_LUMINANCE);
        texel.type = ONE_OF(GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_UNSIGNED_INT_8_8_8_8_REV,
                            GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_INT_2_10_10_10_REV, texel.is_integer ? GL_INT : GL_FLOAT);
    } else if (one_in(2)) {
        texel.format = one_in(4) ? ONE_OF(GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL, GL_STENCIL_INDEX) : texel.format;
        texel.type = texel.format == GL_DEPTH_STENCIL ? ONE_OF(GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV)
                                                      : ONE_OF(GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT);
    }
    for (int i = 0; i < 4; i++) {
        texel.words[i] = random_bits();
        if (texel.type == GL_FLOAT || (texel.type == GL_FLOAT_32_UNSIGNED_INT_24_8_REV && i == 0))
            memcpy(&texel.words[i], &(float){is_color(format) ? any_component() : below(1001) / 1000.0f}, sizeof(float));
    }
    tell("from %#x %#x %s%08x %08x %08x %08x; ", texel.format, texel.type, texel.is_absent ? "NULL " : "", texel.words[0], texel.words[1],
         texel.words[2], texel.words[3]);
    allow_difference(format->numbers == SNORM && (texel.type == GL_SHORT || texel.type == GL_INT),
                     "signed normalized data is narrowed to the nearest value (2.3.5)");
    return texel;
}

static void any_range(int size, int *offset, int *length)
{
    *offset = one_in(32) ? ONE_OF(-1, size, INT_MIN) : below(size);
    *length = one_in(32) ? ONE_OF(-1, 0, size + 1) : 1 + below(*offset >= 0 && *offset < size ? size - *offset : size);
    tell("%d+%d ", *offset, *length);
}

static void clear_texture(void)
{
    const struct format *format = &PICK(formats);
    GLenum target = ONE_OF(GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY, is_color(format) ? GL_TEXTURE_3D : GL_TEXTURE_2D);
    int width = any_size(), height = any_size(), layers = 1 + below(MOST_LAYERS), level = one_in(32) ? ONE_OF(-1, 1) : 0;
    struct image image = make_image(format, target, width, height, layers);
    struct texel texel = any_texel(format);
    const void *data = texel.is_absent ? NULL : texel.words;
    tell("level %d; ", level);
    allow_difference(!is_color(format) && texel.format != client_format_of(format),
                     "a depth or stencil texture is cleared only from data of its own base format (8.21)");
    if (one_in(3)) {
        glClearTexImage(image.texture, level, texel.format, texel.type, data);
    } else {
        int x, y, z;
        any_range(image.width, &x, &width);
        any_range(image.height, &y, &height);
        any_range(image.layers, &z, &layers);
        allow_difference((width | height | layers) < 0, "a negative size in a texture clear is GL_INVALID_VALUE (8.21)");
        glClearTexSubImage(image.texture, level, x, y, z, width, height, layers, texel.format, texel.type, data);
    }
    compare_error();
    compare_and_delete(&image);
}

/* The bytes are compared as the texels of a texture, so that the same tolerance applies. */
static void clear_buffer_object(void)
{
    enum { SIZE = 96 };
    const struct format *format;
    do
        format = &PICK(formats);
    while (!strchr("RS", format->name[strlen("GL_")]) || !is_color(format));
    tell("a buffer as %s; ", format->name);
    struct texel texel = any_texel(format);
    GLuint buffer;
    GLubyte bytes[SIZE];
    int offset, size, unit = ONE_OF(1, 4, 48, 48, 48);
    memset(bytes, 0x11, sizeof bytes);
    glCreateBuffers(1, &buffer);
    glNamedBufferData(buffer, SIZE, bytes, GL_DYNAMIC_DRAW);
    any_range(SIZE / unit, &offset, &size);
    tell("times %d", unit);
    allow_difference(texel.is_integer != is_integer(format), "a buffer clear converts between integer and other data (6.2.1)");
    glClearNamedBufferSubData(buffer, format->value, (GLintptr)offset * unit, size * unit, texel.format, texel.type,
                              texel.is_absent ? NULL : texel.words);
    compare_error();

    const char *channels = format->name + strlen("GL_");
    int count = strspn(channels, "RGBA"), bits = atoi(channels + count);
    bool is_plain = count > 0 && channels[0] == 'R' && bits % 8 == 0 && (format->numbers == UNORM || format->numbers == REAL);
    glGetNamedBufferSubData(buffer, 0, SIZE, bytes);
    glDeleteBuffers(1, &buffer);
    if (!is_plain) {
        compare_integers("word", memcpy(texels.integers, bytes, SIZE), SIZE / 4);
        return;
    }
    GLenum layout = (GLenum[]){GL_RED, GL_RG, GL_RGB, GL_RGBA}[count - 1];
    GLenum type = format->numbers == REAL ? (bits == 16 ? GL_HALF_FLOAT : GL_FLOAT) : bits == 8 ? GL_UNSIGNED_BYTE : GL_UNSIGNED_SHORT;
    struct image image = make_image(format, GL_TEXTURE_2D, SIZE * 8 / bits / count, 1, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.width, 1, layout, type, bytes);
    compare_and_delete(&image);
}
