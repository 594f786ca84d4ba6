using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>How much to try.</summary>
/// <param name="Sequences">How many random histories a driver's first context gets. Its others get an eighth as many.</param>
internal sealed record Scope(Breadth Breadth = Breadth.Full, int Sequences = Scope.UsualSequences, int Seed = 0)
{
    public const int UsualSequences = 64;
}

/// <summary>Checks every context that the machine gives.</summary>
internal sealed class Check(WorkerSetting setting) : IDisposable
{
    private readonly Session[] _sessions = [.. Platform.Routes.Select(route => new Session(route, setting))];

    public IEnumerable<DriverKey> Drivers => _sessions.Select(session => session.Driver?.Key).OfType<DriverKey>().Distinct();

    /// <summary>What <see cref="Run"/> has found, if it was asked to repair.</summary>
    public List<Profile> Profiles { get; } = [];

    /// <param name="repairs">Tries repair mode on the faults, and saves the profiles. The workers must then run without the layer.</param>
    public Report Run(Scope scope, bool repairs, Progress progress)
    {
        Report report = new();
        List<Sweep> sweeps = [];
        foreach (Session session in _sessions)
        {
            ContextReport context = report.AddContext(session);
            if (session.Driver is not { } driver)
                continue;

            // Further ways to a driver share nearly all its code, and get other seeds.
            bool isKnown = sweeps.Exists(sweep => sweep.Driver.Renderer == driver.Renderer);
            int seed = unchecked(scope.Seed + sweeps.Count * scope.Sequences);
            sweeps.Add(new(session, isKnown ? Breadth.Brief : scope.Breadth, context, report));
            sweeps[^1].Run(isKnown ? scope.Sequences / 8 : scope.Sequences, seed, progress);
        }

        foreach (IGrouping<string, Sweep> ofDriver in sweeps.GroupBy(sweep => sweep.Driver.Renderer))
        {
            Diagnosis diagnosis = new([.. ofDriver]);
            if (repairs)
                Repair(diagnosis, progress);
            report.Causes.AddRange(diagnosis.Reports());
        }
        foreach (Failure failure in sweeps.SelectMany(sweep => sweep.Failures))
            report.AddFault(failure);

        progress.End();
        if (Profiles.Select(ProfileCache.Save).OfType<string>().ToArray() is [var reason, ..])
            Log.Write($"the profile is not kept, so repair must check the driver at every start: {reason}");
        return report;
    }

    public void Dispose() => Array.ForEach(_sessions, session => session.Dispose());

    private void Repair(Diagnosis diagnosis, Progress progress)
    {
        try
        {
            diagnosis.TryRepair(progress);
            Profiles.AddRange(diagnosis.Profiles);
        }
        catch (CommandException exception)
        {
            progress.End();
            Log.Write($"repair was not tried: {exception.Message}");
        }
    }
}
