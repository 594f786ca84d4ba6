using System.CommandLine;
using System.Text.Json;
using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>The process that loads the driver, and so may crash. It answers each trial that it reads.</summary>
internal sealed class WorkerCommand : Command
{
    public const string Verb = "check-worker";

    /// <summary>Starts each line that is a <see cref="Message"/>.</summary>
    public const char Mark = '\x1E';

    private readonly Argument<Route> _route = new("route");

    public WorkerCommand() : base(Verb)
    {
        Hidden = true;
        Add(_route);
        SetAction(parsed =>
        {
            Serve(parsed.GetValue(_route));
            WorkerProcess.EndAtOnce();
        });
    }

    private static void Serve(Route route)
    {
        using FileStream answers = new(WorkerProcess.TakeStandardOutput(), FileAccess.Write, bufferSize: 0);
        WorkerProcess.CrashQuietly();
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
}
