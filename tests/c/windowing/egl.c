/* EGL 1.5. */
#include "egl.h"
#include "screen.h"
#include <dlfcn.h>
#include <sys/mman.h>

static Display *x;

static void start(void)
{
    start_on(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT);
    use(pbuffer());
}

static Window start_in_window(const EGLint *attributes)
{
    start_on(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, x = XOpenDisplay(NULL), NULL), EGL_WINDOW_BIT);
    Window window = new_window(x, of_config(config, EGL_NATIVE_VISUAL_ID), 100, 80);
    use(eglCreateWindowSurface(display, config, window, attributes));
    return window;
}

CASE(a_pbuffer_keeps_its_contents_through_a_swap)
{
    start();
    clear_to(ORANGE);
    CHECK(eglSwapBuffers(display, surface));
    CHECK_EQUAL(color_at(69, 29), ORANGE);
    CHECK(of_surface(EGL_WIDTH) == 70 && of_surface(EGL_HEIGHT) == 30 && of_surface(EGL_RENDER_BUFFER) == EGL_BACK_BUFFER);
    CHECK(eglGetCurrentContext() == context && eglGetCurrentDisplay() == display && eglGetCurrentSurface(EGL_READ) == surface);
}

CASE(the_device_platform_renders)
{
    PFNEGLQUERYDEVICESEXTPROC query = (void *)eglGetProcAddress("eglQueryDevicesEXT");
    PFNEGLQUERYDEVICESTRINGEXTPROC string = (void *)eglGetProcAddress("eglQueryDeviceStringEXT");
    EGLDeviceEXT devices[4];
    EGLint count;
    CHECK(query(4, devices, &count) && count == 1 && strstr(string(devices[0], EGL_EXTENSIONS), "EGL_MESA_device_software"));
    REFUSED(string(&count, EGL_EXTENSIONS), EGL_BAD_DEVICE_EXT);
    start_on(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[0], NULL), EGL_PBUFFER_BIT);
    use(pbuffer());
    clear_to(BLUE);
    CHECK_EQUAL(color_at(0, 0), BLUE);
}

CASE(configs_are_sorted_as_the_specification_says)
{
    start();
    EGLConfig smallest = choose(LIST(EGL_SURFACE_TYPE, 0)), deepest = choose(LIST(EGL_SURFACE_TYPE, 0, EGL_RED_SIZE, 1));
    CHECK(of_config(smallest, EGL_BUFFER_SIZE) == 16 && !of_config(smallest, EGL_DEPTH_SIZE) && !of_config(smallest, EGL_SAMPLES));
    CHECK_EQUAL(of_config(deepest, EGL_RED_SIZE), 10);
    CHECK_EQUAL(of_config(config, EGL_DEPTH_SIZE), 16);
    CHECK_EQUAL(of_config(choose(LIST(EGL_SURFACE_TYPE, 0, EGL_SAMPLES, 9)), EGL_SAMPLES), 16);
    CHECK(choose(LIST(EGL_CONFIG_ID, of_config(config, EGL_CONFIG_ID), EGL_RED_SIZE, 99)) == config);
    CHECK(!choose(LIST(EGL_SURFACE_TYPE, EGL_WINDOW_BIT)) && !choose(LIST(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT)));
}

CASE(every_config_has_the_buffers_that_it_reports)
{
    EGLConfig all[999];
    EGLint count;
    start();
    CHECK(eglGetConfigs(display, all, 999, &count) && count == 150);
    context = eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL);
    for (int i = 0; i < count; i++) {
        config = all[i];
        use(pbuffer());
        CHECK(integer(GL_GREEN_BITS) == of_config(config, EGL_GREEN_SIZE) && integer(GL_ALPHA_BITS) == of_config(config, EGL_ALPHA_SIZE));
        CHECK(integer(GL_DEPTH_BITS) == of_config(config, EGL_DEPTH_SIZE) && integer(GL_SAMPLES) == of_config(config, EGL_SAMPLES));
        CHECK_EQUAL(integer(GL_STENCIL_BITS), of_config(config, EGL_STENCIL_SIZE));
        clear_to(GREEN);
        CHECK_EQUAL(color_at(1, 1), GREEN);
        CHECK(eglDestroySurface(display, surface));
    }
}

CASE(an_srgb_surface_encodes)
{
    start();
    use(eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB)));
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_to(0x800000);
    glDisable(GL_FRAMEBUFFER_SRGB);
    CHECK_EQUAL(color_at(0, 0), 0xBC0000);
}

CASE(contexts_have_the_api_that_was_asked_for)
{
    start();
    CHECK_EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    context = eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE));
    use(surface);
    CHECK(integer(GL_CONTEXT_PROFILE_MASK) == GL_CONTEXT_CORE_PROFILE_BIT && integer(GL_CONTEXT_FLAGS) == GL_CONTEXT_FLAG_DEBUG_BIT);
    REFUSED(eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 7)), EGL_BAD_MATCH);
    eglBindAPI(EGL_OPENGL_ES_API);
    context = eglCreateContext(display, config, NULL, NULL);
    use(surface);
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES-CM 1.1", 16));
    context = eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 2));
    use(surface);
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES 3.2", 13));
}

CASE(version_31_is_itself_or_a_core_profile)
{
    start();
    context = eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 1));
    use(surface);
    check_version_31();
    context = eglCreateContext(display, config, NULL,
                               LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 1, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 1));
    use(surface);
    CHECK(integer(GL_MAJOR_VERSION) == 4 && integer(GL_CONTEXT_PROFILE_MASK) == GL_CONTEXT_CORE_PROFILE_BIT);
}

CASE(a_texture_format_and_a_texture_target_go_together)
{
    start();
    REFUSED(eglCreatePbufferSurface(display, config, LIST(EGL_TEXTURE_TARGET, EGL_TEXTURE_2D)), EGL_BAD_MATCH);
    REFUSED(eglCreatePbufferSurface(display, config, LIST(EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGBA)), EGL_BAD_MATCH);
    REFUSED(eglCreatePbufferSurface(display, config, LIST(EGL_TEXTURE_FORMAT, EGL_TEXTURE_2D)), EGL_BAD_ATTRIBUTE);
    CHECK(eglCreatePbufferSurface(display, config, LIST(EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE, EGL_TEXTURE_TARGET, EGL_NO_TEXTURE)));
}

CASE(what_is_no_native_display_gives_no_display)
{
    /* libglvnd follows the pointer itself, if it is to a page of the process. */
    static void *zeros[32], *loop[32] = {loop};
    char *guard = getenv("__EGL_VENDOR_LIBRARY_FILENAMES") ? (char *)8 : mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    void *junk[] = {(void *)1, (void *)-4096, zeros, loop, stdout, guard};
    for (size_t i = 0; i < sizeof junk / sizeof *junk; i++) {
        REFUSED(eglGetDisplay(junk[i]), EGL_SUCCESS);
        REFUSED(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, junk[i], NULL), EGL_SUCCESS);
        REFUSED(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, junk[i], NULL), EGL_SUCCESS);
    }
    REFUSED(eglGetPlatformDisplay(EGL_PLATFORM_GBM_KHR, NULL, NULL), EGL_BAD_PARAMETER);
    REFUSED(eglGetPlatformDisplay(EGL_PLATFORM_ANDROID_KHR, NULL, NULL), EGL_BAD_PARAMETER);
    CHECK(!is_mapped("libwayland"));
}

CASE(a_gbm_device_gives_no_display)
{
    /* A real one needs a DRM device. This is the part by which every EGL knows it. */
    void *device[16] = {dlsym(dlopen("libgbm.so.1", RTLD_LAZY), "gbm_create_device")};
    CHECK(device[0]);
    REFUSED(eglGetDisplay((EGLNativeDisplayType)device), EGL_SUCCESS);
    REFUSED(eglGetDisplay((EGLNativeDisplayType)device), EGL_SUCCESS);
}

CASE(an_x_display_is_recognized)
{
    Window window = start_in_window(NULL);
    CHECK(eglGetDisplay(x) == display && !eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, x, NULL));
    REFUSED(eglCreatePlatformWindowSurface(display, config, (void *)(window & 0xFFF), NULL), EGL_BAD_NATIVE_WINDOW);
}

CASE(bad_arguments_get_their_errors)
{
    EGLint value;
    start();
    REFUSED(eglInitialize(&value, NULL, NULL), EGL_BAD_DISPLAY);
    REFUSED(eglGetConfigAttrib(display, &value, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
    REFUSED(eglGetConfigAttrib(display, config, EGL_WIDTH, &value), EGL_BAD_ATTRIBUTE);
    REFUSED(eglGetConfigs(display, NULL, 0, NULL), EGL_BAD_PARAMETER);
    REFUSED(eglChooseConfig(display, LIST(EGL_WIDTH, 1), NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    REFUSED(eglCreateContext(display, config, &value, NULL), EGL_BAD_CONTEXT);
    REFUSED(eglMakeCurrent(display, surface, surface, surface), EGL_BAD_CONTEXT);
    REFUSED(eglMakeCurrent(display, context, context, context), EGL_BAD_SURFACE);
    REFUSED(eglMakeCurrent(display, surface, NULL, context), EGL_BAD_MATCH);
    REFUSED(eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, -1)), EGL_BAD_PARAMETER);
    REFUSED(eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, 1 << 30)), EGL_BAD_ALLOC);
    REFUSED(eglCreateWindowSurface(display, config, 1, NULL), EGL_BAD_NATIVE_WINDOW);
    REFUSED(eglSwapBuffers(display, pbuffer()), EGL_BAD_SURFACE);
    REFUSED(eglBindTexImage(display, surface, EGL_BACK_BUFFER), EGL_BAD_MATCH);
    REFUSED(eglDestroySync(display, &value), EGL_BAD_PARAMETER);
    config = choose(LIST(EGL_SURFACE_TYPE, 0));
    EGLSurface other = pbuffer();
    REFUSED(eglMakeCurrent(display, other, other, context), EGL_BAD_MATCH);
    CHECK(eglGetCurrentSurface(EGL_DRAW) == surface);
}

CASE(the_largest_pbuffer_is_cut_to_the_limit)
{
    start();
    use(eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, 1 << 30, EGL_HEIGHT, 2, EGL_LARGEST_PBUFFER, EGL_TRUE)));
    CHECK(of_surface(EGL_WIDTH) == 16384 && of_surface(EGL_HEIGHT) == 2);
}

CASE(what_is_current_outlives_its_handle)
{
    start();
    CHECK(eglDestroySurface(display, surface) && eglDestroyContext(display, context));
    REFUSED(eglDestroySurface(display, surface), EGL_BAD_SURFACE);
    REFUSED(eglDestroyContext(display, context), EGL_BAD_CONTEXT);
    clear_to(RED);
    CHECK_EQUAL(color_at(3, 3), RED);
    CHECK(eglReleaseThread() && !eglGetCurrentContext() && !glGetString(GL_VERSION));
}

CASE(termination_ends_handles_but_not_the_current_context)
{
    start();
    CHECK(eglTerminate(display));
    REFUSED(pbuffer(), EGL_NOT_INITIALIZED);
    clear_to(RED);
    CHECK_EQUAL(color_at(3, 3), RED);
    CHECK(eglMakeCurrent(display, NULL, NULL, NULL) && eglInitialize(display, NULL, NULL));
    REFUSED(eglMakeCurrent(display, NULL, NULL, context), EGL_BAD_CONTEXT);
}

static void *clear_shared_texture(void *texture)
{
    REFUSED(eglMakeCurrent(display, NULL, NULL, context), EGL_BAD_ACCESS);
    eglBindAPI(EGL_OPENGL_API);
    EGLContext own = eglCreateContext(display, config, context, NULL);
    REFUSED(eglMakeCurrent(display, surface, surface, own), EGL_BAD_ACCESS);
    CHECK(eglMakeCurrent(display, NULL, NULL, own));
    glClearTexImage(*(GLuint *)texture, 0, GL_RED, GL_UNSIGNED_BYTE, "*");
    return own;
}

CASE(each_thread_has_its_context_and_they_share)
{
    GLuint texture;
    unsigned char texel = 0;
    start();
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, GL_R8, 1, 1);
    in_thread(clear_shared_texture, &texture);
    glGetTextureImage(texture, 0, GL_RED, GL_UNSIGNED_BYTE, 1, &texel);
    CHECK_EQUAL(texel, '*');
}

CASE(draw_and_read_surfaces_may_differ)
{
    start();
    clear_to(RED);
    EGLSurface other = pbuffer();
    CHECK(eglMakeCurrent(display, other, surface, context));
    clear_to(BLUE);
    CHECK_EQUAL(color_at(0, 0), RED);
    use(other);
    CHECK_EQUAL(color_at(0, 0), BLUE);
}

CASE(a_fence_is_signalled)
{
    start();
    PFNEGLCLIENTWAITSYNCKHRPROC wait = (void *)eglGetProcAddress("eglClientWaitSyncKHR");
    EGLSync fence = eglCreateSync(display, EGL_SYNC_FENCE, NULL);
    CHECK_EQUAL(wait(display, fence, 0, 0), EGL_CONDITION_SATISFIED);
    CHECK(eglDestroySync(display, fence));
    REFUSED(wait(display, fence, 0, 0), EGL_BAD_PARAMETER);
}

CASE(an_image_takes_its_source_once)
{
    GLuint texture;
    start();
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, GL_RGBA8, 2, 2);
    EGLClientBuffer source = (EGLClientBuffer)(size_t)texture;
    REFUSED(eglCreateImage(display, context, EGL_GL_RENDERBUFFER, source, NULL), EGL_BAD_PARAMETER);
    REFUSED(eglCreateImage(display, context, EGL_GL_TEXTURE_2D, source, (EGLAttrib[]){EGL_GL_TEXTURE_LEVEL, 1, EGL_NONE}), EGL_BAD_MATCH);
    EGLImage image = eglCreateImage(display, context, EGL_GL_TEXTURE_2D, source, NULL);
    REFUSED(eglCreateImage(display, context, EGL_GL_TEXTURE_2D, source, NULL), EGL_BAD_ACCESS);
    CHECK(eglDestroyImage(display, image));
    REFUSED(eglDestroyImage(display, image), EGL_BAD_PARAMETER);
}

CASE(images_have_their_extension_functions_too)
{
    GLuint texture;
    start();
    PFNEGLCREATEIMAGEKHRPROC create = (void *)eglGetProcAddress("eglCreateImageKHR");
    PFNEGLDESTROYIMAGEKHRPROC destroy = (void *)eglGetProcAddress("eglDestroyImageKHR");
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 2, GL_RGBA8, 2, 2);
    EGLClientBuffer source = (EGLClientBuffer)(size_t)texture;
    REFUSED(create(display, EGL_NO_CONTEXT, EGL_NONE, source, NULL), EGL_BAD_PARAMETER);
    REFUSED(create(display, EGL_NO_CONTEXT, EGL_GL_TEXTURE_2D, source, NULL), EGL_BAD_CONTEXT);
    EGLImage image = create(display, context, EGL_GL_TEXTURE_2D, source, LIST(EGL_IMAGE_PRESERVED, EGL_TRUE, EGL_GL_TEXTURE_LEVEL, 1));
    CHECK(image && create(display, context, EGL_GL_TEXTURE_2D, source, NULL) && destroy(display, image));
}

CASE(a_window_shows_each_swap_and_follows_a_resize)
{
    Window window = start_in_window(NULL);
    clear_to(ORANGE);
    clear_box(0, 0, 10, 10, BLUE);
    glFinish();
    CHECK_EQUAL(on_screen(0, 0), 0);
    CHECK(eglSwapBuffers(display, surface) && on_screen(0, 0) == ORANGE && on_screen(9, 70) == BLUE && on_screen(9, 69) == ORANGE);
    XResizeWindow(x, window, 300, 200);
    CHECK(of_surface(EGL_WIDTH) == 300 && of_surface(EGL_HEIGHT) == 200);
    clear_to(GREEN);
    CHECK(eglSwapBuffers(display, surface) && on_screen(299, 199) == GREEN);
    REFUSED(eglCreateWindowSurface(display, config, window, NULL), EGL_BAD_ALLOC);
    REFUSED(eglCreateWindowSurface(display, config, window + 999, NULL), EGL_BAD_NATIVE_WINDOW);
}

CASE(a_single_buffered_window_shows_each_flush)
{
    start_in_window(LIST(EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER));
    clear_to(ORANGE);
    glFlush();
    CHECK_EQUAL(on_screen(50, 50), ORANGE);
}

CASE(pixmaps_are_cleared_and_copied_to)
{
    Window window = start_in_window(NULL);
    Pixmap pixmap = XCreatePixmap(x, window, 100, 80, 24);
    clear_to(RED);
    CHECK(eglCopyBuffers(display, surface, pixmap) && pixel_in(pixmap, 99, 79) == RED);
    use(eglCreatePixmapSurface(display, config, pixmap, NULL));
    clear_box(0, 0, 5, 5, GREEN);
    CHECK(eglWaitClient() && pixel_in(pixmap, 0, 79) == GREEN && pixel_in(pixmap, 0, 0) == RED);
}

CASE(the_default_display_has_windows_in_a_program_that_uses_x)
{
    x = XOpenDisplay(NULL);
    start_on(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
    use(eglCreateWindowSurface(display, config, new_window(x, of_config(config, EGL_NATIVE_VISUAL_ID), 9, 9), NULL));
    clear_to(BLUE);
    CHECK(eglSwapBuffers(display, surface) && on_screen(8, 8) == BLUE);
}

CASE(a_destroyed_window_is_an_egl_error)
{
    Window window = start_in_window(NULL);
    XDestroyWindow(x, window);
    clear_box(1, 1, 5, 5, RED);
    REFUSED(eglSwapBuffers(display, surface), EGL_BAD_NATIVE_WINDOW);
    XSync(x, False);
}

CASE(a_closed_connection_is_an_egl_error)
{
    start_in_window(NULL);
    XCloseDisplay(x);
    clear_box(1, 1, 5, 5, RED);
    CHECK_EQUAL(color_at(2, 2), RED);
    REFUSED(eglSwapBuffers(display, surface), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglWaitNative(EGL_CORE_NATIVE_ENGINE) && eglMakeCurrent(display, NULL, NULL, NULL) && eglTerminate(display));
}
