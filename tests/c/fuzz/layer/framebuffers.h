/* Framebuffers, and the life of their images: deletion while attached, and new objects that take a deleted one's name. */
enum { COLOR_POINTS = 3, DEPTH_POINT = COLOR_POINTS, STENCIL_POINT, POINTS };

/* The first is the window's. */
static struct framebuffer {
    GLuint name;
    struct attachment {
        struct image *image;
        int layer; /* negative for all of them */
    } attachments[POINTS];
    unsigned draw_buffers[COLOR_POINTS]; /* each a set of colour points */
    bool is_flipped;
} framebuffers[4], *drawn_framebuffer = framebuffers, *read_framebuffer = framebuffers;

#define DRAW_BUFFERS "2.0 es3.0 EXT_draw_buffers"

static GLenum point_name(int point)
{
    return point == DEPTH_POINT ? GL_DEPTH_ATTACHMENT : point == STENCIL_POINT ? GL_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0 + point;
}

static bool exists(const struct framebuffer *framebuffer)
{
    return framebuffer == framebuffers || framebuffer->name;
}

static void bind_framebuffer(GLenum target, struct framebuffer *framebuffer)
{
    CALL(glBindFramebuffer, target, framebuffer->name);
    drawn_framebuffer = target == GL_READ_FRAMEBUFFER ? drawn_framebuffer : framebuffer;
    read_framebuffer = target == GL_DRAW_FRAMEBUFFER ? read_framebuffer : framebuffer;
}

static void attach_window_images(void)
{
    *framebuffers = (struct framebuffer){.attachments[0].image = &window_images[1], .draw_buffers[0] = 1};
    framebuffers->attachments[DEPTH_POINT].image = window.depth_bits ? window_images : NULL;
    framebuffers->attachments[STENCIL_POINT].image = window.stencil_bits ? window_images : NULL;
}

static void choose_draw_buffers(void)
{
    struct framebuffer *framebuffer = drawn_framebuffer;
    if (!framebuffer->name && context.is_glx && !is_es()) {
        framebuffer->draw_buffers[0] = !one_in(4);
        CALL(glDrawBuffer, framebuffer->draw_buffers[0] ? GL_BACK : GL_NONE);
    }
    if (!framebuffer->name || !offers(DRAW_BUFFERS))
        return;
    GLenum names[COLOR_POINTS];
    int shift = is_es() ? 0 : below(COLOR_POINTS);
    for (int i = 0; i < COLOR_POINTS; i++) {
        int point = (i + shift) % COLOR_POINTS;
        bool is_drawn = !one_in(8) && (framebuffer->attachments[point].image || one_in(8));
        names[i] = is_drawn ? point_name(point) : GL_NONE;
        framebuffer->draw_buffers[i] = is_drawn << point;
    }
    tell("glDrawBuffers(0x%X, 0x%X, 0x%X)", names[0], names[1], names[2]);
    glDrawBuffers(COLOR_POINTS, names);
}

static bool is_empty(GLenum target, int point)
{
    GLint type = GL_NONE;
    glGetFramebufferAttachmentParameteriv(target, point_name(point), GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &type);
    return type == GL_NONE;
}

/* ANGLE detaches by name, so an older image of that name goes too. */
static void forget_attachments(GLenum target, struct framebuffer *framebuffer, const struct image *image)
{
    for (int point = 0; framebuffer->name && point < POINTS; point++) {
        const struct image *held = framebuffer->attachments[point].image;
        if (held == image || (held && held->is_deleted && held->name == image->name && is_empty(target, point)))
            framebuffer->attachments[point].image = NULL;
    }
}

static bool holds(const struct framebuffer *framebuffer, const struct image *image)
{
    for (int point = 0; point < POINTS; point++) {
        if (framebuffer->attachments[point].image == image)
            return true;
    }
    return false;
}

static void delete_framebuffer(struct framebuffer *framebuffer)
{
    if (!framebuffer->name)
        return;
    tell("glDeleteFramebuffers(%u)", framebuffer->name);
    glDeleteFramebuffers(1, &framebuffer->name);
    *framebuffer = (struct framebuffer){0};
    drawn_framebuffer = drawn_framebuffer == framebuffer ? framebuffers : drawn_framebuffer;
    read_framebuffer = read_framebuffer == framebuffer ? framebuffers : read_framebuffer;
}

/* Section 5.1.2: only the framebuffers that are bound in the deleting context lose the image. */
static void delete_name(struct image *image, bool is_visiting)
{
    tell("delete %s", describe(image));
    (is_texture(image) ? glDeleteTextures : glDeleteRenderbuffers)(1, &image->name);
    image->is_deleted = true;
    if (!is_visiting) {
        forget_attachments(GL_FRAMEBUFFER, drawn_framebuffer, image);
        forget_attachments(offers(SPLIT_FRAMEBUFFERS) ? GL_READ_FRAMEBUFFER : GL_FRAMEBUFFER, read_framebuffer, image);
    }
}

/* An empty slot, or one that is emptied because no framebuffer holds its image. */
static struct image *vacant_image(void)
{
    for (int i = 0, first = below(COUNT(images)); i < COUNT(images); i++) {
        struct image *image = &images[(first + i) % COUNT(images)];
        bool is_held = false;
        for (int j = 0; j < COUNT(framebuffers); j++)
            is_held |= holds(&framebuffers[j], image);
        if (is_held)
            continue;
        begin_transfers();
        check_image(image);
        end_transfers();
        if (is_named(image))
            delete_name(image, false);
        glDeleteFramebuffers(MOST_LAYERS, image->readers);
        glDeleteFramebuffers(1, &image->resolver);
        if (image->resolved)
            delete_name(&(struct image){image->format, GL_RENDERBUFFER, .name = image->resolved}, false);
        free(image->texels);
        *image = (struct image){0};
        return image;
    }
    return NULL;
}

static void create_loose_image(void)
{
    struct shape shape = any_shape();
    struct image *image = vacant_image();
    if (image)
        create_image(image, &shape, !one_in(4), 0);
}

static void fill_point(struct framebuffer *framebuffer, int point, struct shape shape, bool is_layered)
{
    struct image *image = &PICK(images);
    if (one_in(12) && !is_cube(shape.target))
        shape.width = any_size();
    if (!is_layered && !shape.samples && shape.layers == 1 && one_in(4))
        shape.target = ONE_OF(GL_RENDERBUFFER, GL_TEXTURE_2D);
    bool reuses = one_in(8) && is_named(image) && is_color(&image->format) == (point < COLOR_POINTS) && !holds(framebuffer, image);
    if (!reuses && (image = vacant_image()))
        create_image(image, &shape, point < COLOR_POINTS, 0);
    if (!image || !is_named(image) || !image->is_renderable)
        return;

    int layer = is_layered && (is_array(image->target) || is_cube(image->target)) ? -1 : below(image->layers);
    int left_out = one_in(8) && image->format.layout == GL_DEPTH_STENCIL ? below(2) : -1;
    for (int part = 0; part < (point < COLOR_POINTS ? 1 : 2); part++) {
        if (point < COLOR_POINTS || (image->format.bits[part] && part != left_out)) {
            tell("attach layer %d of %s to 0x%04X", layer, describe(image), point_name(point + part));
            attach(point_name(point + part), image, layer);
            framebuffer->attachments[point + part] = (struct attachment){image, layer};
        }
    }
}

static void build_framebuffer(void)
{
    struct framebuffer *framebuffer = &framebuffers[1 + below(COUNT(framebuffers) - 1)];
    struct shape shape = any_shape();
    bool is_layered = one_in(2) && offers("3.2 es3.2");
    int colors = offers(DRAW_BUFFERS) ? ONE_OF(0, 1, 1, 1, 2, 3) : !one_in(6);
    delete_framebuffer(framebuffer);
    glGenFramebuffers(1, &framebuffer->name);
    framebuffer->draw_buffers[0] = 1;
    bind_framebuffer(GL_FRAMEBUFFER, framebuffer);
    for (int point = 0; point < colors; point++)
        fill_point(framebuffer, point, shape, is_layered);
    if (!colors || one_in(2))
        fill_point(framebuffer, DEPTH_POINT, shape, is_layered);
    if (!colors && !is_es())
        glReadBuffer(GL_NONE);
    if (colors != 1)
        choose_draw_buffers();
    if ((framebuffer->is_flipped = one_in(6) && offers("MESA_framebuffer_flip_y+4.3 MESA_framebuffer_flip_y+es3.1")))
        CALL(glFramebufferParameteri, GL_FRAMEBUFFER, GL_FRAMEBUFFER_FLIP_Y_MESA, true);
}

static void bind_any_framebuffer(void)
{
    struct framebuffer *framebuffer = &PICK(framebuffers);
    GLenum target = offers(SPLIT_FRAMEBUFFERS) ? ONE_OF(GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER) : GL_FRAMEBUFFER;
    if (exists(framebuffer))
        bind_framebuffer(target, framebuffer);
}

/* A core context takes only names from glGen*, which gives the deleted one again if the driver reuses names. */
static void delete_any_image(void)
{
    struct image *image = &PICK(images);
    if (!is_named(image))
        return;
    bool is_visiting = maybe_visit_sibling(), was_texture = is_texture(image);
    GLuint name = image->name;
    delete_name(image, is_visiting);
    end_visit(is_visiting);

    struct shape shape = any_shape();
    if (one_in(2) || was_texture != (shape.target != GL_RENDERBUFFER))
        shape = (struct shape){image->target, is_cube(image->target) ? image->width : any_size(), image->height, image->layers,
                               image->samples};
    if (!one_in(3) && (image = vacant_image()))
        create_image(image, &shape, !one_in(4), context.kind->api == CORE || (!was_texture && !is_es()) ? 0 : name);
}
