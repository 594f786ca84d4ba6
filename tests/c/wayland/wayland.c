/* EGL on Wayland, as a compositor sees it. Its pixels are 0xAARRGGBB. */
#include "../windowing/egl.h"
#include "compositor.h"
#include <dirent.h>
#include <signal.h>
#include <sys/wait.h>
#include <wayland-client.h>
#include <wayland-egl.h>

#define OPAQUE(color) (0xFF000000u | (color))

static struct wl_display *wayland;
static struct wl_registry *registry;
static struct wl_surface *area;
static struct wl_egl_window *window;

static void connect_to(struct scene manner, int surface_version)
{
    const int first_global = 1;
    CHECK(wayland = wl_display_connect_to_fd(start_compositor(manner)));
    registry = wl_display_get_registry(wayland);
    area = wl_compositor_create_surface(wl_registry_bind(registry, first_global, &wl_compositor_interface, surface_version));
    window = wl_egl_window_create(area, 100, 80);
    start_on(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, wayland, NULL), EGL_WINDOW_BIT);
}

static EGLSurface window_surface(const EGLint *attributes)
{
    return eglCreateWindowSurface(display, config, (EGLNativeWindowType)window, attributes);
}

static void start_with(struct scene manner)
{
    connect_to(manner, 4);
    use(window_surface(NULL));
}

static void start(void) { start_with((struct scene){0}); }

static void settle(void) { CHECK(wl_display_roundtrip(wayland) >= 0); }

static void swap(void)
{
    CHECK(eglSwapBuffers(display, surface));
    settle();
}

static void check_shown(int width, int height, unsigned color)
{
    int attached_width, attached_height;
    wl_egl_window_get_attached_size(window, &attached_width, &attached_height);
    CHECK(seen->width == width && seen->height == height && attached_width == width && attached_height == height);
    CHECK(seen->damaged_width >= width);
    CHECK_EQUAL(seen->bottom_right, OPAQUE(color));
}

static int open_descriptors(void)
{
    int count = 0;
    DIR *folder = opendir("/proc/self/fd");
    while (readdir(folder))
        count++;
    closedir(folder);
    return count;
}

CASE(a_swap_commits_the_frame_and_a_flush_does_not)
{
    start();
    clear_to(ORANGE);
    clear_box(0, 0, 10, 10, BLUE);
    glFinish();
    settle();
    CHECK_EQUAL(seen->commits, 0);
    swap();
    check_shown(100, 80, ORANGE);
    CHECK(seen->commits == 1 && seen->top_left == OPAQUE(ORANGE) && seen->bottom_left == OPAQUE(BLUE));
}

CASE(a_single_buffered_window_commits_each_flush)
{
    connect_to((struct scene){0}, 1);
    use(window_surface(LIST(EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER)));
    clear_to(GREEN);
    glFlush();
    settle();
    check_shown(100, 80, GREEN);
}

CASE(every_window_config_shows_its_colours_and_has_alpha_if_it_says_so)
{
    EGLConfig all[999];
    EGLint count;
    connect_to((struct scene){0}, 4);
    CHECK(eglChooseConfig(display, NULL, all, 999, &count) && count == 50);
    context = eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL);
    for (int i = 0; i < count; i++) {
        config = all[i];
        use(eglCreatePlatformWindowSurface(display, config, window, NULL));
        glClearColor(.2f, 0, i / 255.f, .4f);
        glClear(GL_COLOR_BUFFER_BIT);
        swap();
        bool has_alpha = of_config(config, EGL_ALPHA_SIZE);
        CHECK_EQUAL(seen->format, has_alpha ? WL_SHM_FORMAT_ARGB8888 : WL_SHM_FORMAT_XRGB8888);
        CHECK_EQUAL(seen->top_left, (has_alpha ? 0x66330000 : 0xFF330000) + i);
        CHECK(eglDestroySurface(display, surface)); /* while it is current, so the next takes the window over */
    }
}

CASE(an_srgb_window_shows_encoded_colours)
{
    connect_to((struct scene){0}, 4);
    use(window_surface(LIST(EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB)));
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_to(0x800000);
    swap();
    check_shown(100, 80, 0xBC0000);
}

CASE(a_resize_between_frames_takes_effect_at_once)
{
    start();
    CHECK_EQUAL(of_surface(EGL_WIDTH), 100);
    wl_egl_window_resize(window, 301, 203, 0, 0);
    clear_to(GREEN);
    swap();
    check_shown(301, 203, GREEN);
    wl_egl_window_resize(window, 7, 5, 0, 0);
    swap();
    check_shown(7, 5, GREEN);
}

CASE(a_size_past_the_limit_is_cut)
{
    start();
    wl_egl_window_resize(window, INT32_MAX, 2, 0, 0);
    clear_to(RED);
    swap();
    check_shown(16384, 2, RED);
}

CASE(a_resize_within_a_frame_waits_for_the_swap)
{
    start();
    clear_to(RED);
    wl_egl_window_resize(window, 200, 150, -5, 0);
    glViewport(0, 0, 200, 150);
    clear_to(BLUE);
    CHECK_EQUAL(of_surface(EGL_WIDTH), 100);
    swap();
    check_shown(100, 80, BLUE);
    CHECK(seen->x == 0 && of_surface(EGL_WIDTH) == 200);
    clear_to(GREEN);
    swap();
    check_shown(200, 150, GREEN);
    CHECK_EQUAL(seen->x, -5);
}

static void check_offset(int surface_version)
{
    connect_to((struct scene){0}, surface_version);
    use(window_surface(NULL));
    wl_egl_window_resize(window, 110, 100, -10, -20);
    wl_egl_window_resize(window, 110, 100, 0, 0);
    for (int frame = 0; frame < 3; frame++) {
        swap();
        CHECK(seen->x == -10 && seen->y == -20);
    }
}

CASE(an_offset_is_attached_once) { check_offset(4); }

CASE(an_offset_is_a_request_of_its_own_from_version_5) { check_offset(5); }

static void show_frames(int count)
{
    for (int frame = 1; frame <= count; frame++) {
        clear_to(frame);
        CHECK(eglSwapBuffers(display, surface));
    }
    settle();
    CHECK(seen->commits == count && seen->rewritten_buffers == 0 && seen->top_left == OPAQUE(count));
}

CASE(released_buffers_are_used_again)
{
    start();
    show_frames(50);
    CHECK(seen->most_buffers == 2 && seen->frame_requests == 50);
}

CASE(buffers_that_are_never_released_are_neither_rewritten_nor_piled_up)
{
    start_with((struct scene){.keeps_buffers = true});
    show_frames(50);
    CHECK_EQUAL(seen->most_buffers, 4);
}

CASE(an_interval_of_0_asks_for_no_frame_callbacks)
{
    start_with((struct scene){.is_hidden = true});
    CHECK(eglSwapInterval(display, 0));
    show_frames(3000);
    CHECK_EQUAL(seen->frame_requests, 0);
}

CASE(a_hidden_window_is_slowed_but_not_stopped)
{
    struct timespec before, after;
    start_with((struct scene){.is_hidden = true});
    clock_gettime(CLOCK_MONOTONIC, &before);
    show_frames(2);
    clock_gettime(CLOCK_MONOTONIC, &after);
    CHECK(after.tv_sec - before.tv_sec + (after.tv_nsec - before.tv_nsec) / 1e9 > .9);
}

CASE(a_frame_callback_that_never_comes_is_asked_for_again)
{
    start_with((struct scene){.is_hidden = true});
    show_frames(2);
    CHECK_EQUAL(seen->frame_requests, 2);
}

static void set_flag(void *flag, struct wl_callback *callback, uint32_t serial)
{
    (void)callback, (void)serial;
    *(bool *)flag = true;
}

CASE(a_swap_runs_none_of_the_programs_listeners)
{
    bool has_run = false;
    start();
    wl_callback_add_listener(wl_display_sync(wayland), &(struct wl_callback_listener){set_flag}, &has_run);
    for (int frame = 0; frame < 3; frame++)
        CHECK(eglSwapBuffers(display, surface));
    CHECK(!has_run && wl_display_dispatch_pending(wayland) > 0 && has_run);
}

static void *dispatch_forever(void *unused)
{
    while (wl_display_dispatch(wayland) >= 0) {}
    return unused;
}

CASE(swaps_go_on_while_another_thread_reads_the_socket)
{
    pthread_t reader;
    start();
    CHECK(!pthread_create(&reader, NULL, dispatch_forever, NULL));
    for (int frame = 0; frame < 500; frame++)
        CHECK(eglSwapBuffers(display, surface));
    CHECK(seen->commits >= 499);
}

CASE(destroying_a_surface_frees_all_that_it_had)
{
    connect_to((struct scene){0}, 4);
    int before = open_descriptors();
    use(window_surface(NULL));
    for (int size = 1; size < 20; size++) {
        wl_egl_window_resize(window, size, size, 0, 0);
        swap();
    }
    CHECK(seen->most_buffers == 2 && is_mapped("memfd:clearicd"));
    CHECK(eglReleaseThread() && eglDestroySurface(display, surface));
    settle();
    CHECK(seen->buffers == 0 && open_descriptors() == before && !is_mapped("memfd:clearicd"));
    wl_egl_window_resize(window, 5, 5, 0, 0);
    wl_egl_window_destroy(window);
}

CASE(a_window_may_be_destroyed_before_its_surface)
{
    start();
    swap();
    wl_egl_window_destroy(window);
    wl_surface_destroy(area);
    clear_box(1, 1, 5, 5, RED);
    CHECK_EQUAL(color_at(2, 2), RED);
    REFUSED(eglSwapBuffers(display, surface), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglMakeCurrent(display, NULL, NULL, NULL));
    REFUSED(eglMakeCurrent(display, surface, surface, context), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglDestroySurface(display, surface));
    settle();
}

CASE(a_new_window_may_have_the_address_of_a_destroyed_one)
{
    struct wl_egl_window *earlier[64];
    connect_to((struct scene){0}, 4);
    for (int i = 0; i < 64; i++) {
        earlier[i] = window = wl_egl_window_create(area, 9, 9);
        CHECK(window_surface(NULL));
        wl_egl_window_destroy(window);
        for (int j = 0; j < i; j++) {
            if (earlier[j] == earlier[i])
                return;
        }
    }
    FAIL("no address came again");
}

CASE(a_compositor_that_goes_away_is_an_egl_error)
{
    start_with((struct scene){.is_hidden = true});
    swap();
    CHECK(!kill(compositor_process, SIGKILL) && waitpid(compositor_process, NULL, 0) > 0);
    for (int frame = 0; frame < 3; frame++) {
        clear_to(RED);
        REFUSED(eglSwapBuffers(display, surface), EGL_BAD_NATIVE_WINDOW);
    }
    CHECK(color_at(0, 0) == RED && eglReleaseThread() && eglDestroySurface(display, surface));
    REFUSED(window_surface(NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglTerminate(display) && wl_display_roundtrip(wayland) < 0);
    REFUSED(eglInitialize(display, NULL, NULL), EGL_NOT_INITIALIZED);
}

CASE(the_program_may_disconnect_before_it_terminates)
{
    start();
    swap();
    wl_egl_window_destroy(window);
    wl_display_disconnect(wayland);
    CHECK(eglReleaseThread() && eglTerminate(display) && !is_mapped("memfd:clearicd"));
}

CASE(a_compositor_without_shared_memory_has_no_windows)
{
    connect_to((struct scene){.lacks_shm = true}, 4);
    REFUSED(window_surface(NULL), EGL_BAD_NATIVE_WINDOW);
    settle();
}

CASE(bad_windows_get_their_errors)
{
    start();
    REFUSED(window_surface(NULL), EGL_BAD_ALLOC);
    void *others[] = {NULL, (void *)8, area, wayland, &window, mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        REFUSED(eglCreatePlatformWindowSurface(display, config, others[i], NULL), EGL_BAD_NATIVE_WINDOW);
    REFUSED(eglCreatePlatformPixmapSurface(display, config, window, NULL), EGL_BAD_PARAMETER);
    REFUSED(eglCopyBuffers(display, surface, 1), EGL_BAD_NATIVE_PIXMAP);
    config = choose(LIST(EGL_SURFACE_TYPE, 0, EGL_RED_SIZE, 10));
    REFUSED(window_surface(NULL), EGL_BAD_MATCH);
}

CASE(a_wayland_display_is_recognized_and_needs_no_x)
{
    start();
    CHECK(eglGetDisplay((EGLNativeDisplayType)wayland) == display && strstr(eglQueryString(NULL, EGL_EXTENSIONS), "KHR_platform_wayland"));
    CHECK(!eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, wayland, NULL) && !eglGetDisplay((EGLNativeDisplayType)area));
    CHECK(!is_mapped("libX11"));
}

CASE(the_default_wayland_display_needs_a_compositor)
{
    char socket[16];
    setenv("WAYLAND_DISPLAY", "/dev/null/none", 1);
    setenv("EGL_PLATFORM", "wayland", 1);
    REFUSED(eglInitialize(eglGetDisplay(EGL_DEFAULT_DISPLAY), NULL, NULL), EGL_NOT_INITIALIZED);
    snprintf(socket, sizeof socket, "%d", start_compositor((struct scene){0}));
    setenv("WAYLAND_SOCKET", socket, 1);
    start_on(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, EGL_DEFAULT_DISPLAY, NULL), EGL_PBUFFER_BIT);
    use(pbuffer());
    clear_to(BLUE);
    CHECK_EQUAL(color_at(0, 0), BLUE);
}
