/* Whatever state the program has set, a clear is right and leaves all of it as it was. For every kind of context. */
#include "objects.h"

/* Every enum is put to every query, so that no list can leave state out. */
enum { ENUM_LIMIT = 0x9700, INDEX_LIMIT = 3 };

static uint64_t hash(uint64_t sum, const void *bytes, size_t size)
{
    while (size--)
        sum = sum * 1099511628211u + ((const unsigned char *)bytes)[size];
    return sum;
}

static uint64_t answers_for(GLenum name)
{
    static GLfloat floats[1024];
    memset(floats, 0, 16 * sizeof *floats);
    glGetFloatv(name, floats);
    glGetIntegerv(name, (GLint *)floats + 4);
    uint64_t sum = hash(glIsEnabled(name), floats, 16 * sizeof *floats);
    for (GLuint i = 0; i < INDEX_LIMIT; i++) {
        GLint values[32] = {0};
        if (!context_is("-es2"))
            glGetIntegeri_v(name, i, values);
        glGetVertexAttribiv(i, name, values + 16);
        sum = hash(sum, values, 20 * sizeof *values);
    }
    return sum;
}

static uint64_t *all_state(void)
{
    uint64_t *state = calloc(ENUM_LIMIT, sizeof *state);
    CHECK_NO_ERROR();
    for (GLenum name = 0; name < ENUM_LIMIT; name++) {
        int is_device_id = name >= GL_DEVICE_UUID_EXT && name <= GL_DEVICE_NODE_MASK_EXT; /* llvmpipe crashes on some */
        state[name] = name == GL_TIMESTAMP || is_device_id ? 0 : answers_for(name);
    }
    glGetError();
    return state;
}

static void check_state_is(const uint64_t *before)
{
    const uint64_t *after = all_state();
    for (GLenum name = 0; name < ENUM_LIMIT; name++) {
        if (before[name] != after[name])
            FAIL("state 0x%04X has changed", name);
    }
}

/* Those that this kind of context lacks raise errors, which are dropped. */
static void obstruct_drawing(void)
{
    static const GLenum switches[] = {
        GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_ALPHA_TEST, GL_COLOR_LOGIC_OP, GL_POLYGON_STIPPLE, GL_POLYGON_SMOOTH,
        GL_POLYGON_OFFSET_FILL, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE, GL_SAMPLE_MASK, GL_FOG,
        GL_LIGHTING, GL_TEXTURE_2D, GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE5, GL_DEPTH_CLAMP, GL_PRIMITIVE_RESTART};
    use_green_program();
    for (int i = 0; i < COUNT(switches); i++)
        glEnable(switches[i]);
    glDisable(GL_MULTISAMPLE);
    glBlendFunc(GL_ZERO, GL_ONE);
    glCullFace(GL_FRONT_AND_BACK);
    glFrontFace(GL_CW);
    glDepthFunc(GL_NEVER);
    glDepthRangef(0.875f, 0.125f);
    glStencilFuncSeparate(GL_FRONT, GL_NEVER, 3, 0x0F);
    glStencilFuncSeparate(GL_BACK, GL_LESS, 5, 0xF0);
    glStencilOpSeparate(GL_FRONT, GL_INCR, GL_DECR, GL_INVERT);
    glStencilMaskSeparate(GL_BACK, 0);
    glPolygonOffset(100, 1e6f);
    glSampleCoverage(0, GL_FALSE);
    glSampleMaski(0, 0);
    glViewport(3, 4, 1, 2);
    glViewportIndexedf(1, 5, 6, 7, 8);
    glDepthRangeIndexed(1, 0.25, 0.5);
    glColorMaski(1, GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glLogicOp(GL_NOOP);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glPolygonMode(GL_BACK, GL_POINT);
    glPolygonStipple((const GLubyte[128]){0});
    glAlphaFunc(GL_NEVER, 0);
    glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){0, 0, 0, -1});
    glScalef(0, 0, 0);
    glColor4f(0.125f, 0.25f, 0.375f, 0.5f);
    glVertexAttribDivisor(0, 1);
    glActiveTexture(GL_TEXTURE3);
    glGetError();
}

static void obstruct_transfers(void)
{
    static const GLenum stores[] = {
        GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES,
        GL_UNPACK_ALIGNMENT, GL_UNPACK_SWAP_BYTES, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_IMAGE_HEIGHT,
        GL_PACK_SKIP_IMAGES, GL_PACK_ALIGNMENT, GL_PACK_SWAP_BYTES, GL_PACK_INVERT_MESA};
    static const GLenum targets[] = {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_PACK_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER};
    for (int i = 0; i < COUNT(stores); i++)
        glPixelStorei(stores[i], 8);
    for (int i = 0; i < COUNT(targets); i++)
        bind_buffer(targets[i], 4, zeros);
    glPixelTransferf(GL_RED_SCALE, 0);
    glPixelTransferf(GL_GREEN_BIAS, 1);
    glPixelTransferf(GL_DEPTH_SCALE, 0);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glGetError();
}

static void clear_all_and_check_state(void)
{
    set_clear_values(0x336699CC, 0.2f, 0xA5);
    const uint64_t *before = all_state();
    glClear(ALL_BUFFERS);
    check_state_is(before);
}

static void check_all_cleared(void)
{
    CHECK_COLOR(0x336699CC);
    if (!context_is("-es2")) { /* which cannot read the others */
        CHECK_EQUAL(depth_bits(EDGE - 1, 0, 24), 0x333333);
        CHECK_ALL(GL_STENCIL_INDEX, 0xA5);
    }
}

CASE(window)
{
    start();
    obstruct_drawing();
    clear_all_and_check_state();
    check_all_cleared();
}

CASE(glx_large_window)
{
    struct context context = new_context(NULL);
    XResizeWindow(context.display, context.window, 160, 160);
    use(context);
    obstruct_drawing();
    obstruct_transfers();
    glViewport(0, 0, 160, 160);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    clear_all_and_check_state();

    struct context reader = new_context(NULL);
    reader.window = context.window;
    use(reader);
    CHECK_EQUAL(read_pixel(GL_RGBA, 159, 159), 0x336699CC);
}

CASE(drawing_goes_on_afterwards)
{
    start();
    use_green_program();
    glViewport(0, 0, EDGE / 2, EDGE);
    clear_color_to(0x102030FF);
    draw_green();
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x00FF00FF);
    CHECK_EQUAL(read_pixel(GL_RGBA, EDGE - 1, 0), 0x102030FF);
}

CASE(scissor_and_masks)
{
    start();
    obstruct_drawing();
    clear_all_and_check_state();
    scissor_to(-2, 1, 5, 2);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    glDepthMask(GL_FALSE);
    glStencilMaskSeparate(GL_FRONT, 0x0F);
    set_clear_values(0xFFFFFF00, 1, 0x13C);
    const uint64_t *before = all_state();
    glClear(ALL_BUFFERS);
    check_state_is(before);
    CHECK_BOX(GL_RGBA, 0, 1, 3, 2, 0xFF669900, 0x336699CC);
    if (!context_is("-es2")) {
        CHECK_EQUAL(depth_bits(1, 1, 24), 0x333333);
        CHECK_BOX(GL_STENCIL_INDEX, 0, 1, 3, 2, 0xAC, 0xA5);
    }
}

CASE(pending_error)
{
    start();
    glEnable(GL_NONE);
    clear_color_to(0x01020304);
    glClear(~0u);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
    CHECK_NO_ERROR();
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x01020304);
    glClear(~0u);
    glEnable(GL_NONE);
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
    CHECK_NO_ERROR();
}

CASE(object_names)
{
    GLboolean (*const tests[])(GLuint) = {glIsTexture, glIsBuffer, glIsFramebuffer, glIsRenderbuffer, glIsProgram, glIsShader};
    start();
    clear_color_to(0x01020304);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x01020304);
    for (GLuint name = 0; name < 64; name++) {
        for (int i = 0; i < COUNT(tests); i++)
            CHECK(!tests[i](name));
        CHECK(context_is("-es2") || !glIsVertexArray(name));
    }
}

CASE(program_deleted_while_current)
{
    start();
    GLuint program = use_green_program();
    GLint is_deleted = 0;
    glDeleteProgram(program);
    clear_color_to(0x01020304);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x01020304);
    glGetProgramiv(program, GL_DELETE_STATUS, &is_deleted);
    CHECK(is_deleted && glIsProgram(program));
    draw_green();
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x00FF00FF);
    glUseProgram(0);
    CHECK(!glIsProgram(program));
}

CASE(gl3_multisample_framebuffer)
{
    start();
    GLuint framebuffer = bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, EDGE, EDGE);
    attach_storage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 4, EDGE, EDGE);
    obstruct_drawing();
    clear_all_and_check_state();

    GLuint resolved = bind_framebuffer(GL_RGBA8, GL_NONE);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, ALL_BUFFERS, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
    check_all_cleared();
}

CASE(gl3_layered_framebuffer)
{
    start();
    GLuint texture = new_array_texture(3);
    new_array_texture(1);
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    obstruct_drawing();
    clear_all_and_check_state();
    for (int layer = 0; layer < 3; layer++)
        CHECK_EQUAL(texel(texture, EDGE - 1, EDGE - 1, layer), 0x336699CC);
}

/* Neither pixel store nor what governs a framebuffer clear applies to these. */
static void obstruct_everything(void)
{
    obstruct_drawing();
    obstruct_transfers();
    glEnable(GL_RASTERIZER_DISCARD);
    scissor_to(0, 0, 0, 0);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
}

/* The result is read by a context that shares the objects, and has none of the state. */
CASE(gl3_texture)
{
    struct context context = start();
    GLuint texture = new_array_texture(2);
    new_array_texture(1);
    obstruct_everything();
    const uint64_t *before = all_state();
    glClearTexSubImage(texture, 0, 1, 1, 1, 3, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0x11223344));
    check_state_is(before);

    use(new_context(context.handle));
    CHECK_EQUAL(texel(texture, 3, 3, 1), 0x11223344);
    CHECK_EQUAL(texel(texture, 4, 3, 1) | texel(texture, 3, 3, 0), 0);
}

CASE(desktop_buffer)
{
    start();
    bind_buffer(GL_UNIFORM_BUFFER, 16, zeros);
    obstruct_everything();
    const uint64_t *before = all_state();
    glClearBufferSubData(GL_UNIFORM_BUFFER, GL_R32UI, 4, 8, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(7));
    check_state_is(before);
    for (int i = 0; i < 4; i++)
        CHECK_EQUAL(word(GL_UNIFORM_BUFFER, i), i == 1 || i == 2 ? 7 : 0);
}
