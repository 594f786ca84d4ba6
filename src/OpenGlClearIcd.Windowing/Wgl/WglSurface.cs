using static OpenGlClearIcd.Windowing.Wgl.Win32;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>What a device context draws to once it has a pixel format. All device contexts of one window have the same surface.</summary>
public abstract class WglSurface : Surface
{
    /// <summary>By window, or by device context where that has no window.</summary>
    private static readonly Dictionary<(bool IsWindow, nint Handle), WglSurface> All = [];

    private readonly (bool IsWindow, nint Handle) _key;

    private protected WglSurface(nint dc, SurfaceKind kind, WglPixelFormat format, (int, int) size, INativeTarget? target)
        : base(kind, format.Visual, size, target) => (Format, _key) = (format, KeyOf(dc));

    public WglPixelFormat Format { get; }

    private bool Exists => _key.IsWindow ? IsWindow(_key.Handle) != 0 : GetObjectType(_key.Handle) == ObjectMemoryDC;

    /// <summary>Nothing says when a window or a device context goes, so this also looks for the dead ones.</summary>
    public static void Add(WglSurface surface)
    {
        foreach (WglSurface old in All.Values.Where(old => old._key == surface._key || !old.Exists).ToList())
            old.Remove();
        All.Add(surface._key, surface);
    }

    /// <summary>Null if the device context has no pixel format.</summary>
    public static WglSurface? Find(nint dc)
    {
        RequireDC(dc);
        return All.GetValueOrDefault(KeyOf(dc));
    }

    public static WglSurface Require(nint dc) => Find(dc) ?? throw new WglException(WglError.InvalidPixelFormat);

    public static void RequireDC(nint dc) => WglException.Require(GetCurrentObject(dc, ObjectPalette) != 0, WglError.InvalidHandle);

    /// <summary>Tells of the device context through which the program now uses the surface.</summary>
    public virtual void UseThrough(nint dc) { }

    public virtual void Remove()
    {
        All.Remove(_key);
        Destroy();
    }

    private static (bool, nint) KeyOf(nint dc) => WindowFromDC(dc) is not 0 and var window ? (true, window) : (false, dc);
}

internal sealed class WindowSurface(nint dc, WglPixelFormat format, WindowTarget target)
    : WglSurface(dc, SurfaceKind.Window, format, target.QuerySize() ?? default, target)
{
    private readonly WindowTarget _target = target;
    private nint _lastDC = dc;

    public override void UseThrough(nint dc)
    {
        _lastDC = dc;
        if (Format.IsColorIndex)
            _target.NotePaletteOf(dc);
    }

    /// <summary>Only its own thread resizes a window. That thread can ask at every use, as the size cannot change in mid-command.</summary>
    protected override (int Width, int Height)? QuerySize()
    {
        if (_target.BelongsToThisThread)
            ExpectResize();
        return base.QuerySize();
    }

    protected override void Present(Image front)
    {
        if (_target.IsBehind(_lastDC))
            UseThrough(_lastDC);
        base.Present(front);
    }
}

/// <summary>Between frames the program may draw in its bitmap too, so the first command after a flush reads it in again.</summary>
internal sealed class BitmapSurface(nint dc, WglPixelFormat format, BitmapTarget target)
    : WglSurface(dc, SurfaceKind.Pixmap, format, target.QuerySize() ?? default, target)
{
    private readonly BitmapTarget _target = target;

    /// <summary>The bitmap that the pixel format was set for.</summary>
    public nint Bitmap { get; } = BitmapTarget.BitmapIn(dc);

    /// <summary>Even a flush that has nothing to write ends a frame.</summary>
    public override void Flush()
    {
        base.Flush();
        ExpectResize();
    }

    protected override (int Width, int Height)? QuerySize()
    {
        (int Width, int Height)? size = base.QuerySize();
        if (size is var (width, height) && !IsFrontChanged)
        {
            Resize(width, height);
            _target.Load(this[BufferSlot.FrontLeft]!);
        }
        return size;
    }
}

/// <summary>A pbuffer, with the memory device context that stands for it.</summary>
internal sealed class PbufferSurface(nint dc, WglPixelFormat format, (int Width, int Height) size)
    : WglSurface(dc, SurfaceKind.Pbuffer, format, size, null)
{
    public nint DC { get; } = dc;

    public override void Remove()
    {
        Handles.RemoveAll<PbufferSurface>(pbuffer => pbuffer == this);
        base.Remove();
        DeleteDC(DC);
    }
}
