using static OpenGlClearIcd.Windowing.Wgl.WglException;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>An HGLRC.</summary>
public sealed class WglContext(WglPixelFormat format, ContextRequest request, WglContext? share) : WindowContext(request.Options, share)
{
    public static new WglContext? Current => WindowContext.Current as WglContext;

    public WglPixelFormat Format { get; } = format;

    /// <summary>From OpenGL 3.0 on, a context can be current without a framebuffer (WGL_ARB_create_context).</summary>
    public bool NeedsSurface { get; } = request.Major < 3;

    /// <summary>The arguments that last made the context current.</summary>
    public (nint Draw, nint Read) CurrentDCs { get; set; }

    public static WglContext Find(nint handle) => Handles.Find<WglContext>(handle) ?? throw new WglException(WglError.InvalidHandle);
}

/// <summary>Contexts, and what is current in a thread.</summary>
[EntryPoints("wgl")]
public static unsafe class WglContextCommands
{
    public static nint CreateContext(nint dc) => CreateContextAttribsARB(dc, 0, null);

    public static nint CreateLayerContext(nint dc, int plane)
    {
        Require(plane == 0, WglError.InvalidParameter);
        return CreateContext(dc);
    }

    public static nint CreateContextAttribsARB(nint dc, nint share, int* attributes)
    {
        WglPixelFormat format = WglSurface.Require(dc).Format;
        WglContext? shared = share == 0 ? null : Handles.Find<WglContext>(share) ?? throw new WglException(WglError.InvalidOperation);
        ContextRequest request = new() { IsColorIndex = format.IsColorIndex };
        foreach ((WglToken name, int value) in new AttributeList<WglToken>(attributes, 0))
        {
            bool isMainPlane = name == WglToken.WGL_CONTEXT_LAYER_PLANE_ARB && value == 0;
            Require(isMainPlane || request.TrySetArbAttribute((ArbContextAttribute)name, value), WglError.InvalidParameter);
        }
        return request.Check(shared) switch
        {
            ContextRefusal.None => new WglContext(format, request, shared).Handle,
            ContextRefusal.UnknownProfile => throw new WglException(WglError.InvalidProfile),
            ContextRefusal.Mismatch => throw new WglException(WglError.InvalidParameter),
            _ => throw new WglException(WglError.InvalidVersion),
        };
    }

    /// <summary>Unlike GLX and EGL, WGL releases a current context, and refuses one that another thread has.</summary>
    public static bool DeleteContext(nint context)
    {
        WglContext deleted = Available(context);
        if (deleted == WglContext.Current)
            WindowContext.ReleaseCurrent();
        deleted.Destroy();
        return true;
    }

    public static bool MakeCurrent(nint dc, nint context) => Bind(dc, dc, context);

    public static bool MakeContextCurrentARB(nint draw, nint read, nint context) => Bind(draw, read, context);

    [Unlocked]
    public static nint GetCurrentContext() => WglContext.Current?.Handle ?? 0;

    [Unlocked]
    public static nint GetCurrentDC() => WglContext.Current?.CurrentDCs.Draw ?? 0;

    [Unlocked]
    public static nint GetCurrentReadDCARB() => WglContext.Current?.CurrentDCs.Read ?? 0;

    public static bool ShareLists(nint source, nint target)
    {
        Require(Available(target).GL.TryShareWith(WglContext.Find(source).GL), WglError.InvalidOperation);
        return true;
    }

    public static bool CopyContext(nint source, nint target, uint mask)
    {
        (WglContext from, WglContext to) = (WglContext.Find(source), Available(target));
        Require(to != WglContext.Current, WglError.Busy);
        from.GL.CopyTo(to.GL, (AttributeGroups)mask);
        return true;
    }

    private static WglContext Available(nint handle)
    {
        WglContext context = WglContext.Find(handle);
        Require(!context.IsCurrentElsewhere, WglError.Busy);
        return context;
    }

    /// <summary>A call that fails leaves the thread without a context.</summary>
    private static bool Bind(nint draw, nint read, nint context)
    {
        if (context == 0)
        {
            WindowContext.ReleaseCurrent();
            return true;
        }
        try
        {
            WglContext bound = Available(context);
            bool hasSurfaces = bound.NeedsSurface || draw != 0 || read != 0;
            WglSurface? Usable(nint dc, WglError mismatch)
            {
                WglSurface? surface = hasSurfaces ? WglSurface.Require(dc) : null;
                Require(surface?.Format.IsCompatibleWith(bound.Format) ?? true, mismatch);
                surface?.UseThrough(dc);
                return surface;
            }
            bound.MakeCurrent(Usable(draw, WglError.InvalidPixelFormat), Usable(read, WglError.InvalidPixelType));
            bound.CurrentDCs = (draw, read);
            return true;
        }
        catch (WglException)
        {
            WindowContext.ReleaseCurrent();
            throw;
        }
    }
}
