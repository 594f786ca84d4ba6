using System.Runtime.InteropServices;
using System.Text;

namespace OpenGlClearIcd.Layer;

/// <summary>
/// Has the clearicd command probe the driver, for a program that was not started by that command. System.Diagnostics.Process would take
/// over the host's SIGCHLD.
/// </summary>
public static unsafe partial class ProbeProcess
{
    public const string Verb = "check-probe";

    private const int Interrupted = 4;

    /// <summary>The command that is installed with the layer. There is none on Windows, where the layer is copied to the program.</summary>
    internal static string? FindCommand()
    {
        if (!OperatingSystem.IsLinux() || LoadedModule.At((nint)(delegate* unmanaged<void>)&Landmark) is not { File: [_, ..] file })
            return null;
        return Path.GetFullPath(Path.Join(file, "../../bin/clearicd")) is var command && File.Exists(command) ? command : null;
    }

    /// <returns>What it printed.</returns>
    internal static string Run(string command)
    {
        nint stream = OperatingSystem.IsLinux() ? popen($"exec '{command.Replace("'", @"'\''")}' {Verb} </dev/null", "re") : 0;
        if (stream == 0)
            return "";
        List<byte> output = [];
        for (int next; (next = fgetc(stream)) >= 0 || (feof(stream) == 0 && Marshal.GetLastPInvokeError() == Interrupted);)
        {
            if (next >= 0)
                output.Add((byte)next);
        }
        _ = pclose(stream); // the host may have reaped the child, and the output has its own checksums
        return Encoding.UTF8.GetString([.. output]);
    }

    [UnmanagedCallersOnly]
    private static void Landmark() { }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint popen(string command, string mode);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int fgetc(nint stream);

    [LibraryImport("libc")]
    private static partial int feof(nint stream);

    [LibraryImport("libc")]
    private static partial int pclose(nint stream);
}
