using OpenGlClearIcd.Windowing.Wayland;
using OpenGlClearIcd.Windowing.X11;
using static OpenGlClearIcd.Windowing.Egl.EglErrors;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>Makes surfaces of each platform's windows and pixmaps (sections 3.5.1 and 3.5.4).</summary>
internal static class NativeSurfaces
{
    public static nint Create(SurfaceKind kind, nint display, nint config, nuint native, AttributeList<EglToken> attributes)
    {
        EglDisplay owner = EglDisplay.Initialized(display);
        bool isWindow = kind == SurfaceKind.Window, isWayland = owner.Platform == EglPlatform.Wayland;
        Require(isWindow || !isWayland, EglError.BadParameter);
        Require(isWayland || owner.X is { IsClosed: false }, isWindow ? EglError.BadNativeWindow : EglError.BadNativePixmap);
        EglSurfaceOptions options = new(kind, owner.Config(config), attributes);
        Require(options.Config.HasWindows, EglError.BadMatch);

        // A window that has been destroyed may have passed its address on to a new one.
        bool IsRival(EglSurface other) => other.Native == native && other.Kind == kind && other.Display == owner && !other.IsOrphaned;
        Require(!Handles.Any<EglSurface>(IsRival), EglError.BadAlloc);
        EglSurface surface = isWayland
            ? new EglWaylandSurface(options, WaylandTargetOf(owner, (nint)native), native)
            : new EglSurface(options, isWindow ? WindowTarget(options.Config, native) : PixmapTarget(options.Config, native), native);
        return surface.Handle;
    }

    public static XTarget PixmapTarget(EglConfig config, nuint pixmap) =>
        config.Display.X is { IsClosed: false } x && x.DepthOfPixmap(pixmap) is { } depth
            ? XTarget.ForPixmap(x, pixmap, depth, config.Visual.Color) ?? throw new EglException(EglError.BadMatch)
            : throw new EglException(EglError.BadNativePixmap);

    private static XTarget WindowTarget(EglConfig config, nuint window)
    {
        XDisplay x = config.Display.X!;
        XVisual visual = x.VisualOf(window) ?? throw new EglException(x.IsWindow(window) ? EglError.BadMatch : EglError.BadNativeWindow);
        Require(visual.Shows(config.Visual.Color), EglError.BadMatch);
        return new(x, window, visual);
    }

    private static WaylandTarget WaylandTargetOf(EglDisplay display, nint window)
    {
        Require(WaylandDisplay.Is(display.Native) && WaylandWindow.Is(window), EglError.BadNativeWindow);
        Require(!WaylandWindow.IsTakenByOthers(window), EglError.BadAlloc);
        return WaylandTarget.Create(display.Native, window) ?? throw new EglException(EglError.BadNativeWindow);
    }
}
