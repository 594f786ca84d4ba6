/* Buffer objects, with the bytes that each should hold. One that the sharing context deletes lives on while it is bound in ours. */
enum { BUFFER_SIZE = 96 };

static struct buffer {
    GLuint name;
    bool is_deleted, is_immutable;
    GLbitfield flags;
    int size;
    GLubyte bytes[2 * BUFFER_SIZE];
} buffers[5];

static struct buffer_target {
    GLenum name;
    const char *need;
    struct buffer *bound;
} buffer_targets[] = {
    {GL_PIXEL_PACK_BUFFER, "2.1 es3.0 NV_pixel_buffer_object", NULL},
    {GL_PIXEL_UNPACK_BUFFER, "2.1 es3.0 NV_pixel_buffer_object", NULL},
    {GL_ARRAY_BUFFER, ALWAYS, NULL},
    {GL_COPY_READ_BUFFER, "ARB_copy_buffer es3.0", NULL},
    {GL_COPY_WRITE_BUFFER, "ARB_copy_buffer es3.0", NULL},
    {GL_UNIFORM_BUFFER, "3.1 es3.0", NULL},
    {GL_TEXTURE_BUFFER, "3.1 es3.2", NULL},
    {GL_DRAW_INDIRECT_BUFFER, "4.0 es3.1", NULL},
    {GL_SHADER_STORAGE_BUFFER, "4.3 es3.1", NULL},
    {GL_QUERY_BUFFER, "4.4 ARB_query_buffer_object", NULL},
};

static struct buffer_target *const array_target = &buffer_targets[2], *const query_target = &buffer_targets[9];

static void bind_buffer(struct buffer_target *target, struct buffer *buffer)
{
    target->bound = buffer;
    CALL(glBindBuffer, target->name, buffer ? buffer->name : 0);
}

/* Takes a buffer off its target for a while. A deleted one cannot come back. */
static void rebind(struct buffer_target *target, bool is_bound)
{
    if (target->bound)
        glBindBuffer(target->name, is_bound ? target->bound->name : 0);
    if (target->bound && target->bound->is_deleted)
        target->bound = NULL;
}

static void bind_pixel_buffers(bool are_bound)
{
    rebind(&buffer_targets[0], are_bound);
    rebind(&buffer_targets[1], are_bound);
}

static bool has_name(const struct buffer *buffer)
{
    return buffer->name && !buffer->is_deleted;
}

static struct buffer_target *target_of(const struct buffer *buffer)
{
    for (int i = 0; i < COUNT(buffer_targets); i++) {
        if (buffer_targets[i].bound == buffer)
            return &buffer_targets[i];
    }
    return NULL;
}

/* Zero if the buffer is gone. */
static GLenum reach_buffer(struct buffer *buffer)
{
    if (!target_of(buffer) && has_name(buffer))
        bind_buffer(array_target, buffer);
    return target_of(buffer) ? target_of(buffer)->name : 0;
}

static void check_buffer(struct buffer *buffer)
{
    GLubyte actual[sizeof buffer->bytes];
    GLenum target = is_es() ? 0 : reach_buffer(buffer);
    if (!target)
        return;
    glGetBufferSubData(target, 0, buffer->size, actual);
    for (int i = 0; i < buffer->size; i++) {
        if (actual[i] != buffer->bytes[i])
            find("a wrong byte in a buffer", "byte %d of buffer %u is %d, not %d", i, buffer->name, actual[i], buffer->bytes[i]);
    }
}

static void delete_buffer(struct buffer *buffer, bool is_visiting)
{
    if (has_name(buffer)) {
        tell("glDeleteBuffers(%u)", buffer->name);
        glDeleteBuffers(1, &buffer->name);
        buffer->is_deleted = true;
    }

    /* ANGLE unbinds by name, so an older buffer of that name goes too. */
    for (struct buffer_target *target = buffer_targets; !is_visiting && target < buffer_targets + COUNT(buffer_targets); target++) {
        if (target->bound && (target->bound == buffer || (target->bound->name == buffer->name && target->bound->is_deleted)))
            bind_buffer(target, NULL);
    }
}

static void create_buffer(struct buffer *buffer)
{
    delete_buffer(buffer, false);
    *buffer = (struct buffer){.size = BUFFER_SIZE * (1 + below(2)), .flags = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT};
    buffer->is_immutable = one_in(2) && offers("4.4 ARB_buffer_storage");
    fill_with_noise(buffer->bytes, buffer->size, GL_UNSIGNED_BYTE);
    glGenBuffers(1, &buffer->name);
    glBindBuffer(GL_ARRAY_BUFFER, 0); /* Mesa skips a binding whose name has not changed */
    bind_buffer(array_target, buffer);
    if (buffer->is_immutable) {
        buffer->flags = ONE_OF(0, GL_MAP_READ_BIT, GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT) | GL_DYNAMIC_STORAGE_BIT * below(2);
        glBufferStorage(GL_ARRAY_BUFFER, buffer->size, buffer->bytes, buffer->flags);
    } else {
        glBufferData(GL_ARRAY_BUFFER, buffer->size, buffer->bytes, GL_DYNAMIC_DRAW);
    }
    tell("buffer %u has %d bytes of %s storage, flags 0x%X", buffer->name, buffer->size, buffer->is_immutable ? "immutable" : "mutable",
         buffer->flags);
}

static void change_buffers(void)
{
    struct buffer *buffer = &PICK(buffers);
    struct buffer_target *target = &PICK(buffer_targets);
    if (one_in(6)) {
        bool is_visiting = maybe_visit_sibling();
        delete_buffer(buffer, is_visiting);
        end_visit(is_visiting);
        return;
    }
    if (one_in(6) || !has_name(buffer))
        create_buffer(buffer);
    if (offers(target->need)) {
        glBindBuffer(target->name, 0);
        bind_buffer(target, one_in(4) ? NULL : buffer);
    }
}
