namespace OpenGlClearIcd.Layer;

/// <summary>The clears that have all of some traits. It is what a report calls a cause, what a profile keeps and what repair tests.</summary>
public readonly record struct Condition(Traits Traits)
{
    private const Traits Kinds = Traits.Color | Traits.Depth | Traits.Stencil;

    /// <summary>Holds for every clear.</summary>
    public static Condition Always => default;

    /// <summary>As repair tests it, which is no narrower.</summary>
    public Condition Tested => new(Implied & Traits.Tested);

    private Traits Implied => TraitTable.Of(Traits).Aggregate(Traits, (all, row) => all | row.Within);

    public bool HoldsFor(Traits clear) => clear.HasFlag(Traits);

    /// <summary>In words: "stencil clears under a partial write mask".</summary>
    public override string ToString()
    {
        Traits all = Implied, kinds = all & Kinds, rest = all & ~(Kinds | Traits.Families);
        Traits family = all & Traits.Families & ~((kinds | rest) == Traits.None ? Traits.None : Traits.Framebuffer);

        // What is cleared reads best first.
        IEnumerable<string> phrases = WordsOf(rest).OrderBy(words => !words.StartsWith("of ", StringComparison.Ordinal));
        string[] parts = [rest == Traits.None ? "all" : "", string.Join(" and ", WordsOf(kinds)), .. WordsOf(family), "clears", .. phrases];
        return string.Join(' ', parts.Where(part => part != ""));

        static IEnumerable<string> WordsOf(Traits traits) => TraitTable.Of(traits).Select(row => row.Words);
    }
}
