using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.Win32.SafeHandles;
using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>The process that loads the driver, and so may crash. It answers each trial that it reads.</summary>
internal sealed partial class WorkerCommand : Command
{
    public const string Verb = "check-worker";

    /// <summary>Starts each line that is a <see cref="Message"/>.</summary>
    public const char Mark = '\x1E';

    private const int StandardOutput = 1, StandardError = 2, CoreFileSize = 4;

    private readonly Argument<Route> _route = new("route");

    public WorkerCommand() : base(Verb)
    {
        Hidden = true;
        Add(_route);
        SetAction(parsed =>
        {
            Serve(parsed.GetValue(_route));
            _exit(0); // what a driver does when it is unloaded is no part of the check
        });
    }

    private static void Serve(Route route)
    {
        // Drivers print on standard output too, so the answers get a descriptor of their own.
        using FileStream answers = new(new SafeFileHandle(dup(StandardOutput), ownsHandle: true), FileAccess.Write, bufferSize: 0);
        _ = dup2(StandardError, StandardOutput);
        _ = setrlimit(CoreFileSize, [0, 0]);
        answers.Write("\n"u8);

        Examiner examiner;
        try
        {
            examiner = new(Platform.Open(route));
        }
        catch (Exception exception) when (exception is NotSupportedException or LayerLimitException)
        {
            Tell(new() { Obstacle = exception.Message });
            return;
        }
        Tell(new() { Driver = examiner.Driver });
        while (Console.ReadLine() is { } line)
            Tell(examiner.Answer(JsonSerializer.Deserialize(line, Json.Default.Trial)!, Tell));

        void Tell(Message message) =>
            answers.Write([(byte)Mark, .. JsonSerializer.SerializeToUtf8Bytes(message, Json.Default.Message), (byte)'\n']);
    }

    [LibraryImport("libc")]
    private static partial int dup(int descriptor);

    [LibraryImport("libc")]
    private static partial int dup2(int descriptor, int replaced);

    [LibraryImport("libc")]
    private static partial int setrlimit(int resource, ReadOnlySpan<ulong> limits);

    [LibraryImport("libc")]
    private static partial void _exit(int code);
}
