using System.Numerics;
using OpenGlClearIcd.Cli.Histories;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Experiments on a history that has gone wrong.</summary>
internal sealed class Investigator(Sweep sweep, Session session)
{
    private const int Repeats = 4, RepeatsIfUnsteady = 100;

    private const Traits Unusual = Traits.Texture | Traits.Scissored | Traits.ColorMasked | Traits.DepthMasked | Traits.StencilMasked;

    /// <summary>False if it also goes wrong when the layer makes all its clears. The fault then lies in a draw, a blit or a read.</summary>
    public bool IsFaultOfClears(Trial trial, Outcome outcome) => outcome.Clears.Count > 0 && IsCuredBy(trial, outcome.Clears);

    /// <summary>
    /// The same, tried often enough to rule out luck. A race elsewhere in the driver, such as llvmpipe's between a write and a read of a
    /// texture that was sampled, comes and goes whoever makes the clears.
    /// </summary>
    public bool IsSurelyFaultOfClears(Trial trial, Outcome outcome)
    {
        bool isSteady = Enumerable.Range(0, Repeats).All(_ => session.Try(trial).IsWrong);
        return Enumerable.Range(0, isSteady ? Repeats : RepeatsIfUnsteady).All(_ => IsFaultOfClears(trial, outcome));
    }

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

    /// <summary>Drops steps and simplifies the scene while the history stays wrong. Null if no clear is at fault in what is left.</summary>
    public Failure? Shrink(Trial trial)
    {
        Outcome outcome = session.Try(trial);
        int steps = sweep.Repertoire.HistoryOf(trial with { Dropped = [] }).Steps.Length;
        for (Trial? before = null; outcome.IsWrong && trial != before;)
        {
            before = trial;
            for (int step = steps - 1; step >= 0; step--)
            {
                if (!trial.Dropped.Contains(step))
                    Attempt(trial with { Dropped = [.. trial.Dropped, step] });
            }
            foreach (Cuts cut in Enum.GetValues<Cuts>())
            {
                if (sweep.Repertoire.HistoryOf(trial).Scene is var scene && scene.Without(cut) != scene)
                    Attempt(trial with { Cuts = trial.Cuts | cut });
            }
        }
        return outcome is { IsWrong: true, IsFatal: false } ? Blame(trial, outcome) : null;

        void Attempt(Trial smaller)
        {
            if (session.Try(smaller) is { IsWrong: true, IsFatal: false, Clears: [_, ..] } seen)
                (trial, outcome) = (smaller, seen);
        }
    }

    private bool IsCuredBy(Trial trial, IEnumerable<Calling> clears) =>
        !session.Try(trial with { Replaced = [.. clears.Select(clear => clear.Index)] }).IsWrong;
}
