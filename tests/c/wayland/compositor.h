/* A compositor in a child process, which records what it is sent and can be as unhelpful as the protocol allows. */
#ifndef WAYLAND_COMPOSITOR_H
#define WAYLAND_COMPOSITOR_H

#include "check.h"
#include <stdbool.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>
#include <wayland-server.h>

/* Both processes see this. The client reads it after a round trip. */
static volatile struct scene {
    bool lacks_shm, keeps_buffers, is_hidden;
    int commits, frame_requests, buffers, most_buffers, rewritten_buffers;
    int width, height, format, x, y, damaged_width;
    uint32_t top_left, bottom_left, bottom_right;
} *seen;

static pid_t compositor_process;

struct held_buffer {
    struct wl_listener on_destroy;
    struct wl_resource *resource;
    bool is_busy;
};

static struct held_buffer *shown;
static struct wl_resource *attached, *frame_callback;

static void forget_buffer(struct wl_listener *listener, void *resource)
{
    (void)resource;
    seen->buffers--;
    shown = shown == (void *)listener ? NULL : shown;
}

static struct held_buffer *hold(struct wl_resource *resource)
{
    struct held_buffer *buffer = (void *)wl_resource_get_destroy_listener(resource, forget_buffer);
    if (!buffer) {
        buffer = calloc(1, sizeof *buffer);
        *buffer = (struct held_buffer){.on_destroy.notify = forget_buffer, .resource = resource};
        wl_resource_add_destroy_listener(resource, &buffer->on_destroy);
        if (++seen->buffers > seen->most_buffers)
            seen->most_buffers = seen->buffers;
    }
    seen->rewritten_buffers += buffer->is_busy;
    buffer->is_busy = true;
    return buffer;
}

static void commit(void)
{
    struct wl_shm_buffer *buffer = wl_shm_buffer_get(attached);
    const uint32_t *top = wl_shm_buffer_get_data(buffer);
    seen->width = wl_shm_buffer_get_width(buffer);
    seen->height = wl_shm_buffer_get_height(buffer);
    seen->format = wl_shm_buffer_get_format(buffer);
    const uint32_t *bottom = top + (seen->height - 1) * (wl_shm_buffer_get_stride(buffer) / 4);
    seen->top_left = top[0];
    seen->bottom_left = bottom[0];
    seen->bottom_right = bottom[seen->width - 1];
    seen->commits++;

    struct held_buffer *previous = shown;
    shown = hold(attached);
    if (previous && !seen->keeps_buffers) {
        previous->is_busy = false;
        wl_buffer_send_release(previous->resource);
    }
    if (frame_callback && !seen->is_hidden) {
        wl_callback_send_done(frame_callback, 0);
        wl_resource_destroy(frame_callback);
        frame_callback = NULL;
    }
}

static int on_request(const void *unused, void *target, uint32_t opcode, const struct wl_message *request, union wl_argument *arguments)
{
    (void)unused, (void)opcode;
    struct wl_client *client = wl_resource_get_client(target);
    int version = wl_resource_get_version(target);
    if (!strcmp(request->name, "create_surface")) {
        wl_resource_set_dispatcher(wl_resource_create(client, &wl_surface_interface, version, arguments[0].n), on_request, "", NULL, NULL);
    } else if (!strcmp(request->name, "attach")) {
        attached = (struct wl_resource *)arguments[0].o;
        seen->x += arguments[1].i;
        seen->y += arguments[2].i;
        if (version >= 5 && (arguments[1].i || arguments[2].i))
            wl_resource_post_error(target, 3, "an offset in attach");
    } else if (!strcmp(request->name, "offset")) {
        seen->x += arguments[0].i;
        seen->y += arguments[1].i;
    } else if (!strcmp(request->name, "frame")) {
        frame_callback = wl_resource_create(client, &wl_callback_interface, 1, arguments[0].n);
        seen->frame_requests++;
    } else if (!strncmp(request->name, "damage", 6)) {
        seen->damaged_width = arguments[2].i;
    } else if (!strcmp(request->name, "commit")) {
        commit();
    } else if (!strcmp(request->name, "destroy")) {
        wl_resource_destroy(target);
    }
    return 0;
}

static void bind_compositor(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
    wl_resource_set_dispatcher(wl_resource_create(client, &wl_compositor_interface, version, id), on_request, "", data, NULL);
}

static void end_with_client(struct wl_listener *listener, void *client)
{
    (void)listener, (void)client;
    _exit(0);
}

/* Returns the client's socket. The compositor ends when that is closed. */
static int start_compositor(struct scene manner)
{
    int ends[2];
    seen = mmap(NULL, sizeof *seen, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    *seen = manner;
    CHECK(!socketpair(AF_UNIX, SOCK_STREAM, 0, ends) && (compositor_process = fork()) >= 0);
    close(ends[compositor_process != 0]);
    if (compositor_process)
        return ends[0];

    struct wl_display *server = wl_display_create();
    wl_global_create(server, &wl_compositor_interface, 5, NULL, bind_compositor);
    if (!manner.lacks_shm)
        wl_display_init_shm(server);
    wl_client_add_destroy_listener(wl_client_create(server, ends[1]), &(struct wl_listener){.notify = end_with_client});
    wl_display_run(server);
    _exit(1);
}

#endif
