using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Numerics.Vector<float>;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Filters a plane bilinearly, for the rows of one strip of a target. Texels are mixed as four floats: along each source row once,
/// and then between two such rows.
/// </summary>
[SkipLocalsInit]
internal unsafe ref struct LinearSampler
{
    /// <summary>The most pixels across a strip. Its rows stay in the first cache, and on a small stack.</summary>
    public const int StripWidth = 128;

    /// <summary>The most source texels that are decoded as one run. Of a wider run, only those that are sampled are picked out.</summary>
    private const int LongestRun = 2 * StripWidth + 2;

    private const int Channels = 4;

    private static readonly TexelLayout Color = new("r32g32b32a32", ChannelType.Float), Depth = new("d32x96", ChannelType.Float);

    private readonly Plane _source;
    private readonly Copier _decoder;
    private readonly int _width, _runStart, _runLength;
    private fixed int _columns[2 * StripWidth];
    private fixed float _weights[StripWidth];

    // The last even row and the last odd row of the source, mixed along.
    private fixed float _rows[2 * StripWidth * Channels];
    private fixed int _rowNumbers[2];

    /// <param name="decoder">For <see cref="Decoding"/>.</param>
    public LinearSampler(Plane source, in Copier decoder, Rect strip, BlitAxis across)
    {
        // An odd strip repeats its last pixel, to fill a vector.
        (_source, _decoder, _width) = (source, decoder, (strip.Width + 1) & ~1);
        (int left, int right) = (int.MaxValue, 0);
        for (int x = 0; x < _width; x++)
        {
            double u = across.SourceAt(strip.X + Math.Min(x, strip.Width - 1));
            (_columns[2 * x], _columns[2 * x + 1], _weights[x]) = Neighbours(u, source.Bounds.Width);
            (left, right) = (Math.Min(left, _columns[2 * x]), Math.Max(right, _columns[2 * x + 1]));
        }
        (_runStart, _runLength, _rowNumbers[0], _rowNumbers[1]) = (left, right - left + 1, -1, -1);
    }

    /// <summary>The start of a conversion, up to the floats that are mixed.</summary>
    public static Conversion Decoding(in Conversion conversion) =>
        new(conversion.From, FloatsFor(conversion), conversion.Steps & ConversionSteps.DecodeSrgb);

    /// <summary>The rest of a conversion, from what <see cref="Sample"/> gives.</summary>
    public static Conversion Encoding(in Conversion conversion) =>
        new(FloatsFor(conversion), conversion.To, conversion.Steps & ~ConversionSteps.DecodeSrgb);

    /// <summary>Mixes two rows of a strip, with <paramref name="weight"/> for the second.</summary>
    public readonly void MixRows(Texel* first, Texel* second, float weight, Texel* result)
    {
        Floats weights = new(weight);
        for (nint x = 0; x < _width; x += Simd.Segments)
            *(Floats*)(result + x) = Mix(*(Floats*)(first + x), *(Floats*)(second + x), weights);
    }

    /// <summary>Gives the row whose centre is at <paramref name="v"/> in the source.</summary>
    public void Sample(double v, Texel* row)
    {
        (int lower, int upper, float weight) = Neighbours(v, _source.Bounds.Height);
        MixRows(RowAt(lower), RowAt(upper), weight, row);
    }

    private static TexelLayout FloatsFor(in Conversion conversion) => conversion.From[Channel.Depth].IsPresent ? Depth : Color;

    /// <summary>Equal values mix to themselves exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Mix(Floats first, Floats second, Floats weights) =>
        Vector.ConditionalSelect(Vector.Equals(first, second), first, first * (Floats.One - weights) + second * weights);

    /// <summary>A neighbour with no weight is left out: were it infinite, it would make NaN.</summary>
    private static (int First, int Second, float Weight) Neighbours(double position, int size)
    {
        int first = (int)(position + 0.5) - 1;
        float weight = (float)(position - 0.5 - first);
        return (Math.Max(first, 0), weight == 0 ? Math.Max(first, 0) : Math.Min(first + 1, size - 1), weight);
    }

    private Texel* RowAt(int y)
    {
        Texel* row = (Texel*)Unsafe.AsPointer(ref _rows[0]) + y % 2 * StripWidth;
        if (_rowNumbers[y % 2] != y)
            MixAlong(_rowNumbers[y % 2] = y, row);
        return row;
    }

    private void MixAlong(int y, Texel* row)
    {
        Texel* decoded = stackalloc Texel[LongestRun];
        int* columns = (int*)Unsafe.AsPointer(ref _columns[0]);
        float* weights = (float*)Unsafe.AsPointer(ref _weights[0]);
        if (_runLength > LongestRun)
        {
            Pick(new(columns, 2 * _width), y, decoded);
            for (nint x = 0; x < _width; x += Simd.Segments, decoded += 2 * Simd.Segments)
                *(Floats*)(row + x) = Mix(Load(decoded, decoded + 2), Load(decoded + 1, decoded + 3), Spread(weights + x));
            return;
        }
        _source.ReadBand(new(_runStart, y, _runLength, 1), new((byte*)decoded, 0), _decoder, StoreMode.Cached);
        Texel* texels = decoded - _runStart;
        for (Texel* end = row + _width; row < end; row += Simd.Segments, columns += 2 * Simd.Segments, weights += Simd.Segments)
        {
            int* next = columns + 2 * (Simd.Segments - 1);
            *(Floats*)row = Mix(Load(texels + columns[0], texels + next[0]), Load(texels + columns[1], texels + next[1]), Spread(weights));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)] // its stack is seldom needed
    private readonly void Pick(ReadOnlySpan<int> columns, int y, Texel* decoded)
    {
        Texel* picked = stackalloc Texel[2 * StripWidth];
        _source.Gather(columns, y, (byte*)picked);
        _decoder.CopyBand(new((byte*)picked, 0), new((byte*)decoded, 0), columns.Length, 1, TexelWrite.None, StoreMode.Cached);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Load(Texel* first, Texel* second) => (Floats)Simd.LoadSegments((byte*)first, (byte*)second);

    /// <summary>Each pixel's weight, for all four of its channels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Spread(float* weights) => Simd.Join(Vector128.Create(weights[0]), Vector128.Create(weights[Simd.Segments - 1]));
}
