/* What the layer's test programs need beyond expect.h: above all, something to draw. */
#ifndef OBJECTS_H
#define OBJECTS_H

#include "stage.h"

static const GLuint zeros[EDGE * EDGE * 4];

static inline GLint integer(GLenum name)
{
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

static inline GLuint depth_bits(int x, int y, int bits)
{
    GLuint value = 0;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &value);
    return value >> (32 - bits);
}

/* An RGBA8 array of zeros, left bound. */
static inline GLuint new_array_texture(int layers)
{
    GLuint name = bind_storage(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, EDGE, EDGE, layers);
    for (int layer = 0; layer < layers; layer++)
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, layer, EDGE, EDGE, 1, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
    return name;
}

/* Leaves a framebuffer of its own bound. */
static inline GLuint texel(GLuint texture, int x, int y, int layer)
{
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
    return read_pixel(GL_RGBA, x, y);
}

static inline GLuint word(GLenum target, GLintptr index)
{
    GLuint value = 0;
    glGetBufferSubData(target, index * sizeof value, sizeof value, &value);
    return value;
}

static inline void attach_shader(GLuint program, GLenum stage, const char *source)
{
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* Makes current a program for draw_green, whose vertices transform feedback can capture. */
static inline GLuint use_green_program(void)
{
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    GLuint program = glCreateProgram(), array;
    attach_shader(program, GL_VERTEX_SHADER, "#version 100\nattribute vec4 corner; void main() { gl_Position = corner; }");
    attach_shader(program, GL_FRAGMENT_SHADER, "#version 100\nvoid main() { gl_FragColor = vec4(0, 1, 0, 1); }");
    if (!context_is("-es2")) {
        glTransformFeedbackVaryings(program, 1, (const char *[]){"gl_Position"}, GL_INTERLEAVED_ATTRIBS);
        glGenVertexArrays(1, &array);
        glBindVertexArray(array);
    }
    glLinkProgram(program);
    glUseProgram(program);
    bind_buffer(GL_ARRAY_BUFFER, sizeof corners, corners);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    CHECK_NO_ERROR();
    return program;
}

/* One triangle over the whole viewport. */
static inline void draw_green(void)
{
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

#endif
