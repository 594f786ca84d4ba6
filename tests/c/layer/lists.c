/* Clears in display lists. */
#include "objects.h"

static void compile_clear(GLuint list, GLuint color)
{
    glNewList(list, GL_COMPILE);
    clear_color_to(color);
    glEndList();
}

CASE(compat_compiled_then_called)
{
    start();
    clear_to(RED, 0, 1);
    glNewList(1, GL_COMPILE);
    glClearColor(0, 1, 0, 1);
    glClearDepth(1);
    glClearStencil(2);
    glClear(ALL_BUFFERS);
    CHECK_INTEGERS(GL_LIST_INDEX, 1);
    CHECK_INTEGERS(GL_LIST_MODE, GL_COMPILE);
    glEndList();
    CHECK_BUFFERS(RED, 0, 1);
    for (int round = 0; round < 2; round++) {
        clear_to(BLUE, 0, 3);
        glCallList(1);
        CHECK_BUFFERS(GREEN, 1, 2);
    }
    CHECK_NO_ERROR();
}

CASE(compat_compiled_and_executed)
{
    start();
    compile_clear(2, BLUE);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glCallList(2);
    CHECK_COLOR(BLUE);
    scissor_to(1, 1, 2, 2);
    clear_color_to(GREEN);
    glDisable(GL_SCISSOR_TEST);
    glEndList();
    CHECK_BOX(GL_RGBA, 1, 1, 2, 2, GREEN, BLUE);
    clear_color_to(RED);
    glCallList(1);
    CHECK_BOX(GL_RGBA, 1, 1, 2, 2, GREEN, BLUE);
    CHECK_NO_ERROR();
}

/* The driver's own clear would wipe out the rectangle if it ran as well, and out of turn. */
CASE(compat_state_is_that_of_the_call)
{
    start();
    glNewList(1, GL_COMPILE);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(0, 0, 1);
    glRectf(-1, -1, 0, 0);
    glEndList();
    glClearColor(0, 1, 0, 1);
    glCallList(1);
    CHECK_BOX(GL_RGBA, 0, 0, EDGE / 2, EDGE / 2, BLUE, GREEN);
}

CASE(compat_values_are_copied_and_errors_wait)
{
    GLfloat color[] = {0, 1, 0, 1};
    start();
    glNewList(1, GL_COMPILE);
    glClearBufferfv(GL_COLOR, 0, color);
    glClear(~0u);
    glEndList();
    color[0] = 1;
    CHECK_ERROR(GL_INVALID_VALUE, glCallList(1));
    CHECK_COLOR(GREEN);
}

CASE(compat_nested_before_and_after_definition)
{
    start();
    glNewList(1, GL_COMPILE);
    glCallList(2);
    glEndList();
    compile_clear(2, RED);
    glNewList(3, GL_COMPILE);
    glCallList(1);
    glEndList();
    glCallList(3);
    CHECK_COLOR(RED);
    compile_clear(2, GREEN);
    glCallList(3);
    CHECK_COLOR(GREEN);
    glDeleteLists(2, 1);
    clear_color_to(BLUE);
    glCallList(3);
    CHECK_COLOR(BLUE);
    CHECK_NO_ERROR();
}

CASE(compat_call_lists_with_a_base)
{
    start();
    GLuint base = glGenLists(3);
    compile_clear(base, RED);
    compile_clear(base + 1, GREEN);
    glListBase(base);
    glCallLists(2, GL_UNSIGNED_BYTE, BYTES(0, 1));
    CHECK_COLOR(GREEN);
    glNewList(base + 2, GL_COMPILE);
    glCallLists(1, GL_2_BYTES, BYTES(0, 0));
    glEndList();
    glCallList(base + 2);
    CHECK_COLOR(RED);
    glListBase(base + 1);
    glCallList(base + 2);
    CHECK_COLOR(GREEN);
    CHECK_ERROR(GL_INVALID_ENUM, glCallLists(1, GL_DOUBLE, zeros));
}

CASE(compat_a_call_inside_a_primitive)
{
    start();
    glNewList(1, GL_COMPILE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glColor3f(0, 0, 1);
    glBegin(GL_QUADS);
    glVertex2f(-1, -1);
    glCallList(2);
    glVertex2f(-1, 0);
    glEnd();
    glEndList();
    glNewList(2, GL_COMPILE);
    glVertex2f(0, -1);
    glVertex2f(0, 0);
    glEndList();
    clear_color_to(GREEN);
    glCallList(1);
    CHECK_NO_ERROR();
    CHECK_BOX(GL_RGBA, 0, 0, EDGE / 2, EDGE / 2, BLUE, GREEN);
}

CASE(compat_a_list_that_calls_itself_ends)
{
    start();
    glNewList(1, GL_COMPILE);
    clear_color_to(GREEN);
    glCallList(1);
    glEndList();
    glCallList(1);
    CHECK_COLOR(GREEN);
    CHECK_NO_ERROR();
}

CASE(compat_lists_are_shared_and_show_no_other_names)
{
    struct context first = start();
    compile_clear(1, GREEN);
    use(new_context(first.handle));
    glDeleteLists((1 << 22) - 64, 128); /* around the names of the layer's own lists */
    glCallList(1);
    CHECK_COLOR(GREEN);
    for (GLuint name = 2; name < 64; name++)
        CHECK(!glIsList(name) && !glIsList((1 << 22) + 2 - name));
    CHECK_NO_ERROR();
}

CASE(compat_a_texture_clear_is_not_compiled)
{
    start();
    GLuint texture = new_array_texture(1);
    glNewList(1, GL_COMPILE);
    clear_texture_to(texture, 0, GREEN);
    glEndList();
    CHECK_EQUAL(texel(texture, 0, 0, 0), GREEN);
}

CASE(compat_a_query_in_a_list_starts_from_zero)
{
    GLuint query, samples;
    start();
    glGenQueries(1, &query);
    glNewList(1, GL_COMPILE);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glRectf(-1, -1, 1, 1);
    clear_color_to(GREEN);
    glEndQuery(GL_SAMPLES_PASSED);
    glEndList();
    for (int round = 0; round < 2; round++) {
        glCallList(1);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
        CHECK_EQUAL(samples, EDGE * EDGE);
    }
}
