using System.Runtime.InteropServices;
using OpenGlClearIcd.Layer;

namespace OpenGlClearIcd.Exports;

/// <summary>The process's one layer, and what it has to say when the process ends.</summary>
internal static unsafe partial class LayerHost
{
    private static readonly int ProcessId = getpid();
    private static volatile bool _hadContext, _awaitsDriver;

    public static GlxAndEgl WindowSystem { get; } = new();

    public static ClearLayer Layer { get; } = Start();

    /// <summary>
    /// Notes whether the program's latest attempt to reach a driver has worked. Programs try several ways, so a failure means
    /// something only if it was the last word.
    /// </summary>
    public static void NoteAttempt(bool succeeded) => _awaitsDriver = !succeeded;

    public static void NoteContext(nint context, nint share)
    {
        NoteAttempt(context != 0);
        if (context == 0)
            return;
        _hadContext = true;
        Layer.Contexts.Created(context, share);
    }

    public static void ReportNoDriver() => Log.WriteOnce(
        "no real OpenGL driver answers below the layer, which needs one; without it use the standalone driver: " +
        "put the folder driver/ in LD_LIBRARY_PATH in place of the layer");

    [UnmanagedCallersOnly(EntryPoint = "clearicd_report_missing")]
    private static void ReportMissing(byte* name)
    {
        if (!GlxAndEgl.IsLoaded)
            ReportNoDriver();
        else
            Log.WriteOnce($"the driver below the layer has no {Marshal.PtrToStringUTF8((nint)name)}");
    }

    private static ClearLayer Start()
    {
        Interposer.AtExit(&Finish);
        return new(WindowSystem, ClearLayer.ModeFromEnvironment());
    }

    [UnmanagedCallersOnly]
    private static void Finish()
    {
        // A forked child inherits the handler, with its parent's tally.
        if (getpid() != ProcessId)
            return;
        if (_awaitsDriver && !_hadContext)
            ReportNoDriver();
        else if (Layer.Mode == LayerMode.Verify)
            Log.Write(Layer.Findings.Summary);
    }

    [LibraryImport("libc")]
    private static partial int getpid();
}
