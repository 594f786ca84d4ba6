using System.CommandLine;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>A process apart, which takes our DLL back if the command is killed, or if the program's children outlive it.</summary>
internal sealed unsafe partial class CaretakerCommand : Command
{
    private const string Verb = "caretaker";

    private readonly Argument<string> _folder = new("folder"), _lease = new("lease");

    public CaretakerCommand() : base(Verb)
    {
        Hidden = true;
        Add(_folder);
        Add(_lease);
        SetAction(parsed => Wait(new(parsed.GetValue(_folder)!), new(parsed.GetValue(_lease)!)));
    }

    /// <summary>Process.Start would give it our console, where Ctrl-C would end it, and our pipes, whose readers would wait.</summary>
    /// <param name="job">We have yet to join it, or the caretaker would be in it too.</param>
    public static void Start(ProgramFolder folder, Lease lease, Job job)
    {
        const uint Detached = 0x8, BreakAway = 0x1000000;
        string self = Environment.ProcessPath!, home = Path.GetDirectoryName(self)!;
        char[] line = [.. $"\"{self}\" {Verb} \"{Path.Join(folder.Location, ".")}\" {lease.Id}\0"]; // a backslash would escape the quote

        // A CI system's job may kill all its processes at once. Not every job lets one leave.
        foreach (uint flags in (uint[])[Detached | BreakAway, Detached])
        {
            fixed (char* text = line)
            {
                if (CreateProcessW(self, text, 0, 0, 0, flags, 0, home, new() { Length = sizeof(Startup) }, out Started started) == 0)
                    continue;
                job.ShareWith(started.Process);
                return;
            }
        }
        throw new CommandException(ExitCode.Unable, $"cannot start {self} again: {Marshal.GetLastPInvokeErrorMessage()}");
    }

    private static void Wait(ProgramFolder folder, Lease lease)
    {
        const uint Synchronize = 0x100000;
        if (OpenProcess(Synchronize, 0, lease.ProcessId) is not 0 and var command)
            _ = WaitForSingleObject(command, Timeout.Infinite);
        for (Job? job = Job.Open(lease.JobName); job?.ProcessCount > 0;)
            Thread.Sleep(ProgramFolder.Glance);

        // A program that was started some other way meanwhile has the DLL loaded too.
        folder.TakeBack(lease, patience: TimeSpan.FromDays(1));
    }

    [LibraryImport("kernel32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    private static partial int CreateProcessW(
        string program, char* line, nint processSecurity, nint threadSecurity, int inheritsHandles, uint flags, nint environment,
        string folder, in Startup startup, out Started started);

    [LibraryImport("kernel32")]
    private static partial nint OpenProcess(uint access, int inherits, int id);

    [LibraryImport("kernel32")]
    private static partial uint WaitForSingleObject(nint handle, int milliseconds);

    /// <summary>STARTUPINFOW.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 104)]
    private struct Startup
    {
        [FieldOffset(0)] public int Length;
        [FieldOffset(8)] public nint Reserved;
    }

    /// <summary>PROCESS_INFORMATION.</summary>
    private readonly record struct Started(nint Process, nint Thread, int ProcessId, int ThreadId);
}
