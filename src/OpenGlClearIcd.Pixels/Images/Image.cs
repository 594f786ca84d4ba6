namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Layers of texels in one format. A multisample image stores each pixel once: only drawing could make its samples differ.
/// A compressed image stores blocks where others store texels.
/// </summary>
public sealed class Image : IDisposable
{
    private const int BytesPerPlane = 128;

    private Plane[] _planes;

    public Image(Format format, int width, int height, int layers = 1, int samples = 0)
        : this(format, width, height, samples, new Plane[layers])
    {
        // A drawable is freed by making it empty, which must not fail.
        if ((width, height, layers) != (0, 0, 1))
            HeapBudget.Require((long)layers * BytesPerPlane);
        Rect blocks = format.BlocksAround(new(width, height));
        for (int layer = 0; layer < layers; layer++)
            _planes[layer] = new(blocks.Width, blocks.Height, format.ElementSize);
    }

    private Image(Format format, int width, int height, int samples, Plane[] planes) =>
        (Format, Width, Height, Samples, _planes) = (format, width, height, samples, planes);

    public Format Format { get; }

    public int Width { get; }

    public int Height { get; }

    public int Layers => _planes.Length;

    /// <summary>0 for a single-sample image.</summary>
    public int Samples { get; }

    public Rect Bounds => new(Width, Height);

    public ReadOnlySpan<Plane> Planes => _planes;

    public Plane this[int layer] => _planes[layer];

    /// <summary>An image that shares <paramref name="planes"/>, and reads them in a format with the same element size.</summary>
    public Image View(Format format, ReadOnlySpan<Plane> planes)
    {
        HeapBudget.Require();
        Image view = new(format, Width, Height, Samples, planes.ToArray());
        foreach (Plane plane in planes)
            plane.AddOwner();
        return view;
    }

    /// <summary>An image of the same shape that only points at <paramref name="planes"/>. It must not be disposed.</summary>
    public Image Borrow(Plane[] planes) => new(Format, Width, Height, Samples, planes);

    /// <summary>Frees the memory that no view shares.</summary>
    public void Dispose()
    {
        foreach (Plane plane in _planes)
            plane.RemoveOwner();
        _planes = [];
        HeapBudget.NoteRelease();
    }
}
