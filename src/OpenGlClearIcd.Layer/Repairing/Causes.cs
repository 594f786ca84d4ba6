using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>A condition under which clears go wrong.</summary>
/// <param name="IsTidy">False if most clears that meet it are right, and nothing narrower could be found.</param>
public sealed record Cause(Condition Condition, bool IsTidy)
{
    public static Cause FamilyOf(Traits clear) => new(new(clear & Traits.Families), IsTidy: false);

    public override string ToString() => IsTidy ? $"{Condition}" : $"some {$"{Condition}".Replace("all ", "")}";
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
            causes.Add(best?.Cause ?? Widened(open[0].Traits, causes) ?? Cause.FamilyOf(open[0].Traits));
        }
        return [.. causes.Select(cause => Merged(cause, causes)).Distinct()];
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
        Search(Traits.None, isTidy ? ~Traits.None : Traits.Tested, open, _right, discount: 1);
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
