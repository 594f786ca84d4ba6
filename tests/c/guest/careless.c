/* Calls that a program should not make. These run on the driver, the ICD and the layer; the fuzzer has many more for the driver. */
#include "host.h"

#include <sys/mman.h>

CASE(without_a_context_nothing_happens)
{
    GLint untouched = 7;
    glClear(ALL_BUFFERS);
    glClearBufferfv(GL_COLOR, 0, NULL);
    glClearTexImage(1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glClearBufferData(GL_ARRAY_BUFFER, GL_R8, GL_RED, GL_UNSIGNED_BYTE, NULL);
    glGetIntegerv(GL_NUM_EXTENSIONS, &untouched);
    CHECK(!glGetString(GL_EXTENSIONS) && untouched == 7);
    start(16);
    clear_and_check(16, RED);
}

CASE(null_values_are_invalid)
{
    start(EDGE);
    clear_color_to(GREEN);
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferfv(GL_COLOR, 0, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferiv(GL_STENCIL, 0, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glClearNamedFramebufferuiv(0, GL_COLOR, 0, NULL));
    CHECK_COLOR(GREEN);
}

CASE(sums_past_int_max_change_nothing)
{
    start(EDGE);
    clear_color_to(GREEN);
    scissor_to(INT_MAX, INT_MAX, INT_MAX, INT_MAX);
    clear_color_to(RED);
    scissor_to(INT_MIN, INT_MIN, INT_MAX, INT_MAX);
    clear_color_to(RED);
    CHECK_COLOR(GREEN);
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glClearTexSubImage(texture, 0, 2, 0, 0, INT_MAX, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    bind_buffer(GL_ARRAY_BUFFER, 16, NULL);
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferSubData(GL_ARRAY_BUFFER, GL_R8, 8, LONG_MAX, GL_RED, GL_UNSIGNED_BYTE, NULL));
}

CASE(a_zero_sized_attachment_is_incomplete)
{
    start(0);
    CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClear(GL_COLOR_BUFFER_BIT));
}

CASE(invented_handles_are_errors)
{
    start(16);
    CHECK(!eglCreateContext((EGLDisplay)0x1234, NULL, NULL, NULL) && eglGetError() == EGL_BAD_DISPLAY);
    CHECK(!eglDestroyContext((EGLDisplay)0x1234, (EGLContext)0x5678) && eglGetError() == EGL_BAD_DISPLAY);
    CHECK_ERROR(GL_INVALID_VALUE, glDeleteSync((GLsync)0x1234));
    clear_and_check(16, RED);
}

/* The name of other state, which has four values, must not make the command read four. */
CASE(a_wrong_name_reads_no_values)
{
    long page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(!mprotect(pages + page, page, PROT_NONE));
    const GLfloat *one_value = (GLfloat *)(pages + page) - 1;
    start(16);
    CHECK_ERROR(GL_INVALID_ENUM, glFogfv(GL_LIGHT_MODEL_AMBIENT, one_value));
    CHECK_ERROR(GL_INVALID_ENUM, glLightModelfv(GL_FOG_COLOR, one_value));
    CHECK_ERROR(GL_INVALID_ENUM, glTexEnvfv(GL_TEXTURE_ENV, GL_FOG_COLOR, one_value));
}
