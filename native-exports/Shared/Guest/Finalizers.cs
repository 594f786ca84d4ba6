using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>Stands in for the finalizer thread, which quiet.c does not start. Only the runtime's own objects have finalizers.</summary>
internal static class Finalizers
{
    [UnmanagedCallersOnly(EntryPoint = "clearicd_run_finalizers")]
    internal static void Run() => _ = DrainQueue(null);

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod)]
    private static extern uint DrainQueue([UnsafeAccessorType("System.Runtime.__Finalizer, System.Private.CoreLib")] object? owner);
}
