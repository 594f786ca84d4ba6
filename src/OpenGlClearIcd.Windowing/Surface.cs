using System.Diagnostics;

namespace OpenGlClearIcd.Windowing;

public enum SurfaceKind
{
    Window,
    Pixmap,
    Pbuffer,
}

/// <summary>Where a surface is shown: a window, a pixmap or the program's memory. It is called under the surface's lock.</summary>
public interface INativeTarget : IDisposable
{
    /// <summary>The size now, or null if the target is gone.</summary>
    (int Width, int Height)? QuerySize();

    /// <summary>Returns when the target holds the image, or false if the target is gone.</summary>
    bool Show(Image front);

    /// <summary>Copies what the target holds into the image.</summary>
    void Load(Image front);
}

/// <summary>A drawable as a window system sees it. What is destroyed while it is current lives on until it is released.</summary>
public class Surface : Drawable
{
    public const int MaxSwapInterval = 60;

    /// <summary>A software driver sees no vertical retrace, so swaps are paced by the clock.</summary>
    private const int RefreshRate = 60;

    private readonly List<WindowContext> _users = [];
    private INativeTarget? _target;
    private int? _swapInterval;
    private long _lastSwap;
    private bool _isSwapping, _isDestroyed;

    /// <param name="target">Null for a pbuffer. The surface disposes of it.</param>
    public Surface(SurfaceKind kind, Visual visual, (int Width, int Height) size, INativeTarget? target)
        : base(visual, size.Width, size.Height)
    {
        (Kind, _target) = (kind, target);
        try
        {
            LoadPixmap();
        }
        catch (OutOfMemoryException)
        {
            target?.Dispose();
            base.Dispose();
            throw;
        }
    }

    public SurfaceKind Kind { get; }

    /// <summary>Swaps are paced only once the program has set this.</summary>
    public int SwapInterval
    {
        get => _swapInterval ?? 1;
        set => _swapInterval = Math.Clamp(value, 0, MaxSwapInterval);
    }

    public bool IsInUse => _users.Count > 0;

    public bool IsCurrentElsewhere => _users.Exists(user => user.IsCurrentElsewhere);

    /// <summary>Whether the native window or pixmap, or the connection to it, no longer exists.</summary>
    public bool IsOrphaned
    {
        get
        {
            lock (Lock)
                return Kind != SurfaceKind.Pbuffer && QuerySize() is null;
        }
    }

    /// <summary><see cref="IsOrphaned"/> as of the last frame, which costs no round trip.</summary>
    public bool WasOrphaned { get; private set; }

    /// <summary>Whether a swap copies the back buffer to the front. If not, it is only a flush.</summary>
    protected virtual bool Swaps => Visual.IsDoubleBuffered;

    /// <summary>The bounds, after asking the window system.</summary>
    public Rect CurrentBounds()
    {
        lock (Lock)
        {
            ExpectResize();
            UpdateSize();
            return Bounds;
        }
    }

    /// <summary>Ends a frame. It may sleep, so the caller holds no lock.</summary>
    public void SwapBuffers()
    {
        PrepareSwap();
        lock (Lock)
        {
            _isSwapping = true;
            try
            {
                if (Swaps)
                    Swap();
                else
                    Flush();
            }
            finally
            {
                _isSwapping = false;
            }
            FrameDump.Write(this[BufferSlot.BackLeft] ?? this[BufferSlot.FrontLeft]!);
        }
    }

    /// <summary>Takes in what has been drawn into a pixmap by other means. Unflushed clears go first.</summary>
    public void LoadPixmap()
    {
        if (Kind != SurfaceKind.Pixmap)
            return;
        lock (Lock)
        {
            Flush();
            _target?.Load(this[BufferSlot.FrontLeft]!);
        }
    }

    /// <summary>Frees the surface, as soon as no context uses it.</summary>
    public void Destroy()
    {
        _isDestroyed = true;
        if (!IsInUse)
            Dispose();
    }

    public override void Dispose()
    {
        lock (Lock)
        {
            _target?.Dispose();
            _target = null;
        }
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    internal void AddUser(WindowContext context) => _users.Add(context);

    internal void RemoveUser(WindowContext context)
    {
        _users.Remove(context);
        if (_isDestroyed)
            Destroy();
    }

    protected override (int Width, int Height)? QuerySize() => _target?.QuerySize();

    protected override void Present(Image front)
    {
        WasOrphaned = _target?.Show(front) == false;
        if (!_isSwapping)
            FrameDump.Write(front);
    }

    /// <summary>Waits until the swap interval is over. No lock is held.</summary>
    protected virtual void PrepareSwap()
    {
        if (Kind != SurfaceKind.Window || !Swaps || _swapInterval is not > 0)
            return;
        long now = Stopwatch.GetTimestamp();
        _lastSwap = Math.Max(now, _lastSwap + Stopwatch.Frequency * SwapInterval / RefreshRate);
        Thread.Sleep(Stopwatch.GetElapsedTime(now, _lastSwap));
    }
}
