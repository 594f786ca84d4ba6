using OpenGlClearIcd.Windowing.X11;
using static OpenGlClearIcd.Windowing.Glx.GlxToken;

namespace OpenGlClearIcd.Windowing.Glx;

/// <param name="config">Null with GLX_EXT_no_config_context: the context then suits every drawable of its screen.</param>
public sealed class GlxContext(GlxScreen screen, GlxConfig? config, ContextOptions options, GlxContext? share)
    : WindowContext(options, share)
{
    public static new GlxContext? Current => WindowContext.Current as GlxContext;

    public GlxScreen Screen { get; } = screen;

    public GlxConfig? Config { get; } = config;

    /// <summary>The arguments that last made the context current.</summary>
    public GlxDisplay? CurrentDisplay { get; set; }

    public (nuint Draw, nuint Read) CurrentIds { get; set; }
}

/// <summary>Contexts, and what is current in a thread (sections 3.3.7 and 3.3.9). Every context is direct.</summary>
[EntryPoints("glX")]
public static unsafe class GlxContextCommands
{
    public static nint CreateContext(nint display, XVisualInfo* visual, nint share, int isDirect)
    {
        GlxDisplay glx = GlxDisplay.Meet(display);
        GlxConfig config = glx.ConfigOf(visual) ?? throw glx.Error(GlxError.BadValue);
        return Create(glx, config.Screen, config, new() { IsColorIndex = config.IsColorIndex }, share);
    }

    public static nint CreateNewContext(nint display, nint config, GlxToken renderType, nint share, int isDirect)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        GlxConfig chosen = glx.Config(config);
        glx.Require(renderType is GLX_RGBA_TYPE or GLX_COLOR_INDEX_TYPE, GlxError.BadValue);
        return Create(glx, chosen.Screen, chosen, new() { IsColorIndex = renderType == GLX_COLOR_INDEX_TYPE }, share);
    }

    public static nint CreateContextAttribsARB(nint display, nint config, nint share, int isDirect, int* attributes)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        GlxConfig? chosen = config == 0 ? null : glx.Config(config);
        GlxScreen? screen = chosen?.Screen;
        ContextRequest request = new();
        foreach ((GlxToken name, int value) in new AttributeList<GlxToken>(attributes, 0))
        {
            switch (name, (GlxToken)value)
            {
                case (GLX_RENDER_TYPE, GLX_RGBA_TYPE or GLX_COLOR_INDEX_TYPE) when chosen is not null:
                    request.IsColorIndex = value == (int)GLX_COLOR_INDEX_TYPE;
                    break;
                case (GLX_SCREEN, _):
                    screen = chosen?.Screen ?? glx.Screen(value) ?? throw glx.Error(GlxError.BadValue);
                    break;
                default:
                    ArbContextAttribute shared = (ArbContextAttribute)name;
                    GlxError error = shared == ArbContextAttribute.ResetNotificationStrategy ? GlxError.BadMatch : GlxError.BadValue;
                    glx.Require(request.TrySetArbAttribute(shared, value), error);
                    break;
            }
        }
        return Create(glx, screen ?? throw glx.Error(GlxError.BadValue), chosen, request, share);
    }

    public static void DestroyContext(nint display, nint context)
    {
        if (context != 0)
            (Handles.Find<GlxContext>(context) ?? GlxDisplay.Find(display).Context(context)).Destroy();
    }

    public static bool IsDirect(nint display, nint context) => GlxDisplay.Find(display).Context(context) is not null;

    public static bool MakeCurrent(nint display, nuint drawable, nint context) => MakeContextCurrent(display, drawable, drawable, context);

    public static bool MakeContextCurrent(nint display, nuint draw, nuint read, nint context)
    {
        if (context == 0 && draw == 0 && read == 0)
        {
            if (GlxContext.Current is not null)
                WindowContext.ReleaseCurrent();
            return true;
        }
        GlxDisplay glx = GlxDisplay.Find(display);
        glx.Require(context != 0 && draw == 0 == (read == 0), GlxError.BadMatch);
        GlxContext bound = glx.Context(context);
        glx.Require(!bound.IsCurrentElsewhere, GlxError.BadAccess);
        GlxSurface? Usable(nuint id)
        {
            if (id == 0)
                return null;
            GlxSurface surface = GlxDrawableCommands.Resolve(glx, id, bound.Config);
            glx.Require(bound.Config?.IsCompatibleWith(surface.Config) ?? true, GlxError.BadMatch, id);
            bool isGone = surface.Kind == SurfaceKind.Window && !surface.IsInUse && surface.IsOrphaned;
            glx.Require(!isGone, id == surface.Window ? GlxError.BadDrawable : GlxError.BadGlxWindow, id);
            return surface;
        }
        GlxSurface? drawSurface = Usable(draw);
        bound.MakeCurrent(drawSurface, read == draw ? drawSurface : Usable(read));
        (bound.CurrentDisplay, bound.CurrentIds) = (glx, (draw, read));
        return true;
    }

    [Unlocked]
    public static nint GetCurrentContext() => GlxContext.Current?.Handle ?? 0;

    [Unlocked, Alias("EXT")]
    public static nint GetCurrentDisplay() => GlxContext.Current?.CurrentDisplay?.X.Pointer ?? 0;

    [Unlocked]
    public static nuint GetCurrentDrawable() => GlxContext.Current?.CurrentIds.Draw ?? 0;

    [Unlocked]
    public static nuint GetCurrentReadDrawable() => GlxContext.Current?.CurrentIds.Read ?? 0;

    [FailureResult((int)GLX_BAD_CONTEXT)]
    public static int QueryContext(nint display, nint context, GlxToken name, int* value)
    {
        GlxContext queried = GlxDisplay.Find(display).Context(context);
        return GlxQueryCommands.Answer(name switch
        {
            GLX_FBCONFIG_ID => queried.Config?.Id ?? 0,
            GLX_RENDER_TYPE =>
                (int)(queried.Config is null ? GLX_DONT_CARE : queried.Config.IsColorIndex ? GLX_COLOR_INDEX_TYPE : GLX_RGBA_TYPE),
            GLX_SCREEN => queried.Screen.Number,
            GLX_VISUAL_ID => (int)(queried.Config?.Native?.Id ?? 0),
            _ => null,
        }, value);
    }

    public static void CopyContext(nint display, nint source, nint target, nuint mask)
    {
        GlxDisplay glx = GlxDisplay.Find(display);
        (GlxContext from, GlxContext to) = (glx.Context(source), glx.Context(target));
        glx.Require(from.Screen.Number == to.Screen.Number, GlxError.BadMatch);
        glx.Require(to != GlxContext.Current && !to.IsCurrentElsewhere, GlxError.BadAccess);
        if (from == GlxContext.Current)
            from.GL.Flush();
        from.GL.CopyTo(to.GL, (AttributeGroups)mask);
    }

    public static void WaitGL() => GlxContext.Current?.GL.Flush();

    public static void WaitX()
    {
        if (GlxContext.Current is { CurrentDisplay.X: { IsClosed: false } x } current)
            current.WaitFor(x);
    }

    private static nint Create(GlxDisplay glx, GlxScreen screen, GlxConfig? config, ContextRequest request, nint share)
    {
        GlxContext? shared = share == 0 ? null : glx.Context(share);
        GlxError? error = request.Check(shared) switch
        {
            ContextRefusal.None => null,
            ContextRefusal.UnknownProfile => GlxError.BadProfile,
            ContextRefusal.UndefinedVersion or ContextRefusal.UnsupportedVersion when request.Profile == Profile.ES => GlxError.BadProfile,
            ContextRefusal.UnsupportedVersion => GlxError.BadFBConfig,
            _ => GlxError.BadMatch,
        };
        if (error is { } refusal)
            throw glx.Error(refusal);
        glx.Require(config is null || config.IsColorIndex == request.IsColorIndex, GlxError.BadMatch);
        glx.Require(shared is null || shared.Screen.Number == screen.Number, GlxError.BadMatch);
        return new GlxContext(screen, config, request.Options, shared).Handle;
    }
}
