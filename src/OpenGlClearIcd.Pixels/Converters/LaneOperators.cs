using System.Numerics;
using System.Runtime.CompilerServices;
using Floats = System.Numerics.Vector<float>;
using Lanes = System.Numerics.Vector<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Converts a vector of fields, each in its own 32-bit lane, to exactly what <see cref="Field"/> would give. The bits of a result above
/// the target's field may be any.
/// </summary>
internal interface ILaneOperator
{
    Lanes Apply(Lanes lanes);
}

internal readonly struct Unchanged : ILaneOperator
{
    public Lanes Apply(Lanes lanes) => lanes;
}

internal readonly struct Chain<TFirst, TSecond>(TFirst first, TSecond second) : ILaneOperator
    where TFirst : struct, ILaneOperator
    where TSecond : struct, ILaneOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes) => second.Apply(first.Apply(lanes));
}

/// <summary>
/// For fields of up to 24 bits, which a float holds exactly. A field need not start at bit 0 of its lane: its mask is its largest
/// value shifted likewise, so dividing by the mask undoes the shift. Multiplying by a reciprocal would round differently.
/// </summary>
internal readonly struct UnormToFloat(Lanes masks) : ILaneOperator
{
    private readonly Floats _divisors = Of(masks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Of(Lanes numbers) => Vector.ConvertToSingle((Vector<int>)numbers);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes) => (Lanes)(Of(lanes & masks) / _divisors);
}

internal readonly struct UnormToUnorm(Lanes masks, Lanes targetOnes) : ILaneOperator
{
    private readonly Floats _ratios = UnormToFloat.Of(targetOnes) / UnormToFloat.Of(masks);

    /// <summary>
    /// Whether floats are precise enough. With the ratio of the largest values in lowest terms as t / s, a result is at least 1 / 2s
    /// away from a tie, since s is odd. Two roundings move it by less than the target's largest value over 2^23.
    /// </summary>
    public static bool IsExact(Field from, Field to)
    {
        (uint divisor, uint rest) = (from.Ones, to.Ones);
        while (rest != 0)
            (divisor, rest) = (rest, divisor % rest);
        return from.Bits <= 16 && (ulong)(from.Ones / divisor) * to.Ones < 1 << 22;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes) => (Lanes)Vector.MultiplyAddEstimate(UnormToFloat.Of(lanes & masks), _ratios, Quantize.Rounder);
}

/// <summary>In doubles, which meet the bound of <see cref="UnormToUnorm.IsExact"/> for every pair of widths that a format has.</summary>
internal readonly struct UnormToUnormInDoubles(Lanes masks, Lanes targetOnes) : ILaneOperator
{
    private readonly Doubles _ratios = Doubles.Of(targetOnes) / Doubles.Of(masks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes) => (Doubles.Of(lanes & masks) * _ratios).Round();
}

/// <summary>Clamps floats to [0, 1]. NaN becomes 0.</summary>
internal readonly struct Saturate : ILaneOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes) => (Lanes)Vector.MinNative(Simd.PositiveOrZero((Floats)lanes), Floats.One);
}

/// <summary>From floats in [0, 1] to fields of 2 to 16 bits. A plain product would be rounded twice, and now and then wrongly.</summary>
internal readonly struct Quantize(Lanes targetOnes) : ILaneOperator
{
    private readonly Floats _scales = UnormToFloat.Of(Simd.HasFusedMultiplyAdd ? targetOnes : targetOnes + Lanes.One);

    /// <summary>Adding this to a float of at most 22 bits leaves the nearest whole number in the low bits of the sum.</summary>
    public static Floats Rounder => new(3 << 22);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        Floats numbers = (Floats)lanes;
        if (Simd.HasFusedMultiplyAdd)
            return (Lanes)Vector.FusedMultiplyAdd(numbers, _scales, Rounder);

        // x (2^n - 1) is x 2^n - x. The first term is exact, and so is the test of whether the second takes the result down by one.
        Floats scaled = numbers * _scales, rounded = scaled + Rounder, excess = scaled - (rounded - Rounder);
        return (Lanes)rounded + (Lanes)Vector.LessThan(excess + new Floats(0.5f), numbers);
    }
}

internal readonly struct QuantizeInDoubles(Lanes targetOnes) : ILaneOperator
{
    private readonly Doubles _scales = Doubles.Of(targetOnes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes) => (Doubles.Of((Floats)lanes) * _scales).Round();
}

internal readonly struct HalfToFloat : ILaneOperator
{
    /// <summary>The difference between the two exponent biases, and the smallest normal half, as the bits of a float.</summary>
    public const uint Rebias = (127 - 15) << 23, SmallestNormal = Rebias + (1 << 23);

    public const int Infinity = 0x7C00;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        Lanes rebias = new(Rebias), smallest = new(SmallestNormal), top = new(31u << 23);
        Lanes magnitude = lanes << 17 >> 4, exponent = magnitude & top;

        // Infinity and NaN are rebiased twice, to reach the top exponent. A subnormal gets an implicit one, which is then taken away.
        Lanes normal = magnitude + rebias + (Vector.Equals(exponent, top) & rebias);
        Lanes subnormal = (Lanes)((Floats)(magnitude + smallest) - (Floats)smallest);
        return Vector.ConditionalSelect(Vector.Equals(exponent, Lanes.Zero), subnormal, normal) | lanes >> 15 << 31;
    }
}

/// <summary>From halves to floats in [0, 1], for a target so coarse that all subnormal halves round to 0 whatever they become.</summary>
internal readonly struct SaturateHalf : ILaneOperator
{
    public const int WidestTarget = 12;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        Lanes isNegativeOrNaN = (Lanes)Vector.GreaterThan((Vector<int>)lanes, new(HalfToFloat.Infinity));
        Floats numbers = (Floats)((lanes << 13) + new Lanes(HalfToFloat.Rebias));
        return Vector.AndNot((Lanes)Vector.MinNative(numbers, Floats.One), isNegativeOrNaN);
    }
}

internal readonly struct FloatToHalf : ILaneOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        const int QuietBit = 0x200, FloatInfinity = 0x7F800000;
        Vector<int> magnitude = (Vector<int>)(lanes << 1 >> 1);

        // Adding just under half a unit, and the lowest bit that stays, rounds ties to even. A carry goes into the exponent.
        Vector<int> rounded = (magnitude + new Vector<int>(0xFFF - (int)HalfToFloat.Rebias) + (magnitude << 18 >>> 31)) >> 13;
        Vector<int> isNaN = Vector.GreaterThan(magnitude, new(FloatInfinity));
        Vector<int> normal = Vector.Min(rounded, new(HalfToFloat.Infinity)) | isNaN & new Vector<int>(QuietBit);

        // Floats near 0.5 are as far apart as subnormal halves, so adding 0.5 does the rounding.
        Floats oneHalf = new(0.5f);
        Vector<int> subnormal = (Vector<int>)((Floats)magnitude + oneHalf) - (Vector<int>)oneHalf;
        Vector<int> isSubnormal = Vector.LessThan(magnitude, new((int)HalfToFloat.SmallestNormal));
        return (Lanes)Vector.ConditionalSelect(isSubnormal, subnormal, normal) | lanes >> 31 << 15;
    }
}
