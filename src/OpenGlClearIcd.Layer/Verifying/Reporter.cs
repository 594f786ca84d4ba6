namespace OpenGlClearIcd.Layer;

/// <summary>Enters this process's findings in the ledger of the `clearicd verify` that it runs under, which then tells the user.</summary>
internal sealed class Reporter(Ledger ledger)
{
    /// <summary>Null if there is no such command to report to.</summary>
    public static Reporter? Join()
    {
        if (Settings.Text(Settings.LedgerVariable) is not { } path)
            return null;
        try
        {
            Ledger ledger = Ledger.Open(path);
            ledger.Count(Counter.Processes);
            return new(ledger);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Log.Write($"this process cannot open {path}, so `clearicd verify` will not count its clears");
            return null;
        }
    }

    public void Add(LayerContext context, Verdict verdict)
    {
        ulong key = (ulong)verdict.Traits;
        ledger.Count(Counter.Checked);
        if (verdict.IsSampled)
            ledger.Count(Counter.Sampled);
        if (verdict.Mismatches is not [var first, ..])
        {
            ledger.Count(Column.Right, key);
            return;
        }
        ledger.Count(Counter.Wrong);
        if (!ledger.Count(Column.Wrong, key))
            return;
        ledger.Note(Column.Wrong, key, Sighting.Of(first, context.GL).ToNotes());
        if (ledger.WantsPictures && verdict.FirstWrong is { } watch)
            WritePictures(context, watch, first, ledger.PicturesOf(key));
    }

    public void Skip(GLCommand command, string reason)
    {
        ulong key = StableHash.Of(reason);
        ledger.Count(Counter.Skipped);
        if (ledger.Count(Column.Skipped, key))
            ledger.Note(Column.Skipped, key, command.Name(), reason);
    }

    private static void WritePictures(LayerContext context, Watch watch, Mismatch mismatch, string pathStart)
    {
        try
        {
            using StateChanges.Scope scope = context.Unnoticed();
            watch.WritePictures(mismatch, pathStart);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or LayerLimitException)
        {
            Log.WriteOnce($"cannot write the pictures of a wrong clear to {pathStart}");
        }
    }
}
