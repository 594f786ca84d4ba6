using OpenGlClearIcd.Cli.Histories;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Experiments on a history that has gone wrong.</summary>
internal sealed class Investigator(Sweep sweep, Session session)
{
    /// <summary>False if it also goes wrong when the layer makes all its clears. The fault then lies in a draw, a blit or a read.</summary>
    public bool IsFaultOfClears(Trial trial, Outcome outcome) => outcome.Clears.Count > 0 && IsCuredBy(trial, outcome.Clears);

    /// <summary>Blames the last clear whose replacement alone cures the history, or else all. Null if no clear is at fault.</summary>
    public Failure? Blame(Trial trial, Outcome outcome)
    {
        Calling? culprit = outcome.Clears.FindLast(clear => IsCuredBy(trial, [clear]));
        return culprit is not null ? Failure.Of(sweep, trial, outcome, [culprit])
            : outcome.Clears.Count > 1 && IsFaultOfClears(trial, outcome) ? Failure.Of(sweep, trial, outcome, [.. outcome.Clears])
            : null;
    }

    /// <summary>Drops steps and simplifies the scene for as long as a clear stays at fault. Null if the fault does not come again.</summary>
    /// <param name="keeps">Says whether a smaller failure is still the same one.</param>
    public Failure? Shrink(Trial trial, Func<Failure, bool>? keeps = null)
    {
        Failure? smallest = Attempt(trial);
        int steps = sweep.Repertoire.HistoryOf(trial with { Dropped = [] }).Steps.Length;
        for (Failure? before = null; smallest is not null && smallest != before;)
        {
            before = smallest;
            for (int step = steps - 1; step >= 0; step--)
            {
                if (!smallest.Trial.Dropped.Contains(step))
                    smallest = Attempt(smallest.Trial with { Dropped = [.. smallest.Trial.Dropped, step] }) ?? smallest;
            }
            foreach (Cuts cut in Enum.GetValues<Cuts>())
            {
                if (sweep.Repertoire.HistoryOf(smallest.Trial).Scene is var scene && scene.Without(cut) != scene)
                    smallest = Attempt(smallest.Trial with { Cuts = smallest.Trial.Cuts | cut }) ?? smallest;
            }
        }
        return smallest;

        Failure? Attempt(Trial smaller) => session.Try(smaller) is { IsWrong: true, IsFatal: false } outcome
            && Blame(smaller, outcome) is { } failure && keeps?.Invoke(failure) != false ? failure : null;
    }

    private bool IsCuredBy(Trial trial, IEnumerable<Calling> clears) =>
        !session.Try(trial with { Replaced = [.. clears.Select(clear => clear.Index)] }).IsWrong;
}
