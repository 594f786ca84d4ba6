using System.Runtime.InteropServices;
using OpenGlClearIcd.Windowing.Egl;
using OpenGlClearIcd.Windowing.Glx;

namespace OpenGlClearIcd.Exports;

/// <summary>The two functions by which libglvnd loads the driver as a vendor, and the tables that they fill in.</summary>
public static unsafe class VendorEntryPoints
{
    private const uint EglAbiMajor = 0, GlxAbiMajor = 1;

    [UnmanagedCallersOnly(EntryPoint = "__egl_Main")]
    public static int EglMain(uint version, EglVendor.Loader* loader, nint vendor, EglImports* imports)
    {
        if (version >> 16 != EglAbiMajor)
            return 0;
        EglVendor.Attach(loader);
        imports->GetPlatformDisplay = &GetPlatformDisplay;
        imports->SupportsApi = &SupportsApi;
        imports->GetVendorString = &GetVendorString;
        imports->Resolver = new(&EglDispatcher, &SetEglIndex);
        return 1;
    }

    [UnmanagedCallersOnly(EntryPoint = "__glx_Main")]
    public static int GlxMain(uint version, GlxVendor.Loader* loader, nint vendor, GlxImports* imports)
    {
        if (version >> 16 != GlxAbiMajor)
            return 0;
        GlxVendor.Attach(loader, vendor);
        imports->IsScreenSupported = &IsScreenSupported;
        imports->Resolver = new(&GlxDispatcher, &SetGlxIndex);
        return 1;
    }

    /// <summary>libEGL passes EGL_NONE as the platform for eglGetDisplay(EGL_DEFAULT_DISPLAY).</summary>
    [UnmanagedCallersOnly]
    private static nint GetPlatformDisplay(EglPlatform platform, nint native, nint* attributes) => (EglToken)platform == EglToken.EGL_NONE
        ? ((delegate* unmanaged<nint, nint>)&EglExports.eglGetDisplay)(native)
        : ((delegate* unmanaged<EglPlatform, nint, nint*, nint>)&EglExports.eglGetPlatformDisplay)(platform, native, attributes);

    [UnmanagedCallersOnly]
    private static int SupportsApi(EglToken api) => api is EglToken.EGL_OPENGL_API or EglToken.EGL_OPENGL_ES_API ? 1 : 0;

    /// <summary>String 0 lists the platforms.</summary>
    [UnmanagedCallersOnly]
    private static byte* GetVendorString(int name) => name == 0 ? LastingText.Of(EglDisplayCommands.PlatformExtensions) : null;

    [UnmanagedCallersOnly]
    private static int IsScreenSupported(nint display, int screen) => 1;

    [UnmanagedCallersOnly]
    private static nint EglDispatcher(nint name) => EglExports.DispatcherOf(Marshal.PtrToStringUTF8(name)!);

    [UnmanagedCallersOnly]
    private static nint GlxDispatcher(nint name) => GlxExports.DispatcherOf(Marshal.PtrToStringUTF8(name)!);

    [UnmanagedCallersOnly]
    private static void SetEglIndex(nint name, int index) => EglVendor.Indices[Marshal.PtrToStringUTF8(name)!] = index;

    [UnmanagedCallersOnly]
    private static void SetGlxIndex(nint name, int index) => GlxVendor.Indices[Marshal.PtrToStringUTF8(name)!] = index;

    /// <summary>The members that both tables have, in the same order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Resolver(delegate* unmanaged<nint, nint> getDispatchAddress, delegate* unmanaged<nint, int, void> setDispatchIndex)
    {
        public delegate* unmanaged<byte*, nint> GetProcAddress = &ProcAddress.ForGlx;
        public delegate* unmanaged<nint, nint> GetDispatchAddress = getDispatchAddress;
        public delegate* unmanaged<nint, int, void> SetDispatchIndex = setDispatchIndex;
    }

    /// <summary>The required start of __EGLapiImports.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct EglImports
    {
        public delegate* unmanaged<EglPlatform, nint, nint*, nint> GetPlatformDisplay;
        public delegate* unmanaged<EglToken, int> SupportsApi;
        public delegate* unmanaged<int, byte*> GetVendorString;
        public Resolver Resolver;
    }

    /// <summary>The required start of __GLXapiImports.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct GlxImports
    {
        public delegate* unmanaged<nint, int, int> IsScreenSupported;
        public Resolver Resolver;
    }
}
