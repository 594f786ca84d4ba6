/* Clears a Wayland window, again at each new size, until it is closed. With --fullscreen it asks for the whole screen.
 *     xml=$(pkg-config --variable=pkgdatadir wayland-protocols)/stable/xdg-shell/xdg-shell.xml
 *     wayland-scanner client-header $xml xdg-shell.h && wayland-scanner private-code $xml xdg-shell.c
 *     cc wayland.c xdg-shell.c -o wayland -lEGL -lGL -lwayland-client -lwayland-egl && ./wayland */
#include "scene.h"
#include "xdg-shell.h"
#include <EGL/egl.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <wayland-egl.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;
static int width = 480, height = 270;
static bool needs_frame, is_closed;

static void on_global(void *data, struct wl_registry *registry, uint32_t name, const char *type, uint32_t version)
{
    if (!strcmp(type, wl_compositor_interface.name))
        compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 1);
    if (!strcmp(type, xdg_wm_base_interface.name))
        shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

static void on_global_removed(void *data, struct wl_registry *registry, uint32_t name) {}

static void on_ping(void *data, struct xdg_wm_base *base, uint32_t serial) { xdg_wm_base_pong(base, serial); }

static void on_close(void *data, struct xdg_toplevel *toplevel) { is_closed = true; }

static void on_size(void *data, struct xdg_toplevel *toplevel, int new_width, int new_height, struct wl_array *states)
{
    width = new_width ? new_width : width;
    height = new_height ? new_height : height;
}

static void on_configure(void *data, struct xdg_surface *surface, uint32_t serial)
{
    xdg_surface_ack_configure(surface, serial);
    needs_frame = true;
}

int main(int argc, char **argv)
{
    struct wl_display *wayland = wl_display_connect(NULL);
    if (wayland) {
        static const struct wl_registry_listener globals = {on_global, on_global_removed};
        wl_registry_add_listener(wl_display_get_registry(wayland), &globals, NULL);
        wl_display_roundtrip(wayland);
    }
    EGLDisplay display = shell ? eglGetDisplay((EGLNativeDisplayType)wayland) : EGL_NO_DISPLAY;
    EGLint wanted[] = {EGL_ALPHA_SIZE, 8, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE}, count = 0;
    EGLConfig config;
    if (!eglInitialize(display, NULL, NULL) || !eglChooseConfig(display, wanted, &config, 1, &count) || !count) {
        fputs("no Wayland display with EGL\n", stderr);
        return 1;
    }

    struct wl_surface *area = wl_compositor_create_surface(compositor);
    struct xdg_surface *role = xdg_wm_base_get_xdg_surface(shell, area);
    struct xdg_toplevel *toplevel = xdg_surface_get_toplevel(role);
    xdg_wm_base_add_listener(shell, &(struct xdg_wm_base_listener){.ping = on_ping}, NULL);
    xdg_surface_add_listener(role, &(struct xdg_surface_listener){.configure = on_configure}, NULL);
    xdg_toplevel_add_listener(toplevel, &(struct xdg_toplevel_listener){.configure = on_size, .close = on_close}, NULL);
    xdg_toplevel_set_title(toplevel, "Clears");
    if (argc > 1 && !strcmp(argv[1], "--fullscreen"))
        xdg_toplevel_set_fullscreen(toplevel, NULL);
    wl_surface_commit(area);

    struct wl_egl_window *window = wl_egl_window_create(area, width, height);
    EGLSurface surface = eglCreateWindowSurface(display, config, (EGLNativeWindowType)window, NULL);
    eglBindAPI(EGL_OPENGL_API);
    eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
    printf("%s\n", glGetString(GL_RENDERER));

    while (!is_closed && wl_display_dispatch(wayland) >= 0) {
        if (!needs_frame)
            continue;
        needs_frame = false;
        wl_egl_window_resize(window, width, height, 0, 0);
        paint_scene(width, height);
        eglSwapBuffers(display, surface);
    }
    eglReleaseThread();
    eglTerminate(display);
    wl_egl_window_destroy(window);
    wl_display_disconnect(wayland);
    return 0;
}
