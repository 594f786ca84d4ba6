namespace OpenGlClearIcd.Windowing.Wayland;

/// <summary>A Wayland window that shows a surface. Each frame is copied into a wl_shm buffer that the compositor has released.</summary>
internal sealed class WaylandTarget : INativeTarget
{
    /// <summary>A compositor that holds on to more than this many loses the oldest, so that a swap never waits for a release.</summary>
    private const int MostBuffers = 4;

    /// <summary>A hidden window gets no frame callbacks. It is slowed to a frame a second, and the program keeps running.</summary>
    private const int LongestFrameMilliseconds = 1000;

    /// <summary>From this version of wl_surface on, an offset is a request of its own, and an error in attach.</summary>
    private const int OffsetVersion = 5;

    private readonly List<ShmBuffer> _buffers = [];
    private readonly EventQueue _queue;
    private readonly Proxy _shm, _surface;
    private Proxy _frameIsDue, _commitIsHandled;
    private Placement _placement;

    private WaylandTarget(EventQueue queue, Proxy shm, nint window)
    {
        (_queue, _shm, Window) = (queue, shm, new(window));
        _surface = queue.Wrap(Window.Surface);
    }

    public WaylandWindow Window { get; }

    public bool IsGone => Window.IsGone || _queue.IsBroken;

    /// <summary>Whether the next frame asks the compositor to say when another is due.</summary>
    public bool IsPaced { get; set; }

    /// <summary>Null if the compositor has gone, or has no wl_shm.</summary>
    public static WaylandTarget? Create(nint display, nint window)
    {
        EventQueue queue = new(display);
        if (queue.BindShm() is { Exists: true } shm)
            return new(queue, shm, window);
        queue.Dispose();
        return null;
    }

    public (int Width, int Height)? QuerySize()
    {
        if (_queue.IsBroken || Window.Wanted() is not { } wanted)
            return null;
        _placement = wanted;
        return (wanted.Width, wanted.Height);
    }

    /// <summary>Only the thread in which the surface is current uses the queue, so this needs no lock.</summary>
    public void WaitUntilFrameIsDue()
    {
        if (IsPaced && !IsGone)
            _queue.WaitFor(_frameIsDue, LongestFrameMilliseconds);
    }

    /// <summary>Returns when the frame has been committed. The compositor shows it in its own time.</summary>
    public bool Show(Image front)
    {
        // This keeps us one frame ahead of the compositor at most, and brings in the releases that the last commit caused.
        if (!IsGone)
            _queue.WaitFor(_commitIsHandled);
        if (IsGone)
            return false;
        ShmBuffer buffer = TakeBuffer(front);
        buffer.Fill(front);
        if (IsPaced)
            Replace(ref _frameIsDue, EventQueue.Callback(_surface, Request.SurfaceFrame));
        Attach(buffer);
        _surface.Send(Request.SurfaceDamage, 0, 0, int.MaxValue, int.MaxValue);
        _surface.Send(Request.SurfaceCommit);
        Replace(ref _commitIsHandled, _queue.Sync());
        _queue.Flush();
        return !_queue.IsBroken;
    }

    /// <summary>Only pixmaps are loaded, and Wayland has none.</summary>
    public void Load(Image front) => throw new NotSupportedException();

    public void Dispose()
    {
        Window.Dispose();
        if (_queue.IsDisconnected)
        {
            _buffers.ForEach(buffer => buffer.Abandon());
            return;
        }
        _buffers.ForEach(buffer => buffer.Dispose());
        _frameIsDue.Dispose();
        _commitIsHandled.Dispose();
        _shm.Dispose();
        _queue.Flush();
        _queue.Dispose();
    }

    private static void Replace(ref Proxy callback, Proxy next)
    {
        callback.Dispose();
        callback = next;
    }

    /// <summary>A buffer that the compositor is not reading. The list is kept in order of use.</summary>
    private ShmBuffer TakeBuffer(Image front)
    {
        ShmBuffer? free = null;
        for (int i = _buffers.Count - 1; i >= 0; i--)
        {
            ShmBuffer buffer = _buffers[i];
            bool isSurplus = buffer.IsReleased ? buffer.Bounds != front.Bounds : i == 0 && _buffers.Count == MostBuffers;
            if (isSurplus)
                buffer.Dispose();
            else if (buffer.IsReleased && free is null)
                free = buffer;
            else
                continue;
            _buffers.RemoveAt(i);
        }
        _buffers.Add(free ?? new(_shm, front));
        return _buffers[^1];
    }

    private void Attach(ShmBuffer buffer)
    {
        (int x, int y) = (_placement.OffsetX, _placement.OffsetY);
        if (_surface.Version >= OffsetVersion && (x, y) != (0, 0))
        {
            _surface.Send(Request.SurfaceOffset, x, y);
            (x, y) = (0, 0);
        }
        _surface.Send(Request.SurfaceAttach, buffer.Proxy.Pointer, x, y);
        Window.RecordAttached(buffer.Bounds, _placement);
    }
}
