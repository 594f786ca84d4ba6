using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;

namespace OpenGlClearIcd.Windowing.Egl;

/// <param name="config">Null for EGL_NO_CONFIG_KHR: the context then suits every surface.</param>
public sealed class EglContext(EglDisplay display, EglConfig? config, ContextOptions options, EglContext? share)
    : WindowContext(options, share), IEglResource
{
    public static new EglContext? Current => WindowContext.Current as EglContext;

    public EglDisplay Display { get; } = display;

    public EglConfig? Config { get; } = config;
}

/// <summary>Contexts, and what is current in a thread (sections 3.7, 3.8 and 3.12).</summary>
[EntryPoints("egl")]
public static unsafe class EglContextCommands
{
    [ThreadStatic]
    private static bool _isDesktopBound;

    [Unlocked]
    public static bool BindAPI(EglToken api)
    {
        Require(api is EGL_OPENGL_API or EGL_OPENGL_ES_API, EglError.BadParameter);
        _isDesktopBound = api == EGL_OPENGL_API;
        return true;
    }

    [Unlocked]
    public static EglToken QueryAPI() => EglVendor.BoundApi ?? (_isDesktopBound ? EGL_OPENGL_API : EGL_OPENGL_ES_API);

    public static nint CreateContext(nint display, nint config, nint share, int* attributes)
    {
        EglDisplay owner = EglDisplay.Initialized(display);
        EglConfig? chosen = config == 0 ? null : owner.Config(config);
        EglContext? shared = share == 0 ? null : owner.Context(share);
        ContextRequest request = ReadRequest(new(attributes, EGL_NONE), isES: QueryAPI() == EGL_OPENGL_ES_API);
        Require(request.Check(shared) == ContextRefusal.None, EglError.BadMatch);
        return new EglContext(owner, chosen, request.Options, shared).Handle;
    }

    public static bool DestroyContext(nint display, nint context)
    {
        EglDisplay.Initialized(display).Context(context).Destroy();
        return true;
    }

    public static bool MakeCurrent(nint display, nint draw, nint read, nint context)
    {
        if (context == 0 && draw == 0 && read == 0)
        {
            EglDisplay.Find(display); // even a terminated display can release
            return ReleaseCurrent();
        }
        EglDisplay owner = EglDisplay.Initialized(display);
        Require(context != 0, EglError.BadMatch);
        EglContext bound = owner.Context(context);
        EglSurface? Usable(nint handle)
        {
            if (handle == 0)
                return null;
            EglSurface surface = owner.Surface(handle);
            Require(!surface.IsCurrentElsewhere, EglError.BadAccess);
            Require(bound.Config?.IsCompatibleWith(surface.Config) ?? true, EglError.BadMatch);
            Require(surface.Kind != SurfaceKind.Window || surface.IsInUse || !surface.IsOrphaned, EglError.BadNativeWindow);
            return surface;
        }
        (EglSurface? drawSurface, EglSurface? readSurface) = (Usable(draw), Usable(read));
        Require(draw == 0 == (read == 0), EglError.BadMatch);
        Require(!bound.IsCurrentElsewhere, EglError.BadAccess);
        bound.MakeCurrent(drawSurface, readSurface);
        return true;
    }

    [Unlocked]
    public static nint GetCurrentContext() => EglContext.Current?.Handle ?? 0;

    [Unlocked]
    public static nint GetCurrentDisplay() => EglContext.Current?.Display.Handle ?? 0;

    [Unlocked]
    public static nint GetCurrentSurface(EglToken which)
    {
        Require(which is EGL_DRAW or EGL_READ, EglError.BadParameter);
        return ((which == EGL_DRAW ? EglContext.Current?.Draw : EglContext.Current?.Read) as EglSurface)?.Handle ?? 0;
    }

    public static bool QueryContext(nint display, nint context, EglToken name, int* value)
    {
        EglContext queried = EglDisplay.Initialized(display).Context(context);
        return Put(value, name switch
        {
            EGL_CONFIG_ID => queried.Config?.Id ?? 0,
            EGL_CONTEXT_CLIENT_TYPE => (int)(queried.GL.IsES ? EGL_OPENGL_ES_API : EGL_OPENGL_API),
            EGL_CONTEXT_MAJOR_VERSION => queried.GL.Options.Version.Major,
            EGL_RENDER_BUFFER => (int)((queried.Draw as EglSurface)?.RenderBuffer ?? EGL_NONE),
            _ => throw new EglException(EglError.BadAttribute),
        });
    }

    public static bool ReleaseThread()
    {
        _isDesktopBound = false;
        return ReleaseCurrent();
    }

    public static bool WaitClient()
    {
        EglContext.Current?.GL.Flush();
        return true;
    }

    public static bool WaitGL() => WaitClient();

    public static bool WaitNative(EglToken engine)
    {
        Require(engine == EGL_CORE_NATIVE_ENGINE, EglError.BadParameter);
        if (EglContext.Current is { Display.X: { IsClosed: false } x } current)
            current.WaitFor(x);
        return true;
    }

    private static bool ReleaseCurrent()
    {
        if (EglContext.Current is not null)
            WindowContext.ReleaseCurrent();
        return true;
    }

    private static ContextRequest ReadRequest(AttributeList<EglToken> attributes, bool isES)
    {
        ContextRequest request = new();
        foreach ((EglToken name, int value) in attributes)
        {
            EglToken token = (EglToken)value;
            switch (name)
            {
                case EGL_CONTEXT_MAJOR_VERSION:
                    request.Major = value;
                    break;
                case EGL_CONTEXT_MINOR_VERSION:
                    request.Minor = value;
                    break;
                case EGL_CONTEXT_OPENGL_PROFILE_MASK when !isES:
                    request.Profile = (Profile)value;
                    break;
                case EGL_CONTEXT_FLAGS_KHR when (value & ~(isES ? 1 : 7)) == 0:
                    request.SetFlagBits(value);
                    break;
                case EGL_CONTEXT_OPENGL_DEBUG:
                    request.Set(ContextFlags.Debug, ToBoolean(value));
                    break;
                case EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE when !isES:
                    request.Set(ContextFlags.ForwardCompatible, ToBoolean(value));
                    break;
                case EGL_CONTEXT_OPENGL_ROBUST_ACCESS or EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT:
                    request.Set(ContextFlags.RobustAccess, ToBoolean(value));
                    break;
                case EGL_CONTEXT_OPENGL_NO_ERROR_KHR:
                    request.Set(ContextFlags.NoError, ToBoolean(value));
                    break;
                case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY or EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT
                    when token is EGL_NO_RESET_NOTIFICATION or EGL_LOSE_CONTEXT_ON_RESET:
                    request.LoseContextOnReset = token == EGL_LOSE_CONTEXT_ON_RESET;
                    break;
                case EGL_CONTEXT_RELEASE_BEHAVIOR_KHR when token is 0 or EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR:
                    request.FlushOnRelease = token != 0;
                    break;
                default:
                    throw new EglException(EglError.BadAttribute);
            }
        }
        Require(!request.HasProfiles || request.Profile != Profile.ES, EglError.BadMatch);
        request.Profile = isES ? Profile.ES : request.HasProfiles ? request.Profile : Profile.Compatibility;
        return request;
    }
}
