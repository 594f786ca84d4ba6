using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>The hooks in WGL: they hand out the other hooks, and tell of contexts. Each passes on the system's last error.</summary>
public static unsafe class WglExports
{
    internal static nint OwnGetProcAddress => (nint)(delegate* unmanaged<byte*, nint>)&wglGetProcAddress;

    [UnmanagedCallersOnly(EntryPoint = nameof(wglGetProcAddress))]
    public static nint wglGetProcAddress(byte* name)
    {
        if (name == null || LayerHost.Layer.WindowSystem.CurrentContext == 0)
            return Forward(SystemWgl.Export("wglGetProcAddress"u8), (nint)name);
        ReadOnlySpan<byte> text = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name);
        nint real = SystemWgl.Extension(text);
        if (real != 0 && text.SequenceEqual("wglCreateContextAttribsARB"u8))
            return ContextCreators.HookFor(real);
        nint hook = Names.FindCommand(text) is { } command ? HookExports.AddressOf(command) : 0;

        // Only the clears, which the layer can supply, are worth having with nothing below.
        if (hook != 0 && (real != 0 || text.StartsWith("glClear"u8)))
            return hook;
        return real != 0 ? real : Forward(SystemWgl.Export("wglGetProcAddress"u8), (nint)name); // again, for its error
    }

    [UnmanagedCallersOnly(EntryPoint = nameof(wglCreateContext))]
    public static nint wglCreateContext(nint dc) => Created(Forward(SystemWgl.Export("wglCreateContext"u8), dc), 0);

    [UnmanagedCallersOnly(EntryPoint = nameof(wglCreateLayerContext))]
    public static nint wglCreateLayerContext(nint dc, int plane) =>
        Created(Forward(SystemWgl.Export("wglCreateLayerContext"u8), dc, plane), 0);

    [UnmanagedCallersOnly(EntryPoint = nameof(wglShareLists))]
    public static int wglShareLists(nint source, nint target)
    {
        int result = (int)Forward(SystemWgl.Export("wglShareLists"u8), source, target);
        if (result != 0)
            LayerHost.Layer.Contexts.Shares(target, source);
        return result;
    }

    /// <summary>The layer is told first: once the driver has, another thread may get the same handle.</summary>
    [UnmanagedCallersOnly(EntryPoint = nameof(wglDeleteContext))]
    public static int wglDeleteContext(nint context)
    {
        LayerHost.Layer.Contexts.Destroyed(context);
        SystemWgl.ForgetAddressesOf(context);
        return (int)Forward(SystemWgl.Export("wglDeleteContext"u8), context);
    }

    internal static nint CreateWithAttributes(nint function, nint dc, nint share, nint attributes) =>
        Created(Forward(function, dc, share, attributes), share, attributes);

    /// <summary>Integer arguments travel in registers, so one signature serves every function here.</summary>
    private static nint Forward(nint function, nint a, nint b = 0, nint c = 0)
    {
        _ = LayerHost.Layer; // which reads the settings, and has a last word at exit
        if (function == 0)
            return 0;
        Marshal.SetLastSystemError(0);
        nint result = ((delegate* unmanaged<nint, nint, nint, nint>)function)(a, b, c);
        if (Marshal.GetLastSystemError() is not 0 and var error)
            LastError.Set(error);
        return result;
    }

    private static nint Created(nint context, nint share, nint attributes = 0)
    {
        if (context == 0)
            return 0;
        SystemWgl.ForgetAddressesOf(context);
        LayerHost.Layer.Contexts.Created(context, share, attributes);
        return context;
    }
}
