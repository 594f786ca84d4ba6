namespace OpenGlClearIcd.Cli.Contexts;

/// <summary>A context on the default EGL display, or if that gives none, on one that needs no window system.</summary>
internal sealed unsafe class EglPlatform : Platform
{
    private const int AlphaSize = 0x3021, RedSize = 0x3024, DepthSize = 0x3025, StencilSize = 0x3026, SurfaceType = 0x3033, None = 0x3038;
    private const int RenderableType = 0x3040, Height = 0x3056, Width = 0x3057, MajorVersion = 0x3098, MinorVersion = 0x30FB;
    private const int ESApi = 0x30A0, OpenGLApi = 0x30A2, DevicePlatform = 0x313F, SurfacelessPlatform = 0x31DD;
    private const int PbufferBit = 1, ES2Bit = 4, OpenGLBit = 8;

    private readonly bool _isES;
    private readonly nint _display, _config, _surface;

    public EglPlatform(bool isES) : base("libEGL.so.1", "eglGetProcAddress")
    {
        _isES = isES;
        string reason = "no EGL display can be initialized";
        foreach (nint display in Displays())
        {
            if (display == 0 || ((delegate* unmanaged<nint, int*, int*, int>)Export("eglInitialize"))(display, null, null) == 0)
                continue;
            reason = "the driver gives no context";
            if (((delegate* unmanaged<int, int>)Export("eglBindAPI"))(isES ? ESApi : OpenGLApi) == 0)
                continue;
            (_display, _config) = (display, ChooseConfig(display, isES));
            _surface = _config == 0 ? 0 : CreatePbuffer(display, _config);
            if (CreateContext() is not 0 and var context && MakeCurrent(context))
            {
                (CurrentContext, WindowBounds) = (context, _surface == 0 ? null : WindowSize);
                return;
            }
        }
        throw new NotSupportedException(reason);
    }

    /// <summary>A driver gives its highest version for a request of 3.2, which is of the core profile, or of OpenGL ES 2.</summary>
    protected override nint CreateContext()
    {
        var create = (delegate* unmanaged<nint, nint, nint, int*, nint>)Export("eglCreateContext");
        int* version = stackalloc[] { MajorVersion, _isES ? 2 : 3, _isES ? None : MinorVersion, 2, None };
        nint context = create(_display, _config, 0, version);
        return context != 0 || _isES ? context : create(_display, _config, 0, null);
    }

    protected override bool MakeCurrent(nint context) =>
        ((delegate* unmanaged<nint, nint, nint, nint, int>)Export("eglMakeCurrent"))(_display, _surface, _surface, context) != 0;

    protected override void DestroyContext(nint context) =>
        ((delegate* unmanaged<nint, nint, int>)Export("eglDestroyContext"))(_display, context);

    private IEnumerable<nint> Displays() =>
        ((Func<nint>[])[DefaultDisplay, () => PlatformDisplay(SurfacelessPlatform, 0), FirstDeviceDisplay]).Select(open => open());

    private nint DefaultDisplay() => ((delegate* unmanaged<nint, nint>)Export("eglGetDisplay"))(0);

    private nint PlatformDisplay(int platform, nint native) => Resolve("eglGetPlatformDisplayEXT"u8) is not 0 and var function
        ? ((delegate* unmanaged<int, nint, int*, nint>)function)(platform, native, null)
        : 0;

    private nint FirstDeviceDisplay()
    {
        var queryDevices = (delegate* unmanaged<int, nint*, int*, int>)Resolve("eglQueryDevicesEXT"u8);
        (nint device, int count) = (0, 0);
        return queryDevices != null && queryDevices(1, &device, &count) != 0 && count > 0 ? PlatformDisplay(DevicePlatform, device) : 0;
    }

    /// <summary>Zero if there is none, with which a driver may still give a context.</summary>
    private nint ChooseConfig(nint display, bool isES)
    {
        int* wanted = stackalloc[]
        {
            SurfaceType, PbufferBit, RenderableType, isES ? ES2Bit : OpenGLBit,
            RedSize, 8, AlphaSize, 8, DepthSize, 24, StencilSize, 8, None,
        };
        (nint config, int count) = (0, 0);
        ((delegate* unmanaged<nint, int*, nint*, int, int*, int>)Export("eglChooseConfig"))(display, wanted, &config, 1, &count);
        return count > 0 ? config : 0;
    }

    private nint CreatePbuffer(nint display, nint config)
    {
        int* size = stackalloc[] { Width, WindowSize.Width, Height, WindowSize.Height, None };
        return ((delegate* unmanaged<nint, nint, int*, nint>)Export("eglCreatePbufferSurface"))(display, config, size);
    }
}
