/* Objects that outlive their names, and names that are handed out again. */
#include "objects.h"

/* Mesa's option: glGen* gives the lowest free name, as other drivers do. */
static struct context start_reusing_names(void)
{
    setenv("force_gl_names_reuse", "true", 1);
    return start();
}

static void delete_in_another_context(struct context own, void (*delete)(GLsizei, const GLuint *), GLuint name)
{
    use(new_context(own.handle));
    delete(1, &name);
    use(own);
}

CASE(attached_renderbuffer)
{
    start_reusing_names();
    GLuint framebuffer = bind_framebuffer(GL_NONE, GL_NONE), name = attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    bind_framebuffer(GL_NONE, GL_NONE);
    glDeleteRenderbuffers(1, &name);
    CHECK_EQUAL(attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA4, 0, 1, 1), name);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    clear_color_to(0x12345678);
    CHECK_COLOR(0x12345678);
}

CASE(gl3_attached_layered_texture)
{
    start_reusing_names();
    GLuint name = new_array_texture(3), layered = bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, name, 0);
    GLuint last = bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, name, 0, 2);
    GLuint other = bind_framebuffer(GL_NONE, GL_NONE);
    glDeleteTextures(1, &name);
    CHECK_EQUAL(new_array_texture(2), name);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, name, 0);

    GLuint program = use_green_program();
    glBindFramebuffer(GL_FRAMEBUFFER, layered);
    clear_color_to(GREEN);
    glDeleteProgram(program);
    glUseProgram(0);
    CHECK(!glIsProgram(program));
    CHECK_EQUAL(texel(name, 0, 0, 0), 0);
    glBindFramebuffer(GL_FRAMEBUFFER, other);
    clear_color_to(BLUE);
    CHECK_EQUAL(texel(name, 0, 0, 1), BLUE);
    glBindFramebuffer(GL_FRAMEBUFFER, last);
    CHECK_COLOR(GREEN);
}

CASE(compat_attached_luminance_texture)
{
    start();
    GLuint name = bind_texture(GL_TEXTURE_2D), framebuffer = bind_framebuffer(GL_NONE, GL_NONE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8, EDGE, EDGE, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDeleteTextures(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    clear_color_to(0x40000000);
    CHECK_EQUAL((GLuint)read_pixel(GL_RGBA, 1, 1) >> 24, 0x40);
}

CASE(gl3_bound_texture)
{
    GLint layers = 0;
    struct context own = start_reusing_names();
    GLuint cleared = new_array_texture(1), name = new_array_texture(2);
    delete_in_another_context(own, glDeleteTextures, name);
    glActiveTexture(GL_TEXTURE1);
    CHECK_EQUAL(new_array_texture(3), name);
    glActiveTexture(GL_TEXTURE0);
    clear_texture_to(cleared, 0, GREEN);
    glGetTexLevelParameteriv(GL_TEXTURE_2D_ARRAY, 0, GL_TEXTURE_DEPTH, &layers);
    CHECK_EQUAL(layers, 2);
    CHECK_EQUAL(texel(cleared, 0, 0, 0), GREEN);
}

CASE(desktop_bound_buffers)
{
    const GLenum targets[] = {GL_PIXEL_UNPACK_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER};
    struct context own = start_reusing_names();
    GLuint texture = new_array_texture(1), name = bind_buffer(GL_PIXEL_UNPACK_BUFFER, 256, zeros);
    for (int i = 0; i < COUNT(targets); i++)
        glBindBuffer(targets[i], name);
    delete_in_another_context(own, glDeleteBuffers, name);
    CHECK_EQUAL(bind_buffer(GL_UNIFORM_BUFFER, 8, zeros), name);
    clear_texture_to(texture, 0, GREEN);
    glClearNamedBufferData(name, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(7));
    for (int i = 0; i < COUNT(targets); i++)
        CHECK_QUERY(GLint, glGetBufferParameteriv, (targets[i], GL_BUFFER_SIZE), 256);
    CHECK_EQUAL(word(GL_UNIFORM_BUFFER, 1), 7);
    CHECK_EQUAL(texel(texture, 0, 0, 0), GREEN);
}

/* The layer copies to such a buffer once it is unmapped, and needs two bindings for that. */
CASE(desktop_bound_buffers_beside_a_mapped_one)
{
    const GLenum targets[] = {GL_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER};
    GLuint mapped;
    struct context own = start();
    glCreateBuffers(1, &mapped);
    glNamedBufferStorage(mapped, 8, zeros, GL_MAP_WRITE_BIT);
    *(GLuint *)glMapNamedBufferRange(mapped, 0, 4, GL_MAP_WRITE_BIT) = 1;
    glClearNamedBufferSubData(mapped, GL_R32UI, 4, 4, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(2));
    GLuint name = bind_buffer(GL_ARRAY_BUFFER, 256, zeros);
    for (int i = 0; i < COUNT(targets); i++)
        glBindBuffer(targets[i], name);
    delete_in_another_context(own, glDeleteBuffers, name);
    CHECK(glUnmapNamedBuffer(mapped));
    CHECK_QUERY(GLuint, glGetNamedBufferSubData, (mapped, 0, 8), 1, 2);
    for (int i = 0; i < COUNT(targets); i++)
        CHECK_QUERY(GLint, glGetBufferParameteriv, (targets[i], GL_BUFFER_SIZE), 256);
}

/* The layer remembers only so many. */
CASE(desktop_deletions_without_end)
{
    static GLuint names[70000];
    struct context own = start();
    use(new_context(own.handle));
    glGenBuffers(COUNT(names), names);
    glDeleteBuffers(COUNT(names), names);
    use(own);
    GLuint framebuffer = bind_framebuffer(GL_RGBA8, GL_NONE);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    CHECK_COLOR(GREEN);
}

CASE(bound_renderbuffer)
{
    struct context own = start_reusing_names();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    GLuint name = attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, EDGE, EDGE);
    delete_in_another_context(own, glDeleteRenderbuffers, name);
    clear_to(GREEN, 1, 0);
    CHECK_COLOR(GREEN);
    CHECK_QUERY(GLint, glGetRenderbufferParameteriv, (GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH), EDGE);
    CHECK(!glIsRenderbuffer(name));
}

CASE(vertex_buffer_of_an_array_that_was_not_bound)
{
    GLuint other;
    start_reusing_names();
    use_green_program();
    GLuint name = integer(GL_ARRAY_BUFFER_BINDING), array = integer(GL_VERTEX_ARRAY_BINDING);
    glGenVertexArrays(1, &other);
    glBindVertexArray(other);
    glDeleteBuffers(1, &name);
    glBindVertexArray(array);
    clear_color_to(RED);
    draw_green();
    CHECK_COLOR(GREEN);
}

static void delete_program(GLsizei count, const GLuint *name)
{
    glDeleteProgram(name[count - 1]);
}

CASE(current_program_of_another_context)
{
    struct context own = start();
    GLuint program = use_green_program();
    delete_in_another_context(own, delete_program, program);
    clear_color_to(RED);
    CHECK_COLOR(RED);
    draw_green();
    CHECK_COLOR(GREEN);
    glUseProgram(0);
    CHECK(!glIsProgram(program));
}

/* At the next flush llvmpipe drops the shaders that it last drew with, whichever they are. */
CASE(unused_program_of_another_context)
{
    setenv("CLEARICD_LAYER_WRITE", "quad", 1);
    struct context own = start();
    GLuint program = use_green_program();
    draw_green();
    glUseProgram(0);
    clear_color_to(RED);
    delete_in_another_context(own, delete_program, program);
    for (int frame = 0; frame < 3; frame++) {
        glFlush();
        clear_color_to(frame);
        CHECK_COLOR(frame);
    }
}

/* No quad can be drawn, as the program could not be made current again. */
CASE(desktop_current_program_that_failed_to_link_again)
{
    start();
    GLuint program = use_green_program();
    attach_shader(program, GL_FRAGMENT_SHADER, "no shader");
    glLinkProgram(program);
    clear_to(RED, 1, 5);
    CHECK_BUFFERS(RED, 1, 5);
    CHECK_INTEGERS(GL_CURRENT_PROGRAM, program);
}

CASE(deleted_program_goes_with_its_use)
{
    start();
    GLuint program = use_green_program();
    glDeleteProgram(program);
    clear_color_to(RED);
    glUseProgram(0);
    for (GLuint name = 1; name < 16; name++)
        CHECK_ERROR(GL_INVALID_VALUE, glUseProgram(name));
}

/* Outside the core profile a program need not generate its names. */
CASE(compat_framebuffer_names_that_the_program_picks)
{
    setenv("CLEARICD_LAYER_WRITE", "blit", 1);
    start_reusing_names();
    for (GLuint name = 1; name < 4; name++) {
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        clear_color_to(name);
        CHECK_COLOR(name);
        CHECK(!glIsFramebuffer(name));
        glBindFramebuffer(GL_FRAMEBUFFER, name);
        CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    }
}

CASE(names_that_were_never_used_are_deleted)
{
    start();
    clear_color_to(RED);
    for (GLuint name = 1; name < 16; name++) {
        glDeleteVertexArrays(1, &name);
        CHECK_ERROR(GL_INVALID_VALUE, glDeleteProgram(name));
    }
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
}
