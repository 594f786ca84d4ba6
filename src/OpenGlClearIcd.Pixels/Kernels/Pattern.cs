using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace OpenGlClearIcd.Pixels;

/// <summary>A texel repeated along a row.</summary>
internal interface IPattern
{
    /// <summary>The vector at an offset of up to <see cref="Pattern.Period"/>.</summary>
    Vector<byte> this[nint offset] { get; }
}

/// <summary>For texels whose size divides a vector's, at offsets of whole texels: every vector is the same.</summary>
internal readonly struct EvenPattern(Vector<byte> vector) : IPattern
{
    public Vector<byte> this[nint offset] => vector;
}

/// <summary>For texels of any size, at any offset.</summary>
internal unsafe struct Pattern : IPattern
{
    private const int WidestVector = 32;

    // Four vectors, and the last segment that is stored, which may hang over their end.
    private fixed byte _bytes[4 * WidestVector + Simd.SegmentSize];

    /// <summary>Three vectors hold a whole number of texels of every size, 3, 6 and 12 bytes included.</summary>
    public static int Period => 3 * Vector<byte>.Count;

    public Vector<byte> this[nint offset] => Vector.LoadUnsafe(ref _bytes[offset]);

    /// <summary>The first 16 bytes of a row of this texel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Segment(Texel texel, int texelSize) => texelSize switch
    {
        4 => Vector128.Create((uint)texel.Low).AsByte(),
        8 => Vector128.Create(texel.Low).AsByte(),
        16 => Vector128.Create(texel.Low, texel.High).AsByte(),
        _ => SegmentOfRareSize(texel, texelSize),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Make(Texel texel, int texelSize, out Pattern pattern)
    {
        Unsafe.SkipInit(out pattern);
        Vector128<byte> segment = Segment(texel, texelSize);
        if (BitOperations.IsPow2(texelSize))
        {
            for (int i = 0; i < 4; i++)
                Simd.Repeat(segment).StoreUnsafe(ref pattern._bytes[i * Vector<byte>.Count]);
            return;
        }

        // 12 bytes are a whole number of the other sizes. Each store mends the excess of the one before.
        for (int at = 0; at < Period + Vector<byte>.Count; at += 12)
            segment.StoreUnsafe(ref pattern._bytes[at]);
    }

    private static Vector128<byte> SegmentOfRareSize(Texel texel, int texelSize)
    {
        ulong six = texelSize == 3 ? (texel.Low & 0xFFFFFF) * 0x1000001 : texel.Low & 0xFFFFFFFFFFFF;
        return texelSize switch
        {
            1 => Vector128.Create((byte)texel.Low),
            2 => Vector128.Create((ushort)texel.Low).AsByte(),
            12 => Vector128.Create(texel.Low, (uint)texel.High | texel.Low << 32).AsByte(),
            _ => Vector128.Create(six | six << 48, six >> 16 | six << 32).AsByte(),
        };
    }
}
