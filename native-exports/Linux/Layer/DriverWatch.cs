using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>Learns whether there is a driver below. Programs try several ways to reach one, so the verdict waits for the exit.</summary>
internal static unsafe class DriverWatch
{
    private static volatile bool _hasFailed, _hasAnswered;

    public static bool IsMissing => _hasFailed && !_hasAnswered;

    public static void NoteFailure() => _hasFailed = true;

    public static void NoteAnswer() => _hasAnswered = true;

    /// <summary>
    /// A GLX call tells nothing by failing, as the program may have asked for too much, and an X error ends the process before the call
    /// returns. So the display is asked beforehand. Mesa without a driver still has configs, but no renderer to query.
    /// </summary>
    public static void ExamineGlx(nint display)
    {
        if (_hasAnswered || display == 0)
            return;
        const int Screen = 0, GlxVendor = 1;
        string extensions = Ask("glXQueryExtensionsString"u8, display, Screen), vendor = Ask("glXGetClientString"u8, display, GlxVendor);
        if (extensions.Contains(vendor.Contains("Mesa") ? "GLX_MESA_query_renderer" : "GLX_"))
            NoteAnswer();
        else
            NoteFailure();
    }

    public static void ReportNoDriver() => Log.WriteOnce(
        "no real OpenGL driver answers below the layer, which needs one; without it use the standalone driver: " +
        "put the folder driver/ in LD_LIBRARY_PATH in place of the layer");

    [UnmanagedCallersOnly(EntryPoint = "clearicd_report_missing")]
    public static void ReportMissing(byte* name)
    {
        if (GlxAndEgl.IsLoaded)
            Log.WriteOnce($"the driver below the layer has no {Marshal.PtrToStringUTF8((nint)name)}");
        else
            ReportNoDriver();
    }

    private static string Ask(ReadOnlySpan<byte> name, nint display, int argument)
    {
        var function = (delegate* unmanaged<nint, int, nint>)GlxAndEgl.Find(name);
        return Marshal.PtrToStringUTF8(function == null ? 0 : function(display, argument)) ?? "";
    }
}
