using CsCheck;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>Where rows lie in memory: how far from a vector's alignment, how far apart, and in which order.</summary>
internal sealed record Placement(int Misalignment = 0, int Gap = 0, bool IsTopDown = false)
{
    public static Gen<Placement> Any { get; } =
        Gen.Select(Gen.Int[0, 31], Gen.OneOfConst(0, 0, 1, 7, 64), Gen.Bool, (start, gap, flips) => new Placement(start, gap, flips));
}

/// <summary>A rectangle of noise with more noise around it. Beside it is kept what the memory is expected to hold, byte by byte.</summary>
internal sealed unsafe class Memory
{
    private const int Margin = 64;

    private readonly byte[] _actual, _expected;
    private readonly int _start, _stride, _texelSize;

    public Memory(int width, int height, int texelSize, Placement placement, int seed)
    {
        int stride = width * texelSize + placement.Gap;
        _actual = GC.AllocateArray<byte>(stride * height + 2 * Margin + placement.Misalignment, pinned: true);
        new Random(seed).NextBytes(_actual);
        _expected = [.. _actual];
        _start = Margin + placement.Misalignment + (placement.IsTopDown ? stride * Math.Max(height - 1, 0) : 0);
        (_stride, _texelSize) = (placement.IsTopDown ? -stride : stride, texelSize);
        Area = new(width, height);
    }

    public Rect Area { get; }

    public Rows Rows => new((byte*)System.Runtime.InteropServices.Marshal.UnsafeAddrOfPinnedArrayElement(_actual, _start), _stride);

    /// <summary>The expected texel.</summary>
    public Texel this[int x, int y]
    {
        get => Read(_expected, x, y);
        set => new ReadOnlySpan<byte>(&value, _texelSize).CopyTo(Bytes(_expected, x, y));
    }

    public Texel Actual(int x, int y) => Read(_actual, x, y);

    /// <summary>Replaces the noise.</summary>
    public void Set(Func<int, int, Texel> texelAt)
    {
        Expect(texelAt);
        _expected.CopyTo(_actual, 0);
    }

    public void Expect(Func<int, int, Texel> texelAt)
    {
        for (int y = 0; y < Area.Height; y++)
        {
            for (int x = 0; x < Area.Width; x++)
                this[x, y] = texelAt(x, y);
        }
    }

    /// <summary>Fails if a texel is wrong, or if a byte outside the rectangle has changed.</summary>
    public void Verify()
    {
        int at = _actual.AsSpan().CommonPrefixLength(_expected);
        if (at < _actual.Length)
            throw new InvalidDataException($"byte {at - _start} is {_actual[at]:X2}, not {_expected[at]:X2}");
    }

    private Span<byte> Bytes(byte[] bytes, int x, int y) => bytes.AsSpan(_start + y * _stride + x * _texelSize, _texelSize);

    private Texel Read(byte[] bytes, int x, int y)
    {
        Texel texel = default;
        Bytes(bytes, x, y).CopyTo(new(&texel, _texelSize));
        return texel;
    }
}
