using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Takes one context through its cases and histories, and gathers which clears were right and which were wrong.</summary>
internal sealed class Sweep(Session session, Breadth breadth, ContextReport context, Report report)
{
    /// <summary>Most wrong sequences show the same few faults. The others are shrunk only if repair does not cure them.</summary>
    private const int MostShrunk = 4;

    /// <summary>With so many stories found to be the fault of clears, a further one is put down to the clear that it is about.</summary>
    private const int MostBlamed = 300;

    /// <summary>With so many histories shown to be the fault of clears, a further one is not repeated to rule out luck.</summary>
    private const int MostConfirmed = 24;

    private int _shrunk, _blamed, _confirmed;

    public Session Session => session;

    public DriverIdentity Driver { get; } = session.Driver!;

    public ContextReport Context => context;

    public Repertoire Repertoire { get; } = new(session.Driver!.Can, breadth);

    public List<Failure> Failures { get; } = [];

    /// <summary>The traits of each clear that was seen to be right.</summary>
    public List<Traits> Right { get; } = [];

    public void Run(int sequences, int firstSeed, Progress progress)
    {
        (int cases, int stories) = (Repertoire.Cases.Count, Repertoire.Stories.Count);
        long count = cases + stories + (Repertoire.HasHistories ? (long)sequences : 0);
        for (long i = 0; i < count; i++)
        {
            Trial trial = i < cases ? new(Source.Case, breadth, (int)i)
                : i < cases + stories ? new(Source.Story, breadth, (int)(i - cases))
                : new(Source.Random, breadth, unchecked((int)(firstSeed + i - cases - stories)));
            (string group, string title) = Repertoire.NameOf(trial);
            progress.Show($"checking {context.Name}: {group}", $" ({i + 1}/{count})");

            Outcome outcome = session.Try(trial);
            int failuresBefore = Failures.Count;
            string? obstacle = trial.Source == Source.Case ? JudgeCase(trial, outcome) : JudgeHistory(trial, outcome);
            if (Failures.Count > failuresBefore)
                context.Failed++;
            else if (obstacle is not null)
                report.AddSkip(context, $"{group}: {title}", obstacle);
            else if (!outcome.IsMoot)
                context.Passed++;
        }
    }

    /// <returns>Why the trial counts as skipped, unless it has failed.</returns>
    private string? JudgeCase(Trial trial, Outcome outcome)
    {
        foreach ((int index, (Calling call, Symptom symptom)) in outcome.Wrongs.Index())
        {
            Traits[] traits = call.Traits is { } ofClear ? [ofClear] : [];
            bool isFatal = outcome.IsFatal && index == outcome.Wrongs.Count - 1;
            Failures.Add(new(this, trial, call, symptom, traits, traits) { IsFatal = isFatal });
        }
        if (outcome.Obstacle is null)
            Right.AddRange(outcome.Clears.Except(outcome.Wrongs.Select(wrong => wrong.Call)).Select(clear => clear.Traits!.Value));
        return outcome.Obstacle;
    }

    private string? JudgeHistory(Trial trial, Outcome outcome)
    {
        if (!outcome.IsWrong)
        {
            // A background, and many clears of a random history, leave no trace at the end.
            if (outcome.Obstacle is null && trial.Source == Source.Story && Repertoire.Stories[trial.Number].Subject is { } subject)
                Right.AddRange(outcome.Clears.Skip(Math.Min(subject, 1)).Select(clear => clear.Traits!.Value));
            return outcome.Obstacle;
        }

        Investigator investigator = new(this, session);
        Failure? failure = outcome.IsFatal ? Failure.Of(this, trial, outcome, [outcome.Wrongs[^1].Call])
            : _confirmed < MostConfirmed && !investigator.IsSurelyFaultOfClears(trial, outcome) ? null
            : trial.Source == Source.Story ? Blame(investigator, trial, outcome)
            : !investigator.IsFaultOfClears(trial, outcome) ? null
            : (_shrunk++ < MostShrunk ? investigator.Shrink(trial) : null) ?? Failure.Of(this, trial, outcome, []);
        if (failure is null)
            return "it goes wrong without the driver's clears too";
        Failures.Add(failure);
        _confirmed++;
        return null;
    }

    private Failure? Blame(Investigator investigator, Trial story, Outcome outcome)
    {
        Failure? failure = _blamed < MostBlamed
            ? investigator.Blame(story, outcome)
            : Failure.Of(this, story, outcome, [outcome.Clears[Repertoire.Stories[story.Number].Subject!.Value]]);
        _blamed += failure is null ? 0 : 1;
        return failure;
    }
}
