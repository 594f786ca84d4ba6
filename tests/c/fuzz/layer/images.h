/* Textures, renderbuffers and the window's buffers. Each layer has a framebuffer of its own, through which it can be read even after
 * its name has been deleted. */
enum { MOST_LAYERS = 6, WINDOW = 0 };

struct channel {
    double value; /* NaN while it is undefined */
    bool is_written; /* by the last clear, so that the value has yet to be rounded */
};

static struct image {
    struct format format;
    GLenum target;
    GLuint name, readers[MOST_LAYERS], resolver, resolved;
    bool is_deleted, is_renderable;
    int level, width, height, layers, samples;
    struct channel (*texels)[4];
} images[12], window_images[2]; /* depth and stencil, then colour */

static const struct image_target {
    GLenum name;
    const char *need;
} image_targets[] = {
    {GL_RENDERBUFFER, ALWAYS},
    {GL_RENDERBUFFER, ALWAYS},
    {GL_TEXTURE_2D, ALWAYS},
    {GL_TEXTURE_2D, ALWAYS},
    {GL_TEXTURE_CUBE_MAP, ALWAYS},
    {GL_TEXTURE_1D, DESKTOP},
    {GL_TEXTURE_RECTANGLE, "3.1 ARB_texture_rectangle"},
    {GL_TEXTURE_3D, "2.0 es3.0"},
    {GL_TEXTURE_1D_ARRAY, "3.0"},
    {GL_TEXTURE_2D_ARRAY, GL3},
    {GL_TEXTURE_CUBE_MAP_ARRAY, "4.0 es3.2"},
    {GL_TEXTURE_2D_MULTISAMPLE, "3.2 es3.1"},
    {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, "3.2 es3.2"},
};

static bool is_cube(GLenum target)
{
    return target == GL_TEXTURE_CUBE_MAP || target == GL_TEXTURE_CUBE_MAP_ARRAY;
}

static bool is_array(GLenum target)
{
    return target == GL_TEXTURE_3D || target == GL_TEXTURE_1D_ARRAY || target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_CUBE_MAP_ARRAY
        || target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
}

static bool is_multisample(GLenum target)
{
    return target == GL_TEXTURE_2D_MULTISAMPLE || target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
}

/* The target by which commands for one 2D image take this layer. */
static GLenum face_of(GLenum target, int layer)
{
    return target == GL_TEXTURE_CUBE_MAP ? (GLenum)(GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer) : target;
}

static bool is_named(const struct image *image)
{
    return image->texels && !image->is_deleted;
}

static bool is_texture(const struct image *image)
{
    return image->target != WINDOW && image->target != GL_RENDERBUFFER;
}

static struct channel *texel_at(const struct image *image, int x, int y, int layer)
{
    return image->texels[(layer * image->height + y) * image->width + x];
}

static const char *describe(const struct image *image)
{
    static char text[160];
    snprintf(text, sizeof text, "%s%s %u (0x%04X), %s, %dx%dx%d, level %d, %d samples", image->is_deleted ? "deleted " : "",
             is_texture(image) ? "texture" : image->target ? "renderbuffer" : "window", image->name, image->target,
             image->format.name, image->width, image->height, image->layers, image->level, image->samples);
    return text;
}

static void start_undefined(struct image *image)
{
    size_t count = image->width * image->height * image->layers;
    image->texels = malloc(count * sizeof *image->texels);
    for (size_t i = 0; i < 4 * count; i++)
        image->texels[i / 4][i % 4] = (struct channel){NAN, false};
}

/* A negative layer is all of them. */
static void attach(GLenum point, const struct image *image, int layer)
{
    if (image->target == GL_RENDERBUFFER)
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, image->name);
    else if (layer < 0)
        glFramebufferTexture(GL_FRAMEBUFFER, point, image->name, image->level);
    else if (is_array(image->target))
        glFramebufferTextureLayer(GL_FRAMEBUFFER, point, image->name, image->level, layer);
    else if (image->target == GL_TEXTURE_1D)
        glFramebufferTexture1D(GL_FRAMEBUFFER, point, GL_TEXTURE_1D, image->name, image->level);
    else
        glFramebufferTexture2D(GL_FRAMEBUFFER, point, face_of(image->target, layer), image->name, image->level);
}

/* Leaves it bound. */
static GLuint create_reader(const struct image *image, int layer)
{
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    if (is_color(&image->format)) {
        attach(GL_COLOR_ATTACHMENT0, image, layer);
        return framebuffer;
    }
    if (image->format.bits[DEPTH_CHANNEL])
        attach(GL_DEPTH_ATTACHMENT, image, layer);
    if (image->format.bits[STENCIL_CHANNEL])
        attach(GL_STENCIL_ATTACHMENT, image, layer);
    if (!is_es()) {
        glDrawBuffer(GL_NONE);
        glReadBuffer(GL_NONE);
    }
    return framebuffer;
}

static bool is_complete(void)
{
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

static void create_readers(struct image *image)
{
    for (int layer = 0; layer < image->layers; layer++)
        image->readers[layer] = create_reader(image, layer);
    image->is_renderable = is_complete();
    if (image->is_renderable && image->format.numbers == DEPTH && image->format.bits[DEPTH_CHANNEL] > 24) {
        GLint *bits = &image->format.bits[DEPTH_CHANNEL]; /* few drivers have all 32 */
        if (offers("2.0 es3.0"))
            glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, bits);
        else
            glGetIntegerv(GL_DEPTH_BITS, bits);
    }
    if (!image->samples)
        return;
    glGenRenderbuffers(1, &image->resolved);
    glBindRenderbuffer(GL_RENDERBUFFER, image->resolved);
    glRenderbufferStorage(GL_RENDERBUFFER, image->format.value, image->width, image->height);
    image->resolver = create_reader(&(struct image){image->format, GL_RENDERBUFFER, .name = image->resolved}, 0);
}

static void create_window_images(void)
{
    const int *bits = window.color_bits;
    GLint encoding = GL_LINEAR; /* Mesa makes a window capable of sRGB unasked, and then says so */
    if (!is_es())
        glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, context.is_glx ? GL_BACK_LEFT : GL_FRONT_LEFT,
                                              GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, &encoding);
    window.is_srgb |= encoding == GL_SRGB;
    struct format color = {"colour", 0, window.is_srgb ? SRGB : UNORM, {bits[0], bits[1], bits[2], bits[3]}, GL_RGBA,
                           bits[0] == 10 ? GL_UNSIGNED_INT_2_10_10_10_REV : GL_UNSIGNED_BYTE, NEVER, NEVER};
    struct format depth = {"depth and stencil", 0, DEPTH, {window.depth_bits, window.stencil_bits}, 0, GL_UNSIGNED_INT, NEVER, NEVER};
    for (int i = 0; i < COUNT(window_images); i++) {
        window_images[i] = (struct image){i ? color : depth, WINDOW, .is_renderable = true, .width = window.width, .height = window.height,
                                          .layers = 1, .samples = window.samples};
        start_undefined(&window_images[i]);
    }
    tell("the window is %dx%d, %s %d %d %d %d, depth %d, stencil %d, accumulation %d, %d samples", window.width, window.height,
         window.is_srgb ? "sRGB" : "linear", bits[0], bits[1], bits[2], bits[3], window.depth_bits, window.stencil_bits, window.accum_bits,
         window.samples);
}
