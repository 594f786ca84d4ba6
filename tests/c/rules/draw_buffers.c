/* Which colour buffers a clear reaches (sections 17.4.1 and 17.4.2). */
#include "expect.h"

static void bind_eight_red_buffers(void)
{
    GLenum buffers[8];
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    for (int i = 0; i < 8; i++)
        attach(buffers[i] = GL_COLOR_ATTACHMENT0 + i, GL_RGBA8);
    glDrawBuffers(8, buffers);
    clear_color_to(RED);
}

CASE(eight_buffers_with_a_mask_each)
{
    bind_eight_red_buffers();
    clear_color_to(0);
    for (int i = 0; i < 8; i++)
        (i % 2 ? glColorMaski : glColorMaskIndexedEXT)(i, i & 1, i & 2, i & 4, 1);
    clear_color_to(WHITE);
    for (int i = 0; i < 8; i++)
        CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0 + i, (i & 1 ? RED : BLACK) | (i & 2 ? GREEN : BLACK) | (i & 4 ? BLUE : BLACK));
}

CASE(clear_buffer_reaches_one_draw_buffer)
{
    bind_eight_red_buffers();
    for (int i = 0; i < 8; i++)
        glClearBufferfv(GL_COLOR, i, RGBA_FLOATS(0x10203040u + i));
    for (int i = 0; i < 8; i++)
        CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0 + i, 0x10203040u + i);
}

/* The errors of section 17.4.1 ask for GL_COLOR_ATTACHMENTi in place i, but its text and every desktop driver allow any order. */
CASE(index_and_mask_belong_to_the_draw_buffer_not_the_attachment)
{
    bind_eight_red_buffers();
    glDrawBuffers(3, UINTS(GL_COLOR_ATTACHMENT5, GL_NONE, GL_COLOR_ATTACHMENT0));
    glColorMaski(2, 0, 1, 1, 1);
    glColorMaski(5, 0, 0, 0, 0);
    glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glClearBufferfv(GL_COLOR, 1, RGBA_FLOATS(WHITE));
    glClearBufferfv(GL_COLOR, 2, RGBA_FLOATS(BLUE));
    glClearBufferfv(GL_COLOR, 3, RGBA_FLOATS(WHITE));
    for (int i = 0; i < 8; i++)
        CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0 + i, i == 5 ? GREEN : i == 0 ? RED | BLUE : RED);
}

CASE(none_and_empty_attachment_points_are_skipped)
{
    bind_eight_red_buffers();
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, 0);
    glDrawBuffers(3, UINTS(GL_NONE, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2));
    clear_color_to(GREEN);
    glDrawBuffer(GL_NONE);
    clear_color_to(BLUE);
    glDrawBuffers(0, NULL);
    clear_color_to(BLUE);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0, RED);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT2, GREEN);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT3, RED);
}

CASE(each_buffer_converts_the_color_its_own_way)
{
    bind_eight_red_buffers();
    attach(GL_COLOR_ATTACHMENT1, GL_RG16F);
    attach(GL_COLOR_ATTACHMENT2, GL_SRGB8_ALPHA8);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glClearColor(2, 0.25f, -1, 0.25f);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0, 0xFF400040);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT2, 0xFF890040);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    CHECK_PIXEL(GLfloat, 0, 0, GL_RGBA, GL_FLOAT, 2, 0.25, 0, 1);
}

CASE(errors_on_a_framebuffer_object)
{
    bind_eight_red_buffers();
    glDrawBuffer(GL_COLOR_ATTACHMENT3);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_BACK));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_COLOR_ATTACHMENT8));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawBuffer(GL_DEPTH_ATTACHMENT));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(2, UINTS(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(2, UINTS(GL_COLOR_ATTACHMENT0, GL_BACK_LEFT)));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawBuffers(2, UINTS(GL_COLOR_ATTACHMENT0, GL_FRONT)));
    CHECK_ERROR(GL_INVALID_VALUE, glDrawBuffers(9, UINTS(0, 0, 0, 0, 0, 0, 0, 0, 0)));
    CHECK_ERROR(GL_INVALID_VALUE, glDrawBuffers(-1, UINTS(0)));
    CHECK_ERROR(GL_INVALID_OPERATION, glNamedFramebufferDrawBuffer(9999, GL_NONE));
    CHECK_INTEGERS(GL_DRAW_BUFFER0, GL_COLOR_ATTACHMENT3);
    CHECK_INTEGERS(GL_DRAW_BUFFER1, GL_NONE);
}

enum { FRONT_LEFT = 1, FRONT_RIGHT = 2, BACK_LEFT = 4, BACK_RIGHT = 8 };

/* Table 17.4, for a default framebuffer that has the buffers in `present`. */
static void check_window_buffers(unsigned visual, int present)
{
    const struct { GLenum name; int buffers; } table[] = {
        {GL_FRONT_LEFT, FRONT_LEFT}, {GL_FRONT_RIGHT, FRONT_RIGHT}, {GL_BACK_LEFT, BACK_LEFT}, {GL_BACK_RIGHT, BACK_RIGHT},
        {GL_FRONT, FRONT_LEFT | FRONT_RIGHT}, {GL_BACK, BACK_LEFT | BACK_RIGHT}, {GL_LEFT, FRONT_LEFT | BACK_LEFT},
        {GL_RIGHT, FRONT_RIGHT | BACK_RIGHT}, {GL_FRONT_AND_BACK, FRONT_LEFT | FRONT_RIGHT | BACK_LEFT | BACK_RIGHT}, {GL_NONE, 0},
    };
    make_context(COMPATIBILITY, visual);
    CHECK_INTEGERS(GL_DRAW_BUFFER, present & BACK_LEFT ? GL_BACK : GL_FRONT);
    for (int row = 0; row < COUNT(table); row++) {
        SUBJECT("draw buffer 0x%X:", table[row].name);
        glDrawBuffer(GL_FRONT_AND_BACK);
        glColorMask(1, 1, 1, 1);
        clear_color_to(BLACK);
        if (table[row].buffers && !(table[row].buffers & present)) {
            CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(table[row].name));
            CHECK_INTEGERS(GL_DRAW_BUFFER, GL_FRONT_AND_BACK);
            continue;
        }
        glDrawBuffer(table[row].name);
        clear_color_to(RED);
        glColorMaski(0, 0, 1, 0, 0);
        glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(0x00FFFF00u));
        for (int i = 0; i < 4; i++) {
            if (table[i].buffers & present)
                CHECK_COLOR_OF(table[i].name, table[i].buffers & table[row].buffers ? RED | GREEN : BLACK);
        }
    }
}

CASE(a_double_buffered_window)
{
    check_window_buffers(WITH_BACK, FRONT_LEFT | BACK_LEFT);
}

CASE(a_single_buffered_stereo_window)
{
    check_window_buffers(WITH_STEREO, FRONT_LEFT | FRONT_RIGHT);
}

CASE(a_double_buffered_stereo_window)
{
    check_window_buffers(WITH_BACK | WITH_STEREO, FRONT_LEFT | FRONT_RIGHT | BACK_LEFT | BACK_RIGHT);
}

CASE(a_list_of_window_buffers)
{
    make_context(COMPATIBILITY, WITH_BACK | WITH_STEREO);
    glDrawBuffer(GL_FRONT_AND_BACK);
    clear_color_to(RED);
    glNamedFramebufferDrawBuffers(0, 2, UINTS(GL_BACK_RIGHT, GL_FRONT_LEFT));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(2, UINTS(GL_BACK, GL_NONE)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(1, UINTS(GL_COLOR_ATTACHMENT0)));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawBuffers(1, UINTS(GL_FRONT_AND_BACK)));
    glClearBufferfv(GL_COLOR, 1, RGBA_FLOATS(GREEN));
    glDrawBuffers(1, UINTS(GL_BACK)); /* in a list, the back left buffer alone */
    clear_color_to(BLUE);
    CHECK_COLOR_OF(GL_FRONT_LEFT, GREEN);
    CHECK_COLOR_OF(GL_FRONT_RIGHT, RED);
    CHECK_COLOR_OF(GL_BACK_LEFT, BLUE);
    CHECK_COLOR_OF(GL_BACK_RIGHT, RED);
}
