namespace OpenGlClearIcd.Layer;

/// <summary>The tally of verify mode.</summary>
public sealed class Findings(Action<Mismatch>? onMismatch)
{
    /// <summary>A faulty driver may fail in every frame.</summary>
    private const int MostLines = 100;

    private readonly HashSet<string> _skipReasons = [];
    private readonly Reporter? _reporter = onMismatch is null ? Reporter.Join() : null;
    private int _checked, _mismatched, _skipped, _lines;

    /// <summary>Raised when <see cref="Summary"/> has changed.</summary>
    public event Action? Changed;

    /// <summary>The clears that were compared, wholly or in part.</summary>
    public int Checked => _checked;

    public int Mismatched => _mismatched;

    /// <summary>The clears of which something could not be compared.</summary>
    public int Skipped => _skipped;

    public string? LastSkipReason { get; private set; }

    public string Summary => SummaryOf(Checked, Mismatched, Skipped);

    /// <summary>Whether `clearicd verify` hears of the findings. It then does all the telling.</summary>
    public bool IsReported => _reporter is not null;

    /// <summary>Null if every clear is compared in full.</summary>
    internal Repeats? Repeats { get; } = onMismatch is null && !Settings.VerifiesInFull ? new() : null;

    public static string SummaryOf(long checkedClears, long wrong, long skipped) =>
        $"verify: {checkedClears} clears checked, {wrong} wrong, {skipped} not fully checked";

    internal void Add(LayerContext context, Verdict verdict)
    {
        _reporter?.Add(context, verdict);
        Interlocked.Increment(ref _checked);
        if (verdict.Mismatches.Count > 0)
            Interlocked.Increment(ref _mismatched);
        Changed?.Invoke();
        foreach (Mismatch mismatch in verdict.Mismatches)
        {
            if (onMismatch is not null)
                onMismatch(mismatch);
            else
                Write(mismatch.ToString());
        }
    }

    internal void Skip(GLCommand command, string reason)
    {
        _reporter?.Skip(command, reason);
        Interlocked.Increment(ref _skipped);
        LastSkipReason = reason;
        Changed?.Invoke();
        lock (_skipReasons)
        {
            if (_skipReasons.Add(reason) && onMismatch is null && !IsReported)
                Log.Write($"{command.Name()} was not fully checked: {reason}");
        }
    }

    private void Write(string line)
    {
        if (!IsReported && _lines < MostLines && Log.IsFirst(line))
        {
            Log.Write(line);
            if (Interlocked.Increment(ref _lines) == MostLines)
                Log.Write("further wrong clears are only counted");
        }
        Log.AbortIfStrict();
    }
}
