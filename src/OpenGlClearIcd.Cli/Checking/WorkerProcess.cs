using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>What a worker and its parent need of the operating system.</summary>
internal static partial class WorkerProcess
{
    private const int StandardOutput = 1, StandardError = 2;

    /// <summary>If SIGCHLD came to us ignored, the runtime would wait for a worker's end for ever.</summary>
    public static void ExpectChildren()
    {
        const int ChildSignal = 17;
        if (!OperatingSystem.IsWindows())
            signal(ChildSignal, handler: 0);
    }

    /// <summary>The signal or the exception that an exit code stands for, or null.</summary>
    public static string? CrashOf(int exitCode)
    {
        const int FirstSignalCode = 128;
        const uint FirstException = 0x80000000, AccessViolation = 0xC0000005;
        if (OperatingSystem.IsWindows())
            return (uint)exitCode switch { AccessViolation => "access violation", >= FirstException => $"0x{exitCode:X8}", _ => null };
        return exitCode > FirstSignalCode ? Marshal.PtrToStringUTF8(strsignal(exitCode - FirstSignalCode)) : null;
    }

    /// <summary>Drivers print on standard output too. From now on that goes to standard error, and only the result leads to ours.</summary>
    public static SafeFileHandle TakeStandardOutput()
    {
        bool isWindows = OperatingSystem.IsWindows();
        SafeFileHandle own = new(isWindows ? _get_osfhandle(_dup(StandardOutput)) : dup(StandardOutput), ownsHandle: true);
        _ = isWindows ? _dup2(StandardError, StandardOutput) : dup2(StandardError, StandardOutput);
        return own;
    }

    /// <summary>A crash is to leave no core file, and to wait for no dialog box.</summary>
    public static void CrashQuietly()
    {
        const int CoreFileSize = 4, NoErrorBoxes = 3;
        _ = OperatingSystem.IsWindows() ? SetErrorMode(NoErrorBoxes) : setrlimit(CoreFileSize, [0, 0]);
    }

    /// <summary>What a driver does when it is unloaded is no part of the check.</summary>
    public static void EndAtOnce()
    {
        const nint ThisProcess = -1;
        if (OperatingSystem.IsWindows())
            TerminateProcess(ThisProcess, 0);
        else
            _exit(0);
    }

    [LibraryImport("libc")]
    private static partial nint signal(int number, nint handler);

    [LibraryImport("libc")]
    private static partial nint strsignal(int number);

    [LibraryImport("libc")]
    private static partial int dup(int descriptor);

    [LibraryImport("libc")]
    private static partial int dup2(int descriptor, int replaced);

    [LibraryImport("libc")]
    private static partial int setrlimit(int resource, ReadOnlySpan<ulong> limits);

    [LibraryImport("libc")]
    private static partial void _exit(int code);

    [LibraryImport("ucrtbase")]
    private static partial int _dup(int descriptor);

    [LibraryImport("ucrtbase")]
    private static partial int _dup2(int descriptor, int replaced);

    [LibraryImport("ucrtbase")]
    private static partial nint _get_osfhandle(int descriptor);

    [LibraryImport("kernel32")]
    private static partial int SetErrorMode(int mode);

    [LibraryImport("kernel32")]
    private static partial void TerminateProcess(nint process, uint exitCode);
}
