using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>What came of a trial.</summary>
/// <param name="Clears">Those that were begun.</param>
/// <param name="Wrongs">Each with the last call before it.</param>
internal sealed record Outcome(List<Calling> Clears, List<(Calling Call, Symptom Symptom)> Wrongs)
{
    public string? Obstacle { get; init; }

    public bool IsMoot { get; init; }

    /// <summary>The last of <see cref="Wrongs"/> is a crash or a hang.</summary>
    public bool IsFatal { get; init; }

    public bool IsWrong => Wrongs.Count > 0;
}

/// <summary>One context of the driver, with a new worker after each that the driver kills.</summary>
internal sealed class Session : IDisposable
{
    /// <summary>A command that has crashed this often, or hung once, is not called again.</summary>
    private const int MostCrashes = 3;

    private readonly WorkerSetting _setting;
    private readonly Dictionary<GLCommand, int> _crashes = [];
    private Worker? _worker;
    private bool _hasGreeted;

    /// <summary>Does not wait, so that several sessions can start at once.</summary>
    public Session(Route route, WorkerSetting setting) => (Route, _setting, _worker) = (route, setting, new(route, setting));

    public Route Route { get; }

    /// <summary>Null if there is no such context.</summary>
    public DriverIdentity? Driver => _hasGreeted ? field : field = Greet();

    /// <summary>Why there is no context.</summary>
    public string? Unavailable { get; private set; }

    /// <summary>Whether that is because the driver killed the worker.</summary>
    public bool HasDiedAtOnce { get; private set; }

    public Outcome Try(Trial trial)
    {
        Outcome outcome = new([], []);
        if (Driver is null || (_worker is null && (Unavailable is not null || Greet() is null)))
            return outcome with { Obstacle = "the driver gives no context after its crash" };

        Worker worker = _worker!;
        worker.Ask(trial with { Avoided = [.. _crashes.Keys.Where(command => _crashes[command] >= MostCrashes)] });
        Calling last = new(0, GLCommand.glGetError, null);
        Message? message;
        while ((message = worker.Listen()) is { Calling: not null } or { Wrong: not null })
        {
            last = message.Calling ?? last;
            if (message.Calling is { Traits: not null } clear)
                outcome.Clears.Add(clear);
            if (message.Wrong is { } symptom)
                outcome.Wrongs.Add((last, symptom));
        }
        if (message is not null)
            return outcome with { Obstacle = message.Obstacle, IsMoot = message.IsMoot == true };

        _crashes[last.Command] = _crashes.GetValueOrDefault(last.Command) + (worker.HasHung ? MostCrashes : 1);
        outcome.Wrongs.Add((last, new($"{last.Command.Name()}: {worker.Fate}")));
        Dispose();
        return outcome with { IsFatal = true };
    }

    public void Dispose()
    {
        _worker?.Dispose();
        _worker = null;
    }

    private DriverIdentity? Greet()
    {
        _hasGreeted = true;
        Message? greeting = (_worker ??= new(Route, _setting)).Listen();
        if (greeting?.Driver is null)
        {
            (Unavailable, HasDiedAtOnce) = (greeting?.Obstacle ?? _worker.Fate, greeting is null);
            Dispose();
        }
        return greeting?.Driver;
    }
}
