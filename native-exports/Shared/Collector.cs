using System.Diagnostics.CodeAnalysis;
using System.Runtime;
using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Exports;

/// <summary>
/// Keeps the collector from starting a background thread. Building without concurrent collection would do that too, but .NET 10 then
/// leaves the last page of its table of regions uncommitted, and crashes when the heap grows to the end of its range.
/// </summary>
internal static class Collector
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "A native library has no other place to start.")]
    internal static void KeepInForeground() => GCSettings.LatencyMode = GCLatencyMode.Batch;
}
