namespace OpenGlClearIcd.Layer;

/// <summary>A way in which the driver's clear differs from all that the specification allows.</summary>
/// <param name="Target">The image or buffer object, or "the error" if the call raised one wrongly or failed to.</param>
/// <param name="Format">Null for an error.</param>
/// <param name="Texel">The first that is wrong; z is the layer.</param>
/// <param name="IsInside">False if the clear should have left the texel alone.</param>
public sealed record Mismatch(
    GLCommand Command, string Target, Format? Format, string State, (int X, int Y, int Z) Texel, bool IsInside, string Expected, string Actual)
{
    internal static Mismatch OfError(GLCommand command, string expected, string actual) =>
        new(command, "the error", null, "", default, false, expected, actual);

    public override string ToString() => Format is null
        ? $"mismatch in {Command.Name()}: {Target}: expected {Expected}, actual {Actual}"
        : $"mismatch in {Command.Name()}: {Target}, format {Format}; state: {State}; " +
            $"first texel ({Texel.X}, {Texel.Y}, {Texel.Z}), {(IsInside ? "inside" : "outside")} the cleared region: expected {Expected}, actual {Actual}";
}

/// <summary>The tally of verify mode.</summary>
public sealed class Findings(Action<Mismatch>? onMismatch)
{
    /// <summary>A faulty driver may fail in every frame.</summary>
    private const int MostLines = 100;

    private int _checked, _mismatched, _skipped, _lines;

    /// <summary>The clears that were compared, wholly or in part.</summary>
    public int Checked => _checked;

    public int Mismatched => _mismatched;

    /// <summary>The clears of which something could not be compared.</summary>
    public int Skipped => _skipped;

    public string Summary => $"verify: {Checked} clears checked, {Mismatched} wrong, {Skipped} not fully checked";

    internal void Add(IReadOnlyList<Mismatch> mismatches)
    {
        Interlocked.Increment(ref _checked);
        if (mismatches.Count > 0)
            Interlocked.Increment(ref _mismatched);
        foreach (Mismatch mismatch in mismatches)
        {
            if (onMismatch is not null)
                onMismatch(mismatch);
            else
                Write(mismatch.ToString());
        }
    }

    internal void Skip(GLCommand command, string reason)
    {
        Interlocked.Increment(ref _skipped);
        if (onMismatch is null && Log.IsFirst(reason))
            Log.Write($"{command.Name()} was not fully checked: {reason}");
    }

    private void Write(string line)
    {
        if (_lines < MostLines && Log.IsFirst(line))
        {
            Log.Write(line);
            if (Interlocked.Increment(ref _lines) == MostLines)
                Log.Write("further wrong clears are only counted");
        }
        Log.AbortIfStrict();
    }
}
