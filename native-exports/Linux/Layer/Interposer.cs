using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>The functions of interposer.c, libraries.c and tools.c. Names end with a NUL, as UTF-8 literals and command names do.</summary>
internal static unsafe partial class Interposer
{
    [LibraryImport("interposer", EntryPoint = "clearicd_own_symbol")]
    public static partial nint OwnSymbol(ReadOnlySpan<byte> name);

    [LibraryImport("interposer", EntryPoint = "clearicd_real_symbol")]
    public static partial nint RealSymbol(ReadOnlySpan<byte> name);

    [LibraryImport("interposer", EntryPoint = "clearicd_next_symbol")]
    public static partial nint NextSymbol(ReadOnlySpan<byte> name);

    [LibraryImport("interposer", EntryPoint = "clearicd_tool_symbol")]
    public static partial nint ToolSymbol(ReadOnlySpan<byte> name);

    [LibraryImport("interposer", EntryPoint = "clearicd_at_exit")]
    public static partial void AtExit(delegate* unmanaged<void> function);
}
