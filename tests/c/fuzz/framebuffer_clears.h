/* For clears.c: one clear of a framebuffer object, under random attachments, masks and switches. */
static const struct format *any_renderable(bool wants_color)
{
    const struct format *format;
    do
        format = &PICK(formats);
    while (!format->is_renderable || is_color(format) != wants_color);
    return format;
}

static void set_switch(GLenum name, const char *words, bool is_on)
{
    (is_on ? glEnable : glDisable)(name);
    tell("%s", is_on ? words : "");
}

static void set_controls(int width, int height)
{
    int box[] = {below(width + 2) - 2, below(height + 2) - 2, one_in(8) ? 1 << 20 : below(width + 2), below(height + 2)};
    GLuint stencil_mask = one_in(2) ? ~0u : (GLuint)any_stencil();
    bool depth_mask = !one_in(4);
    glScissor(box[0], box[1], box[2], box[3]);
    tell("box %d %d %d %d; masks", box[0], box[1], box[2], box[3]);
    for (int i = 0; i < COLOR_BUFFERS; i++) {
        int mask = one_in(2) ? 15 : below(16);
        glColorMaski(i, mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3);
        tell(" %x", mask);
    }
    glDepthMask(depth_mask);
    glStencilMaskSeparate(GL_FRONT, stencil_mask);
    glStencilMaskSeparate(GL_BACK, any_stencil());
    tell(", %d, %#x; ", depth_mask, stencil_mask);
    set_switch(GL_SCISSOR_TEST, "scissored; ", one_in(2));
    set_switch(GL_FRAMEBUFFER_SRGB, "sRGB; ", one_in(2));
    set_switch(GL_RASTERIZER_DISCARD, "discard; ", one_in(16));
}

/* Within the range of every integer format, since what becomes of other values is undefined. */
static void any_color(GLfloat reals[4], GLint integers[4], const struct format *format)
{
    for (int i = 0; i < 4; i++) {
        reals[i] = any_component();
        integers[i] = format->alpha_bits == 2 ? below(4) : format->numbers == SINT ? below(256) - 128 : below(128);
    }
}

static void clear_one_buffer(GLuint framebuffer, const struct format *const drawn[COLOR_BUFFERS], bool has_float_depth)
{
    int index = one_in(16) ? ONE_OF(-1, 1, 7, 8) : below(COLOR_BUFFERS), stencil = any_stencil();
    const struct format *format = index >= 0 && index < COLOR_BUFFERS && drawn[index] ? drawn[index] : &formats[0];
    GLenum buffer = one_in(2) ? GL_COLOR : ONE_OF(GL_DEPTH, GL_STENCIL, GL_DEPTH_STENCIL);
    char variant = buffer == GL_DEPTH_STENCIL ? 'x' : buffer == GL_STENCIL || (buffer == GL_COLOR && format->numbers == SINT) ? 'i'
                 : buffer == GL_COLOR && format->numbers == UINT ? 'u' : 'f';
    GLfloat reals[4];
    GLint integers[4];
    bool is_named = one_in(3);
    any_color(reals, integers, format);
    if (buffer != GL_COLOR) {
        index = one_in(16) ? index : 0;
        variant = one_in(16) ? "fiux"[below(4)] : variant;
        integers[0] = stencil;
    }
    allow_difference(has_float_depth && buffer != GL_COLOR && buffer != GL_STENCIL && (reals[0] < 0 || reals[0] > 1),
                     "glClearBuffer stores a float depth outside 0 to 1, with a scissor box or a mask too (17.4.3.1)");
    tell("ClearBuffer %c %#x %d: %g %g %g %g / %d", variant, buffer, index, reals[0], reals[1], reals[2], reals[3], integers[0]);
    glBindFramebuffer(GL_FRAMEBUFFER, is_named ? 0 : framebuffer);
#define CLEAR(form, ...) \
    (is_named ? glClearNamedFramebuffer##form(framebuffer, buffer, index, __VA_ARGS__) : glClearBuffer##form(buffer, index, __VA_ARGS__))
    variant == 'f' ? CLEAR(fv, reals) : variant == 'i' ? CLEAR(iv, integers)
        : variant == 'u' ? CLEAR(uiv, (GLuint *)integers) : CLEAR(fi, reals[0], stencil);
#undef CLEAR
}

static void clear_by_mask(const struct format *const drawn[COLOR_BUFFERS])
{
    GLfloat color[4], depth = any_component();
    GLint unused[4], stencil = any_stencil();
    GLbitfield mask = GL_COLOR_BUFFER_BIT * !one_in(4) | GL_DEPTH_BUFFER_BIT * below(2) | GL_STENCIL_BUFFER_BIT * below(2) | one_in(32);
    for (int i = 0; i < COLOR_BUFFERS; i++)
        mask &= drawn[i] && is_integer(drawn[i]) ? ~GL_COLOR_BUFFER_BIT : ~0; /* undefined */
    any_color(color, unused, &formats[0]);
    glClearColor(color[0], color[1], color[2], color[3]);
    glClearDepth(depth);
    glClearStencil(stencil);
    tell("glClear %#x: %g %g %g %g, %g, %d", mask, color[0], color[1], color[2], color[3], depth, stencil);
    glClear(mask);
}

static void clear_framebuffer(void)
{
    struct image images[COLOR_BUFFERS + 1];
    const struct format *drawn[COLOR_BUFFERS] = {0};
    GLenum buffers[COLOR_BUFFERS], target = one_in(3) ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
    int width = any_size(), height = any_size(), layers = 1 + below(3), colors = below(COLOR_BUFFERS + 1), count = colors + !one_in(3);
    int layer = target == GL_TEXTURE_2D || one_in(2) ? -1 : below(layers), shift = below(COLOR_BUFFERS);
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (int i = 0; i < count; i++) {
        const struct format *format = any_renderable(i < colors);
        GLenum point = i < colors ? GL_COLOR_ATTACHMENT0 + i : format->numbers == DEPTH ? GL_DEPTH_ATTACHMENT
                     : format->numbers == STENCIL ? GL_STENCIL_ATTACHMENT : GL_DEPTH_STENCIL_ATTACHMENT;
        images[i] = make_image(format, target, width, height, layers);
        if (layer < 0)
            glFramebufferTexture(GL_FRAMEBUFFER, point, images[i].texture, 0);
        else
            glFramebufferTextureLayer(GL_FRAMEBUFFER, point, images[i].texture, 0, layer);
    }
    tell("layer %d; draws to", layer);
    for (int i = 0; i < COLOR_BUFFERS; i++) {
        int attachment = (i + shift) % COLOR_BUFFERS;
        buffers[i] = one_in(6) ? GL_NONE : GL_COLOR_ATTACHMENT0 + attachment;
        drawn[i] = buffers[i] && attachment < colors ? images[attachment].format : NULL;
        tell(" %d", buffers[i] ? attachment : -1);
    }
    tell("; ");
    glDrawBuffers(COLOR_BUFFERS, buffers);
    set_controls(width, height);
    if (count == 0)
        glClear(GL_COLOR_BUFFER_BIT); /* with a second error in the call, either could be the one reported */
    else if (one_in(2))
        clear_by_mask(drawn);
    else
        clear_one_buffer(framebuffer, drawn, count > colors && strstr(images[colors].format->name, "32F"));
    compare_error();
    glDeleteFramebuffers(1, &framebuffer);
    glDisable(GL_FRAMEBUFFER_SRGB);
    for (int i = 0; i < count; i++)
        compare_and_delete(&images[i]);
}
