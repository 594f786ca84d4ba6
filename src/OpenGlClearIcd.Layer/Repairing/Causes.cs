using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>A condition under which clears go wrong.</summary>
/// <param name="IsTidy">False if most clears that meet it are right, and nothing narrower could be found.</param>
public sealed record Cause(Condition Condition, bool IsTidy)
{
    public static Cause FamilyOf(Traits clear) => new(new(clear & Traits.Families), IsTidy: false);

    /// <summary>Of an untidy cause, the history that most of its wrong clears have.</summary>
    public Traits Hint { get; init; }

    public override string ToString() => IsTidy ? $"{Condition}"
        : $"some {$"{Condition}".Replace("all ", "")}{(Hint == Traits.None ? "" : $", mostly {new Condition(Hint)}")}";
}

/// <summary>Finds the few conditions that separate wrong clears from right ones.</summary>
public sealed class Causes
{
    private const int MostTraits = 4;

    /// <summary>A wrong clear often looks right, as when it is overwritten. A condition is tidy if this share of its clears fail.</summary>
    private const double TidyShare = 0.4;

    /// <summary>What is left of a condition's merit for each trait in it. One that narrows repair must earn its place by more.</summary>
    private const double TestedDiscount = 0.85, OtherDiscount = 0.9;

    /// <summary>The natural logarithm of the odds that a wary search wants against chance.</summary>
    private const double Margin = 2;

    /// <summary>A hint holds for more than this share of the wrong clears, and this many times as often as for right ones.</summary>
    private const double Most = 0.6, HintOdds = 3;

    /// <summary>The cases are not spread evenly over commands and buffers, so only a tidy condition may name one.</summary>
    private const Traits Circumstances = Traits.Tested & ~(Traits.Commands | Traits.Kinds);

    /// <summary>A cause of fewer wrong clears is not told apart from a wider one.</summary>
    private const int FewestOfItsOwn = 3;

    private readonly Tally[] _wrong, _right;
    private readonly double _total;
    private readonly bool _isWary;

    private Causes(Tally[] wrong, Tally[] right, bool isWary) =>
        (_wrong, _right, _total, _isWary) = (wrong, right, Sum(wrong) + Sum(right), isWary);

    /// <summary>Every wrong clear meets one of the results. Where nothing narrower will do, that is its whole family of commands.</summary>
    /// <param name="wrong">How many clears with each set of traits were wrong.</param>
    /// <param name="right">The same for the right ones.</param>
    /// <param name="isWary">Rejects conditions that may fit by chance, on which repair must not rely.</param>
    public static List<Cause> Find(IReadOnlyDictionary<Traits, int> wrong, IReadOnlyDictionary<Traits, int> right, bool isWary = false) =>
        new Causes(Tallies(wrong), Tallies(right), isWary).Find();

    private static Tally[] Tallies(IReadOnlyDictionary<Traits, int> counts) =>
        [.. counts.Where(pair => pair.Value > 0).Select(pair => new Tally(pair.Key, pair.Value))];

    private static double Sum(Tally[] tallies) => tallies.Sum(tally => (double)tally.Count);

    private static Tally[] Meeting(Tally[] tallies, Traits traits) => Array.FindAll(tallies, tally => tally.Traits.HasFlag(traits));

    private List<Cause> Find()
    {
        List<Cause> causes = [];
        for (Tally[] open = _wrong; open is not []; open = Array.FindAll(open, tally => !causes[^1].Condition.HoldsFor(tally.Traits)))
        {
            // A tidy condition that fits a few of the wrong clears may be only a corner of an untidy one.
            (Candidate? tidy, Candidate? untidy) = (Best(open, isTidy: true), _isWary ? Best(open, isTidy: false) : null);
            Candidate? best = untidy?.Failures >= FewestOfItsOwn * tidy?.Failures ? untidy : tidy ?? untidy;
            causes.Add(best is not null ? Loosened(best.Cause, open) : Widened(open[0].Traits, causes) ?? Cause.FamilyOf(open[0].Traits));
        }
        Cause[] merged = [.. causes.Select(cause => Merged(cause, causes)).Distinct().OrderBy(cause => !cause.IsTidy)];
        Cause[] hinted = [.. merged.Select((cause, i) => cause.IsTidy ? cause : cause with { Hint = HintFor(cause, merged[..i]) })];
        return [.. hinted.Where(cause => !hinted.Any(other => IsCorner(cause, other)))];

        static bool IsCorner(Cause cause, Cause wider) =>
            (cause.Condition.Traits & wider.Hint) != Traits.None && wider.Condition.HoldsFor(cause.Condition.Tested.Traits);
    }

    /// <summary>Drops each trait that keeps out further wrong clears, if the condition is tidy without it.</summary>
    private Cause Loosened(Cause cause, Tally[] open)
    {
        Traits traits = cause.Condition.Traits;
        foreach (TraitRow row in TraitTable.Of(_isWary && cause.IsTidy ? traits & ~Traits.Families : Traits.None))
        {
            double failures = Sum(Meeting(open, traits & ~row.Trait)), passes = Sum(Meeting(_right, traits & ~row.Trait));
            if (failures > Sum(Meeting(open, traits)) && failures / (failures + passes) >= TidyShare)
                traits &= ~row.Trait;
        }
        return cause with { Condition = new(traits) };
    }

    /// <summary>The history that is common among the wrong clears that no earlier cause accounts for, and rare among the right.</summary>
    private Traits HintFor(Cause cause, Cause[] earlier)
    {
        Traits traits = cause.Condition.Traits;
        Tally[] wrong = Array.FindAll(Meeting(_wrong, traits), tally => !earlier.Any(other => other.Condition.HoldsFor(tally.Traits)));
        Tally[] right = Meeting(_right, traits);
        return TraitTable.Of(Traits.Surrounding).Select(row => row.Trait)
            .Where(trait => ShareOf(wrong, trait) > Math.Max(Most, HintOdds * ShareOf(right, trait)))
            .Aggregate(Traits.None, (all, trait) => all | trait);

        static double ShareOf(Tally[] tallies, Traits trait) => Sum(Meeting(tallies, trait)) / Sum(tallies);
    }

    /// <summary>A stray wrong clear that repair would replace anyway needs no cause of its own.</summary>
    private static Cause? Widened(Traits clear, List<Cause> causes) =>
        causes.Find(cause => cause.Condition.Tested.HoldsFor(clear)) is { } near ? new(near.Condition.Tested, IsTidy: false) : null;

    /// <summary>Causes that are the same to repair are told as one, and so is a rare one with one that repair takes more widely.</summary>
    private Cause Merged(Cause cause, List<Cause> causes)
    {
        Condition tested = cause.Condition.Tested;
        bool isRare = Sum(Meeting(_wrong, cause.Condition.Traits)) < FewestOfItsOwn;
        Cause? wider = causes.Where(other => !other.IsTidy && other.Condition.Tested.HoldsFor(tested.Traits))
            .MinBy(other => BitOperations.PopCount((ulong)other.Condition.Tested.Traits));
        return wider is not null && isRare ? new(wider.Condition.Tested, IsTidy: false)
            : !cause.IsTidy || causes.Exists(other => other != cause && other.Condition.Tested == tested) ? new(tested, IsTidy: false)
            : cause;
    }

    /// <summary>
    /// Searches the conditions. The best tidy one takes in the most wrong clears and the fewest right ones. An untidy one serves only to
    /// narrow repair, so it has only tested traits, and the best has the most evidence.
    /// </summary>
    private Candidate? Best(Tally[] open, bool isTidy)
    {
        Candidate? best = null;
        Search(Traits.None, isTidy ? ~Traits.None : Circumstances, open, _right, discount: 1);
        return best;

        void Search(Traits chosen, Traits offered, Tally[] wrong, Tally[] right, double discount)
        {
            int size = BitOperations.PopCount((ulong)chosen);
            double failures = Sum(wrong), meeting = failures + Sum(right), share = failures / meeting;

            // How unlikely it is that all the failures meet the condition by chance, less how many conditions have had that chance.
            double evidence = failures * Math.Log(_total / meeting) - size * Math.Log(TraitTable.All.Length) - Margin;
            double merit = isTidy ? failures * share * discount : evidence;
            if (merit > (best?.Merit ?? 0) && (!isTidy || (share >= TidyShare && (evidence > 0 || size == 0 || !_isWary))))
            {
                Traits family = _isWary ? wrong.Aggregate(Traits.Families, (common, tally) => common & tally.Traits) : Traits.None;
                best = new(new(new(chosen | family), isTidy), failures, merit);
            }

            offered &= wrong.Aggregate(Traits.None, (all, tally) => all | tally.Traits);
            for (; size < MostTraits && offered != Traits.None; offered &= offered - 1)
            {
                Traits next = TraitTable.FirstOf(offered).Trait;
                double less = discount * (Traits.Tested.HasFlag(next) ? TestedDiscount : OtherDiscount);
                if (Meeting(wrong, next) is var fewer && Sum(fewer) * (isTidy ? less : Math.Log(_total)) > (best?.Merit ?? 0))
                    Search(chosen | next, offered & ~next, fewer, Meeting(right, next), less);
            }
        }
    }

    private sealed record Candidate(Cause Cause, double Failures, double Merit);

    private readonly record struct Tally(Traits Traits, int Count);
}
