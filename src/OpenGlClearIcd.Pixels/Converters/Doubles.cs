using System.Numerics;
using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// A vector of 32-bit lanes as doubles. A whole number added to 1.5 * 2^52 is the low bits of the sum, which converts it either way,
/// rounding to even, with no instruction that the first x86-64 processors lack.
/// </summary>
internal readonly struct Doubles(Vector<double> lower, Vector<double> upper)
{
    public readonly Vector<double> Lower = lower, Upper = upper;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static Vector<double> Rounder => new(3L << 51);

    [MethodImpl(Inline)]
    public static Doubles operator *(Doubles a, Doubles b) => new(a.Lower * b.Lower, a.Upper * b.Upper);

    [MethodImpl(Inline)]
    public static Doubles operator /(Doubles a, Doubles b) => new(a.Lower / b.Lower, a.Upper / b.Upper);

    [MethodImpl(Inline)]
    public static Doubles Of(Vector<uint> lanes) => new(
        ((Vector<double>)Vector.WidenLower(lanes) | Rounder) - Rounder, ((Vector<double>)Vector.WidenUpper(lanes) | Rounder) - Rounder);

    [MethodImpl(Inline)]
    public static Doubles Of(Vector<float> floats) => new(Vector.WidenLower(floats), Vector.WidenUpper(floats));

    /// <summary>The low 32 bits of the nearest whole numbers.</summary>
    [MethodImpl(Inline)]
    public Vector<uint> Round()
    {
        Simd.Unzip((Vector<uint>)(Lower + Rounder), (Vector<uint>)(Upper + Rounder), out Vector<uint> low, out _);
        return low;
    }

    [MethodImpl(Inline)]
    public Vector<float> ToFloats() => Vector.Narrow(Lower, Upper);
}
