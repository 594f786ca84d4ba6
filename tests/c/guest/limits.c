/* Past a limit, or out of memory, a call fails at once and the context stays usable. Nothing leaks. */
#include "host.h"

#include <sys/mman.h>

static GLuint *room_for_names(size_t count)
{
    GLuint *names = mmap(NULL, count * sizeof *names, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    CHECK(names != MAP_FAILED);
    return names;
}

static void *raise_error_in_new_thread(void *context)
{
    CHECK(eglMakeCurrent(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), NULL, NULL, context));
    CHECK_ERROR(GL_INVALID_ENUM, glEnable(0));
    return NULL;
}

CASE(sizes_past_the_limits_are_invalid)
{
    start(16);
    CHECK_INTEGERS(GL_MAX_TEXTURE_SIZE, 16384);
    CHECK_INTEGERS(GL_MAX_3D_TEXTURE_SIZE, 2048);
    CHECK_INTEGERS(GL_MAX_ARRAY_TEXTURE_LAYERS, 2048);
    CHECK_INTEGERS(GL_MAX_SAMPLES, 16);
    CHECK_INTEGERS(GL_MAX_LIST_NESTING, 64);
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16385, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 2049, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 1, 1, 2049, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, INT_MAX, INT_MAX));
    CHECK_ERROR(GL_INVALID_OPERATION, glRenderbufferStorageMultisample(GL_RENDERBUFFER, 17, GL_RGBA8, 1, 1));
    CHECK_ERROR(GL_OUT_OF_MEMORY, glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 16384, 16384, 17, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    bind_buffer(GL_ARRAY_BUFFER, 1, NULL);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, LONG_MAX, NULL, GL_STATIC_DRAW));
    clear_and_check(16, RED);
}

CASE(too_many_names_are_out_of_memory)
{
    GLuint *names = room_for_names(INT_MAX);
    start(16);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glGenTextures(INT_MAX, names));
    CHECK_ERROR(GL_OUT_OF_MEMORY, glGenBuffers((1 << 21) + 1, names));
    CHECK_ERROR(GL_OUT_OF_MEMORY, CHECK(!glGenLists(INT_MAX)));
    CHECK_EQUAL(names[0], 0);
    CHECK(glIsList(glGenLists(1000000) + 999999));
    glDeleteLists(1, INT_MAX);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glCreateTextures(GL_TEXTURE_2D, 1 << 21, names));
    CHECK(!glIsTexture(names[0]));
    CHECK_TEXELS(bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4, 1), 0, 0);
    clear_and_check(16, RED);
}

CASE(a_list_that_is_too_long_replaces_nothing)
{
    start(16);
    glNewList(1, GL_COMPILE);
    clear_color_to(GREEN);
    glEndList();
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 5000000; i++)
        glClearColor(1, 0, 0, 1);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glEndList());
    glCallList(1);
    CHECK_COLOR(GREEN);
    CHECK_TEXELS(bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4, 1), 0, 0);
}

CASE(a_list_that_calls_itself_twice_ends)
{
    alarm(PATIENCE_SECONDS);
    start(16);
    glNewList(1, GL_COMPILE);
    glCallList(1);
    glCallList(1);
    clear_color_to(GREEN);
    glEndList();
    glCallList(1);
    CHECK_COLOR(GREEN);
}

CASE(arrays_by_the_thousand_run_out_of_memory_and_can_be_deleted)
{
    enum { MOST = 5000 };
    static GLuint textures[MOST];
    int made = 0;
    start(16);
    EGLContext spare = eglCreateContext(eglGetCurrentDisplay(), EGL_NO_CONFIG_KHR, NULL, NULL);
    glCreateTextures(GL_TEXTURE_2D_ARRAY, MOST, textures);
    for (int i = 0; i < MOST; i++) {
        glTextureStorage3D(textures[i], 1, GL_RGBA8, 64, 64, 2048);
        GLenum error = glGetError();
        CHECK(error == GL_NO_ERROR || error == GL_OUT_OF_MEMORY);
        made += error == GL_NO_ERROR;
    }
    CHECK(made > 500 && made < MOST);
    clear_and_check(16, RED);
    raise_errors(1000);
    pthread_join(spawn(raise_error_in_new_thread, spare), NULL);
    glDeleteTextures(10, textures + made - 10);
    glDeleteTextures(made / 4, textures);
    CHECK_ERROR(GL_NO_ERROR, glTextureStorage3D(textures[MOST - 1], 1, GL_RGBA8, 64, 64, 2048));
}

CASE(a_small_address_space_has_a_small_budget)
{
    GLuint texture;
    GLenum error = GL_NO_ERROR;
    restart_in_address_space(128 * MIB, __func__);
    start(16);
    while (error == GL_NO_ERROR) {
        glCreateTextures(GL_TEXTURE_2D_ARRAY, 1, &texture);
        glTextureStorage3D(texture, 1, GL_RGBA8, 64, 64, 2048);
        error = glGetError();
    }
    CHECK_EQUAL(error, GL_OUT_OF_MEMORY);
    cause_collections();
    clear_and_check(16, RED);
}

CASE(a_lazy_image_without_memory_keeps_its_contents)
{
    make_context(COMPATIBILITY, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 16384, 16384);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, 16384, 16384);
    GLuint texture = bind_storage(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 8192, 8192, 4);
    clear_to(GREEN, 1, 0);
    clear_texture_to(texture, 0, GREEN);

    /* There is room for the depth buffer, or for two of the layers. */
    limit_address_space(process_status("VmSize:") * KIB + 600 * MIB);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glClearTexSubImage(texture, 0, 1, 1, 0, 1, 1, 4, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(RED)));
    CHECK_ERROR(GL_OUT_OF_MEMORY, glTextureSubImage3D(texture, 0, 1, 1, 0, 1, 1, 4, GL_RGBA, GL_UNSIGNED_BYTE, UINTS(1, 2, 3, 4)));
    CHECK_QUERY(GLubyte, glGetTextureSubImage, (texture, 0, 1, 1, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4), 0, 255, 0, 255);
    glDeleteTextures(1, &texture);
    scissor_to(1, 1, 2, 2);
    CHECK_ERROR(GL_OUT_OF_MEMORY, clear_to(RED, 0, 0));
    CHECK_IS(read_pixel(GL_RGBA, 1, 1), GREEN);
    CHECK_IS(read_pixel(GL_DEPTH_COMPONENT, 1, 1), 1);

    limit_address_space(RLIM_INFINITY);
    CHECK_ERROR(GL_NO_ERROR, clear_to(RED, 0, 0));
    CHECK_IS(read_pixel(GL_RGBA, 1, 1), RED);
}

CASE(new_storage_shows_no_old_memory)
{
    static GLubyte noise[30 * 30 * 4], seen[sizeof noise], zeros[sizeof noise];
    memset(noise, 0xA5, sizeof noise);
    start(16);
    for (int i = 0; i < 4; i++) {
        GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 30, 30, 1), buffer = bind_buffer(GL_ARRAY_BUFFER, sizeof noise, NULL);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        CHECK_TEXEL_BOX(texture, 0, 1, 1, 0, 1, 1, 1, 0xA5A5A5A5, 0);
        glGetNamedBufferSubData(buffer, 0, sizeof seen, seen);
        CHECK(!memcmp(seen, zeros, sizeof seen));
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 30, 30, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        glNamedBufferSubData(buffer, 0, sizeof noise, noise);
        glDeleteTextures(1, &texture);
        glDeleteBuffers(1, &buffer);
    }
}

static void check_flat(void (*round)(void), int rounds)
{
    for (int i = 0; i < rounds / 4; i++)
        round();
    long before = process_status("VmRSS:");
    for (int i = 0; i < rounds; i++)
        round();
    long growth = process_status("VmRSS:") - before;
    if (growth > 6 * KIB)
        FAIL("%d rounds took %ld KiB", rounds, growth);
}

static void fill_context(void)
{
    static const GLubyte texels[128 * 128 * 4];
    start(128);
    clear_and_check(128, RED);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    bind_buffer(GL_ARRAY_BUFFER, sizeof texels, texels);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
}

static void fill_and_end_context(void)
{
    fill_context();
    end_context();
}

CASE(contexts_leak_nothing)
{
    check_flat(fill_and_end_context, 1000);
}

static void *abandon_context(void *unused)
{
    fill_context();
    eglDestroySurface(eglGetCurrentDisplay(), eglGetCurrentSurface(EGL_DRAW));
    eglDestroyContext(eglGetCurrentDisplay(), eglGetCurrentContext());
    return unused;
}

static void abandon_in_thread(void)
{
    pthread_join(spawn(abandon_context, NULL), NULL);
}

CASE(a_destroyed_context_whose_thread_has_ended_is_freed)
{
    check_flat(abandon_in_thread, 1000);
}

static void *raise_egl_error(void *unused)
{
    CHECK(!eglDestroyContext(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_NO_CONTEXT));
    return unused;
}

static void call_in_thread(void)
{
    pthread_join(spawn(raise_egl_error, NULL), NULL);
}

/* The runtime's record of a thread is freed by a finalizer. */
CASE(threads_leak_nothing)
{
    check_flat(call_in_thread, 30000);
}
