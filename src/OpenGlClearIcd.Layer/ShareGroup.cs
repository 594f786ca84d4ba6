namespace OpenGlClearIcd.Layer;

/// <summary>What the layer knows of the objects of contexts that share them.</summary>
internal sealed class ShareGroup
{
    /// <summary>Whether a second context has ever joined.</summary>
    public bool IsShared { get; set; }

    public SharedPrograms Programs { get; } = new();

    public DeletedNames Deleted { get; } = new();

    public PendingFills PendingFills { get; } = new();

    public ListTable Lists { get; } = new();
}
