/* Clears of textures (section 8.21) and of buffer objects (section 6.2.1). No state acts on either. */
struct range {
    int start, length;
};

static struct range any_range(int size, bool is_whole)
{
    int start = is_whole ? 0 : below(size);
    return (struct range){start, is_whole ? size : one_in(24) ? 0 : 1 + below(size - start)};
}

static void model_texture_clear(const struct image *image, struct range x, struct range y, struct range z, const double value[4])
{
    for (int i = 0; i < 4 * x.length * y.length * z.length; i++) {
        int texel = i / 4;
        texel_at(image, x.start + texel % x.length, y.start + texel / x.length % y.length, z.start + texel / x.length / y.length)[i % 4] =
            (struct channel){within_range(&image->format, i % 4, value[i % 4]), true};
    }
}

static void clear_texture(void)
{
    struct image *image = &PICK(images);
    if (!offers("4.4 ARB_clear_texture EXT_clear_texture") || !is_named(image) || !is_texture(image) || !is_readable(image))
        return;
    if (!context.provokes_forwarding && (!offers("2.0 es3.1") || (context.is_no_error && !offers("4.5"))))
        return;
    const struct format *format = &image->format;
    bool is_whole = one_in(3), is_absent = one_in(12), converts = one_in(2) && !is_es() && is_color(format) && !is_integer(format);
    GLenum layout = converts ? ONE_OF(GL_RED, GL_RG, GL_RGB, GL_RGBA) : format->layout;
    GLenum type = converts ? ONE_OF(GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_FLOAT) : format->type, error = GL_NO_ERROR;
    struct range x = any_range(image->width, is_whole), y = any_range(image->height, is_whole), z = any_range(image->layers, is_whole);
    GLuint data[4];
    double value[4] = {0, 0, 0, !is_absent};
    fill_with_noise(data, sizeof data, type);
    for (int i = 0; type == GL_FLOAT && i < 4; i++)
        memcpy(&data[i], &(float){is_color(format) ? any_component() : any_fraction()}, sizeof(float));
    if (!is_absent)
        decode(layout, type, data, value);
    if (wants_error() && !is_whole) {
        x.length = image->width + 1;
        error = GL_INVALID_OPERATION;
    }

    begin_watch();
    struct range rows = image->target == GL_TEXTURE_1D_ARRAY ? z : y, slices = image->target == GL_TEXTURE_1D_ARRAY ? y : z;
    tell("glClearTex%sImage(%s; %d+%d, %d+%d, %d+%d, 0x%04X, 0x%04X, %s{%.10g, %.10g, %.10g, %.10g})", is_whole ? "" : "Sub",
         describe(image), x.start, x.length, rows.start, rows.length, slices.start, slices.length, layout, type, is_absent ? "NULL " : "",
         value[0], value[1], value[2], value[3]);
    if (is_whole)
        glClearTexImage(image->name, image->level, layout, type, is_absent ? NULL : data);
    else
        glClearTexSubImage(image->name, image->level, x.start, rows.start, slices.start, x.length, rows.length, slices.length, layout, type,
                           is_absent ? NULL : data);
    end_watch(is_whole ? (void *)glClearTexImage : (void *)glClearTexSubImage, error);

    if (!error)
        model_texture_clear(image, x, y, z, value);
    begin_transfers();
    check_image(image);
    end_transfers();
}

/* The data is in the buffer's own format: conversions are the engine's, which the driver's fuzzers cover. */
static const struct {
    GLenum format, layout, type;
} buffer_formats[] = {
    {GL_R8, GL_RED, GL_UNSIGNED_BYTE}, {GL_RG8, GL_RG, GL_UNSIGNED_BYTE}, {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT}, {GL_R32F, GL_RED, GL_FLOAT}, {GL_RGBA32F, GL_RGBA, GL_FLOAT},
    {GL_RG16I, GL_RG_INTEGER, GL_SHORT}, {GL_RGB32UI, GL_RGB_INTEGER, GL_UNSIGNED_INT},
};

static void *call_data_clear(const struct buffer *buffer, GLenum target, int row, const struct range *range, const void *data)
{
    GLenum format = buffer_formats[row].format, layout = buffer_formats[row].layout, type = buffer_formats[row].type;
    bool is_named = one_in(2) && has_name(buffer), is_ext = one_in(3) && offers("compat+EXT_direct_state_access");
    is_named &= is_ext || offers("4.5 ARB_direct_state_access+3.1");
#define CLEAR(function, object, ...)                                                                                                \
    (tell(#function "(buffer %u at 0x%04X, 0x%04X, %d+%d%s)", buffer->name, target, format, range ? range->start : 0,               \
          range ? range->length : buffer->size, data ? "" : ", NULL"),                                                              \
     function(object, format, ##__VA_ARGS__, layout, type, data), (void *)function)
    if (!range)
        return !is_named ? CLEAR(glClearBufferData, target)
             : is_ext ? CLEAR(glClearNamedBufferDataEXT, buffer->name) : CLEAR(glClearNamedBufferData, buffer->name);
    return !is_named ? CLEAR(glClearBufferSubData, target, range->start, range->length)
         : is_ext ? CLEAR(glClearNamedBufferSubDataEXT, buffer->name, range->start, range->length)
                  : CLEAR(glClearNamedBufferSubData, buffer->name, range->start, range->length);
#undef CLEAR
}

static void clear_buffer_object(void)
{
    struct buffer *buffer = &PICK(buffers);
    GLenum target = offers("4.3 ARB_clear_buffer_object+3.0") ? reach_buffer(buffer) : 0, error = GL_NO_ERROR;
    if (!target || (buffer->is_deleted && target == GL_QUERY_BUFFER)) /* reading a query takes it off that target for good */
        return;
    int row = below(offers("4.0") ? COUNT(buffer_formats) : COUNT(buffer_formats) - 1);
    int size = bytes_in(buffer_formats[row].layout, buffer_formats[row].type);
    bool is_whole = one_in(3), is_absent = one_in(12), is_mapped = one_in(6) && buffer->flags & GL_MAP_READ_BIT;
    struct range range = any_range(buffer->size / size, is_whole), mapped = {below(buffer->size - 8), 8};
    range = (struct range){range.start * size, range.length * size};
    GLubyte data[16] __attribute__((aligned(4)));
    fill_with_noise(data, sizeof data, buffer_formats[row].type);
    bool overlaps = mapped.start < range.start + range.length && range.start < mapped.start + mapped.length;
    if (is_mapped && overlaps && !(buffer->flags & GL_MAP_PERSISTENT_BIT)) {
        is_mapped = !context.is_no_error && range.length;
        error = is_mapped ? GL_INVALID_OPERATION : GL_NO_ERROR;
    }
    if (wants_error() && !is_whole && !is_mapped) {
        range.start += buffer->size + size;
        error = GL_INVALID_VALUE;
    }
    if (is_mapped)
        CALL(glMapBufferRange, target, mapped.start, mapped.length, buffer->flags & (GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT));

    begin_watch();
    end_watch(call_data_clear(buffer, target, row, is_whole ? NULL : &range, is_absent ? NULL : data), error);

    if (is_mapped)
        glUnmapBuffer(target);
    for (int i = 0; !error && i < range.length; i++)
        buffer->bytes[range.start + i] = is_absent ? 0 : data[i % size];
    for (int i = 0; i < COUNT(buffers); i++) {
        if (buffers[i].name == buffer->name)
            check_buffer(&buffers[i]);
    }
}
