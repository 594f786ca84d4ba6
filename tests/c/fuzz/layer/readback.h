/* Reads images and holds them to the model. All of this runs between begin_transfers and end_transfers. */
typedef double channels[4];

static GLenum read_type_of(const struct format *format)
{
    if (is_integer(format))
        return format->numbers == SINT ? GL_INT : GL_UNSIGNED_INT;
    if (format->numbers == REAL && is_es() && !offers(GL3))
        return integer_of(GL_IMPLEMENTATION_COLOR_READ_TYPE);
    if (format->numbers == DEPTH)
        return is_es() && format->bits[DEPTH_CHANNEL] == 16 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
    return is_es() ? format->type == GL_FLOAT_32_UNSIGNED_INT_24_8_REV ? GL_FLOAT : format->type : GL_FLOAT;
}

/* From the bound framebuffer, or from the texture itself if no framebuffer takes it. */
static void read_part(const struct image *image, int layer, GLenum layout, GLenum type, channels *texels)
{
    int count = image->width * image->height, size = bytes_in(layout, type);
    char *pixels = calloc(count * image->layers, size), *start = pixels;
    if (image->is_renderable) {
        glReadPixels(0, 0, image->width, image->height, layout, type, pixels);
    } else {
        glBindTexture(image->target, image->name);
        glGetTexImage(face_of(image->target, layer), image->level, layout, type, pixels);
        start += image->target == GL_TEXTURE_CUBE_MAP ? 0 : layer * count * size;
    }
    for (int i = 0; i < count; i++)
        decode(layout, type, start + i * size, texels[i]);
    for (int i = 0; image->format.numbers == SNORM && i < 4 * count; i++)
        texels[i / 4][i % 4] = fmax(texels[i / 4][i % 4], -1); /* softpipe reads the least integer as less than -1 */
    free(pixels);
}

/* Mesa lists NV_read_stencil in OpenGL ES 2.0, but refuses its format. */
static bool can_read(const struct format *format, int channel)
{
    return format->bits[channel] && (is_color(format) || channel == DEPTH_CHANNEL || offers("2.0 es3.0 ANGLE_depth_texture"));
}

static void read_layer(const struct image *image, int layer, channels *texels)
{
    const struct format *format = &image->format;
    bool has_depth = !is_color(format) && can_read(format, DEPTH_CHANNEL);
    bool has_stencil = !is_color(format) && can_read(format, STENCIL_CHANNEL);
    glBindFramebuffer(GL_FRAMEBUFFER, image->readers[layer]);
    if (image->resolver) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, image->resolver);
        glBlitFramebuffer(0, 0, image->width, image->height, 0, 0, image->width, image->height,
                          GL_COLOR_BUFFER_BIT * is_color(format) | GL_DEPTH_BUFFER_BIT * has_depth | GL_STENCIL_BUFFER_BIT * has_stencil,
                          GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, image->resolver);
    }
    if (is_color(format))
        read_part(image, layer, is_integer(format) ? GL_RGBA_INTEGER : GL_RGBA, read_type_of(format), texels);
    if (has_depth && has_stencil && format->numbers == REAL_DEPTH) { /* ANGLE reads this format only whole */
        read_part(image, layer, GL_DEPTH_STENCIL, format->type, texels);
        has_depth = has_stencil = false;
    }
    if (has_depth)
        read_part(image, layer, GL_DEPTH_COMPONENT, read_type_of(format), texels);
    if (has_stencil)
        read_part(image, layer, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, texels);
    expect_no_error(describe(image));
}

static bool is_readable(const struct image *image)
{
    return image->texels && (image->is_renderable || (is_named(image) && !is_es() && !image->samples));
}

/* What is read becomes what the image must keep. A new texture's noise is taken as it comes. */
static void read_image(struct image *image, bool is_new)
{
    int count = image->width * image->height;
    channels *actual = calloc(count, sizeof *actual);
    const char *excuse = NULL;
    for (int layer = 0; layer < image->layers; layer++) {
        read_layer(image, layer, actual);
        for (int i = 0; i < 4 * count; i++) {
            struct channel *expected = &image->texels[layer * count + i / 4][i % 4];
            double value = actual[i / 4][i % 4];
            if (!can_read(&image->format, i % 4) || (isnan(expected->value) && !is_new))
                continue;
            bool is_right = expected->is_written ? is_close(&image->format, i % 4, expected->value, value) : expected->value == value;
            if (!is_right && !is_new && !(excuse = drivers_fault(image, i % 4, expected, value)))
                find(expected->is_written ? "a wrong value" : "a change outside the clear",
                     "channel %d at (%d, %d, %d) is %.10g, not %.10g, in %s", i % 4, i / 4 % image->width, i / 4 / image->width, layer,
                     value, expected->value, describe(image));
            outcome->channels += expected->is_written;
            *expected = (struct channel){value, false};
        }
    }
    if (excuse)
        count_excuse(outcome->excuses, excuse, 1);
    free(actual);
}

static void check_image(struct image *image)
{
    if (image && is_readable(image))
        read_image(image, false);
}
