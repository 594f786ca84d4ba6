using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Wayland;

/// <summary>The part of libwayland-client that the driver uses, all of it in version 1.11. The first call loads the library.</summary>
internal static unsafe partial class LibWayland
{
    public const string Library = "libwayland-client.so.0";

    [LibraryImport(Library)]
    public static partial nint wl_display_connect(byte* name);

    [LibraryImport(Library)]
    public static partial void wl_display_disconnect(nint display);

    [LibraryImport(Library)]
    public static partial int wl_display_get_fd(nint display);

    [LibraryImport(Library)]
    public static partial int wl_display_get_error(nint display);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int wl_display_flush(nint display);

    [LibraryImport(Library)]
    public static partial nint wl_display_create_queue(nint display);

    [LibraryImport(Library)]
    public static partial int wl_display_prepare_read_queue(nint display, nint queue);

    [LibraryImport(Library)]
    public static partial int wl_display_read_events(nint display);

    [LibraryImport(Library)]
    public static partial void wl_display_cancel_read(nint display);

    [LibraryImport(Library)]
    public static partial int wl_display_dispatch_queue_pending(nint display, nint queue);

    [LibraryImport(Library)]
    public static partial void wl_event_queue_destroy(nint queue);

    [LibraryImport(Library)]
    public static partial nint wl_proxy_create_wrapper(nint proxy);

    [LibraryImport(Library)]
    public static partial void wl_proxy_wrapper_destroy(nint wrapper);

    [LibraryImport(Library)]
    public static partial void wl_proxy_destroy(nint proxy);

    [LibraryImport(Library)]
    public static partial void wl_proxy_set_queue(nint proxy, nint queue);

    [LibraryImport(Library)]
    public static partial uint wl_proxy_get_version(nint proxy);

    [LibraryImport(Library)]
    public static partial nint wl_proxy_get_user_data(nint proxy);

    [LibraryImport(Library)]
    public static partial void wl_proxy_set_user_data(nint proxy, nint data);

    /// <param name="dispatcher">Takes the implementation, the proxy, the event's opcode, its description and its arguments.</param>
    [LibraryImport(Library)]
    public static partial void wl_proxy_add_dispatcher(
        nint proxy, delegate* unmanaged<nint, nint, uint, nint, nint*, int> dispatcher, nint implementation, nint data);

    [LibraryImport(Library)]
    public static partial void wl_proxy_marshal_array(nint proxy, Request request, ReadOnlySpan<nint> arguments);

    /// <param name="arguments">The library writes the new object into its place among them.</param>
    [LibraryImport(Library)]
    public static partial nint wl_proxy_marshal_array_constructor_versioned(
        nint proxy, Request request, Span<nint> arguments, nint type, uint version);

    /// <summary>The library's struct wl_interface of this name.</summary>
    public static nint Interface(string name) => NativeLibrary.GetExport(NativeLibrary.Load(Library), $"{name}_interface");
}
