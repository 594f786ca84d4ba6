/* All the state that can be queried, taken before and after each clear. The names are found by asking the driver about every enum, so
 * the state of an extension is covered without being listed. */
enum { ENUMS = 0x9700, MOST_QUERIES = 2048, MOST_FACTS = 8192, INDICES = 4, NAMES = 24 };

static struct enums {
    GLenum names[MOST_QUERIES];
    int count;
} switches, settable_switches, plain_queries, indexed_queries;

static struct snapshot {
    struct fact {
        const char *query;
        GLenum name;
        GLint index, bits;
    } facts[MOST_FACTS];
    int count;
} before, after, *snapshot;

static bool changes_by_itself(GLenum name)
{
    return name == GL_TIMESTAMP || name == GL_GPU_DISJOINT_EXT || name == GL_DEBUG_LOGGED_MESSAGES
        || name == GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH
        || (name >= GL_VBO_FREE_MEMORY_ATI && name <= GL_RENDERBUFFER_FREE_MEMORY_ATI)
        || (name >= GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX && name <= GL_GPU_MEMORY_INFO_EVICTED_MEMORY_NVX);
}

/* These raise an error in some states, or are constants that are slow to get or that crash Mesa 22. */
static bool is_awkward(GLenum name)
{
    return name == GL_IMPLEMENTATION_COLOR_READ_FORMAT || name == GL_IMPLEMENTATION_COLOR_READ_TYPE || name == GL_NUM_EXTENSIONS
        || name == GL_COMPRESSED_TEXTURE_FORMATS || name == GL_NUM_COMPRESSED_TEXTURE_FORMATS
        || (name >= GL_DEVICE_UUID_EXT && name <= GL_DEVICE_NODE_MASK_EXT);
}

static bool add_if_accepted(struct enums *enums, GLenum name)
{
    if (glGetError() || enums->count == MOST_QUERIES)
        return false;
    enums->names[enums->count++] = name;
    return true;
}

/* In a context that reports errors. */
static void discover_state(void)
{
    for (GLenum name = 0x0B00; name < ENUMS; name = name == 0x4100 ? 0x8000 : name + 1) {
        GLint values[256];
        if (changes_by_itself(name) || is_awkward(name))
            continue;
        glIsEnabled(name);
        if (add_if_accepted(&switches, name) && name != GL_DEBUG_OUTPUT && name != GL_DEBUG_OUTPUT_SYNCHRONOUS) {
            glDisable(name);
            add_if_accepted(&settable_switches, name);
        }
        glGetFloatv(name, (GLfloat *)values);
        add_if_accepted(&plain_queries, name);
        if (offers("3.0 es3.0 EXT_draw_buffers2")) {
            glGetIntegeri_v(name, INDICES - 1, values);
            add_if_accepted(&indexed_queries, name);
        }
    }
}

static void note(const char *query, GLenum name, GLint index, GLint bits)
{
    if (snapshot->count == MOST_FACTS)
        abort();
    snapshot->facts[snapshot->count++] = (struct fact){query, name, index, bits};
}

/* Notes the numbers that the call leaves in `values`. */
#define NOTE(name, index, call)                                   \
    do {                                                          \
        const GLint unset = 0x7FC12345;                           \
        GLint values[64];                                         \
        wmemset(values, unset, 17);                               \
        call;                                                     \
        for (int at = 0; at < 16 && values[at] != unset; at++)    \
            note(#call, name, index, values[at]);                 \
    } while (0)
#define FOR_EACH(name, ...) for (const GLenum *list = (const GLenum[]){__VA_ARGS__, 0}; *list && (name = *list, true); list++)

static void note_context_state(void)
{
    GLenum name;
    for (int i = 0; i < switches.count; i++)
        note("glIsEnabled", switches.names[i], 0, glIsEnabled(switches.names[i]));
    for (int i = 0; i < plain_queries.count; i++)
        NOTE(plain_queries.names[i], 0, glGetFloatv(plain_queries.names[i], (GLfloat *)values));
    for (int index = 0; index < INDICES; index++) {
        for (int i = 0; i < indexed_queries.count; i++)
            NOTE(indexed_queries.names[i], index, glGetIntegeri_v(indexed_queries.names[i], index, values));
        if (offers("4.1 ARB_viewport_array")) {
            FOR_EACH(name, GL_VIEWPORT, GL_DEPTH_RANGE)
                NOTE(name, index, glGetFloati_v(name, index, (GLfloat *)values));
        }
        if (offers(SCISSOR_ARRAY))
            note("glIsEnabledi", GL_SCISSOR_TEST, index, glIsEnabledi(GL_SCISSOR_TEST, index));
        if (offers("3.0 es3.2 EXT_draw_buffers2 es3.0+OES_draw_buffers_indexed"))
            note("glIsEnabledi", GL_BLEND, index, glIsEnabledi(GL_BLEND, index));
    }
    FOR_EACH(name, GL_STENCIL_WRITEMASK, GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_WRITEMASK, GL_STENCIL_BACK_VALUE_MASK)
        note("glGetIntegerv", name, 0, integer_of(name));
    if (current_program && current_program->has_subroutines)
        NOTE(0, 0, glGetUniformSubroutineuiv(GL_FRAGMENT_SHADER, 0, (GLuint *)values));
}

static void note_vertex_array(void)
{
    GLenum name;
    for (int index = 0; index < INDICES; index++) {
        FOR_EACH(name, GL_VERTEX_ATTRIB_ARRAY_ENABLED, GL_VERTEX_ATTRIB_ARRAY_SIZE, GL_VERTEX_ATTRIB_ARRAY_STRIDE,
                 GL_VERTEX_ATTRIB_ARRAY_TYPE, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING)
            NOTE(name, index, glGetVertexAttribiv(index, name, values));
        NOTE(0, index, glGetVertexAttribPointerv(index, GL_VERTEX_ATTRIB_ARRAY_POINTER, (void **)values));
        if (offers("3.3 es3.0 ARB_instanced_arrays ANGLE_instanced_arrays"))
            NOTE(0, index, glGetVertexAttribiv(index, GL_VERTEX_ATTRIB_ARRAY_DIVISOR, values));
        if (index || context.kind->api != COMPATIBILITY)
            NOTE(0, index, glGetVertexAttribfv(index, GL_CURRENT_VERTEX_ATTRIB, (GLfloat *)values));
    }
}

/* A binding's name does not tell a deleted object from the new one that has its name, but the sizes do. */
static void note_bound_objects(void)
{
    GLenum name;
    for (int i = 0; i < COUNT(buffer_targets); i++) {
        if (buffer_targets[i].bound)
            NOTE(buffer_targets[i].name, 0, glGetBufferParameteriv(buffer_targets[i].name, GL_BUFFER_SIZE, values));
        if (buffer_targets[i].bound && !is_es())
            NOTE(buffer_targets[i].name, 0, glGetBufferPointerv(buffer_targets[i].name, GL_BUFFER_MAP_POINTER, (void **)values));
    }
    if (integer_of(GL_RENDERBUFFER_BINDING)) {
        FOR_EACH(name, GL_RENDERBUFFER_WIDTH, GL_RENDERBUFFER_INTERNAL_FORMAT)
            NOTE(name, 0, glGetRenderbufferParameteriv(GL_RENDERBUFFER, name, values));
    }
    for (const struct image_target *target = image_targets; target < image_targets + COUNT(image_targets); target++) {
        if (target->name == GL_RENDERBUFFER || !offers(target->need))
            continue;
        GLenum face = face_of(target->name, 0);
        if (offers("2.0 es3.1")) {
            FOR_EACH(name, GL_TEXTURE_WIDTH, GL_TEXTURE_INTERNAL_FORMAT)
                NOTE(name, target->name, glGetTexLevelParameteriv(face, 0, name, values));
        }
        if (!is_multisample(target->name))
            NOTE(0, target->name, glGetTexParameteriv(target->name, GL_TEXTURE_MIN_FILTER, values));
    }
    for (int point = 0; drawn_framebuffer->name && point < POINTS; point++) {
        if (point > 0 && point < COLOR_POINTS && !offers(DRAW_BUFFERS))
            continue;
        name = GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
        NOTE(name, point, glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point_name(point), name, values));
    }
}

static void note_names(void)
{
    for (GLuint name = 1; name <= NAMES; name++) {
        note("glIsTexture", 0, name, glIsTexture(name));
        note("glIsBuffer", 0, name, glIsBuffer(name));
        note("glIsRenderbuffer", 0, name, glIsRenderbuffer(name));
        note("glIsFramebuffer", 0, name, glIsFramebuffer(name));
        note("glIsProgram", 0, name, glIsProgram(name));
        note("glIsShader", 0, name, glIsShader(name));
        if (offers(VERTEX_ARRAYS))
            note("glIsVertexArray", 0, name, glIsVertexArray(name));
    }
}

static void take_snapshot(struct snapshot *into)
{
    snapshot = into;
    snapshot->count = 0;
    integer_of(GL_SAMPLES); /* has Mesa work out the state that depends on the framebuffer */
    note_context_state();
    note_vertex_array();
    note_bound_objects();
    note_names();
}

static void expect_same_state(void)
{
    for (int i = 0; i < MAX(before.count, after.count); i++) {
        const struct fact *was = &before.facts[i], *is = &after.facts[i];
        if (i >= MIN(before.count, after.count) || was->query != is->query || was->bits != is->bits) {
            float reals[2];
            memcpy(reals, (GLint[]){was->bits, is->bits}, sizeof reals);
            find("changed state", "%s of 0x%04X, index %d, was 0x%X (%g) and is 0x%X (%g)", was->query, was->name, was->index, was->bits,
                 reals[0], is->bits, reals[1]);
        }
    }
}
