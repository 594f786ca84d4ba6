namespace OpenGlClearIcd.Windowing;

/// <summary>
/// A context as a window system sees it. A thread has one current context, whichever system made it. What is destroyed while it is
/// current lives on until it is released. Callers hold <see cref="WindowSystem.Lock"/>.
/// </summary>
public class WindowContext
{
    /// <summary>Destroyed while current in some thread, which may end without releasing them.</summary>
    private static readonly List<WindowContext> Lingering = [];

    [ThreadStatic]
    private static WindowContext? _current;

    private Thread? _thread;
    private bool _isDestroyed;

    public WindowContext(ContextOptions options, WindowContext? share)
    {
        FreeAbandoned();
        HeapBudget.Require();
        GL = new(options, share?.GL);
        Handle = Handles.Add(this);
    }

    public static WindowContext? Current => _current;

    public Context GL { get; }

    public nint Handle { get; }

    public Surface? Draw { get; private set; }

    public Surface? Read { get; private set; }

    /// <summary>A thread that ended without releasing the context no longer holds it.</summary>
    public bool IsCurrentElsewhere => this != _current && _thread is { IsAlive: true };

    public static void ReleaseCurrent()
    {
        Context.MakeCurrent(null, null, null);
        WindowContext? previous = _current;
        _current = null;
        previous?.Unbind();
    }

    /// <summary>The caller has checked <see cref="IsCurrentElsewhere"/>.</summary>
    public void MakeCurrent(Surface? draw, Surface? read)
    {
        Context.MakeCurrent(GL, draw, read);
        draw?.AddUser(this);
        read?.AddUser(this);
        if (_current != this)
            _current?.Unbind();
        ReleaseSurfaces();
        (_current, _thread, Draw, Read) = (this, Thread.CurrentThread, draw, read);
    }

    /// <summary>Has later GL commands see what the program has done through X: a new size, or drawing in a pixmap.</summary>
    public void WaitFor(X11.XDisplay display)
    {
        display.Sync();
        foreach (Surface? surface in (ReadOnlySpan<Surface?>)[Draw, Read == Draw ? null : Read])
        {
            surface?.LoadPixmap();
            surface?.ExpectResize();
        }
    }

    /// <summary>Ends the handle.</summary>
    public virtual void Destroy()
    {
        Handles.Remove(Handle);
        _isDestroyed = true;
        if (this != _current && !IsCurrentElsewhere)
            Unbind();
        else
            Lingering.Add(this);
    }

    private static void FreeAbandoned()
    {
        while (Lingering.Find(context => context != _current && !context.IsCurrentElsewhere) is { } abandoned)
            abandoned.Unbind();
    }

    private void Unbind()
    {
        _thread = null;
        ReleaseSurfaces();
        if (!_isDestroyed)
            return;
        Lingering.Remove(this);
        GL.Dispose();
    }

    private void ReleaseSurfaces()
    {
        Draw?.RemoveUser(this);
        Read?.RemoveUser(this);
        Draw = Read = null;
    }
}
