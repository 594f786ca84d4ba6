namespace OpenGlClearIcd;

/// <summary>
/// Stops the objects that a program creates short of the managed heap's hard limit. Near that limit every allocation is a full
/// collection, and nothing would be left to report the error, attach a thread or delete objects with.
/// </summary>
public static class HeapBudget
{
    /// <summary>Measuring the heap costs more than making a small object, so it is done for about one in thirty.</summary>
    private const int SmallObject = 1 << 10, MostUnmeasured = 32 << 10;

    /// <summary>The hard limit is 256 MiB, or less in a process that is short of address space.</summary>
    private static readonly long Limit = Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, 256 << 20);

    private static readonly long Budget = Limit * 9 / 16;

    /// <summary>Garbage that may pile up past the budget before it is worth a collection to measure what is alive.</summary>
    private static readonly long Slack = Limit / 16;

    private static volatile bool _isSpent;

    /// <summary>What has been allowed since the heap was last measured. A race only delays the next look.</summary>
    private static long _unmeasured;

    /// <summary>Called before anything is created that a program can have any number of.</summary>
    /// <param name="bytes">Roughly what it needs; zero for one small object.</param>
    public static void Require(long bytes = 0)
    {
        if (!Allows(bytes))
            throw new InsufficientMemoryException();
    }

    public static bool Allows(long bytes = 0)
    {
        if (_isSpent || bytes > Budget)
            return false;
        if ((_unmeasured += Math.Max(bytes, SmallObject)) < MostUnmeasured)
            return true;
        _unmeasured = 0;
        if (GC.GetTotalMemory(forceFullCollection: false) + bytes <= Budget + Slack)
            return true;
        GC.Collect();
        return !(_isSpent = GC.GetTotalMemory(forceFullCollection: false) + bytes > Budget);
    }

    /// <summary>Something has been deleted, so it is worth measuring again.</summary>
    public static void NoteRelease()
    {
        if (_isSpent)
            (_unmeasured, _isSpent) = (MostUnmeasured, false);
    }
}
