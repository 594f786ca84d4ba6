using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>The driver as one of libglvnd's GLX vendors: what libGLX tells it (glvnd/libglxabi.h).</summary>
public static unsafe class GlxVendor
{
    private static Loader* _loader;
    private static nint _vendor;

    public static DispatchIndices Indices { get; } = new();

    public static void Attach(Loader* loader, nint vendor)
    {
        _loader = loader;
        _vendor = vendor;
    }

    /// <summary>libGLX would otherwise ask the server whose window it is, and raise an error if it has been destroyed by then.</summary>
    public static void Claim(nint display, nuint window)
    {
        if (_loader != null)
            _loader->AddDrawableMapping(display, window, _vendor);
    }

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
        public nint AddConfigMapping, RemoveConfigMapping, VendorFromConfig;
        public delegate* unmanaged<nint, nuint, nint, int> AddDrawableMapping;
        public nint RemoveDrawableMapping;
        public delegate* unmanaged<nint, nuint, nint> VendorFromDrawable;
    }
}
