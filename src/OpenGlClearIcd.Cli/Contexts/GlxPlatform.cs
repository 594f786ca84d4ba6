using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Contexts;

/// <summary>A context of the compatibility profile on the X display.</summary>
internal sealed unsafe class GlxPlatform : Platform
{
    private const int DoubleBuffer = 5, RedSize = 8, AlphaSize = 11, DepthSize = 12, StencilSize = 13;
    private const int DrawableType = 0x8010, RgbaType = 0x8014, PbufferHeight = 0x8040, PbufferWidth = 0x8041, PbufferBit = 4;

    private readonly nint _display, _config, _pbuffer;

    public GlxPlatform() : base("libGL.so.1", "glXGetProcAddressARB")
    {
        string name = Settings.Text("DISPLAY") ?? throw new NotSupportedException("DISPLAY is not set");
        nint x11 = Load("libX11.so.6"), display = ((delegate* unmanaged<byte*, nint>)NativeLibrary.GetExport(x11, "XOpenDisplay"))(null);
        if (display == 0)
            throw new NotSupportedException($"the display {name} cannot be opened");
        int screen = ((delegate* unmanaged<nint, int>)NativeLibrary.GetExport(x11, "XDefaultScreen"))(display), count = 0;
        ((delegate* unmanaged<delegate* unmanaged<nint, nint, int>, nint>)NativeLibrary.GetExport(x11, "XSetErrorHandler"))(&IgnoreError);

        // Programs ask for two buffers, and softpipe cannot read the front one of a pbuffer.
        int* wanted = stackalloc[]
        {
            DrawableType, PbufferBit, DoubleBuffer, 1, RedSize, 8, AlphaSize, 8, DepthSize, 24, StencilSize, 8, 0,
        };
        nint* configs = ((delegate* unmanaged<nint, int, int*, int*, nint*>)Export("glXChooseFBConfig"))(display, screen, wanted, &count);
        if (configs == null || count == 0)
            throw new NotSupportedException("the driver has no config for a pbuffer");

        int* size = stackalloc[] { PbufferWidth, WindowSize.Width, PbufferHeight, WindowSize.Height, 0 };
        (_display, _config) = (display, *configs);
        _pbuffer = ((delegate* unmanaged<nint, nint, int*, nint>)Export("glXCreatePbuffer"))(display, _config, size);
        if (_pbuffer == 0 || CreateContext() is not (not 0 and var context) || !MakeCurrent(context))
            throw new NotSupportedException("the driver gives no context");
        (CurrentContext, WindowBounds) = (context, WindowSize);
    }

    protected override nint CreateContext() =>
        ((delegate* unmanaged<nint, nint, int, nint, int, nint>)Export("glXCreateNewContext"))(_display, _config, RgbaType, 0, 1);

    protected override bool MakeCurrent(nint context) =>
        ((delegate* unmanaged<nint, nint, nint, nint, int>)Export("glXMakeContextCurrent"))(_display, _pbuffer, _pbuffer, context) != 0;

    protected override void DestroyContext(nint context) =>
        ((delegate* unmanaged<nint, nint, void>)Export("glXDestroyContext"))(_display, context);

    /// <summary>Xlib's own handler ends the process, where the failure shows in the result anyway.</summary>
    [UnmanagedCallersOnly]
    private static int IgnoreError(nint display, nint error) => 0;
}
