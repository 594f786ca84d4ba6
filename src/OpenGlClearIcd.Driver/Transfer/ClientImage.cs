namespace OpenGlClearIcd.Driver;

/// <summary>A box of pixels in client memory or a pixel buffer (section 8.4.4.1). Making one checks that it can be accessed.</summary>
public readonly unsafe struct ClientImage
{
    private readonly byte* _start;
    private readonly nint _rowStride, _layerStride;
    private readonly int _pixelBits, _skipPixels;

    public ClientImage(in PixelPointer at, ClientFormat format, Box size, int dimensions)
        : this(at, format.IsBitmap ? 1 : 8 * format.Layout.Size, format.ElementSize, size, dimensions) { }

    public ClientImage(in PixelPointer at, int pixelBits, int elementSize, Box size, int dimensions)
    {
        PixelStore modes = at.Modes;
        long rowBytes = ((long)(modes.RowLength > 0 ? modes.RowLength : size.Width) * pixelBits + 7) / 8;
        long rowStride = (rowBytes + modes.Alignment - 1) & -modes.Alignment;
        Int128 layerStride = dimensions < 3 ? 0 : (Int128)rowStride * (modes.ImageHeight > 0 ? modes.ImageHeight : size.Height);
        Int128 skipped = layerStride * modes.SkipImages + Math.BigMul(rowStride, (long)modes.SkipRows);
        Int128 end = skipped + layerStride * (size.Depth - 1) + Math.BigMul(rowStride, size.Height - 1L)
            + (((long)modes.SkipPixels + size.Width) * pixelBits + 7) / 8;

        byte* start = at.Resolve(size.IsEmpty ? 0 : end, elementSize);
        _start = start == null || size.IsEmpty ? null : start + (nint)skipped;
        (_rowStride, _layerStride, _pixelBits, _skipPixels) = ((nint)rowStride, (nint)layerStride, pixelBits, modes.SkipPixels);
        (SwappedSize, LsbFirst, Extent) = (modes.SwapBytes != 0 ? elementSize : 1, modes.LsbFirst != 0, size.IsEmpty ? 0 : (long)end);
    }

    /// <summary>Whether the pointer was null or the box empty, so that there is nothing to transfer.</summary>
    public bool IsAbsent => _start == null;

    /// <summary>The bytes from the pointer to the end of the last pixel.</summary>
    public long Extent { get; }

    /// <summary>The size of the elements whose bytes are reversed; 1 if none are.</summary>
    public int SwappedSize { get; }

    public bool LsbFirst { get; }

    public bool IsBitmap => _pixelBits == 1;

    /// <summary>Whether the pixels are texels of their layout just as they stand.</summary>
    public bool IsPlain => !IsBitmap && SwappedSize == 1;

    public nint LayerStride => _layerStride;

    /// <summary>The rows from a pixel on and, in a bitmap, the bit of their first byte at which they start.</summary>
    public Rows At(int x, int y, int layer, out int bit)
    {
        long bits = ((long)_skipPixels + x) * _pixelBits;
        bit = (int)(bits & 7);
        return new(_start + layer * _layerStride + y * _rowStride + (bits >> 3), _rowStride);
    }
}
