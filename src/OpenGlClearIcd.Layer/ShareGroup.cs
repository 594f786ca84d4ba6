namespace OpenGlClearIcd.Layer;

/// <summary>What the layer knows of the objects of contexts that share them.</summary>
internal sealed class ShareGroup
{
    /// <summary>Whether a second context has ever joined.</summary>
    public bool IsShared { get; set; }

    /// <summary>What the window system was asked for. Before OpenGL 3.0 and OpenGL ES 3.2 no query tells it.</summary>
    public bool IsNoError { get; set; }

    public SharedPrograms Programs { get; } = new();

    public DeletedNames Deleted { get; } = new();

    public PendingFills PendingFills { get; } = new();

    public ListTable Lists { get; } = new();
}
