namespace OpenGlClearIcd.Layer;

/// <summary>The clears that have all of some traits. A report tells it, a profile keeps it and repair tests it.</summary>
public readonly record struct Condition(Traits Traits)
{
    private static readonly string[] Prepositions = ["after ", "followed by ", "under ", "while "];

    /// <summary>Holds for every clear.</summary>
    public static Condition Always => default;

    /// <summary>As repair tests it, which is no narrower. Most cases clear all buffers at once, so several kinds say little.</summary>
    public Condition Tested
    {
        get
        {
            Traits kinds = Traits & Traits.Kinds;
            return new(new Condition(ulong.IsPow2((ulong)kinds) ? Traits : Traits & ~kinds).Implied & Traits.Tested);
        }
    }

    private Traits Implied => TraitTable.Of(Traits).Aggregate(Traits, (all, row) => all | row.Within);

    public bool HoldsFor(Traits clear) => clear.HasFlag(Traits);

    /// <summary>In words: "stencil clears under a partial write mask".</summary>
    public override string ToString()
    {
        Traits all = Implied, kinds = all & Traits.Kinds, rest = all & ~(Traits.Kinds | Traits.Families);
        Traits family = all & Traits.Families & ~((kinds | rest) == Traits.None ? Traits.None : Traits.Framebuffer);

        // What is cleared reads best first, and the history last.
        IEnumerable<string> phrases = WordsOf(rest & ~Traits.Surrounding);
        string state = Phrase(" ", phrases.OrderBy(words => !words.StartsWith("of ", StringComparison.Ordinal)));
        string[] parts = [rest == Traits.None ? "all" : "", string.Join(" and ", WordsOf(kinds)), .. WordsOf(family), "clears", state];
        string clears = string.Join(' ', parts.Where(part => part != "")), history = Phrase(", ", WordsOf(rest & Traits.Surrounding));
        return history == "" ? clears : $"{clears}{(state == "" ? "" : ",")} {history}";
    }

    private static IEnumerable<string> WordsOf(Traits traits) => TraitTable.Of(traits).Select(row => row.Words);

    /// <summary>Makes "after a draw and a resize" of "after a draw" and "after a resize".</summary>
    private static string Phrase(string separator, IEnumerable<string> phrases) => string.Join(separator,
        from words in phrases
        let start = Array.Find(Prepositions, start => words.StartsWith(start, StringComparison.Ordinal)) ?? words
        group words[start.Length..] by start into alike
        select alike.Key + string.Join(" and ", alike));
}
