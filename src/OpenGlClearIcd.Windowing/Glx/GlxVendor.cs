using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>The driver as one of libglvnd's GLX vendors: what libGLX tells it (glvnd/libglxabi.h).</summary>
public static unsafe class GlxVendor
{
    private static Loader* _loader;

    public static DispatchIndices Indices { get; } = new();

    public static void Attach(Loader* loader) => _loader = loader;

    /// <summary>An extension function of the vendor that owns the drawable, or 0.</summary>
    public static nint ByDrawable(string function, nint display, nuint drawable) =>
        Fetch(function, _loader->VendorFromDrawable(display, drawable));

    public static nint ByCurrentContext(string function) => Fetch(function, _loader->GetCurrentVendor());

    private static nint Fetch(string function, nint vendor) => vendor == 0 ? 0 : _loader->FetchDispatchEntry(vendor, Indices[function]);

    /// <summary>__GLXapiExports.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Loader
    {
        public nint GetVendorOfScreen;
        public delegate* unmanaged<nint> GetCurrentVendor;
        public delegate* unmanaged<nint, int, nint> FetchDispatchEntry;
        public nint GetCurrentContext, AddContextMapping, RemoveContextMapping, VendorFromContext;
        public nint AddConfigMapping, RemoveConfigMapping, VendorFromConfig, AddDrawableMapping, RemoveDrawableMapping;
        public delegate* unmanaged<nint, nuint, nint> VendorFromDrawable;
    }
}
