using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>A job object: a group of processes that their children join by birth.</summary>
internal sealed partial class Job(nint handle)
{
    private const int Accounting = 1, ExtendedLimits = 9, QueryAccess = 4, SameAccess = 2;
    private const uint AllowBreakaway = 0x800, KillOnClose = 0x2000;
    private const nint OwnProcess = -1;

    public int ProcessCount
    {
        get
        {
            Require(QueryInformationJobObject(handle, Accounting, out Counts counts, Counts.Size, 0));
            return counts.ActiveProcesses;
        }
    }

    /// <summary>Programs that ask for their children to leave the job would fail if that were not allowed.</summary>
    public bool KillsWhenClosed
    {
        set => Require(
            SetInformationJobObject(handle, ExtendedLimits, new() { Flags = AllowBreakaway | (value ? KillOnClose : 0) }, Limits.Size));
    }

    public static Job Create(string? name)
    {
        nint handle = CreateJobObjectW(0, name);
        Require(handle != 0);
        return new(handle) { KillsWhenClosed = false };
    }

    public static Job? Open(string name) => OpenJobObjectW(QueryAccess, false, name) is not 0 and var handle ? new(handle) : null;

    /// <summary>A job has its name for as long as any process has it open.</summary>
    public static bool Exists(string name)
    {
        const int AccessDenied = 5;
        nint handle = OpenJobObjectW(QueryAccess, false, name);
        return handle == 0 ? Marshal.GetLastPInvokeError() == AccessDenied : CloseHandle(handle);
    }

    public void Join() => Require(AssignProcessToJobObject(handle, OwnProcess));

    /// <summary>Keeps it open for as long as another process runs.</summary>
    public void ShareWith(nint process) => Require(DuplicateHandle(OwnProcess, handle, process, out _, 0, false, SameAccess));

    private static void Require(bool success)
    {
        if (!success)
            throw new CommandException(ExitCode.Unable, $"cannot follow the program's processes: {Marshal.GetLastPInvokeErrorMessage()}");
    }

    [LibraryImport("kernel32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateJobObjectW(nint security, string? name);

    [LibraryImport("kernel32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint OpenJobObjectW(int access, [MarshalAs(UnmanagedType.Bool)] bool inherits, string name);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool AssignProcessToJobObject(nint job, nint process);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetInformationJobObject(nint job, int kind, in Limits limits, int size);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool QueryInformationJobObject(nint job, int kind, out Counts counts, int size, nint written);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool DuplicateHandle(
        nint from, nint handle, nint to, out nint copy, int access, [MarshalAs(UnmanagedType.Bool)] bool inherits, int options);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool CloseHandle(nint handle);

    /// <summary>JOBOBJECT_BASIC_ACCOUNTING_INFORMATION.</summary>
    [StructLayout(LayoutKind.Explicit, Size = Size)]
    private struct Counts
    {
        public const int Size = 48;

        [FieldOffset(0)] public long UserTime;
        [FieldOffset(40)] public int ActiveProcesses;
    }

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION.</summary>
    [StructLayout(LayoutKind.Explicit, Size = Size)]
    private struct Limits
    {
        public const int Size = 144;

        [FieldOffset(0)] public long UserTime;
        [FieldOffset(16)] public uint Flags;
    }
}
