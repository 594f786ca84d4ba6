using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>Tools that are preloaded beside the layer, such as MangoHud.</summary>
internal static unsafe class OtherTools
{
    [ThreadStatic]
    private static bool _isInTool;

    /// <summary>
    /// Passes a call of GLX or EGL to a tool that comes after the layer and hooks it too. The tool may have got the layer's hook for the
    /// real function, so a call that comes back from it is for the driver.
    /// </summary>
    public static bool TryForward(ReadOnlySpan<byte> name, nint a, nint b, nint c, nint d, nint e, out nint result)
    {
        result = 0;
        if (_isInTool || Interposer.ToolSymbol(name) is not (not 0 and var hook))
            return false;
        _isInTool = true;
        result = ((delegate* unmanaged<nint, nint, nint, nint, nint, nint>)hook)(a, b, c, d, e);
        _isInTool = false;
        return true;
    }

    [UnmanagedCallersOnly(EntryPoint = "clearicd_report_bypass")]
    public static void ReportBypass(byte* tool) => Log.Write(
        $"{Marshal.PtrToStringUTF8((nint)tool)} has a dlsym of its own, so clears may have gone past the layer: " +
        "put the layer before it in LD_PRELOAD");
}
