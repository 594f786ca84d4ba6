using System.Runtime.InteropServices;
using OpenGlClearIcd.Windowing.Unix;

namespace OpenGlClearIcd.Windowing.Wayland;

/// <summary>The size that a program has given a window, and how far its top left corner moves with that.</summary>
internal readonly record struct Placement(int Width, int Height, int OffsetX, int OffsetY);

/// <summary>The driver's hold on a struct wl_egl_window. The program may resize or destroy the window in any thread.</summary>
internal sealed unsafe class WaylandWindow : IDisposable
{
    private static readonly Lock Lock = new();
    private static readonly Dictionary<nint, WaylandWindow> Held = [];

    private Fields* _window;
    private Placement _placement;

    /// <summary>Takes the window from a surface that has been destroyed but is still current, if there is one.</summary>
    public WaylandWindow(nint window)
    {
        lock (Lock)
        {
            Held.GetValueOrDefault(window)?.Dispose();
            Held[window] = this;
            _window = (Fields*)window;
            (_placement, Surface) = (new(_window->Placement.Width, _window->Placement.Height, 0, 0), _window->Surface);
            _window->DriverData = window;
            _window->OnResize = &OnResize;
            _window->OnDestroy = &OnDestroy;
        }
    }

    /// <summary>Called in the thread that resizes.</summary>
    public Action? Resized { get; set; }

    /// <summary>The program's wl_surface.</summary>
    public nint Surface { get; }

    public bool IsGone => _window == null;

    /// <summary>Whether any number is a wl_egl_window. Later versions of it only add members.</summary>
    public static bool Is(nint pointer) =>
        UnknownPointer.Read<Fields>(pointer) is { Version: >= 3, Placement: { Width: > 0, Height: > 0 } } window
        && Proxy.Is(window.Surface, "wl_surface"u8);

    /// <summary>Whether another EGL implementation in the process has a surface on the window.</summary>
    public static bool IsTakenByOthers(nint window)
    {
        lock (Lock)
            return ((Fields*)window)->DriverData != 0 && !Held.ContainsKey(window);
    }

    /// <summary>What the program has asked for last, or null if it has destroyed the window.</summary>
    public Placement? Wanted()
    {
        lock (Lock)
            return IsGone ? null : _placement;
    }

    /// <summary>Answers wl_egl_window_get_attached_size, and sees to it that the offset is used once.</summary>
    public void RecordAttached(Rect buffer, Placement shown)
    {
        lock (Lock)
        {
            if (IsGone)
                return;
            (_window->AttachedWidth, _window->AttachedHeight) = (buffer.Width, buffer.Height);
            if (shown == _placement)
                _placement = shown with { OffsetX = 0, OffsetY = 0 };
        }
    }

    public void Dispose()
    {
        lock (Lock)
        {
            if (IsGone)
                return;
            Held.Remove((nint)_window);
            _window->DriverData = 0;
            _window->OnResize = null;
            _window->OnDestroy = null;
            _window = null;
        }
    }

    [UnmanagedCallersOnly]
    private static void OnResize(Fields* window, nint driverData)
    {
        lock (Lock)
        {
            // Toolkits repeat the size before each frame, which must not cancel an offset that is still to be shown.
            if (!Held.TryGetValue(driverData, out WaylandWindow? held)
                || window->Placement == held._placement with { OffsetX = 0, OffsetY = 0 })
                return;
            held._placement = window->Placement;
            held.Resized?.Invoke();
        }
    }

    [UnmanagedCallersOnly]
    private static void OnDestroy(nint driverData)
    {
        lock (Lock)
            Held.GetValueOrDefault(driverData)?.Dispose();
    }

    /// <summary>Version 3 of struct wl_egl_window (wayland-egl-backend.h).</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Fields
    {
        public nint Version;
        public Placement Placement;
        public int AttachedWidth, AttachedHeight;
        public nint DriverData;
        public delegate* unmanaged<Fields*, nint, void> OnResize;
        public delegate* unmanaged<nint, void> OnDestroy;
        public nint Surface;
    }
}
