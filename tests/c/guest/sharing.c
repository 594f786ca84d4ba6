/* Threads that clear, respecify, map, view and delete the same objects at once. */
#include "host.h"

enum { THREADS = 4, ROUNDS = 4000, NAMES = 3, LARGEST = 130 };

static EGLDisplay display;
static EGLContext first;

/* Every write is of one whole grey, so any other texel is memory that was not the image's. */
static void check_grey(const GLubyte *texels, int count)
{
    for (const GLubyte *texel = texels; texel < texels + 4 * count; texel += 4)
        CHECK(texel[0] == texel[1] && texel[1] == texel[2] && texel[2] == texel[3]);
}

static void use_texture(GLuint name, unsigned *seed, const GLubyte *grey)
{
    static _Thread_local GLubyte texels[LARGEST * LARGEST * 4];
    int size = 1 + rand_r(seed) % LARGEST;
    switch (rand_r(seed) % 8) {
    case 0:
        glDeleteTextures(1, &name);
        break;
    case 1:
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        break;
    case 2:
        glClearTexSubImage(name, 0, 0, 0, 0, size / 2, size / 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, grey);
        break;
    case 3:
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, name, 0);
        break;
    case 4:
        scissor_to(1, 1, size, size);
        clear_color_to(grey[0] * 0x01010101u);
        break;
    case 5:
        glReadPixels(0, 0, LARGEST, LARGEST, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        check_grey(texels, LARGEST * LARGEST);
        break;
    case 6:
        glGetTextureImage(name, 0, GL_RGBA, GL_UNSIGNED_BYTE, sizeof texels, texels);
        check_grey(texels, LARGEST * LARGEST);
        break;
    default:
        glGenerateTextureMipmap(name);
    }
}

static void use_buffer(GLuint name, unsigned *seed, const GLubyte *grey)
{
    GLubyte bytes[64] = {0};
    switch (rand_r(seed) % 6) {
    case 0:
        glDeleteBuffers(1, &name);
        break;
    case 1:
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glBufferData(GL_ARRAY_BUFFER, 4 << rand_r(seed) % 16, NULL, GL_DYNAMIC_DRAW);
        break;
    case 2:
        glClearBufferData(GL_ARRAY_BUFFER, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, grey);
        break;
    case 3:
        glMapNamedBuffer(name, GL_READ_ONLY);
        break;
    case 4:
        glUnmapNamedBuffer(name);
        break;
    default:
        glGetNamedBufferSubData(name, 0, sizeof bytes, bytes);
        check_grey(bytes, sizeof bytes / 4);
    }
}

static void use_list(GLuint name, unsigned *seed)
{
    glCallList(name);
    glNewList(name, GL_COMPILE);
    glClear(GL_COLOR_BUFFER_BIT);
    glEndList();
    glDeleteLists(rand_r(seed) % NAMES, 1);
}

static void *meddle(void *number)
{
    unsigned seed = (uintptr_t)number;
    eglBindAPI(EGL_OPENGL_API);
    for (int round = 0; round < ROUNDS; round++) {
        if (round % 500 == 0) {
            eglDestroyContext(display, eglGetCurrentContext());
            CHECK(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, first, NULL)));
            bind_framebuffer(GL_NONE, GL_NONE);
        }
        GLubyte level = rand_r(&seed), grey[4] = {level, level, level, level};
        use_texture(1 + rand_r(&seed) % NAMES, &seed, grey);
        use_buffer(1 + rand_r(&seed) % NAMES, &seed, grey);
        use_list(1 + rand_r(&seed) % NAMES, &seed);
        glGetError();
    }
    return NULL;
}

CASE(threads_meddle_with_the_same_objects)
{
    pthread_t threads[THREADS];
    start(16);
    display = eglGetCurrentDisplay();
    first = eglGetCurrentContext();
    for (intptr_t i = 0; i < THREADS; i++)
        threads[i] = spawn(meddle, (void *)i);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    clear_and_check(16, RED);
}

static void *delete_in_other_context(void *names)
{
    eglBindAPI(EGL_OPENGL_API);
    CHECK(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, first, NULL)));
    glDeleteTextures(1, names);
    glDeleteBuffers(1, (GLuint *)names + 1);
    CHECK(eglTerminate(display) && eglReleaseThread());
    return NULL;
}

/* Section 5.1.3, and section 3.2 of EGL. */
CASE(what_is_bound_attached_viewed_or_current_outlives_deletion_elsewhere)
{
    GLuint view;
    start(EDGE);
    display = eglGetCurrentDisplay();
    first = eglGetCurrentContext();
    GLuint names[] = {bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, EDGE, EDGE, 1), bind_buffer(GL_ARRAY_BUFFER, 4, NULL)};
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, names[0], 0);
    glGenTextures(1, &view);
    glTextureView(view, GL_TEXTURE_2D, names[0], GL_RGBA8, 0, 1, 0, 1);
    pthread_join(spawn(delete_in_other_context, names), NULL);

    CHECK(!glIsTexture(names[0]) && !glIsBuffer(names[1]));
    clear_and_check(EDGE, BLUE);
    CHECK_TEXEL_BOX(view, 0, 1, 1, 0, EDGE - 2, EDGE - 2, 1, BLUE, BLACK);
    glClearBufferData(GL_ARRAY_BUFFER, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(GREEN));
    CHECK_EQUAL(color_of(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)), GREEN);
}

static GLuint doomed;

static void APIENTRY call_gl(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei size, const GLchar *text, const void *user)
{
    (void)source, (void)type, (void)id, (void)severity, (void)size, (void)text, (void)user;
    glDeleteFramebuffers(1, &doomed);
    glDeleteLists(1, 1);
    glClear(~0u);
}

/* The masked depth buffer is explained to the callback, which deletes what the clear and its list are using. */
CASE(a_debug_callback_calls_gl)
{
    setenv("CLEARICD_EXPLAIN", "1", 1);
    setenv("CLEARICD_LOG", "/dev/null", 1);
    make_context(COMPATIBILITY, COLOR_ONLY);
    doomed = bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    glDepthMask(GL_FALSE);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(call_gl, NULL);
    glNewList(1, GL_COMPILE);
    clear_to(RED, 1, 0);
    clear_color_to(GREEN);
    glEndList();
    CHECK_ERROR(GL_INVALID_VALUE, glCallList(1));
    CHECK_INTEGERS(GL_DRAW_FRAMEBUFFER_BINDING, 0);
    CHECK_COLOR(GREEN);
}
