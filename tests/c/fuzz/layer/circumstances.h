/* What a program may be in the middle of when it clears: a query, transform feedback, conditional rendering, selection or feedback. */
static struct {
    GLenum query_target;
    GLuint query;
    bool is_capturing, is_conditional, discards;
    GLenum render_mode;
} circumstances;

static const struct {
    GLenum name;
    const char *need;
} query_targets[] = {
    {GL_SAMPLES_PASSED, DESKTOP},
    {GL_ANY_SAMPLES_PASSED, "3.3 es3.0 EXT_occlusion_query_boolean"},
    {GL_ANY_SAMPLES_PASSED_CONSERVATIVE, "4.3 es3.0"},
    {GL_PRIMITIVES_GENERATED, "3.0 es3.2"},
    {GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, GL3},
    {GL_VERTICES_SUBMITTED, "4.6 ARB_pipeline_statistics_query"},
    {GL_FRAGMENT_SHADER_INVOCATIONS, "4.6 ARB_pipeline_statistics_query"},
};

/* libepoxy knows no aliases for the functions of EXT_occlusion_query_boolean. */
#define QUERY(function) (is_es() && !offers(GL3) ? function##EXT : function)

static void begin_query(void)
{
    int row = below(COUNT(query_targets));
    if (!offers(query_targets[row].need))
        return;
    circumstances.query_target = query_targets[row].name;
    QUERY(glGenQueries)(1, &circumstances.query);
    tell("glBeginQuery(0x%04X, %u)", circumstances.query_target, circumstances.query);
    QUERY(glBeginQuery)(circumstances.query_target, circumstances.query);
}

static void end_query(void)
{
    GLuint count = 1;
    QUERY(glEndQuery)(circumstances.query_target);
    rebind(query_target, false);
    QUERY(glGetQueryObjectuiv)(circumstances.query, GL_QUERY_RESULT, &count);
    rebind(query_target, true);
    QUERY(glDeleteQueries)(1, &circumstances.query);
    if (count)
        find("a query counted the clear", "query 0x%04X gives %u", circumstances.query_target, count);
}

static void begin_capture(void)
{
    static GLuint buffer;
    if (!offers(GL3) || !current_program || !current_program->is_linked)
        return;
    if (!buffer)
        glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 256, (GLubyte[256]){0}, GL_DYNAMIC_READ);
    CALL(glBeginTransformFeedback, ONE_OF(GL_POINTS, GL_TRIANGLES));
    if (one_in(4) && offers("4.0 es3.0 ARB_transform_feedback2")) {
        tell("glPauseTransformFeedback()");
        glPauseTransformFeedback();
    }
    circumstances.is_capturing = true;
}

static void end_capture(void)
{
    glEndTransformFeedback();
    if (memcmp(glMapBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 256, GL_MAP_READ_BIT), (GLubyte[256]){0}, 256))
        find("transform feedback captured the clear", "its buffer has changed");
    glUnmapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER);
}

/* No sample passes the query, so only an inverted mode lets a clear through. */
static void begin_condition(void)
{
    static GLuint query;
    if (!offers("3.0 NV_conditional_render+2.0 NV_conditional_render+es3.0"))
        return;
    if (!query) {
        GLenum target = is_es() ? GL_ANY_SAMPLES_PASSED : GL_SAMPLES_PASSED;
        glGenQueries(1, &query);
        glBeginQuery(target, query);
        glEndQuery(target);
    }
    circumstances.is_conditional = true;
    circumstances.discards = one_in(2) || !offers("4.5 ARB_conditional_render_inverted");
    CALL(glBeginConditionalRender, query, circumstances.discards ? GL_QUERY_WAIT : GL_QUERY_WAIT_INVERTED);
}

static void begin_render_mode(void)
{
    static GLuint hits[64];
    static GLfloat feedback[64];
    glSelectBuffer(COUNT(hits), hits);
    glFeedbackBuffer(COUNT(feedback), GL_2D, feedback);
    CALL(glRenderMode, circumstances.render_mode = ONE_OF(GL_SELECT, GL_FEEDBACK));
}

static void begin_circumstances(void)
{
    memset(&circumstances, 0, sizeof circumstances);
    if (one_in(16))
        begin_condition();
    if (one_in(12))
        begin_query();
    if (one_in(12))
        begin_capture();
    if (one_in(48) && offers("compat"))
        begin_render_mode();
}

static void end_circumstances(void)
{
    if (circumstances.render_mode && glRenderMode(GL_RENDER))
        find("selection or feedback saw the clear", "in mode 0x%04X", circumstances.render_mode);
    if (circumstances.is_capturing)
        end_capture();
    if (circumstances.query)
        end_query();
    if (circumstances.is_conditional)
        (offers("3.0") ? glEndConditionalRender : glEndConditionalRenderNV)();
    expect_no_error("the end of a query or of transform feedback");
}
