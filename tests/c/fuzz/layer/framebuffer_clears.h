/* glClear, glClearBuffer* and glClearNamedFramebuffer*, called at once or through a display list. */
static double any_component(void)
{
    return one_in(4) ? ONE_OF(0, 1, -1, 2, 1000) : (float)(below(1500) / 1000.0 - 0.25);
}

/* Within the format's range, since what becomes of other integers is undefined. */
static double any_whole(const struct format *format, int channel)
{
    int bits = format->bits[channel] ? format->bits[channel] : 8;
    double value = one_in(4) ? below(2) * largest_in(bits) : random_bits() >> (64 - bits);
    return format->numbers == SINT ? value - ldexp(1, bits - 1) : value;
}

static GLint any_stencil(void)
{
    return one_in(4) ? any_integer() : below(256);
}

static GLenum completeness_error(const struct framebuffer *framebuffer)
{
    GLenum status = framebuffer == drawn_framebuffer ? glCheckFramebufferStatus(GL_FRAMEBUFFER)
                                                     : glCheckNamedFramebufferStatus(framebuffer->name, GL_DRAW_FRAMEBUFFER);
    return status == GL_FRAMEBUFFER_COMPLETE ? GL_NO_ERROR : GL_INVALID_FRAMEBUFFER_OPERATION;
}

static void check_framebuffer(const struct framebuffer *framebuffer)
{
    begin_transfers();
    for (int point = 0; point < POINTS; point++) {
        if (point != STENCIL_POINT || framebuffer->attachments[point].image != framebuffer->attachments[DEPTH_POINT].image)
            check_with_namesakes(framebuffer->attachments[point].image);
    }
    end_transfers();
}

/* Zero, or a list that has been opened. */
static GLuint maybe_open_list(bool is_allowed, GLenum *mode)
{
    if (!one_in(16) || !is_allowed || !context.uses_lists || !offers("compat"))
        return 0;
    GLuint list = 1 + below(3);
    CALL(glNewList, list, *mode = ONE_OF(GL_COMPILE, GL_COMPILE_AND_EXECUTE));
    return list;
}

static void close_list(GLuint list, GLenum mode)
{
    if (!list)
        return;
    tell("glEndList()");
    glEndList();
    if (mode == GL_COMPILE)
        CALL(glCallList, list);
}

static void clear_by_mask(void)
{
    const struct framebuffer *framebuffer = drawn_framebuffer;
    double color[4] = {any_component(), any_component(), any_component(), any_component()}, depth = any_component();
    GLint stencil = any_stencil();
    GLbitfield mask = GL_COLOR_BUFFER_BIT * !one_in(4) | GL_DEPTH_BUFFER_BIT * !one_in(3) | GL_STENCIL_BUFFER_BIT * !one_in(3);
    GLenum error = completeness_error(framebuffer), mode = 0;
    if (error && context.is_no_error)
        return;
    if (wants_error() && !error) {
        mask |= offers("compat") ? 1 : GL_ACCUM_BUFFER_BIT;
        error = GL_INVALID_VALUE;
    }
    CALL(glClearColor, color[0], color[1], color[2], color[3]);
    is_es() ? CALL(glClearDepthf, depth) : CALL(glClearDepth, depth);
    CALL(glClearStencil, stencil);

    begin_watch();
    GLuint list = maybe_open_list(true, &mode);
    CALL(glClear, mask);
    close_list(list, mode);
    end_watch(glClear, error);

    if (!error && !is_discarded()) {
        for (int i = 0; mask & GL_COLOR_BUFFER_BIT && i < COLOR_POINTS; i++)
            model_color(framebuffer, i, REAL, color);
        if (mask & GL_DEPTH_BUFFER_BIT)
            model_depth(framebuffer, clamp(depth, 0, 1));
        if (mask & GL_STENCIL_BUFFER_BIT)
            model_stencil(framebuffer, stencil);
    }
    check_framebuffer(framebuffer);
}

struct buffer_clear {
    const struct framebuffer *framebuffer;
    bool is_named;
    GLenum buffer;
    GLint index, stencil;
    enum numbers numbers; /* REAL, SINT, UINT, or DEPTH for glClearBufferfi */
    double values[4];
};

static void choose_values(struct buffer_clear *clear)
{
    const struct image *color = clear->framebuffer->attachments[MAX(ffs(clear->framebuffer->draw_buffers[clear->index]) - 1, 0)].image;
    const struct image *depth = clear->framebuffer->attachments[DEPTH_POINT].image;
    bool is_whole = clear->buffer == GL_COLOR && color && is_integer(&color->format) && !one_in(24);
    clear->numbers = is_whole ? color->format.numbers : clear->buffer == GL_STENCIL ? SINT : clear->buffer == GL_DEPTH_STENCIL ? DEPTH : REAL;
    clear->stencil = any_stencil();
    for (int i = 0; i < 4; i++)
        clear->values[i] = is_whole ? any_whole(&color->format, i) : clear->buffer == GL_STENCIL ? clear->stencil : any_component();
    if (clear->buffer != GL_COLOR && clear->buffer != GL_STENCIL && depth && depth->format.numbers == REAL_DEPTH)
        clear->values[0] = clamp(clear->values[0], 0, 1);
}

/* Returns the function that was called. */
static void *call_buffer_clear(const struct buffer_clear *clear)
{
    const double *values = clear->values;
    GLfloat reals[4] = {values[0], values[1], values[2], values[3]};
    GLuint words[4] = {(long)values[0], (long)values[1], (long)values[2], (long)values[3]};
#define CLEAR(form, ...)                                                                                                               \
    (tell("glClear%s" #form "(framebuffer %u, 0x%04X, %d, {%.10g, %.10g, %.10g, %.10g}, stencil %d)",                                  \
          clear->is_named ? "NamedFramebuffer" : "Buffer", clear->framebuffer->name, clear->buffer, clear->index, values[0], values[1], \
          values[2], values[3], clear->stencil),                                                                                       \
     clear->is_named ? (glClearNamedFramebuffer##form(clear->framebuffer->name, clear->buffer, clear->index, __VA_ARGS__),             \
                        (void *)glClearNamedFramebuffer##form)                                                                         \
                     : (glClearBuffer##form(clear->buffer, clear->index, __VA_ARGS__), (void *)glClearBuffer##form))
    return clear->numbers == REAL ? CLEAR(fv, reals) : clear->numbers == SINT ? CLEAR(iv, (GLint *)words)
         : clear->numbers == UINT ? CLEAR(uiv, words) : CLEAR(fi, reals[0], clear->stencil);
#undef CLEAR
}

static void clear_one_buffer(void)
{
    struct buffer_clear clear = {&PICK(framebuffers), one_in(4) && offers("4.5 ARB_direct_state_access+3.1"),
                                 .buffer = ONE_OF(GL_COLOR, GL_COLOR, GL_COLOR, GL_DEPTH, GL_STENCIL, GL_DEPTH_STENCIL)};
    if (!offers(GL3)) {
        clear_by_mask();
        return;
    }
    if (!clear.is_named || !exists(clear.framebuffer))
        clear.framebuffer = drawn_framebuffer;
    clear.index = clear.buffer == GL_COLOR && one_in(2) ? below(COLOR_POINTS) : 0;
    choose_values(&clear);
    GLenum error = completeness_error(clear.framebuffer), mode = 0;
    if (error && context.is_no_error)
        return;
    if (wants_error() && !error) {
        error = ONE_OF(GL_INVALID_VALUE, GL_INVALID_ENUM);
        error == GL_INVALID_VALUE ? (clear.index = ONE_OF(-1, 64)) : (GLint)(clear.buffer = GL_FRONT);
    }

    begin_watch();
    GLuint list = maybe_open_list(!clear.is_named, &mode);
    void *command = call_buffer_clear(&clear);
    close_list(list, mode);
    end_watch(command, error);

    if (!error && !is_discarded()) {
        if (clear.buffer == GL_COLOR)
            model_color(clear.framebuffer, clear.index, clear.numbers, clear.values);
        if (clear.buffer == GL_DEPTH || clear.buffer == GL_DEPTH_STENCIL)
            model_depth(clear.framebuffer, clear.values[0]);
        if (clear.buffer == GL_STENCIL || clear.buffer == GL_DEPTH_STENCIL)
            model_stencil(clear.framebuffer, clear.stencil);
    }
    check_framebuffer(clear.framebuffer);
}
