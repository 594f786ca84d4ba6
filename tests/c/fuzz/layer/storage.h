/* Creates an image of a random format. */
struct shape {
    GLenum target;
    int width, height, layers, samples;
};

static struct shape any_shape(void)
{
    const struct image_target *target;
    do
        target = &PICK(image_targets);
    while (!offers(target->need) || (is_multisample(target->name) && integer_of(GL_MAX_SAMPLES) < 4));
    struct shape shape = {target->name, any_size(), any_size(), is_array(target->name) ? 1 + below(3) : 1, 0};
    if (is_cube(shape.target))
        shape = (struct shape){shape.target, shape.width, shape.width, 6, 0};
    if (shape.target == GL_TEXTURE_1D || shape.target == GL_TEXTURE_1D_ARRAY)
        shape.height = 1;
    if (is_multisample(shape.target) || (shape.target == GL_RENDERBUFFER && one_in(4) && offers(GL3) && integer_of(GL_MAX_SAMPLES) >= 4))
        shape.samples = 4;
    return shape;
}

static bool can_have(const struct shape *shape, const struct format *format)
{
    if (shape->target != GL_RENDERBUFFER && !offers(format->as_texture))
        return false;
    if ((shape->target == GL_RENDERBUFFER || shape->samples || (is_es() && offers(GL3))) && !offers(format->as_renderbuffer))
        return false;
    if (shape->samples && is_es()) {
        GLint most = 0;
        glGetInternalformativ(shape->target, format->value, GL_SAMPLES, 1, &most);
        return most >= shape->samples && (!is_integer(format) || offers("es3.1"));
    }
    return is_color(format) || (shape->target != GL_TEXTURE_3D && (!is_cube(shape->target) || offers(GL3)));
}

static void allocate_immutable(const struct image *image)
{
    GLenum target = image->target, format = image->format.value;
    int levels = image->level + 1, width = image->width << image->level, height = image->height << image->level;
    if (target == GL_TEXTURE_1D)
        glTexStorage1D(target, levels, format, width);
    else if (target == GL_TEXTURE_1D_ARRAY)
        glTexStorage2D(target, levels, format, width, image->layers);
    else if (is_array(target))
        glTexStorage3D(target, levels, format, width, height, image->layers << (target == GL_TEXTURE_3D ? image->level : 0));
    else
        glTexStorage2D(target, levels, format, width, height);
}

static void upload_noise(const struct image *image, bool is_allocated)
{
    bool is_unsized = is_es() && !offers(GL3);
    GLenum target = image->target, layout = image->format.layout, format = is_unsized ? layout : image->format.value;
    GLenum type = is_unsized && image->format.value == GL_RGBA16F ? GL_HALF_FLOAT_OES : image->format.type;
    int width = image->width, height = target == GL_TEXTURE_1D_ARRAY ? image->layers : image->height, level = image->level;
    size_t size = image->width * image->height * image->layers * bytes_in(layout, image->format.type);
    void *noise = malloc(size);
    fill_with_noise(noise, size, type);
    for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++) {
        GLenum part = face_of(target, face);
        if (target == GL_TEXTURE_1D)
            is_allocated ? glTexSubImage1D(part, level, 0, width, layout, type, noise)
                         : glTexImage1D(part, 0, format, width, 0, layout, type, noise);
        else if (is_array(target) && target != GL_TEXTURE_1D_ARRAY)
            is_allocated ? glTexSubImage3D(part, level, 0, 0, 0, width, height, image->layers, layout, type, noise)
                         : glTexImage3D(part, 0, format, width, height, image->layers, 0, layout, type, noise);
        else
            is_allocated ? glTexSubImage2D(part, level, 0, 0, width, height, layout, type, noise)
                         : glTexImage2D(part, 0, format, width, height, 0, layout, type, noise);
    }
    free(noise);
}

/* Of a texture that has one more level and one more layer, which come first. */
static void allocate_view(const struct image *image)
{
    GLuint whole;
    glGenTextures(1, &whole);
    glBindTexture(GL_TEXTURE_2D_ARRAY, whole);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, image->format.value, 2 * image->width, 2 * image->height, image->layers + 1);
    tell("texture %u is a view of level 1, from layer 1, of a deleted array", image->name);
    glTextureView(image->name, image->target, whole, image->format.value, 1, 1, 1, image->layers);
    glDeleteTextures(1, &whole);
    glBindTexture(image->target, image->name);
    upload_noise(image, true);
}

static void allocate_texture(struct image *image, bool is_name_new)
{
    GLenum target = image->target, format = image->format.value;
    bool can_be_view = is_name_new && (target == GL_TEXTURE_2D || target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_CUBE_MAP);
    if (one_in(6) && can_be_view && offers("4.3 ARB_texture_view+3.0")) {
        allocate_view(image);
        return;
    }
    glBindTexture(target, 0);
    glBindTexture(target, image->name);
    if (target == GL_TEXTURE_2D_MULTISAMPLE) {
        (is_es() ? glTexStorage2DMultisample : glTexImage2DMultisample)(target, image->samples, format, image->width, image->height, true);
    } else if (target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY) {
        (is_es() ? glTexStorage3DMultisample : glTexImage3DMultisample)(target, image->samples, format, image->width, image->height,
                                                                        image->layers, true);
    } else {
        bool is_immutable = one_in(2) && offers("4.2 ARB_texture_storage es3.0");
        image->level = is_immutable && target != GL_TEXTURE_RECTANGLE ? below(2) : 0;
        if (is_immutable)
            allocate_immutable(image);
        upload_noise(image, is_immutable);
        if (!one_in(4))
            glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    }
}

/* Into an empty slot. A name of zero asks for a new one. */
static void create_image(struct image *image, const struct shape *shape, bool wants_color, GLuint name)
{
    const struct format *format = NULL;
    for (int tries = 0; tries < 200 && !(format && is_color(format) == wants_color && can_have(shape, format)); tries++)
        format = &PICK(formats);
    if (is_color(format) != wants_color || !can_have(shape, format))
        return;
    *image = (struct image){*format, shape->target, .name = name, .width = shape->width, .height = shape->height, .layers = shape->layers,
                            .samples = shape->samples};
    if (!name)
        (is_texture(image) ? glGenTextures : glGenRenderbuffers)(1, &image->name);
    begin_transfers();
    if (is_texture(image)) {
        allocate_texture(image, !name);
    } else {
        glBindRenderbuffer(GL_RENDERBUFFER, 0);
        glBindRenderbuffer(GL_RENDERBUFFER, image->name);
        image->samples ? glRenderbufferStorageMultisample(GL_RENDERBUFFER, image->samples, format->value, image->width, image->height)
                       : glRenderbufferStorage(GL_RENDERBUFFER, format->value, image->width, image->height);
    }
    tell("new %s", describe(image));
    expect_no_error(describe(image));
    start_undefined(image);
    create_readers(image);
    if (is_texture(image) && !image->samples && is_readable(image))
        read_image(image, true);
    end_transfers();
}
