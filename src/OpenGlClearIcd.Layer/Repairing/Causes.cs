namespace OpenGlClearIcd.Layer;

/// <summary>Finds the few conditions that separate wrong clears from right ones.</summary>
public static class Causes
{
    private const int MostTraits = 4;

    /// <summary>
    /// A wrong clear often looks right, as when the image held the value already. So a condition is tidy if this share of its clears
    /// are wrong.
    /// </summary>
    private const double TidyShare = 0.4;

    /// <summary>What is left of a condition's merit for each trait in it. One that narrows repair must earn its place by more.</summary>
    private const double TestedDiscount = 0.85, OtherDiscount = 0.9;

    /// <summary>Every wrong clear meets one of the results. Where no condition is tidy, that is its whole family of commands.</summary>
    /// <param name="wrong">How many clears with each set of traits were wrong.</param>
    /// <param name="right">The same for the right ones.</param>
    public static List<Cause> Find(IReadOnlyDictionary<Traits, int> wrong, IReadOnlyDictionary<Traits, int> right)
    {
        List<Cause> causes = [];
        Tally[] open = [.. Tallies(wrong)], passed = [.. Tallies(right)];
        while (open is [var commonest, ..])
        {
            Candidate best = Best(Traits.None, commonest.Traits, open, passed, MostTraits);
            Cause cause = best.Share >= TidyShare ? new(new(best.Traits), IsTidy: true) : Cause.FamilyOf(commonest.Traits);
            causes.Add(cause);
            open = Array.FindAll(open, tally => !cause.Condition.HoldsFor(tally.Traits));
        }

        // A later, wider cause may account for all that an earlier one does.
        for (int i = 0; i < causes.Count; i++)
        {
            Cause cause = causes[i];
            if (wrong.Keys.All(traits => causes.Exists(other => other != cause && other.Condition.HoldsFor(traits))))
                causes.RemoveAt(i--);
        }
        return causes;

        static IEnumerable<Tally> Tallies(IReadOnlyDictionary<Traits, int> counts) => counts.Where(pair => pair.Value > 0)
            .Select(pair => new Tally(pair.Key, pair.Value)).OrderByDescending(tally => tally.Count).ThenBy(tally => tally.Traits);
    }

    /// <summary>The best of the conditions that add some of the offered traits to the chosen, which all the tallies have.</summary>
    private static Candidate Best(Traits chosen, Traits offered, Tally[] wrong, Tally[] right, int room)
    {
        double failures = wrong.Sum(tally => (double)tally.Count), share = failures / (failures + right.Sum(tally => (double)tally.Count));
        double discount = TraitTable.Of(chosen).Aggregate(1.0, (product, row) => product * DiscountOf(row.Trait));
        Candidate best = new(chosen, share, failures * share * discount);
        for (; room > 0 && offered != Traits.None && share < 1; offered &= offered - 1)
        {
            Traits next = TraitTable.FirstOf(offered).Trait;
            Predicate<Tally> hasIt = tally => tally.Traits.HasFlag(next);
            Candidate narrower = Best(chosen | next, offered & ~next, Array.FindAll(wrong, hasIt), Array.FindAll(right, hasIt), room - 1);
            if (narrower.Merit > best.Merit)
                best = narrower;
        }
        return best;

        static double DiscountOf(Traits trait) => Traits.Tested.HasFlag(trait) ? TestedDiscount : OtherDiscount;
    }

    private readonly record struct Tally(Traits Traits, int Count);

    private readonly record struct Candidate(Traits Traits, double Share, double Merit);
}

/// <summary>A condition under which clears go wrong.</summary>
/// <param name="IsTidy">False if most clears that meet it are right, and nothing narrower could be found.</param>
public sealed record Cause(Condition Condition, bool IsTidy)
{
    public static Cause FamilyOf(Traits clear) => new(new(clear & Traits.Families), IsTidy: false);

    public override string ToString() => IsTidy ? $"{Condition}" : $"{Condition}".Replace("all ", "some ");
}
