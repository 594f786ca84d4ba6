using OpenGlClearIcd.Layer;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Exports;

/// <summary>The system's GLX and EGL, as far as the program has loaded them.</summary>
internal sealed unsafe class GlxAndEgl : IWindowSystem
{
    private const int GlxWidth = 0x801D, GlxHeight = 0x801E, EglHeight = 0x3056, EglWidth = 0x3057, EglDraw = 0x3059, EglRead = 0x305A;
    private const int EglColorSpace = 0x309D, EglLinear = 0x308A;

    private nint _glxGetCurrentContext, _eglGetCurrentContext, _glxGetCurrentDrawable, _glxGetCurrentReadDrawable, _eglGetCurrentSurface;
    private nint _eglGetCurrentDisplay, _eglQuerySurface;

    public nint CurrentContext
    {
        get
        {
            nint context = Call(_glxGetCurrentContext) is not 0 and var glx ? glx : Call(_eglGetCurrentContext);
            if (context != 0 || !FindNewLibraries())
                return context;
            return CurrentContext;
        }
    }

    public Rect? WindowBounds
    {
        get
        {
            int width = 0, height = 0;
            if (IsGlxCurrent && GlxDrawable is not 0 and var drawable)
            {
                var query = (delegate* unmanaged<nint, nint, int, int*, void>)Find("glXQueryDrawable"u8);
                nint display = Call("glXGetCurrentDisplay"u8);
                query(display, drawable, GlxWidth, &width);
                query(display, drawable, GlxHeight, &height);
            }
            else if (!IsGlxCurrent && EglSurface(EglDraw) is not 0 and var surface)
            {
                var query = (delegate* unmanaged<nint, nint, int, int*, int>)Find("eglQuerySurface"u8);
                nint display = Call("eglGetCurrentDisplay"u8);
                query(display, surface, EglWidth, &width);
                query(display, surface, EglHeight, &height);
            }
            return width > 0 && height > 0 ? new(width, height) : null;
        }
    }

    public bool ReadsOwnWindow => IsGlxCurrent
        ? GlxDrawable == Call(FindOnce(ref _glxGetCurrentReadDrawable, "glXGetCurrentReadDrawable"u8))
        : EglSurface(EglDraw) == EglSurface(EglRead);

    /// <summary>GLX tells only whether a config is capable of sRGB, which drivers do not keep to.</summary>
    public bool IsWindowLinear
    {
        get
        {
            int colorSpace = 0;
            if (!IsGlxCurrent && EglSurface(EglDraw) is not 0 and var surface)
            {
                var query = (delegate* unmanaged<nint, nint, int, int*, int>)FindOnce(ref _eglQuerySurface, "eglQuerySurface"u8);
                if (query(Call(FindOnce(ref _eglGetCurrentDisplay, "eglGetCurrentDisplay"u8)), surface, EglColorSpace, &colorSpace) == 0)
                    Call("eglGetError"u8); // of an EGL that has no colour spaces
            }
            return colorSpace == EglLinear;
        }
    }

    public static bool IsLoaded => (Interposer.RealSymbol("glXGetProcAddressARB"u8) | Interposer.RealSymbol("eglGetProcAddress"u8)) != 0;

    private bool IsGlxCurrent => Call(_glxGetCurrentContext) != 0;

    private nint GlxDrawable => Call(FindOnce(ref _glxGetCurrentDrawable, "glXGetCurrentDrawable"u8));

    /// <summary>A function of GLX or EGL, or zero.</summary>
    public static nint Find(ReadOnlySpan<byte> name) => Interposer.RealSymbol(name) is not 0 and var symbol
        ? symbol
        : GetProcAddress(name[0] == 'e' ? "eglGetProcAddress"u8 : "glXGetProcAddressARB"u8, name);

    /// <summary>A library that the program links to goes first, as it would without the layer.</summary>
    public nint Resolve(GLCommand command)
    {
        ReadOnlySpan<byte> name = command.Utf8Name();
        nint address = CurrentContext == 0 ? Interposer.NextSymbol(name) : 0;
        if (address == 0)
            address = Find(name);
        if (address == 0)
            address = GetProcAddress("eglGetProcAddress"u8, name);
        if (address == 0 && !IsLoaded)
            DriverWatch.ReportNoDriver();
        return address;
    }

    private static nint GetProcAddress(ReadOnlySpan<byte> lookUp, ReadOnlySpan<byte> name)
    {
        fixed (byte* text = name)
            return Interposer.RealSymbol(lookUp) is not 0 and var function ? ((delegate* unmanaged<byte*, nint>)function)(text) : 0;
    }

    private static nint Call(nint function) => function == 0 ? 0 : ((delegate* unmanaged<nint>)function)();

    private static nint Call(ReadOnlySpan<byte> name) => Call(Find(name));

    private static nint FindOnce(ref nint found, ReadOnlySpan<byte> name) => found != 0 ? found : found = Find(name);

    private nint EglSurface(int which) =>
        ((delegate* unmanaged<int, nint>)FindOnce(ref _eglGetCurrentSurface, "eglGetCurrentSurface"u8))(which);

    private bool FindNewLibraries()
    {
        (nint glx, nint egl) = (_glxGetCurrentContext, _eglGetCurrentContext);
        if (glx == 0)
            _glxGetCurrentContext = Interposer.RealSymbol("glXGetCurrentContext"u8);
        if (egl == 0)
            _eglGetCurrentContext = Interposer.RealSymbol("eglGetCurrentContext"u8);
        return (glx, egl) != (_glxGetCurrentContext, _eglGetCurrentContext);
    }
}
