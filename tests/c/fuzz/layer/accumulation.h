/* The accumulation buffer. It can be read only by returning it to a colour buffer, which has fewer bits and no sign. */
static struct image accumulation;

static bool has_accumulation(const struct framebuffer *framebuffer)
{
    return !framebuffer->name && window.accum_bits && offers("compat");
}

static void model_accumulation(const double color[4])
{
    if (!accumulation.texels) {
        accumulation = window_images[1];
        accumulation.format = (struct format){"accumulation", .numbers = SNORM, .bits = {8, 8, 8, window.color_bits[3] < 8 ? 0 : 8}};
        start_undefined(&accumulation);
    }
    for (int i = 0; i < 4; i++)
        model_channel(&(struct framebuffer){.attachments[0].image = &accumulation}, 0, i, color[i], 0);
}

/* Mesa keeps a copy of a buffer that is read twice. glAccum does not discard it, but a change of draw buffer does. */
static void read_accumulation(float factor, channels *texels)
{
    glDrawBuffer(GL_NONE);
    glDrawBuffer(GL_BACK);
    glAccum(GL_RETURN, factor);
    read_layer(&window_images[1], 0, texels);
}

static void check_accumulation(void)
{
    struct image *color = &window_images[1];
    int count = color->width * color->height;
    channels *positive = calloc(2 * count, sizeof *positive), *negative = positive + count;
    begin_transfers();
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glColorMask(true, true, true, true);
    read_accumulation(1, positive);
    read_accumulation(-1, negative);
    glPopAttrib();
    end_transfers();

    for (int i = 0; i < 4 * count; i++) {
        double expected = accumulation.texels[i / 4][i % 4].value, actual = positive[i / 4][i % 4] - negative[i / 4][i % 4];
        if (window.is_srgb && i % 4 < 3 && !isnan(expected)) /* Mesa encodes what it returns, whatever GL_FRAMEBUFFER_SRGB says */
            expected = copysign(encode_srgb(fabs(expected)), expected);
        if (accumulation.format.bits[i % 4] && fabs(expected - actual) > 1.5 / 255)
            find("a wrong accumulation value", "channel %d of texel %d is %g, not %g", i % 4, i / 4, actual, expected);
        color->texels[i / 4][i % 4].value = negative[i / 4][i % 4];
    }
    free(positive);
}
