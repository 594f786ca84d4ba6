using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Filters a plane bilinearly, for the rows of one tile of a target. Texels are mixed as four floats: along each source row once,
/// and then between two such rows.
/// </summary>
internal unsafe ref struct LinearSampler
{
    private static readonly TexelLayout Color = new("r32g32b32a32", ChannelType.Float), Depth = new("d32x96", ChannelType.Float);

    private readonly Plane _source;
    private readonly Copier _decoder;
    private readonly int _width;
    private readonly Pairs _columns;
    private readonly Weights _weights;
    private Row _lower, _upper;
    private int _lowerY = -1, _upperY = -1;

    /// <param name="part">The target's pixels, within one tile.</param>
    public LinearSampler(Plane source, in Conversion conversion, Rect part, BlitAxis across)
    {
        (_source, _width) = (source, part.Width);
        _decoder = new(new(conversion.From, FloatsFor(conversion), conversion.Steps & ConversionSteps.DecodeSrgb), part);
        for (int x = 0; x < _width; x++)
            (_columns[2 * x], _columns[2 * x + 1], _weights[x]) = Neighbours(across.SourceAt(part.X + x), source.Bounds.Width);
    }

    /// <summary>The rest of a conversion, from what <see cref="Sample"/> gives.</summary>
    public static Conversion Encoding(in Conversion conversion) =>
        new(FloatsFor(conversion), conversion.To, conversion.Steps & ~ConversionSteps.DecodeSrgb);

    /// <summary>Equal values mix to themselves exactly, and an infinite neighbour with no weight does not make NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Mix(Floats first, Floats second, float weight) =>
        weight == 0 ? first : Vector128.ConditionalSelect(Vector128.Equals(first, second), first, first * (1 - weight) + second * weight);

    /// <summary>Gives the row whose centre is at <paramref name="v"/> in the source.</summary>
    public void Sample(double v, Span<Floats> row)
    {
        (int lowerY, int upperY, float weight) = Neighbours(v, _source.Bounds.Height);
        if (lowerY == _upperY || upperY == _lowerY)
            (_lower, _lowerY, _upper, _upperY) = (_upper, _upperY, _lower, _lowerY);
        if (lowerY != _lowerY)
            MixAlong(_lowerY = lowerY, _lower);
        if (upperY != _upperY)
            MixAlong(_upperY = upperY, _upper);
        for (int x = 0; x < row.Length; x++)
            row[x] = Mix(_lower[x], _upper[x], weight);
    }

    private static TexelLayout FloatsFor(in Conversion conversion) => conversion.From[Channel.Depth].IsPresent ? Depth : Color;

    private static (int First, int Second, float Weight) Neighbours(double position, int size)
    {
        int first = (int)(position + 0.5) - 1;
        return (Math.Max(first, 0), Math.Min(first + 1, size - 1), (float)(position - 0.5 - first));
    }

    [SkipLocalsInit]
    private readonly void MixAlong(int y, Span<Floats> row)
    {
        Texel* texels = stackalloc Texel[2 * Plane.TileEdge];
        Floats* pairs = stackalloc Floats[2 * Plane.TileEdge];
        _source.Gather(_columns[..(2 * _width)], y, (byte*)texels);
        _decoder.CopyBand(new((byte*)texels, 0), new((byte*)pairs, 0), 2 * _width, 1, TexelWrite.None, StoreMode.Cached);
        for (int x = 0; x < _width; x++)
            row[x] = Mix(pairs[2 * x], pairs[2 * x + 1], _weights[x]);
    }

    [InlineArray(2 * Plane.TileEdge)]
    private struct Pairs
    {
        private int _first;
    }

    [InlineArray(Plane.TileEdge)]
    private struct Weights
    {
        private float _first;
    }

    [InlineArray(Plane.TileEdge)]
    private struct Row
    {
        private Floats _first;
    }
}
