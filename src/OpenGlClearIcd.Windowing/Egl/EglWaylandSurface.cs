using OpenGlClearIcd.Windowing.Wayland;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>A window surface on Wayland, where the program sets the size and the compositor the pace (EGL_KHR_platform_wayland).</summary>
internal sealed class EglWaylandSurface : EglSurface
{
    private readonly WaylandTarget _target;

    public EglWaylandSurface(EglSurfaceOptions options, WaylandTarget target, nuint window) : base(options, target, window)
    {
        _target = target;
        target.Window.Resized = ExpectResize;
    }

    /// <summary>A frame keeps the size that it was begun with.</summary>
    protected override (int Width, int Height)? QuerySize() =>
        IsFrameBegun && !_target.IsGone ? (Bounds.Width, Bounds.Height) : base.QuerySize();

    protected override void PrepareSwap()
    {
        _target.IsPaced = Swaps && SwapInterval > 0;
        _target.WaitUntilFrameIsDue();
        if (SwapInterval > 1)
            base.PrepareSwap();

        // A frame in which nothing was cleared has yet to take the new size.
        CurrentBounds();
    }
}
