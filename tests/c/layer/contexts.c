/* Several contexts and threads. */
#include "objects.h"
#include <pthread.h>

CASE(contexts_keep_their_own_errors)
{
    struct context first = start(), second = new_context(first.handle);
    glEnable(GL_NONE);
    clear_color_to(0x11223344);
    use(second);
    clear_color_to(0x55667788);
    CHECK_NO_ERROR();
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x55667788);
    for (GLuint name = 0; name < 16; name++)
        CHECK(!glIsProgram(name));
    use(first);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x11223344);
}

/* Handles and names come back, and must not be taken for those of the context that had them. */
CASE(contexts_come_and_go)
{
    for (GLuint round = 1; round <= 6; round++) {
        struct context context = start();
        CHECK_NO_ERROR();
        if (round % 3 == 0)
            CHECK(glIsProgram(use_green_program()));
        glEnable(GL_NONE);
        clear_color_to(round);
        CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), round);
        if (round % 2)
            destroy(context);
        release(context);
        if (round % 2 == 0)
            destroy(context);
    }
}

static void *clear_often(void *context)
{
    use(*(struct context *)context);
    for (GLuint color = rand(), end = color + 100; color < end; color++) {
        clear_color_to(color);
        CHECK_EQUAL(read_pixel(GL_RGBA, color % EDGE, 0), color);
    }
    release(*(struct context *)context);
    return NULL;
}

CASE(a_thread_for_each_context)
{
    struct context contexts[4];
    pthread_t threads[COUNT(contexts)];
    for (int i = 0; i < COUNT(contexts); i++)
        contexts[i] = new_context(i % 2 ? contexts[i - 1].handle : NULL);
    for (int i = 0; i < COUNT(contexts); i++)
        CHECK(!pthread_create(&threads[i], NULL, clear_often, &contexts[i]));
    for (int i = 0; i < COUNT(contexts); i++)
        pthread_join(threads[i], NULL);
    clear_often(&contexts[1]);
}

static void *destroy_elsewhere(void *context)
{
    destroy(*(struct context *)context);
    return NULL;
}

CASE(context_destroyed_by_another_thread_lives_while_current)
{
    pthread_t thread;
    struct context context = start();
    glEnable(GL_NONE);
    clear_color_to(0x11223344);
    CHECK(!pthread_create(&thread, NULL, destroy_elsewhere, &context) && !pthread_join(thread, NULL));
    clear_color_to(0x55667788);
    CHECK_EQUAL(read_pixel(GL_RGBA, 0, 0), 0x55667788);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
    for (GLuint name = 0; name < 16; name++)
        CHECK(!glIsProgram(name));
}

CASE(glx_and_egl_in_turn)
{
    struct context contexts[] = {new_glx_context(NULL), new_egl_context(NULL)};
    for (int round = 0; round < 4; round++)
        clear_often(&contexts[round % 2]);
}

CASE(gl3_texture_that_another_context_deleted_stays_bound)
{
    struct context first = start();
    GLuint cleared = new_array_texture(1), deleted = new_array_texture(2);
    GLint layers = 0;
    use(new_context(first.handle));
    glDeleteTextures(1, &deleted);
    use(first);
    glClearTexImage(cleared, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(0x11223344));
    glGetTexLevelParameteriv(GL_TEXTURE_2D_ARRAY, 0, GL_TEXTURE_DEPTH, &layers);
    CHECK_EQUAL(layers, 2);
    CHECK_EQUAL(texel(cleared, 0, 0, 0), 0x11223344);
}
