/* Clears that repeat, on images too large for verify to read whole each time. */
#include "objects.h"

enum { LARGE = 200, TIMES = 12 };

static void bind_large_framebuffer(int samples)
{
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples, LARGE, LARGE);
    attach_storage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples, LARGE, LARGE);
}

/* Each has another value and place than the one before. */
static void clear_boxes(int edge)
{
    for (int i = 1; i <= TIMES; i++) {
        scissor_to(3 * i - 5, 2 * i, edge, edge);
        glClearColor(i / 16.f, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
}

CASE(whole)
{
    start();
    bind_large_framebuffer(0);
    for (int i = 1; i <= TIMES; i++) {
        glClearColor(i / 16.f, 0, 1, 1);
        glClearStencil(i);
        glClear(ALL_BUFFERS);
    }
}

CASE(small_boxes)
{
    start();
    bind_large_framebuffer(0);
    clear_boxes(10);
}

CASE(large_masked_boxes)
{
    start();
    bind_large_framebuffer(0);
    glColorMask(GL_TRUE, GL_TRUE, GL_FALSE, GL_TRUE);
    clear_boxes(150);
}

CASE(multisample_boxes)
{
    start();
    bind_large_framebuffer(4);
    clear_boxes(150);
}

static void clear_texture_boxes(GLenum target, int depth)
{
    GLuint texture;
    start();
    glCreateTextures(target, 1, &texture);
    if (target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_3D || target == GL_TEXTURE_CUBE_MAP_ARRAY)
        glTextureStorage3D(texture, 2, GL_RGBA8, 2 * LARGE, 2 * LARGE, depth);
    else
        glTextureStorage2D(texture, 2, GL_RGBA8, 2 * LARGE, target == GL_TEXTURE_1D_ARRAY ? LARGE : 2 * LARGE);
    for (int i = 1; i <= TIMES; i++)
        glClearTexSubImage(texture, 1, i, 2 * i, i % 3 % depth, 150, 150, 1, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(i << 24 | 0xFF));
    CHECK_NO_ERROR();
}

CASE(array_texture) { clear_texture_boxes(GL_TEXTURE_2D_ARRAY, 3); }
CASE(array_of_rows) { clear_texture_boxes(GL_TEXTURE_1D_ARRAY, 1); }
CASE(volume) { clear_texture_boxes(GL_TEXTURE_3D, 6); }
CASE(cube_map) { clear_texture_boxes(GL_TEXTURE_CUBE_MAP, 6); }
CASE(cube_map_array) { clear_texture_boxes(GL_TEXTURE_CUBE_MAP_ARRAY, 6); }

CASE(buffer_ranges)
{
    start();
    bind_buffer(GL_ARRAY_BUFFER, 400000, NULL);
    for (int i = 1; i <= TIMES; i++)
        glClearBufferSubData(GL_ARRAY_BUFFER, GL_R32UI, 400 * i, 200000, GL_RED_INTEGER, GL_UNSIGNED_INT, UINTS(i));
    CHECK_NO_ERROR();
}
