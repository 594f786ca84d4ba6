using System.Runtime.InteropServices;
using static OpenGlClearIcd.Windowing.Unix.Libc;
using static OpenGlClearIcd.Windowing.Wayland.LibWayland;

namespace OpenGlClearIcd.Windowing.Wayland;

/// <summary>
/// A queue of our own on the program's connection. Waiting on it runs none of the program's listeners, and works while another thread
/// reads the same socket.
/// </summary>
internal sealed unsafe class EventQueue : IDisposable
{
    private static readonly nint CallbackType = Interface("wl_callback"), RegistryType = Interface("wl_registry");

    private readonly List<Proxy> _wrappers = [];
    private readonly nint _display, _queue;
    private readonly Proxy _displayWrapper;

    public EventQueue(nint display)
    {
        (_display, _queue) = (display, wl_display_create_queue(display));
        _displayWrapper = Wrap(display);
    }

    /// <summary>Whether the compositor has gone, or has ended the connection for a protocol error.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>Whether the program has called wl_display_disconnect, as far as can be told: libwayland has no hook for it.</summary>
    public bool IsDisconnected => !WaylandDisplay.Is(_display);

    /// <summary>Asks for a wl_callback.</summary>
    public static Proxy Callback(Proxy source, Request request) => source.Create(CallbackType, request, Proxy.NewId).Listen();

    /// <summary>A stand-in for one of the program's objects, whose offspring report to this queue. It lasts as the queue does.</summary>
    public Proxy Wrap(nint proxy)
    {
        nint wrapper = _queue == 0 ? 0 : wl_proxy_create_wrapper(proxy);
        if (wrapper == 0)
            throw new InsufficientMemoryException();
        wl_proxy_set_queue(wrapper, _queue);
        _wrappers.Add(new(wrapper));
        return new(wrapper);
    }

    /// <summary>A callback that is signalled when the compositor has handled every request so far.</summary>
    public Proxy Sync() => Callback(_displayWrapper, Request.DisplaySync);

    /// <summary>The compositor's wl_shm, which does not exist if it has none or has gone.</summary>
    public Proxy BindShm()
    {
        using Proxy registry = _displayWrapper.Create(RegistryType, Request.DisplayGetRegistry, Proxy.NewId);
        long name = -1;
        wl_proxy_add_dispatcher(registry.Pointer, &OnRegistryEvent, (nint)(&name), 0);
        using Proxy listed = Sync();
        WaitFor(listed);
        nint type = Interface("wl_shm"), typeName = *(nint*)type;
        return IsBroken || name < 0 ? default : registry.Create(type, Request.RegistryBind, (nint)name, typeName, 1, Proxy.NewId);
    }

    /// <summary>Sends the requests so far. What does not fit into the socket goes with the next wait.</summary>
    public bool Flush()
    {
        if (wl_display_flush(_display) >= 0)
            return true;
        IsBroken |= Marshal.GetLastPInvokeError() != EAGAIN;
        return false;
    }

    /// <summary>Handles events until the callback is signalled, the time is up or the connection breaks.</summary>
    public void WaitFor(Proxy callback, int milliseconds = Timeout.Infinite)
    {
        long deadline = Environment.TickCount64 + milliseconds;
        while (callback.Exists && !IsBroken && !callback.IsSignalled)
        {
            int left = milliseconds == Timeout.Infinite ? milliseconds : (int)Math.Max(deadline - Environment.TickCount64, 0);
            if (wl_display_prepare_read_queue(_display, _queue) == 0)
                ReadEvents(left);
            IsBroken |= wl_display_dispatch_queue_pending(_display, _queue) < 0;
            if (left == 0)
                return;
        }
    }

    public void Dispose()
    {
        foreach (Proxy wrapper in _wrappers)
            wl_proxy_wrapper_destroy(wrapper.Pointer);
        wl_event_queue_destroy(_queue);
    }

    [UnmanagedCallersOnly]
    private static int OnRegistryEvent(nint shmName, nint registry, uint opcode, nint description, nint* arguments)
    {
        const uint Global = 0;
        if (opcode == Global && MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)arguments[1]).SequenceEqual("wl_shm"u8))
            *(long*)shmName = (uint)arguments[0];
        return 0;
    }

    /// <summary>Ends the read that has been prepared, one way or the other: other readers of the socket wait for that.</summary>
    private void ReadEvents(int milliseconds)
    {
        PollRequest socket = new() { Descriptor = wl_display_get_fd(_display), Wanted = Flush() ? POLLIN : (short)(POLLIN | POLLOUT) };
        if (!IsBroken && poll(ref socket, 1, milliseconds) < 0)
            IsBroken = Marshal.GetLastPInvokeError() != EINTR;
        if ((socket.Happened & ~POLLOUT) != 0)
            IsBroken |= wl_display_read_events(_display) < 0;
        else
            wl_display_cancel_read(_display);
    }
}
