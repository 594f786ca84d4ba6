using System.Runtime.InteropServices;

namespace OpenGlClearIcd;

/// <summary>Raw output in the host process. System.Console is avoided: it takes over signals and terminal modes.</summary>
internal static unsafe partial class HostOutput
{
    public static void WriteToStandardError(ReadOnlySpan<byte> bytes)
    {
        const int StandardErrorHandle = -12, StandardErrorDescriptor = 2;
        if (OperatingSystem.IsWindows())
            WriteFile(GetStdHandle(StandardErrorHandle), bytes, bytes.Length, out _, 0);
        else
            write(StandardErrorDescriptor, bytes, bytes.Length);
    }

    /// <summary>Windowed programs on Windows have no standard error.</summary>
    public static void WriteToDebugger(string line)
    {
        if (OperatingSystem.IsWindows())
            OutputDebugStringW(line);
    }

    /// <summary>Appends atomically, so that a program and its children can share one log.</summary>
    public static bool TryAppend(string path, ReadOnlySpan<byte> bytes)
    {
        if (OperatingSystem.IsWindows())
        {
            const uint AppendData = 4, ShareReadWrite = 3, OpenAlways = 4;
            nint handle = CreateFileW(path, AppendData, ShareReadWrite, 0, OpenAlways, 0, 0);
            return handle != -1 && (WriteFile(handle, bytes, bytes.Length, out _, 0) & CloseHandle(handle)) != 0;
        }
        nint stream = fopen(path, "ae");
        return stream != 0 && (fwrite(bytes, bytes.Length, 1, stream) == 1) & (fclose(stream) == 0);
    }

    public static void Abort()
    {
        const uint AbortExitCode = 3;
        if (OperatingSystem.IsWindows())
            _ = TerminateProcess(GetCurrentProcess(), AbortExitCode);
        else
            abort();
    }

    [LibraryImport("libc")]
    private static partial nint write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint fopen(string path, string mode);

    [LibraryImport("libc")]
    private static partial nint fwrite(ReadOnlySpan<byte> bytes, nint size, nint count, nint stream);

    [LibraryImport("libc")]
    private static partial int fclose(nint stream);

    [LibraryImport("libc")]
    private static partial void abort();

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateFileW(
        string path, uint access, uint sharing, nint security, uint creation, uint flags, nint template);

    [LibraryImport("kernel32")]
    private static partial int WriteFile(nint handle, ReadOnlySpan<byte> bytes, int count, out int written, nint overlapped);

    [LibraryImport("kernel32")]
    private static partial int CloseHandle(nint handle);

    [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial void OutputDebugStringW(string text);

    [LibraryImport("kernel32")]
    private static partial nint GetCurrentProcess();

    [LibraryImport("kernel32")]
    private static partial int TerminateProcess(nint process, uint exitCode);
}
