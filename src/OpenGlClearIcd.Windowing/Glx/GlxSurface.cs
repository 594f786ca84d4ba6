using OpenGlClearIcd.Windowing.X11;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>A GLXDrawable. Its XID names it on every connection to the server, though the server never hears of it.</summary>
public sealed class GlxSurface : Surface
{
    private static readonly List<GlxSurface> All = [];

    /// <summary>A pixmap has no back buffer, whatever its config says.</summary>
    private GlxSurface(GlxDisplay display, GlxConfig config, SurfaceKind kind, nuint id, (int, int) size, XTarget? target)
        : base(kind, kind == SurfaceKind.Pixmap ? config.Visual with { IsDoubleBuffered = false } : config.Visual, size, target)
    {
        (Display, Config, Id) = (display, config, id);
        All.Add(this);
    }

    public GlxDisplay Display { get; }

    public GlxConfig Config { get; }

    public nuint Id { get; }

    /// <summary>The X window, which names the surface too. It equals <see cref="Id"/> if the program made no GLXWindow.</summary>
    public nuint Window { get; private init; }

    public nuint EventMask { get; set; }

    public bool IsLargest { get; private init; }

    /// <summary>Whether this is a plain X window that has met no context yet, and has its config from its visual alone.</summary>
    public bool HasGuessedConfig { get; set; }

    public static GlxSurface? Find(GlxDisplay display, nuint id)
    {
        foreach (GlxSurface surface in All)
        {
            if (surface.IsNamed(id) && surface.Display.X.Server == display.X.Server)
                return surface;
        }
        return null;
    }

    public static GlxSurface ForWindow(GlxDisplay display, GlxConfig config, nuint id, nuint window, XVisual visual)
    {
        // Nothing says when a plain X window goes, so look for the dead ones whenever another comes.
        DestroyAll(surface => surface.Id == surface.Window && !surface.IsInUse && surface.Display == display && surface.IsOrphaned);
        GlxVendor.Claim(display.X.Pointer, window);
        XTarget target = new(display.X, window, visual);
        return new(display, config, SurfaceKind.Window, id, target.QuerySize() ?? default, target) { Window = window };
    }

    public static GlxSurface ForPixmap(GlxDisplay display, GlxConfig config, XTarget target) =>
        new(display, config, SurfaceKind.Pixmap, display.X.NewId(), target.QuerySize() ?? default, target);

    public static GlxSurface ForPbuffer(GlxDisplay display, GlxConfig config, (int Width, int Height) size, bool isLargest) =>
        new(display, config, SurfaceKind.Pbuffer, display.X.NewId(), size, null) { IsLargest = isLargest };

    public static void DestroyAll(Predicate<GlxSurface> matches)
    {
        foreach (GlxSurface surface in All.FindAll(matches))
        {
            All.Remove(surface);
            surface.Destroy();
        }
    }

    public bool IsNamed(nuint id) => id != 0 && (id == Id || id == Window);
}
