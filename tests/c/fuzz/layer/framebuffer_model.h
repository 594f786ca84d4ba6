/* What section 17.4.3 says that a clear of a framebuffer does to its images. */
struct box {
    long left, bottom, right, top;
};

static bool contains(struct box box, int x, int y)
{
    return x >= box.left && x < box.right && y >= box.bottom && y < box.top;
}

static struct box shared_area(const struct framebuffer *framebuffer)
{
    struct box area = {0, 0, INT_MAX, INT_MAX};
    for (int point = 0; point < POINTS; point++) {
        const struct image *image = framebuffer->attachments[point].image;
        if (image)
            area = (struct box){0, 0, MIN(area.right, image->width), MIN(area.top, image->height)};
    }
    return area;
}

static struct box scissor_box(const struct framebuffer *framebuffer)
{
    GLint box[4];
    if (!glIsEnabled(GL_SCISSOR_TEST))
        return shared_area(framebuffer);
    glGetIntegerv(GL_SCISSOR_BOX, box);
    long bottom = framebuffer->is_flipped ? shared_area(framebuffer).top - box[1] - box[3] : box[1];
    return (struct box){box[0], bottom, box[0] + box[2], bottom + box[3]};
}

/* Only the bits in `mask` are written, if it has any. Section 9.2 leaves what lies outside the shared area undefined. */
static void model_channel(const struct framebuffer *framebuffer, int point, int channel, double value, GLuint mask)
{
    const struct attachment *attachment = &framebuffer->attachments[point];
    const struct image *image = attachment->image;
    struct box area = shared_area(framebuffer), box = scissor_box(framebuffer);
    value = isnan(value) ? value : within_range(&image->format, channel, value);
    for (int layer = MAX(attachment->layer, 0); layer < (attachment->layer < 0 ? image->layers : attachment->layer + 1); layer++) {
        for (int i = 0; i < image->width * image->height; i++) {
            int x = i % image->width, y = i / image->width;
            struct channel *stored = &texel_at(image, x, y, layer)[channel];
            if (!contains(area, x, y) || (framebuffer->is_flipped && image->height != area.top))
                stored->value = NAN;
            else if (contains(box, x, y) && !mask)
                *stored = (struct channel){value, true};
            else if (contains(box, x, y) && !isnan(stored->value))
                *stored = (struct channel){((GLuint)stored->value & ~mask) | ((GLuint)value & mask), true};
        }
    }
}

static double encode_srgb(double linear)
{
    return linear < 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055;
}

static bool fits(const struct format *format, int channel, double whole)
{
    double least = format->numbers == SINT ? -ldexp(1, format->bits[channel] - 1) : 0;
    return !format->bits[channel] || (whole >= least && whole - least <= largest_in(format->bits[channel]));
}

/* `numbers` is REAL, SINT or UINT: the type of the value. The result is undefined in a buffer of another type or range. */
static void model_color(const struct framebuffer *framebuffer, int draw_buffer, enum numbers numbers, const double color[4])
{
    GLint mask[4];
    offers(INDEXED_MASKS) ? glGetIntegeri_v(GL_COLOR_WRITEMASK, draw_buffer, mask) : glGetIntegerv(GL_COLOR_WRITEMASK, mask);
    bool encodes = offers(SRGB_SWITCH) ? glIsEnabled(GL_FRAMEBUFFER_SRGB) : is_es();
    for (int point = 0; point < COLOR_POINTS; point++) {
        const struct image *image = framebuffer->attachments[point].image;
        if (!image || !(framebuffer->draw_buffers[draw_buffer] >> point & 1))
            continue;
        bool is_defined = numbers == (is_integer(&image->format) ? image->format.numbers : REAL);
        for (int i = 0; i < 4; i++)
            is_defined &= !is_integer(&image->format) || fits(&image->format, i, color[i]);
        for (int i = 0; i < 4; i++) {
            double value = encodes && image->format.numbers == SRGB && i < 3 ? encode_srgb(color[i]) : color[i];
            if (mask[i] || !is_defined)
                model_channel(framebuffer, point, i, is_defined ? value : NAN, 0);
        }
    }
}

static void model_depth(const struct framebuffer *framebuffer, double depth)
{
    if (framebuffer->attachments[DEPTH_POINT].image && integer_of(GL_DEPTH_WRITEMASK))
        model_channel(framebuffer, DEPTH_POINT, DEPTH_CHANNEL, depth, 0);
}

/* The query answers for EXT_stencil_two_side's active face, and may clamp a mask of all ones. */
static GLuint front_stencil_mask(void)
{
    GLenum face = offers("EXT_stencil_two_side") ? integer_of(GL_ACTIVE_STENCIL_FACE_EXT) : GL_FRONT;
    if (face != GL_FRONT)
        glActiveStencilFaceEXT(GL_FRONT);
    GLuint mask = integer_of(GL_STENCIL_WRITEMASK) & 255;
    if (face != GL_FRONT)
        glActiveStencilFaceEXT(face);
    return mask;
}

static void model_stencil(const struct framebuffer *framebuffer, GLint stencil)
{
    GLuint mask = front_stencil_mask();
    if (framebuffer->attachments[STENCIL_POINT].image && mask)
        model_channel(framebuffer, STENCIL_POINT, STENCIL_CHANNEL, stencil & 255, mask == 255 ? 0 : mask);
}

static bool is_discarded(void)
{
    return circumstances.discards || circumstances.render_mode || (offers(DISCARD) && glIsEnabled(GL_RASTERIZER_DISCARD));
}
