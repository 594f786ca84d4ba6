namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Finds the causes of one driver's failures, over all its contexts, and tries whether repair mode cures them.</summary>
internal sealed class Diagnosis
{
    private const int MostRounds = 3, MostShrunkInARound = 6, MostTriedAlike = 6;

    private readonly Sweep[] _sweeps;
    private readonly Dictionary<Traits, int> _right;
    private List<Cause> _causes;

    /// <summary>Null until repair has been tried.</summary>
    private List<Failure>? _uncured;

    /// <summary>The failures that only a whole family of commands cures, each with that cause.</summary>
    private Dictionary<Failure, Cause> _widened = [];

    public Diagnosis(Sweep[] sweeps)
    {
        (_sweeps, _right) = (sweeps, Tally(sweeps.SelectMany(sweep => sweep.Right)));
        _causes = FindCauses();
    }

    public IEnumerable<Profile> Profiles => ProfilesFor(_causes);

    private IEnumerable<Failure> Failures => _sweeps.SelectMany(sweep => sweep.Failures);

    /// <summary>Of failures whose culprits repair cannot tell apart, a few. Each sequence is its own kind.</summary>
    private IEnumerable<Failure> Sample => Failures
        .GroupBy(failure => (failure.Sweep, failure.Trial.Source, failure.Trial.Source == Source.Random ? failure.Trial.Number : 0,
            failure.Culprits.FirstOrDefault() & Traits.Tested))
        .SelectMany(alike => alike.Where((_, index) => index % Math.Max(alike.Count() / MostTriedAlike, 1) == 0));

    /// <summary>Runs failing trials under the installed layer, and widens the causes until repair does all that replace can.</summary>
    /// <exception cref="CommandException">The layer is not installed.</exception>
    public void TryRepair(Progress progress)
    {
        if (Failures.Any())
            progress.Show("trying repair");
        for (int round = 1; ; round++)
        {
            _uncured = Uncured(Sample, _causes, shrinks: round < MostRounds, out bool hasLearned);
            if (!hasLearned)
                break;
            _causes = FindCauses();
        }

        Cause[] families = [.. _uncured.SelectMany(failure => failure.Suspects).Select(Cause.FamilyOf).Distinct()];
        List<Failure> beyondRepair = Uncured(_uncured, [.. _causes, .. families], shrinks: false, out _);
        Failure[] cured = [.. _uncured.Except(beyondRepair)];
        _causes = [.. _causes.Union(cured.SelectMany(failure => failure.Suspects).Select(FamilyOf))];
        _widened = cured.ToDictionary(failure => failure, failure => FamilyOf(failure.Culprits.Concat(failure.Suspects).First()));
        _uncured = beyondRepair;
    }

    /// <summary>The commonest cause comes first.</summary>
    public IEnumerable<CauseReport> Reports() =>
        from failures in Failures.GroupBy(failure => CauseOf(failure) as object ?? failure.Symptom.Words)
        let cause = failures.Key as Cause
        let example = ExampleOf([.. failures], cause)
        let calls = example.Calls
        let cases = failures.DistinctBy(failure => (failure.Sweep, failure.Trial.Source, failure.Trial.Number)).Count()
        orderby cases descending
        select new CauseReport(
            $"{failures.Key}", example.Sweep.Driver.Renderer, [.. failures.Select(failure => failure.Sweep.Context.Name).Distinct()], cases,
            _uncured is null ? null : !failures.Any(_uncured.Contains), cause is null ? null : $"{cause.Condition.Tested}",
            calls.Case.Title, example.Symptom.Words, example.Symptom.Expected, example.Symptom.Actual, calls.Case.AsC(calls.LastCall))
        {
            Gist = calls.Case.GistAsC(calls.LastCall),
        };

    private static Dictionary<Traits, int> Tally(IEnumerable<Traits> clears) => clears.CountBy(traits => traits).ToDictionary();

    /// <summary>Few clears are tried once a command crashes, so a crash condemns all its uses.</summary>
    private static Cause CauseOfCrash(Traits clear) => new(new(clear & Traits.Commands), IsTidy: true);

    /// <summary>A single case if there is one, since that needs no history; otherwise a history, shrunk.</summary>
    private static Failure ExampleOf(Failure[] failures, Cause? cause)
    {
        Failure first = failures.MinBy(failure => (failure.Culprits is [], failure.Trial.Source, failure.Suspects.Length))!;
        if (first.Trial.Source == Source.Case || first.IsFatal || cause is null)
            return first;
        Failure? shrunk = new Investigator(first.Sweep, first.Sweep.Session).Shrink(first.Trial);
        return shrunk?.Culprits.Any(cause.Condition.HoldsFor) == true ? shrunk : first;
    }

    private List<Cause> FindCauses() =>
    [
        .. Causes.Find(Tally(Failures.Where(failure => !failure.IsFatal).SelectMany(failure => failure.Culprits)), _right, isWary: true)
            .Union(Failures.Where(failure => failure.IsFatal).SelectMany(failure => failure.Culprits).Select(CauseOfCrash)),
    ];

    private Cause FamilyOf(Traits clear) =>
        _causes.Find(cause => cause with { Hint = Traits.None } == Cause.FamilyOf(clear)) ?? Cause.FamilyOf(clear);

    /// <summary>Null for a crash in a call that is no clear.</summary>
    private Cause? CauseOf(Failure failure) => failure switch
    {
        { IsFatal: true } => failure.Culprits is [var clear] ? CauseOfCrash(clear) : null,
        _ when _widened.TryGetValue(failure, out Cause? family) => family,
        { Culprits: [_, ..] } => _causes.Find(cause => failure.Culprits.Any(cause.Condition.HoldsFor)),
        _ => _causes.Find(cause => failure.Suspects.Any(cause.Condition.HoldsFor))
            ?? _causes.Find(cause => failure.Suspects.Any(cause.Condition.Tested.HoldsFor)) ?? FamilyOf(failure.Suspects[^1]),
    };

    private IEnumerable<Profile> ProfilesFor(List<Cause> causes)
    {
        Condition[] all = [.. causes.Select(cause => cause.Condition.Tested).Distinct()];
        Condition[] widest = Array.FindAll(all, one => !Array.Exists(all, other => other != one && other.HoldsFor(one.Traits)));
        return _sweeps.Select(sweep => sweep.Driver.Key).Distinct().Select(key => new Profile(key, widest));
    }

    /// <param name="shrinks">Shrinks uncured sequences under repair, which keeps the known faults out of the way.</param>
    /// <param name="hasLearned">Whether that has found more culprits.</param>
    private List<Failure> Uncured(IEnumerable<Failure> failures, List<Cause> causes, bool shrinks, out bool hasLearned)
    {
        List<Failure> uncured = [];
        hasLearned = false;
        foreach (IGrouping<Sweep, Failure> ofContext in failures.GroupBy(failure => failure.Sweep).ToArray())
        {
            Sweep sweep = ofContext.Key;
            using Session session = new(sweep.Session.Route, WorkerSetting.Repairing(ProfilesFor(causes)));
            Failure[] remaining =
            [
                .. from ofTrial in ofContext.GroupBy(failure => failure.Trial)
                   where session.Driver is null || ofTrial.Any(failure => failure.Suspects is []) || session.Try(ofTrial.Key).IsWrong
                   from failure in ofTrial
                   select failure,
            ];
            uncured.AddRange(remaining);
            IEnumerable<Failure> unexplained = remaining.Where(failure => shrinks && failure is { Culprits: [], IsFatal: false });
            foreach (Failure failure in unexplained.Take(MostShrunkInARound))
            {
                if (new Investigator(sweep, session).Shrink(failure.Trial) is { } shrunk)
                    (sweep.Failures[sweep.Failures.IndexOf(failure)], hasLearned) = (shrunk, true);
            }
        }
        return uncured;
    }
}
