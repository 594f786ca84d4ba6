/* Checks of GL errors, state and pixels, and the objects that many cases start from. A check also fails on a pending GL error. */
#ifndef EXPECT_H
#define EXPECT_H

#include "context.h"

#include <math.h>
#include <stdint.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define INTS(...) ((const GLint[]){__VA_ARGS__})
#define UINTS(...) ((const GLuint[]){__VA_ARGS__})
#define BYTES(...) ((const GLubyte[]){__VA_ARGS__})
#define ALL_BUFFERS (GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)

/* Colours are written 0xRRGGBBAA. */
#define BLACK 0x000000FFu
#define RED 0xFF0000FFu
#define GREEN 0x00FF00FFu
#define BLUE 0x0000FFFFu
#define WHITE 0xFFFFFFFFu

/* A case that loops over a table names the row here, for the message of a failure. */
static char subject[128];
#define SUBJECT(...) snprintf(subject, sizeof subject, __VA_ARGS__)

#define HERE __FILE__, __LINE__
#define FAIL_AT(...) \
    (fprintf(stderr, "%s:%d: %s ", file, line, subject), fprintf(stderr, __VA_ARGS__), fputc('\n', stderr), exit(1))

static inline void expect_error(const char *file, int line, GLenum expected)
{
    GLenum actual = glGetError();
    if (actual != expected)
        FAIL_AT("the GL error is 0x%04X, not 0x%04X", actual, expected);
}

#define CHECK_NO_ERROR() expect_error(HERE, GL_NO_ERROR)
#define CHECK_ERROR(expected, call) (CHECK_NO_ERROR(), (void)(call), expect_error(HERE, expected))

static inline void expect_near(const char *file, int line, const char *what, double actual, double expected, double tolerance)
{
    expect_error(file, line, GL_NO_ERROR);
    if (actual != expected && !(fabs(actual - expected) <= tolerance))
        FAIL_AT("%s is %.10g, not %.10g", what, actual, expected);
}

#define CHECK_NEAR(actual, expected, tolerance) expect_near(HERE, #actual, actual, expected, tolerance)
#define CHECK_IS(actual, expected) CHECK_NEAR(actual, expected, 0)

/* Compares the start of an array of any number type with a list. */
#define CHECK_VALUES(array, ...)                                              \
    do {                                                                      \
        const double expected_[] = {__VA_ARGS__};                             \
        for (int i_ = 0; i_ < COUNT(expected_); i_++) {                       \
            char what_[64];                                                   \
            snprintf(what_, sizeof what_, "%s[%d]", #array, i_);              \
            expect_near(HERE, what_, (double)(array)[i_], expected_[i_], 0);  \
        }                                                                     \
    } while (0)

/* Calls `query(arguments..., array)` and compares the array: CHECK_QUERY(GLint, glGetIntegerv, (GL_SCISSOR_BOX), 0, 0, 8, 8). */
#define SPREAD(...) __VA_ARGS__
#define CHECK_QUERY(type, query, arguments, ...)   \
    do {                                           \
        type answer[64];                           \
        memset(answer, 0x55, sizeof answer);       \
        query(SPREAD arguments, answer);           \
        CHECK_VALUES(answer, __VA_ARGS__);         \
    } while (0)

#define CHECK_INTEGERS(pname, ...) CHECK_QUERY(GLint, glGetIntegerv, (pname), __VA_ARGS__)
#define CHECK_FLOATS(pname, ...) CHECK_QUERY(GLfloat, glGetFloatv, (pname), __VA_ARGS__)
#define CHECK_PIXEL(type, x, y, format, gl_type, ...) CHECK_QUERY(type, glReadPixels, (x, y, 1, 1, format, gl_type), __VA_ARGS__)

static inline uint32_t color_of(const GLubyte *rgba)
{
    return (uint32_t)rgba[0] << 24 | rgba[1] << 16 | rgba[2] << 8 | rgba[3];
}

/* One number for a pixel of the read framebuffer. `format` is GL_RGBA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX or GL_COLOR_INDEX. */
static inline double read_pixel(GLenum format, int x, int y)
{
    union { GLubyte bytes[4]; GLfloat depth; } pixel = {{0x55, 0x55, 0x55, 0x55}};
    glReadPixels(x, y, 1, 1, format, format == GL_DEPTH_COMPONENT ? GL_FLOAT : GL_UNSIGNED_BYTE, &pixel);
    return format == GL_RGBA ? color_of(pixel.bytes) : format == GL_DEPTH_COMPONENT ? (double)pixel.depth : pixel.bytes[0];
}

static inline void expect_box(const char *file, int line, GLenum format, const int box[4], double inside, double outside)
{
    const double depth_step = 1.0 / 0xFFFF;
    for (int y = 0; y < EDGE; y++) {
        for (int x = 0; x < EDGE; x++) {
            double expected = x >= box[0] && x - box[0] < box[2] && y >= box[1] && y - box[1] < box[3] ? inside : outside;
            double actual = read_pixel(format, x, y);
            expect_error(file, line, GL_NO_ERROR);
            if (format == GL_RGBA && actual != expected)
                FAIL_AT("pixel %d, %d is 0x%08X, not 0x%08X", x, y, (unsigned)actual, (unsigned)expected);
            if (!(fabs(actual - expected) < depth_step))
                FAIL_AT("pixel %d, %d is %g, not %g", x, y, actual, expected);
        }
    }
}

#define CHECK_BOX(format, x, y, width, height, inside, outside) expect_box(HERE, format, INTS(x, y, width, height), inside, outside)
#define CHECK_ALL(format, value) CHECK_BOX(format, 0, 0, EDGE, EDGE, value, value)
#define CHECK_COLOR(color) CHECK_ALL(GL_RGBA, color)
#define CHECK_COLOR_OF(buffer, color) (glReadBuffer(buffer), CHECK_COLOR(color))
#define CHECK_BUFFERS(color, depth, stencil) \
    (CHECK_COLOR(color), CHECK_ALL(GL_DEPTH_COMPONENT, depth), CHECK_ALL(GL_STENCIL_INDEX, stencil))

/* A level of a colour texture has `inside` in the box x, y, z, width, height, depth, and `outside` elsewhere. Not for OpenGL ES. */
static inline void expect_texels(const char *file, int line, GLuint texture, int level, const int box[6], uint32_t inside, uint32_t outside)
{
    static GLubyte texels[16 * EDGE * EDGE][4];
    GLint width = 0, height = 0, depth = 0, target = 0;
    glGetTextureLevelParameteriv(texture, level, GL_TEXTURE_WIDTH, &width);
    glGetTextureLevelParameteriv(texture, level, GL_TEXTURE_HEIGHT, &height);
    glGetTextureLevelParameteriv(texture, level, GL_TEXTURE_DEPTH, &depth);
    glGetTextureParameteriv(texture, GL_TEXTURE_TARGET, &target);
    memset(texels, 0x55, sizeof texels);
    glGetTextureImage(texture, level, GL_RGBA, GL_UNSIGNED_BYTE, sizeof texels, texels);
    expect_error(file, line, GL_NO_ERROR);
    if (width * height * depth == 0)
        FAIL_AT("level %d is empty", level);
    for (int i = 0; i < width * height * (target == GL_TEXTURE_CUBE_MAP ? 6 : depth); i++) {
        int at[3] = {i % width, i / width % height, i / width / height}, is_inside = 1;
        for (int axis = 0; axis < 3; axis++)
            is_inside &= at[axis] >= box[axis] && at[axis] - box[axis] < box[axis + 3];
        if (color_of(texels[i]) != (is_inside ? inside : outside))
            FAIL_AT("texel %d, %d, %d is 0x%08X, not 0x%08X", at[0], at[1], at[2], color_of(texels[i]), is_inside ? inside : outside);
    }
}

#define CHECK_TEXEL_BOX(texture, level, x, y, z, width, height, depth, inside, outside) \
    expect_texels(HERE, texture, level, INTS(x, y, z, width, height, depth), inside, outside)
#define CHECK_TEXELS(texture, level, color) CHECK_TEXEL_BOX(texture, level, 0, 0, 0, 0, 0, 0, color, color)

#define RGBA_BYTES(color) BYTES((color) >> 24 & 255, (color) >> 16 & 255, (color) >> 8 & 255, (color) & 255)
#define RGBA_FLOATS(color) \
    FLOATS(((color) >> 24 & 255) / 255.0f, ((color) >> 16 & 255) / 255.0f, ((color) >> 8 & 255) / 255.0f, ((color) & 255) / 255.0f)

static inline void set_clear_values(uint32_t color, float depth, int stencil)
{
    const GLfloat *rgba = RGBA_FLOATS(color);
    glClearColor(rgba[0], rgba[1], rgba[2], rgba[3]);
    glClearDepthf(depth);
    glClearStencil(stencil);
}

static inline void clear_to(uint32_t color, float depth, int stencil)
{
    set_clear_values(color, depth, stencil);
    glClear(ALL_BUFFERS);
}

static inline void clear_color_to(uint32_t color)
{
    set_clear_values(color, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void scissor_to(int x, int y, int width, int height)
{
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, width, height);
}

/* Attaches a new renderbuffer to the draw framebuffer. */
static inline GLuint attach_storage(GLenum attachment, GLenum format, int samples, int width, int height)
{
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    return renderbuffer;
}

static inline GLuint attach(GLenum attachment, GLenum format)
{
    return attach_storage(attachment, format, 0, EDGE, EDGE);
}

/* Binds a new framebuffer object. Either format may be GL_NONE; the second is a packed one. */
static inline GLuint bind_framebuffer(GLenum color_format, GLenum depth_stencil_format)
{
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    if (color_format)
        attach(GL_COLOR_ATTACHMENT0, color_format);
    if (depth_stencil_format)
        attach(GL_DEPTH_STENCIL_ATTACHMENT, depth_stencil_format);
    return framebuffer;
}

static inline GLuint bind_texture(GLenum target)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    return texture;
}

/* Binds a new immutable texture. The sizes are those that texture commands use: 1 where the target lacks one. */
static inline GLuint bind_storage(GLenum target, int levels, GLenum format, int width, int height, int depth)
{
    GLuint texture = bind_texture(target);
    if (target == GL_TEXTURE_1D)
        glTexStorage1D(target, levels, format, width);
    else if (target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_CUBE_MAP_ARRAY)
        glTexStorage3D(target, levels, format, width, height, depth);
    else
        glTexStorage2D(target, levels, format, width, height);
    return texture;
}

static inline void clear_texture_to(GLuint texture, int level, uint32_t color)
{
    glClearTexImage(texture, level, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(color));
}

static inline GLuint bind_buffer(GLenum target, GLsizeiptr size, const void *data)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_DYNAMIC_DRAW);
    return buffer;
}

/* A finished occlusion query that no sample passed. */
static inline GLuint empty_query(void)
{
    GLuint query;
    glGenQueries(1, &query);
    glBeginQuery(GL_ANY_SAMPLES_PASSED, query);
    glEndQuery(GL_ANY_SAMPLES_PASSED);
    return query;
}

#endif
