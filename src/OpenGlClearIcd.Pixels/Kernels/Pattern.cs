using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace OpenGlClearIcd.Pixels;

/// <summary>A texel repeated, so that a vector of it can be loaded at any offset into a row.</summary>
internal unsafe struct Pattern
{
    /// <summary>Three vectors hold a whole number of texels of every size, 3, 6 and 12 bytes included.</summary>
    public const int Period = 48;

    private const int Size = Period + 16;

    // The last copy of the texel is stored as a whole vector, and hangs over the end.
    private fixed byte _bytes[Size + 16];

    /// <summary>The 16 bytes at an offset of up to <see cref="Period"/>.</summary>
    public Vector128<byte> this[nint offset] => Vector128.LoadUnsafe(ref _bytes[offset]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Make(Texel texel, int texelSize, out Pattern pattern)
    {
        // A size that divides 16 is broadcast. Any other is stored over and over, each store mending the excess of the one before.
        (Vector128<byte> vector, int step) = texelSize switch
        {
            1 => (Vector128.Create((byte)texel.Low), 16),
            2 => (Vector128.Create((ushort)texel.Low).AsByte(), 16),
            4 => (Vector128.Create((uint)texel.Low).AsByte(), 16),
            8 => (Vector128.Create(texel.Low).AsByte(), 16),
            _ => (Vector128.Create(texel.Low, texel.High).AsByte(), texelSize),
        };
        Unsafe.SkipInit(out pattern);
        for (int at = 0; at < Size; at += step)
            vector.StoreUnsafe(ref pattern._bytes[at]);
    }
}
