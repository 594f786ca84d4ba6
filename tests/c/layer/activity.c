/* What goes on around a clear does not notice it: queries, transform feedback, debug output and the like. */
#include "objects.h"

static GLuint begin_query(GLenum target)
{
    GLuint query;
    glGenQueries(1, &query);
    glBeginQuery(target, query);
    return query;
}

static GLuint end_query(GLenum target, GLuint query)
{
    GLuint result = ~0u;
    glEndQuery(target);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &result);
    return result;
}

static void clear_and_check(GLuint color)
{
    clear_color_to(color);
    CHECK_EQUAL(read_pixel(GL_RGBA, 1, 1), color);
}

CASE(gl3_boolean_query)
{
    start();
    use_green_program();
    GLuint query = begin_query(GL_ANY_SAMPLES_PASSED);
    clear_and_check(0x01020304);
    CHECK_EQUAL(end_query(GL_ANY_SAMPLES_PASSED, query), GL_FALSE);
    glBeginQuery(GL_ANY_SAMPLES_PASSED, query);
    draw_green();
    clear_and_check(0x05060708);
    CHECK_EQUAL(end_query(GL_ANY_SAMPLES_PASSED, query), GL_TRUE);
}

CASE(desktop_counting_queries)
{
    static const struct { GLenum target; GLuint per_draw; } counters[] = {
        {GL_SAMPLES_PASSED, EDGE * EDGE}, {GL_PRIMITIVES_GENERATED, 1}, {GL_VERTICES_SUBMITTED, 3}, {GL_PRIMITIVES_SUBMITTED, 1}};
    GLuint queries[COUNT(counters)];
    start();
    use_green_program();
    for (int i = 0; i < COUNT(counters); i++)
        queries[i] = begin_query(counters[i].target);
    for (GLuint draws = 1; draws <= 3; draws++) {
        draw_green();
        clear_and_check(draws);
    }
    for (int i = 0; i < COUNT(counters); i++) {
        CHECK_EQUAL(end_query(counters[i].target, queries[i]), 3 * counters[i].per_draw);
        glBeginQuery(counters[i].target, queries[i]);
        CHECK_EQUAL(end_query(counters[i].target, queries[i]), 0);
    }
    CHECK_NO_ERROR();
}

/* Llvmpipe draws a blit that converts or turns over. Unequal channels reach the accumulation buffer by way of two. */
CASE(glx_compat_blits_are_not_counted)
{
    setenv("CLEARICD_LAYER_WRITE", "blit", 1);
    start();
    GLuint query = begin_query(GL_FRAGMENT_SHADER_INVOCATIONS);
    clear_color_to(RED);
    glClearAccum(0, 1, 0, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    CHECK_EQUAL(end_query(GL_FRAGMENT_SHADER_INVOCATIONS, query), 0);
    CHECK_COLOR(RED);
    glAccum(GL_RETURN, 1);
    CHECK_COLOR(GREEN);
}

CASE(desktop_query_result_in_a_buffer)
{
    start();
    use_green_program();
    GLuint query = begin_query(GL_SAMPLES_PASSED);
    draw_green();
    clear_and_check(0x01020304);
    glEndQuery(GL_SAMPLES_PASSED);
    bind_buffer(GL_QUERY_BUFFER, 8, zeros);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, (GLuint *)4);
    CHECK_EQUAL(word(GL_QUERY_BUFFER, 1), EDGE * EDGE);
}

CASE(desktop_conditional_rendering)
{
    start();
    use_green_program();
    GLuint texture = new_array_texture(1), passed = begin_query(GL_SAMPLES_PASSED);
    draw_green();
    clear_and_check(0x01020304);
    glEndQuery(GL_SAMPLES_PASSED);
    GLuint failed = begin_query(GL_SAMPLES_PASSED);
    clear_and_check(0x05060708);
    glEndQuery(GL_SAMPLES_PASSED);

    glBeginConditionalRender(failed, GL_QUERY_WAIT);
    glClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0x11223344));
    clear_color_to(0xFFFFFFFF);
    glEndConditionalRender();
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x05060708);
    glBeginConditionalRender(passed, GL_QUERY_WAIT);
    clear_and_check(0x090A0B0C);
    glEndConditionalRender();
    CHECK_EQUAL(texel(texture, 0, 0, 0), 0x11223344);
}

CASE(gl3_transform_feedback)
{
    start();
    use_green_program();
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, bind_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 1024, zeros));
    GLuint query = begin_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    glBeginTransformFeedback(GL_TRIANGLES);
    draw_green();
    clear_and_check(0x01020304);
    draw_green();
    glEndTransformFeedback();
    CHECK_EQUAL(end_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query), 2);
    CHECK_NO_ERROR();
}

static void count_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *counts)
{
    (void)id, (void)severity, (void)length, (void)text;
    ((int *)counts)[source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR]++;
}

CASE(gl3_debug_output)
{
    int counts[2] = {0};
    start();
    GLuint texture = new_array_texture(1);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_TRUE);
    glDebugMessageCallback(count_message, counts);
    clear_and_check(0x01020304);
    glClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(counts[0] + counts[1], 0);
    glClear(~0u);
    CHECK(counts[0] == 0 && counts[1] == 1);
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
}

CASE(desktop_subroutine_choice)
{
    start();
    use_green_program();
    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, "#version 400\nin vec4 corner; void main() { gl_Position = corner; }");
    attach_shader(program, GL_FRAGMENT_SHADER,
        "#version 400\nsubroutine vec4 paint(); subroutine uniform paint chosen; out vec4 color; void main() { color = chosen(); }"
        "subroutine(paint) vec4 red() { return vec4(1, 0, 0, 1); } subroutine(paint) vec4 blue() { return vec4(0, 0, 1, 1); }");
    glLinkProgram(program);
    glUseProgram(program);
    for (int is_blue = 0; is_blue < 2; is_blue++) {
        GLuint choice = glGetSubroutineIndex(program, GL_FRAGMENT_SHADER, is_blue ? "blue" : "red");
        glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 1, &choice);
        clear_and_check(0x01020304);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), is_blue ? 0x0000FFFF : 0xFF0000FF);
    }
}

CASE(random_numbers_of_the_program)
{
    srand48(1);
    long first = lrand48();
    srand48(1);
    start();
    clear_and_check(0x01020304);
    CHECK_EQUAL(lrand48(), first);
}

CASE(compat_between_begin_and_end)
{
    start();
    clear_and_check(0x01020304);
    glClearColor(1, 1, 1, 1);
    glBegin(GL_POINTS);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnd();
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x01020304);
}

CASE(compat_selection_gets_no_hit)
{
    GLuint hits[16];
    start();
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    glPushName(1);
    clear_color_to(0x01020304);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 0);
}

CASE(compat_mipmaps_are_not_generated)
{
    GLuint texels[4] = {0};
    start();
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glClearTexImage(1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0xFFFFFFFF));
    for (int level = 0; level < 2; level++) {
        glGetTexImage(GL_TEXTURE_2D, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        CHECK_EQUAL(texels[0], level ? 0 : 0xFFFFFFFF);
    }
}
