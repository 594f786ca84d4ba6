using System.Runtime.InteropServices;
using OpenGlClearIcd.Layer;

namespace OpenGlClearIcd.Exports;

/// <summary>The process's one layer, and what it has to say when the process ends.</summary>
internal static unsafe partial class LayerHost
{
    private static readonly int ProcessId = getpid();

    public static GlxAndEgl WindowSystem { get; } = new();

    public static ClearLayer Layer { get; } = Start();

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
        if (DriverWatch.IsMissing)
            DriverWatch.ReportNoDriver();
        else if (Layer.Mode == LayerMode.Verify && !Layer.Findings.IsReported)
            Log.Write(Layer.Findings.Summary);
    }

    [LibraryImport("libc")]
    private static partial int getpid();
}
