using System.Runtime.InteropServices;
using OpenGlClearIcd.Layer;

namespace OpenGlClearIcd.Exports;

/// <summary>The process's one layer, and what it has to say when the process ends.</summary>
internal static partial class LayerHost
{
    private static readonly nint LogPath = Marshal.StringToHGlobalUni(Settings.Text(Settings.LogVariable));

    public static ClearLayer Layer { get; } = Start();

    private static ClearLayer Start()
    {
        ClearLayer layer = new(new SystemWgl(), ClearLayer.ModeFromEnvironment());
        if (layer.Mode != LayerMode.Verify || layer.Findings.IsReported)
            return layer;
        Lock farewell = new();
        void UpdateFarewell()
        {
            lock (farewell)
                SetFarewell(Log.LineOf(layer.Findings.Summary), LogPath);
        }
        layer.Findings.Changed += UpdateFarewell;
        UpdateFarewell();
        return layer;
    }

    [LibraryImport("proxy", EntryPoint = "clearicd_set_farewell", StringMarshalling = StringMarshalling.Utf8)]
    private static partial void SetFarewell(string line, nint logPath);
}
