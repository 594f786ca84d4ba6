using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Exports;

/// <summary>The pool of workers.c, which is linked into the driver.</summary>
internal sealed unsafe partial class Workers : IWorkerPool
{
    public bool TryStart(int count, delegate* unmanaged<void*, void> work, void* argument) => Start(count, work, argument) != 0;

    public void Finish() => Wait();

    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "A native library has no other place to start.")]
    internal static void Install() => Bands.Pool = new Workers();

    [LibraryImport("workers", EntryPoint = "clearicd_start_workers")]
    private static partial int Start(int count, delegate* unmanaged<void*, void> work, void* argument);

    [LibraryImport("workers", EntryPoint = "clearicd_finish_workers")]
    private static partial void Wait();
}
