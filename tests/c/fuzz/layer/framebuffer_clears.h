/* glClear, glClearBuffer* and glClearNamedFramebuffer*. */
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

struct framebuffer_clear {
    const struct framebuffer *named; /* null for the one that is bound */
    GLenum buffer;                   /* zero for glClear */
    GLbitfield mask;
    GLint index, stencil;
    enum numbers numbers; /* REAL, SINT, UINT, or DEPTH for glClearBufferfi */
    double values[4], depth;
    GLenum error;
};

static struct framebuffer_clear any_mask_clear(void)
{
    GLbitfield mask = GL_COLOR_BUFFER_BIT * !one_in(4) | GL_DEPTH_BUFFER_BIT * !one_in(3) | GL_STENCIL_BUFFER_BIT * !one_in(3);
    struct framebuffer_clear clear = {.mask = mask | GL_ACCUM_BUFFER_BIT * (one_in(4) && offers("compat")), .numbers = REAL};
    if (wants_error()) {
        clear.mask |= offers("compat") ? 1 : GL_ACCUM_BUFFER_BIT;
        clear.error = GL_INVALID_VALUE;
    }
    return clear;
}

static struct framebuffer_clear any_buffer_clear(bool may_be_named)
{
    const struct framebuffer *framebuffer = &PICK(framebuffers);
    bool is_named = one_in(4) && may_be_named && exists(framebuffer) && offers("4.5 ARB_direct_state_access+3.1");
    GLenum buffer = ONE_OF(GL_COLOR, GL_COLOR, GL_COLOR, GL_DEPTH, GL_STENCIL, GL_DEPTH_STENCIL);
    GLint index = buffer == GL_COLOR && one_in(2) ? below(COLOR_POINTS) : 0;
    struct framebuffer_clear clear = {is_named ? framebuffer : NULL, buffer, .index = index};
    framebuffer = is_named ? framebuffer : drawn_framebuffer;

    const struct image *color = framebuffer->attachments[MAX(ffs(framebuffer->draw_buffers[clear.index]) - 1, 0)].image;
    const struct image *depth = framebuffer->attachments[DEPTH_POINT].image;
    bool is_whole = buffer == GL_COLOR && color && is_integer(&color->format) && !one_in(24);
    clear.numbers = is_whole ? color->format.numbers : buffer == GL_STENCIL ? SINT : buffer == GL_DEPTH_STENCIL ? DEPTH : REAL;
    clear.stencil = any_stencil();
    clear.depth = may_be_named && !(depth && depth->format.numbers == REAL_DEPTH) ? any_component() : (float)any_fraction();
    for (int i = 0; i < 4; i++)
        clear.values[i] = is_whole ? any_whole(&color->format, i) : buffer == GL_COLOR ? any_component()
                        : buffer == GL_STENCIL ? clear.stencil : clear.depth;
    if (wants_error()) {
        clear.error = ONE_OF(GL_INVALID_VALUE, GL_INVALID_ENUM);
        clear.error == GL_INVALID_VALUE ? (clear.index = ONE_OF(-1, 64)) : (GLint)(clear.buffer = GL_FRONT);
    }
    return clear;
}

/* Returns the function that was called. */
static void *call_framebuffer_clear(const struct framebuffer_clear *clear)
{
    if (!clear->buffer) {
        CALL(glClear, clear->mask);
        return glClear;
    }
    const double *values = clear->values;
    GLfloat reals[4] = {values[0], values[1], values[2], values[3]};
    GLuint words[4] = {(long)values[0], (long)values[1], (long)values[2], (long)values[3]};
    GLuint name = (clear->named ? clear->named : drawn_framebuffer)->name;
#define CLEAR(form, ...)                                                                                                                 \
    (tell("glClear%s" #form "(framebuffer %u, 0x%04X, %d, {%.10g, %.10g, %.10g, %.10g}, stencil %d)",                                    \
          clear->named ? "NamedFramebuffer" : "Buffer", name, clear->buffer, clear->index, values[0], values[1], values[2], values[3],   \
          clear->stencil),                                                                                                               \
     clear->named ? (glClearNamedFramebuffer##form(name, clear->buffer, clear->index, __VA_ARGS__), (void *)glClearNamedFramebuffer##form) \
                  : (glClearBuffer##form(clear->buffer, clear->index, __VA_ARGS__), (void *)glClearBuffer##form))
    return clear->numbers == REAL ? CLEAR(fv, reals) : clear->numbers == SINT ? CLEAR(iv, (GLint *)words)
         : clear->numbers == UINT ? CLEAR(uiv, words) : CLEAR(fi, reals[0], clear->stencil);
#undef CLEAR
}

static void set_clear_values(struct framebuffer_clear *clear)
{
    double *color = clear->values, depth = any_component();
    for (int i = 0; i < 4; i++)
        color[i] = any_component();
    CALL(glClearColor, color[0], color[1], color[2], color[3]);
    if (clear->mask & GL_ACCUM_BUFFER_BIT && offers("compat"))
        CALL(glClearAccum, color[0], color[1], color[2], color[3]);
    is_es() ? CALL(glClearDepthf, depth) : CALL(glClearDepth, depth);
    clear->depth = clamp(depth, 0, 1);
    CALL(glClearStencil, clear->stencil = any_stencil());
}

static void model_framebuffer_clear(const struct framebuffer *framebuffer, const struct framebuffer_clear *clear)
{
    for (int i = 0; i < COLOR_POINTS; i++) {
        if (clear->mask & GL_COLOR_BUFFER_BIT || (clear->buffer == GL_COLOR && clear->index == i))
            model_color(framebuffer, i, clear->numbers, clear->values);
    }
    if (clear->mask & GL_DEPTH_BUFFER_BIT || clear->buffer == GL_DEPTH || clear->buffer == GL_DEPTH_STENCIL)
        model_depth(framebuffer, clear->depth);
    if (clear->mask & GL_STENCIL_BUFFER_BIT || clear->buffer == GL_STENCIL || clear->buffer == GL_DEPTH_STENCIL)
        model_stencil(framebuffer, clear->stencil);
}

/* `call` makes the call, by whatever way, and returns the function that took the clear. */
static void try_framebuffer_clear(struct framebuffer_clear clear, void *(*call)(const struct framebuffer_clear *))
{
    const struct framebuffer *framebuffer = clear.named ? clear.named : drawn_framebuffer;
    GLenum incompleteness = completeness_error(framebuffer), error = incompleteness | clear.error;
    if (incompleteness && (clear.error || context.is_no_error))
        return;
    if (!clear.buffer)
        set_clear_values(&clear);
    begin_watch();
    end_watch(call(&clear), error);

    bool has_effect = !error && !is_discarded();
    if (has_effect)
        model_framebuffer_clear(framebuffer, &clear);
    check_framebuffer(framebuffer);
    if (has_effect && clear.mask & GL_ACCUM_BUFFER_BIT && has_accumulation(framebuffer)) {
        model_accumulation(clear.values);
        check_accumulation();
    }
}

static void clear_framebuffer(void)
{
    try_framebuffer_clear(one_in(2) && offers(GL3) ? any_buffer_clear(true) : any_mask_clear(), call_framebuffer_clear);
}
