using OpenGlClearIcd.Windowing.X11;
using static OpenGlClearIcd.Windowing.Glx.GlxQueryCommands;
using static OpenGlClearIcd.Windowing.Glx.GlxToken;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>Windows, pixmaps and pbuffers, and swapping (sections 3.3.4 to 3.3.6, 3.3.8 and 3.3.10).</summary>
[EntryPoints("glX")]
public static unsafe class GlxDrawableCommands
{
    public static nuint CreateWindow(nint display, nint config, nuint window, int* attributes)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        GlxConfig chosen = glx.Config(config);
        XVisual visual = glx.X.VisualOf(window) ?? throw glx.Error(glx.X.IsWindow(window) ? GlxError.BadMatch : GlxError.BadWindow, window);
        glx.Require(chosen.Native is not null && visual.Shows(chosen.Visual.Color), GlxError.BadMatch, window);
        GlxSurface? existing = GlxSurface.Find(glx, window);
        glx.Require(existing is null || existing.Id == window, GlxError.BadAlloc, window);
        GlxSurface.DestroyAll(surface => surface == existing);
        return GlxSurface.ForWindow(glx, chosen, glx.X.NewId(), window, visual).Id;
    }

    public static nuint CreatePixmap(nint display, nint config, nuint pixmap, int* attributes)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        return NewPixmap(glx, glx.Config(config), pixmap);
    }

    public static nuint CreateGLXPixmap(nint display, XVisualInfo* visual, nuint pixmap)
    {
        GlxDisplay glx = GlxDisplay.Meet(display);
        return NewPixmap(glx, glx.ConfigOf(visual) ?? throw glx.Error(GlxError.BadValue), pixmap);
    }

    public static nuint CreatePbuffer(nint display, nint config, int* attributes)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        GlxConfig chosen = glx.Config(config);
        (int width, int height, bool isLargest) = (0, 0, false);
        foreach ((GlxToken name, int value) in new AttributeList<GlxToken>(attributes, 0))
        {
            width = name == GLX_PBUFFER_WIDTH ? value : width;
            height = name == GLX_PBUFFER_HEIGHT ? value : height;
            isLargest = name == GLX_LARGEST_PBUFFER ? value != 0 : isLargest;
        }
        glx.Require(width >= 0 && height >= 0, GlxError.BadValue);
        glx.Require(isLargest || Math.Max(width, height) <= Limits.ImageSize, GlxError.BadAlloc);
        return GlxSurface.ForPbuffer(glx, chosen, (width, height), isLargest).Id;
    }

    public static void DestroyWindow(nint display, nuint window) => Destroy(display, window, SurfaceKind.Window, GlxError.BadGlxWindow);

    public static void DestroyPixmap(nint display, nuint pixmap) => Destroy(display, pixmap, SurfaceKind.Pixmap, GlxError.BadGlxPixmap);

    public static void DestroyGLXPixmap(nint display, nuint pixmap) => DestroyPixmap(display, pixmap);

    public static void DestroyPbuffer(nint display, nuint pbuffer) => Destroy(display, pbuffer, SurfaceKind.Pbuffer, GlxError.BadPbuffer);

    public static void QueryDrawable(nint display, nuint drawable, GlxToken name, int* value)
    {
        GlxSurface surface = Resolve(GlxDisplay.Find(display), drawable);
        Answer(name switch
        {
            GLX_WIDTH => surface.CurrentBounds().Width,
            GLX_HEIGHT => surface.CurrentBounds().Height,
            GLX_FBCONFIG_ID => surface.Config.Id,
            GLX_SCREEN => surface.Config.Screen.Number,
            GLX_PRESERVED_CONTENTS => 1,
            GLX_LARGEST_PBUFFER => surface.IsLargest ? 1 : 0,
            GLX_EVENT_MASK => (int)surface.EventMask,
            GLX_SWAP_INTERVAL_EXT => surface.SwapInterval,
            GLX_MAX_SWAP_INTERVAL_EXT => Surface.MaxSwapInterval,
            _ => null,
        }, value);
    }

    /// <summary>The one event tells of a damaged pbuffer, and ours never are.</summary>
    public static void SelectEvent(nint display, nuint drawable, nuint mask) =>
        Resolve(GlxDisplay.Find(display), drawable).EventMask = mask;

    public static void GetSelectedEvent(nint display, nuint drawable, nuint* mask) =>
        ClientMemory.Store(mask, Resolve(GlxDisplay.Find(display), drawable).EventMask);

    /// <summary>A current window that has been destroyed is ignored: by default, an X error would end the program.</summary>
    [Unlocked]
    public static void SwapBuffers(nint display, nuint drawable)
    {
        GlxSurface surface;
        lock (WindowSystem.Lock)
            surface = Resolve(GlxDisplay.Find(display), drawable);
        surface.SwapBuffers();
    }

    public static void SwapIntervalEXT(nint display, nuint drawable, int interval)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        glx.Require(interval >= 0, GlxError.BadValue);
        Resolve(glx, drawable, otherwise: GlxError.BadGlxWindow).SwapInterval = interval;
    }

    [FailureResult((int)GLX_BAD_CONTEXT)]
    public static int SwapIntervalMESA(int interval)
    {
        if (interval < 0)
            return (int)GLX_BAD_VALUE;
        if (GlxContext.Current?.Draw is not { } surface)
            return (int)GLX_BAD_CONTEXT;
        surface.SwapInterval = interval;
        return 0;
    }

    [FailureResult((int)GLX_BAD_CONTEXT)]
    public static int SwapIntervalSGI(int interval) => interval == 0 ? (int)GLX_BAD_VALUE : SwapIntervalMESA(interval);

    public static int GetSwapIntervalMESA() => GlxContext.Current?.Draw?.SwapInterval ?? 0;

    /// <summary>
    /// The surface that an XID names. A plain X window gets one when it is first used. Since configs may share a visual, the window
    /// takes the config of the context that it is used with, if it can show that.
    /// </summary>
    internal static GlxSurface Resolve(GlxDisplay glx, nuint id, GlxConfig? wanted = null, GlxError otherwise = GlxError.BadDrawable)
    {
        GlxSurface? surface = GlxSurface.Find(glx, id);
        if (surface is null && GlxContext.Current?.Draw is GlxSurface current && current.IsNamed(id))
            return current;
        if (surface is not null && (wanted is null || !surface.HasGuessedConfig))
            return surface;

        XVisual visual = glx.X.VisualOf(id) ?? throw glx.Error(glx.X.IsWindow(id) ? GlxError.BadMatch : otherwise, id);
        GlxConfig config = (wanted?.Native is not null && visual.Shows(wanted.Visual.Color) ? wanted : null)
            ?? glx.Screen(visual.Screen)!.ConfigOf(visual.Id) ?? throw glx.Error(GlxError.BadMatch, id);
        if (surface is null || (surface.Config != config && !surface.IsInUse))
        {
            GlxSurface.DestroyAll(other => other == surface);
            surface = GlxSurface.ForWindow(glx, config, id, id, visual);
        }
        surface.HasGuessedConfig = wanted is null;
        return surface;
    }

    private static nuint NewPixmap(GlxDisplay glx, GlxConfig config, nuint pixmap)
    {
        int depth = glx.X.DepthOfPixmap(pixmap) ?? throw glx.Error(GlxError.BadPixmap, pixmap);
        XTarget? target = config.Native is null ? null : XTarget.ForPixmap(glx.X, pixmap, depth, config.Visual.Color);
        return GlxSurface.ForPixmap(glx, config, target ?? throw glx.Error(GlxError.BadMatch, pixmap)).Id;
    }

    private static void Destroy(nint display, nuint id, SurfaceKind kind, GlxError otherwise)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        GlxSurface? found = GlxSurface.Find(glx, id);
        glx.Require(found?.Kind == kind, otherwise, id);

        // As in the X server, a GLXWindow goes with its window, and a GLXPixmap outlives its pixmap.
        bool wasGone = kind == SurfaceKind.Window && found!.IsOrphaned;
        GlxSurface.DestroyAll(surface => surface == found);
        glx.Require(!wasGone, otherwise, id);
    }
}
