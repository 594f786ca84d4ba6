/* GLX 1.4 and its extensions. */
#include "glx.h"
#include <time.h>

enum { GLXBadContext = 0, GLXBadDrawable = 2, GLXBadPixmap = 3, GLXBadFBConfig = 9, GLXBadPbuffer = 10, GLXBadWindow = 12 };

#define RAISES(call, error) do { (void)(call); CHECK_EQUAL(take_error(), error); } while (0)
#define DOUBLE LIST(GLX_DOUBLEBUFFER, True)

static unsigned of_drawable(GLXDrawable drawable, int name)
{
    unsigned value = 77;
    glXQueryDrawable(x, drawable, name, &value);
    return value;
}

static GLXPbuffer pbuffer(void) { return glXCreatePbuffer(x, config, LIST(GLX_PBUFFER_WIDTH, 70, GLX_PBUFFER_HEIGHT, 30)); }

CASE(a_window_shows_each_swap_and_follows_a_resize)
{
    Window window = start_in_window(DOUBLE);
    clear_to(ORANGE);
    glFinish();
    CHECK_EQUAL(on_screen(0, 0), 0);
    glXSwapBuffers(x, window);
    CHECK(on_screen(0, 0) == ORANGE && on_screen(200, 149) == ORANGE);
    for (int width = 500; width > 0; width -= 470) {
        XResizeWindow(x, window, width, 333);
        clear_to(GREEN);
        clear_box(3, 0, 10, 10, BLUE);
        glXSwapBuffers(x, window);
        CHECK(on_screen(width - 1, 0) == GREEN && on_screen(3, 323) == BLUE && on_screen(3, 322) == GREEN && on_screen(2, 332) == GREEN);
        CHECK_EQUAL(of_drawable(window, GLX_WIDTH), width);
    }
    CHECK_EQUAL(take_error(), Success);
}

CASE(the_front_buffer_shows_at_a_flush)
{
    start_in_window(DOUBLE);
    glDrawBuffer(GL_FRONT);
    clear_to(RED);
    glFlush();
    CHECK_EQUAL(on_screen(5, 5), RED);
    start_in_window(LIST(GLX_DOUBLEBUFFER, False));
    CHECK_EQUAL(integer(GL_DRAW_BUFFER), GL_FRONT);
    clear_to(BLUE);
    glXWaitGL();
    CHECK_EQUAL(on_screen(5, 5), BLUE);
    clear_to(GREEN);
    CHECK(glXMakeCurrent(x, None, NULL) && on_screen(5, 5) == GREEN);
}

CASE(stereo_has_four_buffers_and_shows_the_left)
{
    Window window = start_in_window(LIST(GLX_DOUBLEBUFFER, True, GLX_STEREO, True));
    clear_to(RED);
    glDrawBuffer(GL_BACK_RIGHT);
    clear_to(BLUE);
    glXSwapBuffers(x, window);
    glReadBuffer(GL_FRONT_RIGHT);
    CHECK(color_at(0, 0) == BLUE && on_screen(0, 0) == RED);
}

CASE(every_config_has_the_buffers_that_it_reports)
{
    static const int pairs[][2] = {
        {GL_RED_BITS, GLX_RED_SIZE}, {GL_ALPHA_BITS, GLX_ALPHA_SIZE}, {GL_DEPTH_BITS, GLX_DEPTH_SIZE}, {GL_STENCIL_BITS, GLX_STENCIL_SIZE},
        {GL_ACCUM_RED_BITS, GLX_ACCUM_RED_SIZE}, {GL_ACCUM_ALPHA_BITS, GLX_ACCUM_ALPHA_SIZE}, {GL_SAMPLES, GLX_SAMPLES},
        {GL_DOUBLEBUFFER, GLX_DOUBLEBUFFER}, {GL_STEREO, GLX_STEREO}};
    int count;
    start(DOUBLE);
    GLXFBConfig *all = glXGetFBConfigs(x, 0, &count);
    CHECK(count > 640);
    for (int i = 0; i < count; i++) {
        config = all[i];
        start(LIST(GLX_FBCONFIG_ID, of_config(GLX_FBCONFIG_ID)));
        GLXPbuffer target = pbuffer();
        CHECK(config == all[i] && glXMakeContextCurrent(x, target, target, context));
        for (size_t pair = 0; pair < sizeof pairs / sizeof *pairs; pair++)
            CHECK_EQUAL(integer(pairs[pair][0]), of_config(pairs[pair][1]));
        glXDestroyPbuffer(x, target);
        glXDestroyContext(x, context);
    }
    CHECK_EQUAL(take_error(), Success);
}

CASE(a_visual_stands_for_the_config_that_was_chosen)
{
    int value;
    start(DOUBLE);
    XVisualInfo *plain = glXChooseVisual(x, 0, LIST(GLX_RGBA));
    XVisualInfo *rich = glXChooseVisual(x, 0, LIST(GLX_RGBA, GLX_STEREO, GLX_DEPTH_SIZE, 1, GLX_ACCUM_RED_SIZE, 1, GLX_SAMPLES, 16));
    CHECK(!glXGetConfig(x, plain, GLX_DOUBLEBUFFER, &value) && !value && !glXGetConfig(x, plain, GLX_DEPTH_SIZE, &value) && !value);
    CHECK(glXMakeCurrent(x, new_window(x, rich->visualid, 9, 9), glXCreateContext(x, rich, NULL, True)));
    CHECK(integer(GL_STEREO) && integer(GL_DEPTH_BITS) == 24 && integer(GL_ACCUM_RED_BITS) == 16 && integer(GL_SAMPLES) == 16);
    CHECK_EQUAL(glXGetConfig(x, plain, GLX_WIDTH, &value), GLX_BAD_ATTRIBUTE);
    CHECK(!glXChooseVisual(x, 0, LIST(GLX_RGBA, GLX_SAMPLES, 17)));
}

CASE(a_window_that_was_queried_first_still_suits_its_context)
{
    start(LIST(GLX_DOUBLEBUFFER, False, GLX_DEPTH_SIZE, 16, GLX_STEREO, True, GLX_SAMPLES, 8));
    Window window = new_window(x, of_config(GLX_VISUAL_ID), 9, 9);
    CHECK(of_drawable(window, GLX_WIDTH) == 9 && glXMakeCurrent(x, window, context));
    CHECK_EQUAL(integer(GL_SAMPLES), 8);
}

CASE(an_srgb_window_encodes)
{
    Window window = start_in_window(LIST(GLX_DOUBLEBUFFER, True, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True));
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_to(0x800000);
    glXSwapBuffers(x, window);
    CHECK_EQUAL(on_screen(0, 0), 0xBC0000);
}

CASE(a_pbuffer_can_hold_colour_indices)
{
    unsigned char index = 0;
    start(LIST(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT));
    CHECK(glXMakeCurrent(x, pbuffer(), context) && integer(GL_INDEX_BITS) == 8);
    glClearIndex(0x15A);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, &index);
    CHECK_EQUAL(index, 0x5A);
    RAISES(glXCreateNewContext(x, config, GLX_RGBA_TYPE, NULL, True), BadMatch);
}

CASE(a_pixmap_mixes_clears_with_x_drawing)
{
    start(DOUBLE);
    Pixmap pixmap = XCreatePixmap(x, DefaultRootWindow(x), 33, 20, 24);
    draw_with_x(x, pixmap, RED, 33, 20);
    CHECK(glXMakeCurrent(x, glXCreatePixmap(x, config, pixmap, NULL), context) && color_at(32, 0) == RED);
    clear_box(0, 0, 5, 5, GREEN);
    glXWaitGL();
    CHECK(pixel_in(pixmap, 4, 15) == GREEN && pixel_in(pixmap, 4, 14) == RED);
    draw_with_x(x, pixmap, BLUE, 2, 2);
    glXWaitX();
    CHECK(color_at(1, 19) == BLUE && color_at(1, 1) == GREEN);
}

CASE(bad_arguments_raise_x_errors)
{
    Window window = start_in_window(LIST(GLX_DOUBLEBUFFER, True, GLX_DEPTH_SIZE, 24));
    GLXContext stale = glXCreateNewContext(x, config, GLX_RGBA_TYPE, NULL, True);
    GLXPbuffer gone = pbuffer();
    glXDestroyContext(x, stale);
    glXDestroyPbuffer(x, gone);
    RAISES(glXMakeCurrent(x, window, stale), first_glx_error + GLXBadContext);
    RAISES(glXMakeCurrent(x, gone, context), first_glx_error + GLXBadDrawable);
    RAISES(glXMakeCurrent(x, window, NULL), BadMatch);
    RAISES(glXSwapBuffers(x, gone), first_glx_error + GLXBadDrawable);
    RAISES(glXDestroyPbuffer(x, gone), first_glx_error + GLXBadPbuffer);
    RAISES(glXDestroyPixmap(x, pbuffer()), first_glx_error + GLXBadPixmap);
    RAISES(glXDestroyWindow(x, pbuffer()), first_glx_error + GLXBadWindow);
    RAISES(glXCreateNewContext(x, (GLXFBConfig)&window, GLX_RGBA_TYPE, NULL, True), first_glx_error + GLXBadFBConfig);
    RAISES(glXCreateNewContext(x, config, 0, NULL, True), BadValue);
    RAISES(glXCreateWindow(x, config, gone, NULL), BadWindow);
    RAISES(glXCreatePixmap(x, config, window, NULL), BadPixmap);
    RAISES(glXCreatePixmap(x, config, XCreatePixmap(x, window, 1, 1, 1), NULL), BadMatch);
    RAISES(glXCreatePbuffer(x, config, LIST(GLX_PBUFFER_WIDTH, 1 << 30)), BadAlloc);
    Window other = new_window(x, of_config(GLX_VISUAL_ID), 9, 9);
    RAISES(glXCreateWindow(x, config, other, NULL), Success);
    RAISES(glXCreateWindow(x, config, other, NULL), BadAlloc);
    CHECK(glXGetCurrentDrawable() == window && glXGetCurrentContext() == context && glXGetCurrentDisplay() == x);
}

static void *use_own_context(void *texture)
{
    RAISES(glXMakeCurrent(x, pbuffer(), context), BadAccess);
    CHECK(glXMakeCurrent(x, pbuffer(), glXCreateNewContext(x, config, GLX_RGBA_TYPE, context, True)));
    CHECK(glIsTexture(*(GLuint *)texture));
    clear_to(BLUE);
    return NULL;
}

CASE(each_thread_has_its_context_and_they_share)
{
    GLuint texture;
    start_in_window(DOUBLE);
    clear_to(RED);
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    in_thread(use_own_context, &texture);
    CHECK_EQUAL(color_at(0, 0), RED);
}

static void *swap_own_window(void *color)
{
    Display *own = XOpenDisplay(NULL);
    XVisualInfo *visual = glXChooseVisual(own, 0, LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    for (int round = 0; round < 20; round++) {
        Window window = new_window(own, visual->visualid, 90, 90);
        GLXContext current = glXCreateContext(own, visual, context, True);
        CHECK(glXMakeCurrent(own, window, current));
        for (int frame = 0; frame < 5; frame++) {
            XResizeWindow(own, window, 70 + 40 * frame, 200 - 30 * frame);
            clear_box(1, 1, 9, 9, (size_t)color);
            glXSwapBuffers(own, window);
            CHECK_EQUAL(color_at(9, 9), (size_t)color);
        }
        glXDestroyContext(own, current);
        XDestroyWindow(own, window);
    }
    XCloseDisplay(own);
    return NULL;
}

CASE(threads_make_resize_and_destroy_windows_at_once)
{
    pthread_t threads[4];
    XInitThreads();
    start(DOUBLE);
    for (size_t i = 0; i < 4; i++)
        CHECK(!pthread_create(&threads[i], NULL, swap_own_window, (void *)(i + 1)));
    for (size_t i = 0; i < 4; i++)
        pthread_join(threads[i], NULL);
    CHECK(take_error() == Success && !is_mapped("memfd:clearicd"));
}

CASE(version_31_is_itself)
{
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    Window window = start_in_window(LIST(GLX_DOUBLEBUFFER, True));
    context = create(x, config, NULL, True, LIST(GLX_CONTEXT_MAJOR_VERSION_ARB, 3, GLX_CONTEXT_MINOR_VERSION_ARB, 1));
    CHECK(glXMakeCurrent(x, window, context));
    check_version_31();
}

CASE(a_context_without_a_config_suits_any_window)
{
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    int type = 0;
    Window window = start_in_window(LIST(GLX_DOUBLEBUFFER, True, GLX_DEPTH_SIZE, 24));
    RAISES(create(x, NULL, NULL, True, LIST(GLX_SCREEN, 0, GLX_RENDER_TYPE, GLX_RGBA_TYPE)), BadValue);
    CHECK(glXMakeCurrent(x, window, context = create(x, NULL, NULL, True, LIST(GLX_SCREEN, 0))) && integer(GL_DEPTH_BITS) == 24);
    CHECK(glXQueryContext(x, context, GLX_RENDER_TYPE, &type) == Success && type == (int)GLX_DONT_CARE);
}

CASE(copying_a_context_takes_the_groups_in_the_mask)
{
    Window window = start_in_window(DOUBLE);
    GLXContext copy = glXCreateNewContext(x, config, GLX_RGBA_TYPE, NULL, True);
    glClearColor(0, 1, 0, 1);
    glClearStencil(9);
    RAISES(glXCopyContext(x, copy, context, GL_COLOR_BUFFER_BIT), BadAccess);
    glXCopyContext(x, context, copy, GL_COLOR_BUFFER_BIT);
    glXMakeCurrent(x, window, copy);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(color_at(0, 0) == GREEN && integer(GL_STENCIL_CLEAR_VALUE) == 0);
}

CASE(a_swap_interval_holds_swaps_back)
{
    PFNGLXSWAPINTERVALEXTPROC set = (void *)glXGetProcAddress((const GLubyte *)"glXSwapIntervalEXT");
    PFNGLXSWAPINTERVALSGIPROC set_current = (void *)glXGetProcAddress((const GLubyte *)"glXSwapIntervalSGI");
    struct timespec before, after;
    Window window = start_in_window(DOUBLE);
    RAISES(set(x, window, -1), BadValue);
    CHECK(set_current(0) == GLX_BAD_VALUE && set_current(2) == 0 && of_drawable(window, GLX_SWAP_INTERVAL_EXT) == 2);
    set(x, window, 3);
    clock_gettime(CLOCK_MONOTONIC, &before);
    for (int frame = 0; frame < 3; frame++)
        glXSwapBuffers(x, window);
    clock_gettime(CLOCK_MONOTONIC, &after);
    CHECK(after.tv_sec - before.tv_sec + (after.tv_nsec - before.tv_nsec) / 1e9 > .09); /* a floor, which load cannot break */
}

CASE(a_destroyed_window_is_ignored_while_it_is_current)
{
    Window window = start_in_window(DOUBLE);
    XDestroyWindow(x, window);
    clear_box(1, 1, 5, 5, RED);
    RAISES(glXSwapBuffers(x, window), Success);
    CHECK(color_at(2, 2) == RED && glXMakeCurrent(x, None, NULL));
    RAISES(glXMakeCurrent(x, window, context), first_glx_error + GLXBadDrawable);
}

CASE(closing_the_display_ends_its_contexts)
{
    start_in_window(LIST(GLX_DOUBLEBUFFER, False));
    clear_box(1, 1, 5, 5, RED);
    XCloseDisplay(x);
    clear_to(RED);
    glFlush();
    CHECK(!glXGetCurrentContext());
    x = NULL;
    Window window = start_in_window(DOUBLE);
    clear_to(BLUE);
    glXSwapBuffers(x, window);
    CHECK_EQUAL(on_screen(0, 0), BLUE);
}
