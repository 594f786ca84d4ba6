/* The kinds of context, and what the current one offers. */
enum api { COMPATIBILITY, CORE, ES };

/* Mesa gives its newest version, whatever is asked for, unless a variable overrides that. */
static const struct kind {
    enum api api;
    int major, minor;
    const char *override;
} kinds[] = {
    {COMPATIBILITY, 2, 1, "2.1"}, {COMPATIBILITY, 3, 0, "3.0"}, {COMPATIBILITY, 3, 3, "3.3COMPAT"}, {COMPATIBILITY, 3, 2, NULL},
    {COMPATIBILITY, 3, 2, NULL},  {CORE, 3, 3, "3.3"},          {CORE, 3, 2, NULL},                 {ES, 2, 0, "2.0"},
    {ES, 3, 0, "3.0"},            {ES, 3, 1, NULL},
};

/* Mesa keeps its extensions in an old version, where a real old driver would lack them. */
static const char *const extensions_after_3_3[] = {
    "ARB_buffer_storage", "ARB_clear_texture", "ARB_clip_control", "ARB_copy_image", "ARB_draw_buffers_blend", "ARB_gpu_shader5",
    "ARB_framebuffer_no_attachments", "ARB_query_buffer_object", "ARB_sample_shading", "ARB_shader_stencil_export",
    "ARB_tessellation_shader", "ARB_texture_view", "ARB_transform_feedback2", "ARB_viewport_array", "OES_viewport_array",
};

/* Left to itself the layer picks by timing, and only for large images. */
static const char *const ways_of_writing[] = {NULL, "quad", "upload", "blit"};

static struct {
    const struct kind *kind;
    bool is_no_error, is_debug, is_shared, is_glx;
    bool provokes_forwarding; /* which ends the episode, so most keep away from what the layer cannot do */
    int version, largest;
    char renderer[128], extensions[32768];
} context;

static bool is_es(void)
{
    return context.kind->api == ES;
}

static void choose_context(bool only_es)
{
    do
        context.kind = &PICK(kinds);
    while (only_es && !is_es());
    context.is_no_error = one_in(5);
    context.is_debug = !context.is_no_error && one_in(3);
    context.is_shared = one_in(2);
    context.is_glx = one_in(4) && !only_es && getenv("DISPLAY");
    context.provokes_forwarding = one_in(4);
    context.largest = one_in(12) ? 320 : 8;

    char hidden[1024] = "";
    bool hides = context.kind->override && one_in(2);
    for (int i = 0; hides && i < COUNT(extensions_after_3_3); i++) {
        if (!one_in(3))
            sprintf(hidden + strlen(hidden), "-GL_%s ", extensions_after_3_3[i]);
    }
    setenv("MESA_EXTENSION_OVERRIDE", hidden, true);
    setenv("force_gl_names_reuse", "true", true);
    setenv("MESA_DEBUG", "silent", true); /* or it announces that */
    setenv("GALLIVM_PERF", "nopt", false); /* most of llvmpipe's time goes into compiling a shader for each state */
    setenv("LP_NUM_THREADS", "0", false);
    const char *way = PICK(ways_of_writing);
    if (way) {
        setenv("CLEARICD_LAYER_WRITE", way, false);
        tell("CLEARICD_LAYER_WRITE=%s", getenv("CLEARICD_LAYER_WRITE"));
    }
    if (context.kind->override)
        setenv(is_es() ? "MESA_GLES_VERSION_OVERRIDE" : "MESA_GL_VERSION_OVERRIDE", context.kind->override, true);
    if (*hidden)
        tell("MESA_EXTENSION_OVERRIDE=%s", hidden);
}

static void examine_context(void)
{
    GLint count = 0;
    char *end = context.extensions;
    context.version = epoxy_gl_version();
    if (context.version >= 30)
        glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    else
        sprintf(end, "%s ", glGetString(GL_EXTENSIONS));
    for (int i = 0; i < count; i++)
        end += sprintf(end, "%s ", glGetStringi(GL_EXTENSIONS, i));
    snprintf(context.renderer, sizeof context.renderer, "%s", glGetString(GL_RENDERER));
    snprintf(outcome->context, sizeof outcome->context, "%s %s %d.%d%s%s%s", context.is_glx ? "GLX" : "EGL",
             (const char *[]){"compatibility", "core", "ES"}[context.kind->api], context.version / 10, context.version % 10,
             context.is_no_error ? ", no-error" : "", context.is_debug ? ", debug" : "", context.is_shared ? ", shared" : "");
    tell("%s on %s", outcome->context, context.renderer);
}

static bool meets(const char *term)
{
    char name[80];
    if (!strcmp(term, "compat"))
        return context.kind->api == COMPATIBILITY;
    if (isdigit(term[0]) || starts_with(term, "es"))
        return is_es() == (term[0] == 'e') && context.version >= lround(10 * atof(term + strspn(term, "es")));
    snprintf(name, sizeof name, "GL_%s ", term);
    return strstr(context.extensions, name);
}

/* A need is a literal that lists alternatives, such as "3.0 es3.2 compat+EXT_draw_buffers2". The answers are kept by its address. */
static bool offers(const char *need)
{
    static struct answer {
        const char *need;
        bool is_met;
    } answers[1021];
    struct answer *answer = &answers[(uintptr_t)need % COUNT(answers)];
    if (answer->need == need)
        return answer->is_met;
    *answer = (struct answer){need, false};
    for (char *rest = strdupa(need), *alternative; *need && !answer->is_met && (alternative = strsep(&rest, " "));) {
        answer->is_met = true;
        for (char *term; (term = strsep(&alternative, "+"));)
            answer->is_met &= meets(term);
    }
    return answer->is_met;
}

#define ALWAYS "2.0 es2.0"
#define DESKTOP "2.0"
#define NEVER ""
#define GL3 "3.0 es3.0"

static GLint integer_of(GLenum name)
{
    GLint values[4] = {0};
    glGetIntegerv(name, values);
    return values[0];
}

/* An error in a call that is no clear means that the fuzzer is wrong, or that the layer has harmed an object. */
static void expect_no_error(const char *activity)
{
    GLenum error = glGetError();
    if (error)
        find("an error outside a clear", "0x%04X in %s", error, activity);
}
