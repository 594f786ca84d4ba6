using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>The hooks in GLX and EGL: they hand out the other hooks, and tell of contexts and of a missing driver.</summary>
public static unsafe class WindowSystemExports
{
    [UnmanagedCallersOnly(EntryPoint = nameof(glXGetProcAddress))]
    public static nint glXGetProcAddress(byte* name) => GetProcAddress("glXGetProcAddressARB"u8, name);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXGetProcAddressARB))]
    public static nint glXGetProcAddressARB(byte* name) => GetProcAddress("glXGetProcAddressARB"u8, name);

    [UnmanagedCallersOnly(EntryPoint = nameof(eglGetProcAddress))]
    public static nint eglGetProcAddress(byte* name) => GetProcAddress("eglGetProcAddress"u8, name);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXChooseVisual))]
    public static nint glXChooseVisual(nint display, nint screen, nint attributes) =>
        ForwardGlx("glXChooseVisual"u8, display, screen, attributes);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXChooseFBConfig))]
    public static nint glXChooseFBConfig(nint display, nint screen, nint attributes, nint count) =>
        ForwardGlx("glXChooseFBConfig"u8, display, screen, attributes, count);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXGetFBConfigs))]
    public static nint glXGetFBConfigs(nint display, nint screen, nint count) => ForwardGlx("glXGetFBConfigs"u8, display, screen, count);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXCreateContext))]
    public static nint glXCreateContext(nint display, nint visual, nint share, nint direct) =>
        Created(ForwardGlx("glXCreateContext"u8, display, visual, share, direct), share);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXCreateNewContext))]
    public static nint glXCreateNewContext(nint display, nint config, nint type, nint share, nint direct) =>
        Created(ForwardGlx("glXCreateNewContext"u8, display, config, type, share, direct), share);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXCreateContextWithConfigSGIX))]
    public static nint glXCreateContextWithConfigSGIX(nint display, nint config, nint type, nint share, nint direct) =>
        Created(ForwardGlx("glXCreateContextWithConfigSGIX"u8, display, config, type, share, direct), share);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXCreateContextAttribsARB))]
    public static nint glXCreateContextAttribsARB(nint display, nint config, nint share, nint direct, nint attributes) =>
        Created(ForwardGlx("glXCreateContextAttribsARB"u8, display, config, share, direct, attributes), share, attributes);

    [UnmanagedCallersOnly(EntryPoint = nameof(glXDestroyContext))]
    public static void glXDestroyContext(nint display, nint context) => Destroy("glXDestroyContext"u8, display, context);

    [UnmanagedCallersOnly(EntryPoint = nameof(eglGetDisplay))]
    public static nint eglGetDisplay(nint native) => GetDisplay("eglGetDisplay"u8, native);

    [UnmanagedCallersOnly(EntryPoint = nameof(eglGetPlatformDisplay))]
    public static nint eglGetPlatformDisplay(nint platform, nint native, nint attributes) =>
        GetDisplay("eglGetPlatformDisplay"u8, platform, native, attributes);

    [UnmanagedCallersOnly(EntryPoint = nameof(eglInitialize))]
    public static int eglInitialize(nint display, nint major, nint minor)
    {
        int result = (int)Forward("eglInitialize"u8, display, major, minor);
        if (result != 0)
            DriverWatch.NoteAnswer();
        else
            DriverWatch.NoteFailure();
        return result;
    }

    [UnmanagedCallersOnly(EntryPoint = nameof(eglCreateContext))]
    public static nint eglCreateContext(nint display, nint config, nint share, nint attributes) =>
        Created(Forward("eglCreateContext"u8, display, config, share, attributes), share, attributes);

    [UnmanagedCallersOnly(EntryPoint = nameof(eglDestroyContext))]
    public static int eglDestroyContext(nint display, nint context) => (int)Destroy("eglDestroyContext"u8, display, context);

    /// <summary>Integer arguments travel in registers, so one signature serves every function here.</summary>
    private static nint Forward(ReadOnlySpan<byte> name, nint a, nint b = 0, nint c = 0, nint d = 0, nint e = 0)
    {
        _ = LayerHost.Layer; // which reads the settings, and has a last word at exit
        if (OtherTools.TryForward(name, a, b, c, d, e, out nint result))
            return result;
        nint function = GlxAndEgl.Find(name) is not 0 and var found ? found : Interposer.NextSymbol(name);
        if (function != 0)
            return ((delegate* unmanaged<nint, nint, nint, nint, nint, nint>)function)(a, b, c, d, e);
        DriverWatch.ReportNoDriver();
        return 0;
    }

    private static nint ForwardGlx(ReadOnlySpan<byte> name, nint display, nint b, nint c, nint d = 0, nint e = 0)
    {
        DriverWatch.ExamineGlx(display);
        return Forward(name, display, b, c, d, e);
    }

    private static nint GetDisplay(ReadOnlySpan<byte> name, nint a, nint b = 0, nint c = 0)
    {
        nint display = Forward(name, a, b, c);
        if (display == 0)
            DriverWatch.NoteFailure();
        return display;
    }

    private static nint Created(nint context, nint share, nint attributes = 0)
    {
        if (context == 0)
            return 0;
        DriverWatch.NoteAnswer();
        LayerHost.Layer.Contexts.Created(context, share, attributes);
        return context;
    }

    /// <summary>The layer is told first: once the driver has, another thread may get the same handle.</summary>
    private static nint Destroy(ReadOnlySpan<byte> name, nint display, nint context)
    {
        LayerHost.Layer.Contexts.Destroyed(context);
        return Forward(name, display, context);
    }

    private static nint GetProcAddress(ReadOnlySpan<byte> lookUp, byte* name)
    {
        nint real = Forward(lookUp, (nint)name);
        if (name == null)
            return real;
        ReadOnlySpan<byte> text = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name);
        nint hook = Names.FindCommand(text) is { } command ? HookExports.AddressOf(command)
            : text.StartsWith("glX"u8) || text.StartsWith("egl"u8) ? Interposer.OwnSymbol(text) : 0;

        // Only the clears, which the layer can supply, are worth having with nothing below.
        return hook != 0 && (real != 0 || text.StartsWith("glClear"u8)) ? hook : real;
    }
}
