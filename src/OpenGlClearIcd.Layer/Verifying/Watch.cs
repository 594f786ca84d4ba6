namespace OpenGlClearIcd.Layer;

/// <summary>One subject during one clear: what is read of it before the driver's call, and compared after it.</summary>
internal sealed class Watch : IDisposable
{
    private readonly LayerContext _context;
    private readonly Subject _subject;
    private readonly List<Box> _boxes;

    /// <summary>For each box; null for a sample that the clear overwrites whole.</summary>
    private readonly List<Snapshot?> _before = [];

    /// <param name="turn">Null to compare all of the subject, or else which samples.</param>
    public Watch(LayerContext context, Subject subject, int? turn)
    {
        (_context, _subject) = (context, subject);
        _boxes = turn is { } which && subject.CanBeSampled ? subject.Samples(which) : [subject.Bounds];
    }

    public bool IsSampled => _boxes[0] != _subject.Bounds;

    /// <summary>Whether a reading has failed.</summary>
    public bool IsBlind { get; private set; }

    /// <summary>Why the clear could not be checked. What it does not touch is looked at only if it can be.</summary>
    public string? Limit { get; private set; }

    public void ReadBefore()
    {
        for (int i = 0; i < _boxes.Count && !IsBlind; i++)
            _before.Add(IsSampled && _subject.Overwrites(_boxes[i]) ? null : TryRead(_boxes[i]));
    }

    public Mismatch? Compare(GLCommand command)
    {
        for (int i = 0; i < _boxes.Count && !IsBlind; i++)
        {
            using Snapshot? after = TryRead(_boxes[i]);
            if (after is not null && _subject.FirstDifference(command, _before[i] ?? after, after) is { } mismatch)
                return mismatch;
        }
        return null;
    }

    /// <summary>Writes the pictures of a mismatch that <see cref="Compare"/> has found.</summary>
    public void WritePictures(Mismatch mismatch, string pathStart)
    {
        using Snapshot? after = TryRead(_subject.Bounds);
        if (after is not null)
            new Pictures(_subject, [.. _before.OfType<Snapshot>()], after, mismatch.Texel).Write(pathStart);
    }

    public void Dispose() => _before.ForEach(snapshot => snapshot?.Dispose());

    private Snapshot? TryRead(Box box)
    {
        Probe probe = _context.Probe("whether an image can be read");
        try
        {
            using StateChanges.Scope scope = _context.Changes.Begin();
            return _subject.Read(box);
        }
        catch (Exception exception) when (exception is LayerLimitException or OutOfMemoryException)
        {
            probe.Failed();
            (IsBlind, Limit) = (true, _subject.IsCleared ? exception.Message : null);
            return null;
        }
    }
}
