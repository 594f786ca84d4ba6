using System.Numerics;
using OpenGlClearIcd.Cli.Histories;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Experiments on a history that has gone wrong.</summary>
internal sealed class Investigator(Sweep sweep, Session session)
{
    private const Traits Unusual = Traits.Texture | Traits.Scissored | Traits.ColorMasked | Traits.DepthMasked | Traits.StencilMasked;

    /// <summary>False if it also goes wrong when the layer makes all its clears. The fault then lies in a draw, a blit or a read.</summary>
    public bool IsFaultOfClears(Trial trial, Outcome outcome) => outcome.Clears.Count > 0 && IsCuredBy(trial, outcome.Clears);

    /// <summary>
    /// Finds the fewest clears whose replacement cures the history; null if no clear is at fault. Where it takes two clears to go wrong,
    /// the less usual is blamed, since repair then replaces less.
    /// </summary>
    public Failure? Blame(Trial trial, Outcome outcome)
    {
        if (!IsFaultOfClears(trial, outcome))
            return null;
        List<Calling> culprits = [.. outcome.Clears];
        foreach (Calling clear in outcome.Clears.OrderBy(clear => BitOperations.PopCount((ulong)(clear.Traits!.Value & Unusual))))
        {
            if (culprits.Count > 1 && IsCuredBy(trial, culprits.Except([clear])))
                culprits.Remove(clear);
        }
        return Failure.Of(sweep, trial, outcome, [.. culprits]);
    }

    /// <summary>Drops steps and simplifies the scene while a clear stays at fault. Null if the fault does not come again.</summary>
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
        return smallest is { Culprits: [], Trial: var last } && session.Try(last) is { IsWrong: true } seen ? Blame(last, seen) : smallest;

        // Blame costs a run for each clear, so it waits until the end if it can.
        Failure? Attempt(Trial smaller) => session.Try(smaller) is not { IsWrong: true, IsFatal: false } outcome ? null
            : keeps is null ? IsFaultOfClears(smaller, outcome) ? Failure.Of(sweep, smaller, outcome, []) : null
            : Blame(smaller, outcome) is { } failure && keeps(failure) ? failure : null;
    }

    private bool IsCuredBy(Trial trial, IEnumerable<Calling> clears) =>
        !session.Try(trial with { Replaced = [.. clears.Select(clear => clear.Index)] }).IsWrong;
}
