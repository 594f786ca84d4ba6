using System.Runtime.InteropServices;
using static OpenGlClearIcd.Windowing.Wayland.LibWayland;

namespace OpenGlClearIcd.Windowing.Wayland;

/// <summary>
/// Questions about a struct wl_display. Protocol objects all belong to windows, so an EGLDisplay holds nothing on the connection, and
/// the program may disconnect before eglTerminate.
/// </summary>
internal static unsafe class WaylandDisplay
{
    public static bool Is(nint pointer) => Proxy.Is(pointer, "wl_display"u8);

    /// <param name="display">0 for the compositor that $WAYLAND_DISPLAY names.</param>
    public static bool IsConnected(nint display)
    {
        if (!NativeLibrary.TryLoad(Library, out _))
        {
            Log.WriteOnce($"Wayland needs {Library}, which cannot be loaded");
            return false;
        }
        if (display != 0)
            return Is(display) && wl_display_get_error(display) == 0;

        // The program cannot make windows on a connection of ours, so there is no use in keeping it.
        nint own = wl_display_connect(null);
        if (own != 0)
            wl_display_disconnect(own);
        return own != 0;
    }
}
