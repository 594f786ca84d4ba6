using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>The driver as one of libglvnd's EGL vendors: what libEGL tells it (glvnd/libeglabi.h).</summary>
public static unsafe class EglVendor
{
    private static Loader* _loader;

    public static DispatchIndices Indices { get; } = new();

    /// <summary>libEGL keeps the bound API itself, and tells only the vendors that are loaded at the time.</summary>
    public static EglToken? BoundApi => _loader == null ? null : _loader->GetCurrentApi();

    public static void Attach(Loader* loader) => _loader = loader;

    /// <summary>An extension function of the vendor that owns the display, or 0 after setting the error.</summary>
    public static nint ByDisplay(string function, nint display) =>
        Fetch(function, _loader->GetVendorFromDisplay(display), EglError.BadDisplay);

    public static nint ByDevice(string function, nint device) => Fetch(function, _loader->GetVendorFromDevice(device), EglError.BadDevice);

    private static nint Fetch(string function, nint vendor, EglError otherwise)
    {
        _loader->ThreadInit();
        nint address = vendor == 0 ? 0 : _loader->FetchDispatchEntry(vendor, Indices[function]);
        if (address == 0)
            _loader->SetError(otherwise);
        else
            _loader->SetLastVendor(vendor);
        return address;
    }

    /// <summary>__EGLapiExports.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Loader
    {
        public delegate* unmanaged<void> ThreadInit;
        public delegate* unmanaged<EglToken> GetCurrentApi;
        public nint GetCurrentVendor, GetCurrentContext, GetCurrentDisplay, GetCurrentSurface;
        public delegate* unmanaged<nint, int, nint> FetchDispatchEntry;
        public delegate* unmanaged<EglError, void> SetError;
        public delegate* unmanaged<nint, int> SetLastVendor;
        public delegate* unmanaged<nint, nint> GetVendorFromDisplay, GetVendorFromDevice;
    }
}
