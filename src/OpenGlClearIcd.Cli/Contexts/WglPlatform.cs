using System.Runtime.InteropServices;
using OpenGlClearIcd.Cli.Launching;

namespace OpenGlClearIcd.Cli.Contexts;

/// <summary>
/// A context of the system's opengl32.dll, or of the one that the options chose. It is loaded first and by its full path, so that an
/// opengl32.dll beside this program is not what gdi32 finds by that name.
/// </summary>
internal sealed unsafe partial class WglPlatform : Platform
{
    private const int DrawToPbuffer = 0x202D, SupportOpenGL = 0x2010, DoubleBuffer = 0x2011, PixelType = 0x2013, TypeRgba = 0x202B;
    private const int RedBits = 0x2015, AlphaBits = 0x201B, DepthBits = 0x2022, StencilBits = 0x2023;
    private const int MajorVersion = 0x2091, MinorVersion = 0x2092, ProfileMask = 0x9126, CoreProfile = 1, ESProfile = 4;

    private readonly Route _route;
    private readonly nint _dc;

    public WglPlatform(Route route)
        : base(Settings.Text(WindowsLauncher.DllVariable) ?? Path.Join(Environment.SystemDirectory, "opengl32.dll"), "wglGetProcAddress")
    {
        // WGL's extensions are to be had only from a context that was made without them.
        (_route, _dc) = (route, NewWindowDC());
        nint first = CreatePlainContext();
        if (first == 0 || !MakeCurrent(first))
            throw new NotSupportedException("the driver gives no context");

        // A hidden window need not keep its pixels, so without a pbuffer there is no window to check. Most windows are double-buffered,
        // and under Wine, Mesa ends the process with an X error when a single-buffered pbuffer is flushed.
        if ((CreatePbufferDC(isDouble: true) ?? CreatePbufferDC(isDouble: false)) is { } pbuffer)
            (_dc, WindowBounds) = (pbuffer, WindowSize);
        CurrentContext = CreateContext();
        if (CurrentContext == 0 || !MakeCurrent(CurrentContext))
            throw new NotSupportedException("the driver gives no such context");
        DestroyContext(first);
    }

    /// <summary>A driver gives its highest version for a request of 3.2, or of OpenGL ES 2.</summary>
    protected override nint CreateContext()
    {
        if (_route == Route.Wgl)
            return CreatePlainContext();
        (int profile, int major, int minor) = _route == Route.WglES ? (ESProfile, 2, 0) : (CoreProfile, 3, 2);
        int* wanted = stackalloc[] { ProfileMask, profile, MajorVersion, major, MinorVersion, minor, 0 };
        var create = (delegate* unmanaged<nint, nint, int*, nint>)Resolve("wglCreateContextAttribsARB"u8);
        return create == null ? 0 : create(_dc, 0, wanted);
    }

    protected override bool MakeCurrent(nint context) =>
        ((delegate* unmanaged<nint, nint, int>)Export("wglMakeCurrent"))(_dc, context) != 0;

    protected override void DestroyContext(nint context) => ((delegate* unmanaged<nint, int>)Export("wglDeleteContext"))(context);

    /// <summary>OpenGL 1.1 is only among the exports. Some drivers answer a failure with -1, 1, 2 or 3.</summary>
    protected override nint Resolve(ReadOnlySpan<byte> name) =>
        GetProcAddress(Library, name) is not 0 and var exported ? exported : base.Resolve(name) is (< -1 or > 3) and var found ? found : 0;

    private static nint NewWindowDC()
    {
        const uint ClippedPopup = 0x86000000, DrawToWindowWithOpenGL = 0x24;
        nint window = CreateWindowExW(0, "static", "", ClippedPopup, 0, 0, WindowSize.Width, WindowSize.Height, 0, 0, 0, 0);
        nint dc = window != 0 ? GetDC(window) : throw new NotSupportedException("no window can be made");
        PixelFormatDescriptor wish = new()
        {
            Size = (ushort)sizeof(PixelFormatDescriptor),
            Version = 1,
            Flags = DrawToWindowWithOpenGL,
            ColorBits = 32,
        };
        return SetPixelFormat(dc, ChoosePixelFormat(dc, &wish), &wish) != 0
            ? dc
            : throw new NotSupportedException("the driver has no pixel format for a window");
    }

    private nint CreatePlainContext() => ((delegate* unmanaged<nint, nint>)Export("wglCreateContext"))(_dc);

    private nint? CreatePbufferDC(bool isDouble)
    {
        var choose = (delegate* unmanaged<nint, int*, float*, uint, int*, uint*, int>)Resolve("wglChoosePixelFormatARB"u8);
        var create = (delegate* unmanaged<nint, int, int, int, int*, nint>)Resolve("wglCreatePbufferARB"u8);
        var getDC = (delegate* unmanaged<nint, nint>)Resolve("wglGetPbufferDCARB"u8);
        int* wanted = stackalloc[]
        {
            DrawToPbuffer, 1, SupportOpenGL, 1, DoubleBuffer, isDouble ? 1 : 0, PixelType, TypeRgba,
            RedBits, 8, AlphaBits, 8, DepthBits, 24, StencilBits, 8, 0,
        };
        (int format, uint count, int none) = (0, 0, 0);
        if (choose == null || create == null || getDC == null || choose(_dc, wanted, null, 1, &format, &count) == 0 || count == 0)
            return null;
        return create(_dc, format, WindowSize.Width, WindowSize.Height, &none) is not 0 and var pbuffer ? getDC(pbuffer) : null;
    }

    [LibraryImport("kernel32")]
    private static partial nint GetProcAddress(nint library, ReadOnlySpan<byte> name);

    [LibraryImport("user32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateWindowExW(
        uint extraStyle, string kind, string title, uint style, int x, int y, int width, int height, nint parent, nint menu, nint module,
        nint argument);

    [LibraryImport("user32")]
    private static partial nint GetDC(nint window);

    [LibraryImport("gdi32")]
    private static partial int ChoosePixelFormat(nint dc, PixelFormatDescriptor* wish);

    [LibraryImport("gdi32")]
    private static partial int SetPixelFormat(nint dc, int format, PixelFormatDescriptor* wish);

    /// <summary>The first fields of PIXELFORMATDESCRIPTOR.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 40)]
    private struct PixelFormatDescriptor
    {
        public ushort Size, Version;
        public uint Flags;
        public byte PixelType, ColorBits;
    }
}
