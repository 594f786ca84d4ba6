/* glClearBuffer* and glClearNamedFramebuffer* (section 17.4.3.1). */
#include "expect.h"

CASE(each_form_clears_its_buffer_and_keeps_the_clear_values)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    glClearBufferfv(GL_COLOR, 0, FLOATS(-1, 2, 0.2f, 1));
    CHECK_BUFFERS(0x00FF33FF, 0.25, 1);
    glClearBufferfv(GL_DEPTH, 0, FLOATS(0.5f));
    CHECK_BUFFERS(0x00FF33FF, 0.5, 1);
    glClearBufferiv(GL_STENCIL, 0, INTS(0x102));
    CHECK_BUFFERS(0x00FF33FF, 0.5, 2);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.75f, -1);
    CHECK_BUFFERS(0x00FF33FF, 0.75, 0xFF);
    glClear(ALL_BUFFERS);
    CHECK_BUFFERS(RED, 0.25, 1);
}

CASE(integers_keep_all_32_bits)
{
    make_context(CORE, COLOR_ONLY);
    GLuint framebuffer = bind_framebuffer(GL_RGBA32I, GL_NONE);
    glClearBufferiv(GL_COLOR, 0, INTS(INT32_MIN, INT32_MAX, -1, 16777217));
    CHECK_PIXEL(GLint, 7, 7, GL_RGBA_INTEGER, GL_INT, INT32_MIN, INT32_MAX, -1, 16777217);
    glClearNamedFramebufferiv(framebuffer, GL_COLOR, 0, INTS(-16777217, 2, 3, 4));
    CHECK_PIXEL(GLint, 7, 7, GL_RGBA_INTEGER, GL_INT, -16777217, 2, 3, 4);

    attach(GL_COLOR_ATTACHMENT0, GL_RGBA32UI);
    glClearBufferuiv(GL_COLOR, 0, UINTS(UINT32_MAX, 0x80000001u, 0, 16777217));
    CHECK_PIXEL(GLuint, 7, 7, GL_RGBA_INTEGER, GL_UNSIGNED_INT, UINT32_MAX, 0x80000001u, 0, 16777217);
    glClearNamedFramebufferuiv(framebuffer, GL_COLOR, 0, UINTS(0xFFFFFFFEu, 2, 3, 4));
    CHECK_PIXEL(GLuint, 7, 7, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 0xFFFFFFFEu, 2, 3, 4);
}

CASE(only_fixed_point_depth_is_clamped)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    glClearBufferfv(GL_DEPTH, 0, FLOATS(-2));
    CHECK_ALL(GL_DEPTH_COMPONENT, 0);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 3, 0);
    CHECK_ALL(GL_DEPTH_COMPONENT, 1);

    bind_framebuffer(GL_NONE, GL_DEPTH32F_STENCIL8);
    glClearBufferfv(GL_DEPTH, 0, FLOATS(-2));
    CHECK_ALL(GL_DEPTH_COMPONENT, -2);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 3, 0);
    CHECK_ALL(GL_DEPTH_COMPONENT, 3);
}

CASE(depth_stencil_clears_whichever_is_there)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint packed = attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.25f, 1);

    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5f, 2);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, packed);
    CHECK_ALL(GL_DEPTH_COMPONENT, 0.5);
    CHECK_ALL(GL_STENCIL_INDEX, 1);

    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.75f, 3);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, packed);
    CHECK_ALL(GL_DEPTH_COMPONENT, 0.5);
    CHECK_ALL(GL_STENCIL_INDEX, 3);
}

CASE(the_named_forms_leave_the_bound_framebuffer_alone)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    GLuint named = bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8), bound = bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    clear_to(RED, 0.25f, 1);
    glClearNamedFramebufferfv(named, GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glClearNamedFramebufferfv(named, GL_DEPTH, 0, FLOATS(0.5f));
    glClearNamedFramebufferiv(named, GL_STENCIL, 0, INTS(2));
    glClearNamedFramebufferfv(0, GL_COLOR, 0, RGBA_FLOATS(BLUE));
    glClearNamedFramebufferfi(0, GL_DEPTH_STENCIL, 0, 0.75f, 3);

    CHECK_INTEGERS(GL_DRAW_FRAMEBUFFER_BINDING, bound);
    CHECK_BUFFERS(RED, 0.25, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, named);
    CHECK_BUFFERS(GREEN, 0.5, 2);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_BUFFERS(BLUE, 0.75, 3);
}

CASE(the_named_forms_use_that_framebuffers_draw_buffers_and_status)
{
    make_context(CORE, COLOR_ONLY);
    GLuint named = bind_framebuffer(GL_RGBA8, GL_NONE);
    attach(GL_COLOR_ATTACHMENT1, GL_RGBA8);
    clear_color_to(RED);
    glDrawBuffer(GL_COLOR_ATTACHMENT1);
    GLuint incomplete = bind_framebuffer(GL_NONE, GL_NONE);
    glClearNamedFramebufferfv(named, GL_COLOR, 0, RGBA_FLOATS(GREEN));

    glBindFramebuffer(GL_FRAMEBUFFER, named);
    CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClearNamedFramebufferfv(incomplete, GL_COLOR, 0, RGBA_FLOATS(BLUE)));
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0, RED);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT1, GREEN);
}

CASE(the_name_must_be_a_framebuffer_object)
{
    GLuint names[] = {0, 0, 9999};
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    glGenFramebuffers(1, &names[0]); /* not an object until it is bound */
    glCreateFramebuffers(1, &names[1]);
    glDeleteFramebuffers(1, &names[1]);
    for (int i = 0; i < COUNT(names); i++) {
        CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedFramebufferfv(names[i], GL_COLOR, 0, RGBA_FLOATS(GREEN)));
        CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedFramebufferiv(names[i], GL_STENCIL, 0, INTS(2)));
        CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedFramebufferuiv(names[i], GL_COLOR, 0, UINTS(0, 0, 0, 0)));
        CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedFramebufferfi(names[i], GL_DEPTH_STENCIL, 0, 1, 2));
    }
    CHECK_BUFFERS(RED, 0.25, 1);
}

CASE(each_form_takes_only_its_own_buffers)
{
    const GLenum buffers[] = {
        GL_COLOR, GL_DEPTH, GL_STENCIL, GL_DEPTH_STENCIL, GL_NONE, GL_ACCUM, GL_COLOR_ATTACHMENT0, GL_DRAW_BUFFER0,
        GL_FRONT, GL_BACK, GL_LEFT, GL_RIGHT, GL_FRONT_AND_BACK, /* values of a draw buffer, which old reference pages list here */
    };
    make_context(COMPATIBILITY, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    for (int i = 0; i < COUNT(buffers); i++) {
        GLenum buffer = buffers[i];
        SUBJECT("buffer 0x%X", buffer);
        if (buffer != GL_COLOR && buffer != GL_DEPTH) {
            CHECK_ERROR(GL_INVALID_ENUM, glClearBufferfv(buffer, 0, RGBA_FLOATS(GREEN)));
            CHECK_ERROR(GL_INVALID_ENUM, glClearNamedFramebufferfv(0, buffer, 0, RGBA_FLOATS(GREEN)));
        }
        if (buffer != GL_COLOR && buffer != GL_STENCIL) {
            CHECK_ERROR(GL_INVALID_ENUM, glClearBufferiv(buffer, 0, INTS(0, 0, 0, 0)));
            CHECK_ERROR(GL_INVALID_ENUM, glClearNamedFramebufferiv(0, buffer, 0, INTS(0, 0, 0, 0)));
        }
        if (buffer != GL_COLOR) {
            CHECK_ERROR(GL_INVALID_ENUM, glClearBufferuiv(buffer, 0, UINTS(0, 0, 0, 0)));
            CHECK_ERROR(GL_INVALID_ENUM, glClearNamedFramebufferuiv(0, buffer, 0, UINTS(0, 0, 0, 0)));
        }
        if (buffer != GL_DEPTH_STENCIL) {
            CHECK_ERROR(GL_INVALID_ENUM, glClearBufferfi(buffer, 0, 1, 2));
            CHECK_ERROR(GL_INVALID_ENUM, glClearNamedFramebufferfi(0, buffer, 0, 1, 2));
        }
    }
    CHECK_BUFFERS(RED, 0.25, 1);
}

CASE(drawbuffer_is_an_index)
{
    const GLint invalid[] = {-1, 8, GL_DRAW_BUFFER0, GL_COLOR_ATTACHMENT0, INT32_MIN, INT32_MAX};
    make_context(CORE, WITH_DEPTH_STENCIL);
    clear_to(RED, 0.25f, 1);
    for (int i = 0; i < COUNT(invalid); i++) {
        CHECK_ERROR(GL_INVALID_VALUE, glClearBufferfv(GL_COLOR, invalid[i], RGBA_FLOATS(GREEN)));
        CHECK_ERROR(GL_INVALID_VALUE, glClearBufferiv(GL_COLOR, invalid[i], INTS(0, 0, 0, 0)));
        CHECK_ERROR(GL_INVALID_VALUE, glClearBufferuiv(GL_COLOR, invalid[i], UINTS(0, 0, 0, 0)));
        CHECK_ERROR(GL_INVALID_VALUE, glClearNamedFramebufferfv(0, GL_COLOR, invalid[i], RGBA_FLOATS(GREEN)));
    }
    for (int index = -1; index <= 1; index += 2) {
        CHECK_ERROR(GL_INVALID_VALUE, glClearBufferfv(GL_DEPTH, index, FLOATS(1)));
        CHECK_ERROR(GL_INVALID_VALUE, glClearBufferiv(GL_STENCIL, index, INTS(2)));
        CHECK_ERROR(GL_INVALID_VALUE, glClearBufferfi(GL_DEPTH_STENCIL, index, 1, 2));
        CHECK_ERROR(GL_INVALID_VALUE, glClearNamedFramebufferfi(0, GL_DEPTH_STENCIL, index, 1, 2));
    }
    glClearBufferfv(GL_COLOR, 7, RGBA_FLOATS(GREEN)); /* valid, and GL_NONE */
    CHECK_BUFFERS(RED, 0.25, 1);
}

/* The specification leaves these results undefined, and says that they are no error. The values are the driver's own promise. */
CASE(the_wrong_variant_is_deterministic)
{
    make_context(CORE, COLOR_ONLY);
    glClearBufferiv(GL_COLOR, 0, INTS(1, 0, -5, 7));
    CHECK_COLOR(RED);

    bind_framebuffer(GL_RGBA8UI, GL_NONE);
    glClearBufferfv(GL_COLOR, 0, FLOATS(1, 7.25f, -2, 300));
    CHECK_PIXEL(GLuint, 0, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 1, 7, 0, 255);

    bind_framebuffer(GL_RGBA32UI, GL_NONE);
    glClearBufferiv(GL_COLOR, 0, INTS(-1, 2, 3, 4));
    CHECK_PIXEL(GLuint, 0, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, UINT32_MAX, 2, 3, 4);
}
