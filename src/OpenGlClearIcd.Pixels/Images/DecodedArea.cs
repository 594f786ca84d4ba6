namespace OpenGlClearIcd.Pixels;

/// <summary>
/// An area of a plane as texels of its format's layout: the plane itself or, if <see cref="BlockCodec"/> must decode it, a copy.
/// </summary>
public readonly unsafe ref struct DecodedArea : IDisposable
{
    private readonly Format _format;
    private readonly Plane _stored;
    private readonly Rect _blocks;

    public DecodedArea(Format format, Plane stored, Rect area)
    {
        (_format, _stored, Plane, Area) = (format, stored, stored, area);
        if (!format.IsCompressed)
            return;
        _blocks = format.BlocksAround(area);
        Area = area with { X = area.X % 4, Y = area.Y % 4 };
        Plane = new(4 * _blocks.Width, 4 * _blocks.Height, format.Layout.Size);
        try
        {
            Plane.Reserve();
        }
        catch (OutOfMemoryException)
        {
            Dispose();
            throw;
        }
        Rows rows = Plane.MapForReplacing(Plane.Bounds);
        Span<int> texels = stackalloc int[BlockCodec.BlockValues];
        for (int y = 0; y < _blocks.Height; y++)
        {
            for (int x = 0; x < _blocks.Width; x++)
            {
                BlockCodec.Decode(format, stored.TexelAt(_blocks.X + x, _blocks.Y + y), texels);
                for (int i = 0; i < 16; i++)
                {
                    byte* texel = rows.Offset(4 * x + i % 4, 4 * y + i / 4, Plane.TexelSize).Start;
                    for (int channel = 0; channel < Plane.TexelSize; channel++)
                        texel[channel] = (byte)texels[4 * i + channel];
                }
            }
        }
    }

    public Plane Plane { get; }

    public Rect Area { get; }

    /// <summary>Makes what was written to <see cref="Plane"/> part of the stored plane.</summary>
    public void Commit()
    {
        if (Plane == _stored)
            return;
        bool isSigned = _format.Layout.Type == ChannelType.SignedNormalized;
        Rows rows = Plane.Map(Plane.Bounds), blocks = _stored.MapForReplacing(_blocks);
        Span<int> texels = stackalloc int[BlockCodec.BlockValues];
        for (int y = 0; y < _blocks.Height; y++)
        {
            for (int x = 0; x < _blocks.Width; x++)
            {
                for (int i = 0; i < 16; i++)
                {
                    // A block that hangs over the image's edge repeats the edge.
                    int column = Math.Min(4 * x + i % 4, (int)Area.Right - 1), row = Math.Min(4 * y + i / 4, (int)Area.Top - 1);
                    byte* texel = rows.Offset(column, row, Plane.TexelSize).Start;
                    for (int channel = 0; channel < Plane.TexelSize; channel++)
                        texels[4 * i + channel] = isSigned ? Math.Max((int)(sbyte)texel[channel], -127) : texel[channel];
                }
                BlockCodec.Encode(_format, texels).Store(blocks.Offset(x, y, _format.BlockSize).Start, _format.BlockSize);
            }
        }
    }

    public void Dispose()
    {
        if (Plane != _stored)
            Plane.RemoveOwner();
    }
}
