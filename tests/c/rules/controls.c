/* What limits a framebuffer clear: scissor, write masks, rasterizer discard and conditional rendering. */
#include "expect.h"

/* Each way to clear all three buffers to GREEN, 0.75 and 0xAA. The same rules govern them all. */
static void by_clear(void)
{
    clear_to(GREEN, 0.75f, 0xAA);
}

static void by_single_buffers(void)
{
    glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glClearBufferfv(GL_DEPTH, 0, FLOATS(0.75f));
    glClearBufferiv(GL_STENCIL, 0, INTS(0xAA));
}

static void by_name(void)
{
    GLint bound;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &bound);
    glClearNamedFramebufferfv(bound, GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glClearNamedFramebufferfi(bound, GL_DEPTH_STENCIL, 0, 0.75f, 0xAA);
}

/* Runs a check with each way, on the default framebuffer and on objects, from RED, 0.25 and 0x55 and with nothing limited. */
static void with_each_way(void (*check)(void (*clear)(void)))
{
    void (*const ways[])(void) = {by_clear, by_single_buffers, by_name};
    const GLenum depth_formats[] = {GL_NONE, GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8};
    make_context(CORE, WITH_DEPTH_STENCIL);
    for (int target = 0; target < COUNT(depth_formats); target++) {
        if (depth_formats[target])
            bind_framebuffer(GL_RGBA8, depth_formats[target]);
        for (int way = 0; way < COUNT(ways); way++) {
            SUBJECT("framebuffer %d, way %d:", target, way);
            glDisable(GL_SCISSOR_TEST);
            glDisable(GL_RASTERIZER_DISCARD);
            glColorMask(1, 1, 1, 1);
            glDepthMask(1);
            glStencilMask(~0u);
            clear_to(RED, 0.25f, 0x55);
            check(ways[way]);
        }
    }
}

#define CHECK_UNTOUCHED() CHECK_BUFFERS(RED, 0.25, 0x55)
#define CHECK_CLEARED_IN(x, y, width, height)                     \
    (CHECK_BOX(GL_RGBA, x, y, width, height, GREEN, RED),         \
     CHECK_BOX(GL_DEPTH_COMPONENT, x, y, width, height, 0.75, 0.25), \
     CHECK_BOX(GL_STENCIL_INDEX, x, y, width, height, 0xAA, 0x55))
#define CHECK_CLEARED() CHECK_CLEARED_IN(0, 0, EDGE, EDGE)

static void check_scissor_box(void (*clear)(void))
{
    scissor_to(1, 2, 3, 5);
    clear();
    CHECK_CLEARED_IN(1, 2, 3, 5);
    glDisable(GL_SCISSOR_TEST);
    clear();
    CHECK_CLEARED();
}

CASE(the_scissor_box_applies_while_enabled)
{
    with_each_way(check_scissor_box);
}

static void check_scissor_edges(void (*clear)(void))
{
    const GLint misses[][4] = {
        {2, 2, 0, 3}, {2, 2, 3, 0}, {EDGE, 0, 4, 4}, {0, -4, 4, 4}, {INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX}, {INT32_MAX, 0, 9, 9},
    };
    for (int i = 0; i < COUNT(misses); i++) {
        scissor_to(misses[i][0], misses[i][1], misses[i][2], misses[i][3]);
        clear();
        CHECK_UNTOUCHED();
    }
    scissor_to(-3, 6, 5, INT32_MAX);
    clear();
    CHECK_CLEARED_IN(0, 6, 2, 2);
}

CASE(the_scissor_box_may_be_empty_or_reach_outside)
{
    with_each_way(check_scissor_edges);
}

static void check_scissor_array(void (*clear)(void))
{
    glScissorIndexed(0, 1, 1, 2, 2);
    glScissorIndexed(1, 4, 4, 2, 2);
    glEnablei(GL_SCISSOR_TEST, 0);
    glEnablei(GL_SCISSOR_TEST, 1);
    clear();
    CHECK_CLEARED_IN(1, 1, 2, 2);
    glDisablei(GL_SCISSOR_TEST, 0);
    clear();
    CHECK_CLEARED();
}

CASE(only_scissor_rectangle_0_applies)
{
    with_each_way(check_scissor_array);
}

static void check_masks(void (*clear)(void))
{
    glColorMask(0, 1, 1, 1);
    glDepthMask(GL_FALSE);
    glStencilMask(0xF0F);
    clear();
    CHECK_BUFFERS(0xFFFF00FF, 0.25, 0x5A);
    glColorMask(0, 0, 0, 0);
    glDepthMask(GL_TRUE);
    glStencilMask(0x100);
    scissor_to(0, 3, 4, 1);
    clear();
    CHECK_COLOR(0xFFFF00FF);
    CHECK_BOX(GL_DEPTH_COMPONENT, 0, 3, 4, 1, 0.75, 0.25);
    CHECK_ALL(GL_STENCIL_INDEX, 0x5A);
}

CASE(write_masks_apply)
{
    with_each_way(check_masks);
}

static void check_stencil_faces(void (*clear)(void))
{
    glStencilMaskSeparate(GL_FRONT, 0xF0);
    glStencilMaskSeparate(GL_BACK, 0x0F);
    clear();
    CHECK_ALL(GL_STENCIL_INDEX, 0xA5);
}

CASE(the_front_stencil_mask_applies)
{
    with_each_way(check_stencil_faces);
}

CASE(all_sixteen_color_masks)
{
    make_context(CORE, COLOR_ONLY);
    for (int mask = 0; mask < 16; mask++) {
        GLubyte written[4] = {mask & 1 ? 255 : 0, mask & 2 ? 255 : 0, mask & 4 ? 255 : 0, mask & 8 ? 255 : 0};
        glColorMask(1, 1, 1, 1);
        clear_color_to(0x11223344);
        glColorMask(mask & 1, mask & 2, mask & 4, mask & 8);
        clear_color_to(0xEEDDCCBB);
        CHECK_COLOR(0x11223344 ^ color_of(written));
    }
}

CASE(a_mask_that_leaves_only_an_absent_channel_changes_nothing)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_RGB8, GL_NONE);
    clear_color_to(0x11223300);
    glColorMask(0, 0, 0, 1);
    clear_color_to(0);
    CHECK_COLOR(0x112233FF);
}

static void check_discard(void (*clear)(void))
{
    glEnable(GL_RASTERIZER_DISCARD);
    clear();
    CHECK_UNTOUCHED();
    CHECK_ERROR(GL_INVALID_VALUE, glClear(1));
    glDisable(GL_RASTERIZER_DISCARD);
    clear();
    CHECK_CLEARED();
}

CASE(rasterizer_discard_ignores_clears)
{
    with_each_way(check_discard);
}

static void check_conditions(void (*clear)(void))
{
    const GLenum modes[] = {GL_QUERY_WAIT, GL_QUERY_BY_REGION_WAIT};
    GLuint query = empty_query();
    for (int i = 0; i < COUNT(modes); i++) {
        glBeginConditionalRender(query, modes[i]);
        clear();
        glEndConditionalRender();
        CHECK_UNTOUCHED();
    }
    scissor_to(1, 1, 2, 2);
    glBeginConditionalRender(query, GL_QUERY_WAIT_INVERTED);
    clear();
    glEndConditionalRender();
    CHECK_CLEARED_IN(1, 1, 2, 2);
}

CASE(conditional_rendering_discards_clears)
{
    with_each_way(check_conditions);
}

CASE(conditional_rendering_errors)
{
    GLuint timer, active;
    make_context(CORE, COLOR_ONLY);
    GLuint query = empty_query();
    glCreateQueries(GL_TIME_ELAPSED, 1, &timer);
    glGenQueries(1, &active);
    glBeginQuery(GL_SAMPLES_PASSED, active);
    CHECK_ERROR(GL_INVALID_OPERATION, glEndConditionalRender());
    CHECK_ERROR(GL_INVALID_VALUE, glBeginConditionalRender(9999, GL_QUERY_WAIT));
    CHECK_ERROR(GL_INVALID_ENUM, glBeginConditionalRender(query, GL_QUERY_RESULT));
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginConditionalRender(timer, GL_QUERY_WAIT));
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginConditionalRender(active, GL_QUERY_WAIT));
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_QUERY(GLuint, glGetQueryObjectuiv, (active, GL_QUERY_RESULT), 0); /* a clear makes no fragments */

    glBeginConditionalRender(query, GL_QUERY_WAIT);
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginConditionalRender(query, GL_QUERY_WAIT_INVERTED));
    clear_color_to(RED);
    CHECK_COLOR(GREEN);
}

CASE(nothing_limits_texture_and_buffer_object_clears)
{
    make_context(CORE, COLOR_ONLY);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_SRGB8_ALPHA8, EDGE, EDGE, 1);
    GLuint depth_stencil = bind_storage(GL_TEXTURE_2D, 1, GL_DEPTH24_STENCIL8, 1, 1, 1);
    GLuint buffer = bind_buffer(GL_ARRAY_BUFFER, 4, BYTES(9, 9, 9, 9));
    bind_framebuffer(GL_NONE, GL_NONE);
    scissor_to(0, 0, 0, 0);
    glColorMask(0, 0, 0, 0);
    glDepthMask(GL_FALSE);
    glStencilMask(0);
    glEnable(GL_RASTERIZER_DISCARD);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glBeginConditionalRender(empty_query(), GL_QUERY_WAIT);
    bind_buffer(GL_PIXEL_UNPACK_BUFFER, 64, NULL);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);

    glClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, UINTS(0x10408020, 0));
    glClearTexImage(depth_stencil, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, UINTS(0x12345678, 0));
    glClearBufferData(GL_ARRAY_BUFFER, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(0x01020304, 0));
    glEndConditionalRender();
    CHECK_TEXELS(texture, 0, 0x10408020);
    CHECK_QUERY(GLuint, glGetTextureImage, (depth_stencil, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4), 0x12345678);
    CHECK_QUERY(GLuint, glGetNamedBufferSubData, (buffer, 0, 4), 0x01020304);
}
