/* Clears in display lists (section 21.4), on the attribute stack (section 21.6), and between glBegin and glEnd (section 10.7). */
#include "expect.h"

CASE(a_compiled_clear_runs_only_when_called)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    glNewList(1, GL_COMPILE);
    scissor_to(1, 1, 2, 3);
    glColorMask(0, 1, 1, 1);
    glStencilMask(0xF0);
    clear_to(GREEN, 0.75f, 0x22);
    glEndList();
    CHECK_BUFFERS(RED, 0.25, 1);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 1, 0, 0, 1);
    CHECK(!glIsEnabled(GL_SCISSOR_TEST));

    glCallList(1);
    CHECK_BOX(GL_RGBA, 1, 1, 2, 3, RED | GREEN, RED);
    CHECK_BOX(GL_DEPTH_COMPONENT, 1, 1, 2, 3, 0.75, 0.25);
    CHECK_BOX(GL_STENCIL_INDEX, 1, 1, 2, 3, 0x21, 1);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 0, 1, 0, 1);
}

CASE(a_list_uses_the_state_and_framebuffer_of_the_call)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glClear(GL_COLOR_BUFFER_BIT);
    glEndList();
    glNewList(2, GL_COMPILE_AND_EXECUTE);
    glClearColor(1, 0, 0, 1);
    glCallList(1);
    glEndList();
    CHECK_COLOR(RED);

    bind_framebuffer(GL_RGBA8, GL_NONE);
    glClearColor(0, 1, 0, 1);
    glCallList(1);
    CHECK_COLOR(GREEN);
    glCallLists(1, GL_UNSIGNED_BYTE, BYTES(2));
    CHECK_COLOR(RED);
}

CASE(a_list_keeps_a_copy_of_the_values)
{
    GLfloat color[] = {0, 1, 0, 1}, depth = 0.5f;
    GLint stencil = 7;
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    glNewList(1, GL_COMPILE);
    glClearBufferfv(GL_COLOR, 0, color);
    glClearBufferfv(GL_DEPTH, 0, &depth);
    glClearBufferiv(GL_STENCIL, 0, &stencil);
    glClearAccum(0.5f, 0, 0, -1);
    glClearIndex(9);
    glEndList();
    color[0] = depth = stencil = 1;
    CHECK_FLOATS(GL_INDEX_CLEAR_VALUE, 0);
    glCallList(1);
    CHECK_BUFFERS(GREEN, 0.5, 7);
    CHECK_FLOATS(GL_ACCUM_CLEAR_VALUE, 0.5, 0, 0, -1);
    CHECK_FLOATS(GL_INDEX_CLEAR_VALUE, 9);
}

CASE(errors_come_when_the_list_is_called)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    glNewList(1, GL_COMPILE);
    glClear(1);
    clear_color_to(GREEN);
    glEndList();
    glNewList(2, GL_COMPILE);
    glClearBufferfv(GL_FRONT, 0, RGBA_FLOATS(RED));
    glEndList();
    CHECK_ERROR(GL_INVALID_VALUE, glCallList(1));
    CHECK_ERROR(GL_INVALID_ENUM, glCallList(2));
    CHECK_COLOR(GREEN);
}

/* Section 21.4.1 predates these commands. They act on objects, as the commands that it lists do. */
CASE(clears_of_objects_are_not_compiled)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 2, 2, 1), buffer = bind_buffer(GL_ARRAY_BUFFER, 1, BYTES(0));
    glNewList(1, GL_COMPILE);
    clear_texture_to(texture, 0, GREEN);
    glClearBufferData(GL_ARRAY_BUFFER, GL_R8, GL_RED, GL_UNSIGNED_BYTE, BYTES(7));
    glClearNamedFramebufferfv(0, GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glEndList();
    CHECK_TEXELS(texture, 0, GREEN);
    CHECK_QUERY(GLubyte, glGetNamedBufferSubData, (buffer, 0, 1), 7);
    CHECK_COLOR(GREEN);
}

/* Section 21.4.1 lists it. */
CASE(a_blit_is_not_compiled)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    clear_color_to(GREEN);
    GLuint target = bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(RED);
    glNewList(1, GL_COMPILE);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glEndList();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, target);
    CHECK_COLOR(GREEN);
}

/* Two settings of all the state that governs clears. */
static void set_state(int on)
{
    glClearColor(on, 0, 0, 0);
    glClearIndex(on);
    glClearDepth(on);
    glClearStencil(on);
    glClearAccum(on, 0, 0, 0);
    glColorMask(on, 1, 1, 1);
    glIndexMask(on);
    glDepthMask(on);
    glStencilMask(on);
    glScissor(on, 0, 4, 4);
    glDrawBuffer(on ? GL_COLOR_ATTACHMENT0 : GL_NONE);
    glReadBuffer(on ? GL_COLOR_ATTACHMENT0 : GL_NONE);
    glClampColor(GL_CLAMP_READ_COLOR, on);
    const GLenum switches[] = {GL_SCISSOR_TEST, GL_DITHER, GL_FRAMEBUFFER_SRGB, GL_RASTERIZER_DISCARD};
    for (int i = 0; i < COUNT(switches); i++)
        (on ? glEnable : glDisable)(switches[i]);
}

CASE(each_attribute_group_restores_just_its_own_state)
{
    const GLbitfield color = GL_COLOR_BUFFER_BIT, enable = GL_ENABLE_BIT;
    const struct { GLenum pname; GLbitfield groups; } state[] = { /* the last column of the tables in chapter 23 */
        {GL_COLOR_CLEAR_VALUE, color}, {GL_INDEX_CLEAR_VALUE, color}, {GL_COLOR_WRITEMASK, color}, {GL_INDEX_WRITEMASK, color},
        {GL_DRAW_BUFFER, color}, {GL_DITHER, color | enable}, {GL_FRAMEBUFFER_SRGB, color | enable},
        {GL_CLAMP_READ_COLOR, color | enable}, {GL_DEPTH_CLEAR_VALUE, GL_DEPTH_BUFFER_BIT}, {GL_DEPTH_WRITEMASK, GL_DEPTH_BUFFER_BIT},
        {GL_STENCIL_CLEAR_VALUE, GL_STENCIL_BUFFER_BIT}, {GL_STENCIL_WRITEMASK, GL_STENCIL_BUFFER_BIT},
        {GL_STENCIL_BACK_WRITEMASK, GL_STENCIL_BUFFER_BIT}, {GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT}, {GL_SCISSOR_BOX, GL_SCISSOR_BIT},
        {GL_SCISSOR_TEST, GL_SCISSOR_BIT | enable}, {GL_READ_BUFFER, GL_PIXEL_MODE_BIT}, {GL_RASTERIZER_DISCARD, 0},
    };
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    for (GLbitfield group = 1; group; group <<= 1) {
        set_state(1);
        glPushAttrib(group);
        set_state(0);
        glPopAttrib();
        for (int i = 0; i < COUNT(state); i++) {
            SUBJECT("group 0x%X, state 0x%X:", group, state[i].pname);
            CHECK_QUERY(GLboolean, glGetBooleanv, (state[i].pname), (state[i].groups & group) != 0);
        }
    }
}

CASE(restored_state_governs_the_next_clear)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    set_clear_values(GREEN, 0.75f, 2);
    scissor_to(1, 1, 2, 2);
    glColorMaski(0, 0, 1, 1, 1);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glDisable(GL_SCISSOR_TEST);
    glColorMask(1, 1, 1, 1);
    clear_to(BLUE, 0.5f, 3);
    glPopAttrib();
    glClear(ALL_BUFFERS);
    CHECK_BOX(GL_RGBA, 1, 1, 2, 2, GREEN, BLUE);
    CHECK_BOX(GL_DEPTH_COMPONENT, 1, 1, 2, 2, 0.75, 0.5);
    CHECK_BOX(GL_STENCIL_INDEX, 1, 1, 2, 2, 2, 3);
}

CASE(the_attribute_stack_has_two_ends)
{
    GLint depth = 0;
    make_context(COMPATIBILITY, COLOR_ONLY);
    CHECK_ERROR(GL_STACK_UNDERFLOW, glPopAttrib());
    glGetIntegerv(GL_MAX_ATTRIB_STACK_DEPTH, &depth);
    CHECK(depth >= 16);
    for (int i = 0; i < depth; i++) {
        glClearStencil(i);
        glPushAttrib(GL_STENCIL_BUFFER_BIT);
    }
    CHECK_ERROR(GL_STACK_OVERFLOW, glPushAttrib(GL_STENCIL_BUFFER_BIT));
    while (depth--) {
        glPopAttrib();
        CHECK_INTEGERS(GL_STENCIL_CLEAR_VALUE, depth);
    }
}

#define CHECK_REFUSED_INSIDE_BEGIN(call) CHECK_ERROR(GL_INVALID_OPERATION, (glBegin(GL_POINTS), call, glEnd()))

CASE(no_clear_command_is_allowed_between_begin_and_end)
{
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 2, 2, 1), buffer = bind_buffer(GL_ARRAY_BUFFER, 1, BYTES(7));
    clear_texture_to(texture, 0, RED);
    clear_to(RED, 0.25f, 1);
    set_clear_values(GREEN, 0.75f, 2);
    glNewList(1, GL_COMPILE);
    glClear(ALL_BUFFERS);
    glEndList();

    CHECK_REFUSED_INSIDE_BEGIN(glClear(ALL_BUFFERS));
    CHECK_REFUSED_INSIDE_BEGIN(glCallList(1));
    CHECK_REFUSED_INSIDE_BEGIN(glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(BLUE)));
    CHECK_REFUSED_INSIDE_BEGIN(glClearBufferiv(GL_STENCIL, 0, INTS(3)));
    CHECK_REFUSED_INSIDE_BEGIN(glClearBufferuiv(GL_COLOR, 0, UINTS(0, 0, 0, 0)));
    CHECK_REFUSED_INSIDE_BEGIN(glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 3));
    CHECK_REFUSED_INSIDE_BEGIN(glClearNamedFramebufferfi(0, GL_DEPTH_STENCIL, 0, 1, 3));
    CHECK_REFUSED_INSIDE_BEGIN(clear_texture_to(texture, 0, BLUE));
    CHECK_REFUSED_INSIDE_BEGIN(glClearBufferData(GL_ARRAY_BUFFER, GL_R8, GL_RED, GL_UNSIGNED_BYTE, NULL));
    CHECK_BUFFERS(RED, 0.25, 1);
    CHECK_TEXELS(texture, 0, RED);
    CHECK_QUERY(GLubyte, glGetNamedBufferSubData, (buffer, 0, 1), 7);

    CHECK_REFUSED_INSIDE_BEGIN(glClearColor(0, 0, 1, 1));
    CHECK_REFUSED_INSIDE_BEGIN(glClearColorIiEXT(0, 0, 1, 1));
    CHECK_REFUSED_INSIDE_BEGIN(glClearDepth(0));
    CHECK_REFUSED_INSIDE_BEGIN(glClearStencil(3));
    CHECK_REFUSED_INSIDE_BEGIN(glClearAccum(1, 1, 1, 1));
    CHECK_REFUSED_INSIDE_BEGIN(glClearIndex(1));
    CHECK_REFUSED_INSIDE_BEGIN(glColorMask(0, 0, 0, 0));
    CHECK_REFUSED_INSIDE_BEGIN(scissor_to(0, 0, 1, 1));
    glClear(ALL_BUFFERS);
    CHECK_BUFFERS(GREEN, 0.75, 2);
    CHECK_FLOATS(GL_ACCUM_CLEAR_VALUE, 0, 0, 0, 0);
    CHECK_FLOATS(GL_INDEX_CLEAR_VALUE, 0);
}
