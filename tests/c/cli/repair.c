/* A program that each fault of layer/fixtures/faulty-histories.c breaks, some that Mesa 22.3 itself does, and what repair costs. None of
 * them is a copy of one of check's cases. */
#include "layer/objects.h"

#include <dlfcn.h>

#define AMBER 0xFF8800FFu
#define TEAL 0x008888FFu

CASE(Deduplicated)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(AMBER);
    glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (const GLenum[]){GL_COLOR_ATTACHMENT0});
    clear_color_to(AMBER);
    CHECK_COLOR(AMBER);
}

CASE(ZerosAndOnes)
{
    start();
    clear_color_to(AMBER);
    clear_color_to(BLUE);
    CHECK_COLOR(BLUE);
}

CASE(Blending)
{
    start();
    glEnable(GL_BLEND);
    clear_color_to(AMBER);
    CHECK_COLOR(AMBER);
}

CASE(StaleSize)
{
    start();
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 2, 2);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, EDGE, EDGE);
    clear_color_to(AMBER);
    CHECK_COLOR(AMBER);
}

CASE(StaleMask)
{
    start();
    clear_color_to(TEAL);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    clear_color_to(AMBER);
    CHECK_COLOR(0xFF8888FF);
}

CASE(StaleDepth)
{
    start();
    use_green_program();
    glEnable(GL_DEPTH_TEST);
    clear_to(AMBER, 1, 0);
    draw_green();
    CHECK_COLOR(GREEN);
}

CASE(StaleSample)
{
    start();
    use_green_program();
    GLuint program = glCreateProgram(), texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4, 1);
    attach_shader(program, GL_VERTEX_SHADER, "attribute vec4 corner; void main() { gl_Position = corner; }");
    attach_shader(program, GL_FRAGMENT_SHADER, "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(0.5)); }");
    glLinkProgram(program);
    glUseProgram(program);
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    clear_color_to(AMBER);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_COLOR(AMBER);
}

CASE(AfterBlit)
{
    start();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(TEAL);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    scissor_to(1, 1, 2, 2);
    clear_color_to(AMBER);
    CHECK_BOX(GL_RGBA, 1, 1, 2, 2, AMBER, TEAL);
}

CASE(AfterSwitch)
{
    start();
    use_green_program();
    draw_green();
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(AMBER);
    CHECK_COLOR(AMBER);
}

CASE(srgb_switched_on)
{
    start();
    bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    clear_color_to(0xCCCCCCFF);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_COLOR(0xE7E7E7FF);
}

CASE(srgb_switched_off)
{
    start();
    bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_color_to(0xCCCCCCFF);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_COLOR(0xCCCCCCFF);
}

CASE(partial_stencil_mask)
{
    start();
    bind_framebuffer(GL_NONE, GL_DEPTH24_STENCIL8);
    glClearBufferiv(GL_STENCIL, 0, INTS(0x3B));
    glStencilMask(0x3C);
    glClearStencil(0xA5);
    glClear(GL_STENCIL_BUFFER_BIT);
    CHECK_ALL(GL_STENCIL_INDEX, 0x27);
}

CASE(converted_buffer_value)
{
    start();
    bind_buffer(GL_ARRAY_BUFFER, 4, zeros);
    glClearBufferData(GL_ARRAY_BUFFER, GL_RGBA8, GL_RGBA, GL_FLOAT, FLOATS(1, 0.2f, 0, 1));
    CHECK_EQUAL(word(GL_ARRAY_BUFFER, 0), 0xFF0033FF);
}

/* Prints how many queries the Counting driver gets for a hundred clears, after the first. */
CASE(count_queries)
{
    start();
    const int *queries = dlsym(dlopen("libGLX_faulty.so.0", RTLD_LAZY), "faulty_driver_queries");
    clear_to(AMBER, 1, 0);
    int before = *queries;
    for (int i = 0; i < 100; i++)
        glClear(ALL_BUFFERS);
    printf("%d\n", *queries - before);
}
