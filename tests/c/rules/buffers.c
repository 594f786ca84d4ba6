/* Buffer objects: their clears (section 6.2.1), then storage, copies and mappings. */
#include "expect.h"

#define CHECK_BYTES(buffer, ...) CHECK_QUERY(GLubyte, glGetNamedBufferSubData, (buffer, 0, sizeof BYTES(__VA_ARGS__)), __VA_ARGS__)
#define CHECK_UNTOUCHED(buffer) CHECK_BYTES(buffer, 1, 2, 3, 4, 5, 6, 7, 8)

static GLuint counting_buffer(GLenum target)
{
    return bind_buffer(target, 8, BYTES(1, 2, 3, 4, 5, 6, 7, 8));
}

static void clear_range(GLintptr offset, GLsizeiptr size)
{
    glClearBufferSubData(GL_ARRAY_BUFFER, GL_RG8, offset, size, GL_RG, GL_UNSIGNED_BYTE, BYTES(90, 91));
}

CASE(every_target)
{
    const GLenum targets[] = { /* table 6.1 */
        GL_ARRAY_BUFFER, GL_ATOMIC_COUNTER_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, GL_DISPATCH_INDIRECT_BUFFER,
        GL_DRAW_INDIRECT_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PARAMETER_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER,
        GL_QUERY_BUFFER, GL_SHADER_STORAGE_BUFFER, GL_TEXTURE_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER, GL_UNIFORM_BUFFER,
    };
    make_context(COMPATIBILITY, COLOR_ONLY);
    for (int i = 0; i < COUNT(targets); i++) {
        SUBJECT("target 0x%X:", targets[i]);
        GLuint buffer = counting_buffer(targets[i]);
        glClearBufferData(targets[i], GL_RG8, GL_RG, GL_UNSIGNED_BYTE, BYTES(10, 11));
        glClearBufferSubData(targets[i], GL_R8, 3, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(99));
        CHECK_BYTES(buffer, 10, 11, 10, 99, 99, 11, 10, 11);
    }
}

CASE(the_named_forms_and_their_ext_aliases)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER), bound = counting_buffer(GL_ARRAY_BUFFER);
    glClearNamedBufferData(buffer, GL_R8, GL_RED, GL_UNSIGNED_BYTE, BYTES(9));
    glClearNamedBufferSubData(buffer, GL_RGBA8, 4, 4, GL_BGR, GL_UNSIGNED_BYTE, BYTES(3, 2, 1));
    CHECK_BYTES(buffer, 9, 9, 9, 9, 1, 2, 3, 255);
    glClearNamedBufferDataEXT(buffer, GL_R8, GL_RED, GL_UNSIGNED_BYTE, BYTES(7));
    glClearNamedBufferSubDataEXT(buffer, GL_RG8, 2, 4, GL_RG, GL_UNSIGNED_BYTE, BYTES(1, 2));
    CHECK_BYTES(buffer, 7, 7, 1, 2, 1, 2, 7, 7);
    CHECK_UNTOUCHED(bound);
}

CASE(null_data_is_zeros)
{
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    glClearBufferSubData(GL_ARRAY_BUFFER, GL_RGBA8, 4, 4, GL_RED, GL_FLOAT, NULL);
    CHECK_BYTES(buffer, 1, 2, 3, 4, 0, 0, 0, 0);
    glClearNamedBufferData(buffer, GL_R8, GL_RED, GL_FLOAT, NULL);
    CHECK_BYTES(buffer, 0, 0, 0, 0, 0, 0, 0, 0);
}

CASE(data_is_converted_to_the_internal_format)
{
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = bind_buffer(GL_ARRAY_BUFFER, 24, NULL);
    glClearNamedBufferData(buffer, GL_RGB32F, GL_RG, GL_UNSIGNED_BYTE, BYTES(255, 51));
    CHECK_QUERY(GLfloat, glGetNamedBufferSubData, (buffer, 0, 24), 1, 0.2f, 0, 1, 0.2f, 0);
    glClearNamedBufferData(buffer, GL_RGBA16F, GL_RGB, GL_FLOAT, FLOATS(-2, 0.5f, 65504));
    CHECK_QUERY(GLushort, glGetNamedBufferSubData, (buffer, 16, 8), 0xC000, 0x3800, 0x7BFF, 0x3C00);
    glClearNamedBufferData(buffer, GL_RG16, GL_RG, GL_FLOAT, FLOATS(2, 0.2f));
    CHECK_QUERY(GLushort, glGetNamedBufferSubData, (buffer, 20, 4), 0xFFFF, 0x3333);
}

CASE(the_compatibility_profile_adds_alpha_luminance_and_intensity)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    glClearNamedBufferData(buffer, GL_LUMINANCE8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    glClearNamedBufferSubData(buffer, GL_ALPHA8, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(5, 6, 7, 8));
    glClearNamedBufferSubData(buffer, GL_INTENSITY16UI_EXT, 4, 2, GL_RG_INTEGER, GL_UNSIGNED_SHORT, BYTES(9, 9, 7, 7));
    CHECK_BYTES(buffer, 1, 4, 8, 4, 9, 9, 1, 4);
}

/* Unlike a texture clear. Section 2.2.1 rounds to the nearest integer. */
CASE(integer_and_other_data_convert_to_each_other)
{
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = bind_buffer(GL_ARRAY_BUFFER, 8, NULL);
    glClearNamedBufferData(buffer, GL_RG32I, GL_RG, GL_FLOAT, FLOATS(-7.25f, 1000.75f));
    CHECK_QUERY(GLint, glGetNamedBufferSubData, (buffer, 0, 8), -7, 1001);
    glClearNamedBufferData(buffer, GL_RG32F, GL_RG_INTEGER, GL_INT, INTS(-7, 1000));
    CHECK_QUERY(GLfloat, glGetNamedBufferSubData, (buffer, 0, 8), -7, 1000);
}

CASE(the_range_must_be_whole_texels_inside_the_buffer)
{
    const GLintptr ranges[][2] = {{-2, 2}, {2, -2}, {1, 2}, {2, 3}, {8, 2}, {10, 0}, {2, INTPTR_MAX - 1}, {INTPTR_MAX - 1, 2}};
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    for (int i = 0; i < COUNT(ranges); i++)
        CHECK_ERROR(GL_INVALID_VALUE, clear_range(ranges[i][0], ranges[i][1]));
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferData(GL_ARRAY_BUFFER, GL_RGB32F, GL_RED, GL_FLOAT, NULL));
    clear_range(8, 0);
    CHECK_UNTOUCHED(buffer);
}

CASE(formats_and_targets_must_be_valid)
{
    const GLenum not_in_table_8_24[] = {GL_RGB8, GL_RGBA, GL_R8_SNORM, GL_SRGB8_ALPHA8, GL_RGB10_A2, GL_DEPTH_COMPONENT16, GL_ALPHA8};
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    for (int i = 0; i < COUNT(not_in_table_8_24); i++)
        CHECK_ERROR(GL_INVALID_ENUM, glClearBufferData(GL_ARRAY_BUFFER, not_in_table_8_24[i], GL_RED, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glClearBufferData(GL_TEXTURE_2D, GL_R8, GL_RED, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferData(GL_ARRAY_BUFFER, GL_R8, GL_R8, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferData(GL_ARRAY_BUFFER, GL_R8, GL_RED, GL_DOUBLE, NULL));
    CHECK_UNTOUCHED(buffer);
}

CASE(there_must_be_a_buffer_object)
{
    GLuint unbound;
    make_context(CORE, COLOR_ONLY);
    glGenBuffers(1, &unbound);
    CHECK_ERROR(GL_INVALID_VALUE, clear_range(0, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedBufferData(0, GL_R8, GL_RED, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedBufferData(unbound, GL_R8, GL_RED, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedBufferSubData(9999, GL_R8, 0, 0, GL_RED, GL_FLOAT, NULL));
    CHECK(!glIsBuffer(unbound));
}

CASE(only_the_mapped_range_is_refused)
{
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    const GLubyte *mapped = glMapBufferRange(GL_ARRAY_BUFFER, 3, 3, GL_MAP_READ_BIT);
    CHECK_ERROR(GL_INVALID_OPERATION, clear_range(2, 2));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedBufferData(buffer, GL_R8, GL_RED, GL_FLOAT, NULL));
    clear_range(0, 2);
    clear_range(6, 2);
    CHECK_VALUES(mapped, 4, 5, 6);
    CHECK(glUnmapNamedBuffer(buffer));
    CHECK_BYTES(buffer, 90, 91, 3, 4, 5, 6, 90, 91);
}

CASE(a_persistent_mapping_shows_the_clear)
{
    const GLbitfield access = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    glNamedBufferStorage(buffer, 8, BYTES(1, 2, 3, 4, 5, 6, 7, 8), access);
    GLubyte *mapped = glMapNamedBufferRange(buffer, 0, 8, access);
    clear_range(2, 4);
    glFinish();
    CHECK_VALUES(mapped, 1, 2, 90, 91, 90, 91, 7, 8);
    mapped[2] = 50;
    CHECK_BYTES(buffer, 1, 2, 50, 91, 90, 91, 7, 8);
}

CASE(immutable_storage_can_be_cleared_but_not_updated)
{
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    CHECK_ERROR(GL_INVALID_VALUE, glBufferStorage(GL_ARRAY_BUFFER, 4, NULL, GL_MAP_COHERENT_BIT | GL_MAP_READ_BIT));
    CHECK_UNTOUCHED(buffer);
    glBufferStorage(GL_ARRAY_BUFFER, 4, BYTES(1, 2, 3, 4), 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glNamedBufferSubData(buffer, 0, 1, BYTES(9)));
    CHECK_ERROR(GL_INVALID_OPERATION, glNamedBufferData(buffer, 1, BYTES(9), GL_STATIC_DRAW));
    CHECK_ERROR(GL_INVALID_OPERATION, CHECK(!glMapNamedBuffer(buffer, GL_READ_ONLY)));
    clear_range(2, 2);
    CHECK_BYTES(buffer, 1, 2, 90, 91);
    CHECK_QUERY(GLint, glGetNamedBufferParameteriv, (buffer, GL_BUFFER_IMMUTABLE_STORAGE), GL_TRUE);
}

CASE(copies)
{
    make_context(CORE, COLOR_ONLY);
    GLuint source = counting_buffer(GL_COPY_READ_BUFFER), target = counting_buffer(GL_COPY_WRITE_BUFFER);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 5, 0, 3);
    glCopyNamedBufferSubData(target, target, 0, 6, 2);
    CHECK_ERROR(GL_INVALID_VALUE, glCopyNamedBufferSubData(target, target, 0, 1, 2));
    CHECK_ERROR(GL_INVALID_VALUE, glCopyNamedBufferSubData(source, target, 0, 7, 2));
    glMapNamedBufferRange(source, 7, 1, GL_MAP_READ_BIT);
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyNamedBufferSubData(source, target, 0, 0, 1));
    CHECK_BYTES(target, 6, 7, 8, 4, 5, 6, 6, 7);
}

CASE(a_mapping_is_reported_and_flushed)
{
    void *pointer = NULL;
    make_context(CORE, COLOR_ONLY);
    GLuint buffer = counting_buffer(GL_ARRAY_BUFFER);
    GLubyte *mapped = glMapNamedBufferRange(buffer, 2, 4, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
    glGetNamedBufferPointerv(buffer, GL_BUFFER_MAP_POINTER, &pointer);
    CHECK(pointer == mapped && (uintptr_t)(mapped - 2) % 64 == 0);
    CHECK_QUERY(GLint64, glGetNamedBufferParameteri64v, (buffer, GL_BUFFER_MAP_OFFSET), 2);
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    mapped[1] = 50;
    CHECK_ERROR(GL_INVALID_VALUE, glFlushMappedNamedBufferRange(buffer, 1, 4));
    glFlushMappedBufferRange(GL_ARRAY_BUFFER, 1, 1);
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_ERROR(GL_INVALID_OPERATION, glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_BYTES(buffer, 1, 2, 3, 50, 5, 6, 7, 8);
}
