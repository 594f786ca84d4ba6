using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>One wrong result, or one crash.</summary>
/// <param name="Trial">Shows it; a history may have been shrunk.</param>
/// <param name="Call">The call that is held to be at fault.</param>
/// <param name="Suspects">The traits of all the trial's clears.</param>
/// <param name="Culprits">The traits of those that are known to be wrong; none for a history that has not been looked into.</param>
internal sealed record Failure(Sweep Sweep, Trial Trial, Calling Call, Symptom Symptom, Traits[] Suspects, Traits[] Culprits)
{
    public bool IsFatal { get; init; }

    /// <summary>A case ends with its wrong call, and a history shows its fault only at its end.</summary>
    public (Case Case, int LastCall) Calls =>
        Sweep.Repertoire.CallsOf(Trial) is var c && Trial.Source == Source.Case ? (c, Call.Index) : (c, c.Calls.Count - 1);

    public static Failure Of(Sweep sweep, Trial trial, Outcome outcome, Calling[] culprits) => new(
        sweep, trial, culprits.LastOrDefault() ?? outcome.Clears[^1], outcome.Wrongs[^1].Symptom,
        TraitsOf(outcome.Clears), TraitsOf(culprits))
    {
        IsFatal = outcome.IsFatal,
    };

    private static Traits[] TraitsOf(IEnumerable<Calling> calls) => [.. calls.Select(call => call.Traits).OfType<Traits>()];
}
