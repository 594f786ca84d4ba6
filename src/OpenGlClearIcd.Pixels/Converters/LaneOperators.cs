using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector128<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>Converts four fields at once, each in its own 32-bit lane, to exactly what <see cref="Field"/> would give.</summary>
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
    private readonly Vector128<float> _divisors = Vector128.ConvertToSingle(masks.AsInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes) => (Vector128.ConvertToSingle((lanes & masks).AsInt32()) / _divisors).AsUInt32();
}

internal readonly struct UnormToUnorm(Lanes masks, Lanes targetOnes) : ILaneOperator
{
    private readonly Doubles _divisors = Doubles.Of(masks), _scales = Doubles.Of(targetOnes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        Doubles numbers = Doubles.Of(lanes & masks);
        return new Doubles(numbers.Lower / _divisors.Lower, numbers.Upper / _divisors.Upper).ScaleAndRound(_scales);
    }
}

/// <summary>Clamps floats to [0, 1]. NaN fails the comparison, and so becomes 0.</summary>
internal readonly struct Saturate : ILaneOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        Vector128<float> numbers = lanes.AsSingle();
        return (Vector128.GreaterThan(numbers, Vector128<float>.Zero) & Vector128.MinNative(numbers, Vector128<float>.One)).AsUInt32();
    }
}

/// <summary>The product is taken in doubles: in floats, it would be rounded twice.</summary>
internal readonly struct FloatToUnorm(Lanes targetOnes) : ILaneOperator
{
    private readonly Doubles _scales = Doubles.Of(targetOnes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        Vector128<float> numbers = default(Saturate).Apply(lanes).AsSingle();
        return new Doubles(Vector128.WidenLower(numbers), Vector128.WidenUpper(numbers)).ScaleAndRound(_scales);
    }
}

internal readonly struct HalfToFloat : ILaneOperator
{
    /// <summary>The difference between the two exponent biases, and the smallest normal half, as the bits of a float.</summary>
    public const uint Rebias = (127 - 15) << 23, SmallestNormal = Rebias + (1 << 23);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        Lanes rebias = Vector128.Create(Rebias), smallest = Vector128.Create(SmallestNormal), top = Vector128.Create(31u << 23);
        Lanes magnitude = lanes << 17 >> 4, exponent = magnitude & top;

        // Infinity and NaN are rebiased twice, to reach the top exponent. A subnormal gets an implicit one, which is then taken away.
        Lanes normal = magnitude + rebias + (Vector128.Equals(exponent, top) & rebias);
        Lanes subnormal = ((magnitude + smallest).AsSingle() - smallest.AsSingle()).AsUInt32();
        return Vector128.ConditionalSelect(Vector128.Equals(exponent, Lanes.Zero), subnormal, normal) | lanes >> 15 << 31;
    }
}

internal readonly struct FloatToHalf : ILaneOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Apply(Lanes lanes)
    {
        const int HalfInfinity = 0x7C00, HalfQuietBit = 0x200, FloatInfinity = 0x7F800000;
        Vector128<int> magnitude = (lanes << 1 >> 1).AsInt32();

        // Adding just under half a unit, and the lowest bit that stays, rounds ties to even. A carry goes into the exponent.
        Vector128<int> rounded = (magnitude + Vector128.Create(0xFFF - (int)HalfToFloat.Rebias) + (magnitude << 18 >>> 31)) >> 13;
        Vector128<int> isNaN = Vector128.GreaterThan(magnitude, Vector128.Create(FloatInfinity));
        Vector128<int> normal = Vector128.Min(rounded, Vector128.Create(HalfInfinity)) | isNaN & Vector128.Create(HalfQuietBit);

        // Floats near 0.5 are as far apart as subnormal halves, so adding 0.5 does the rounding.
        Vector128<float> oneHalf = Vector128.Create(0.5f);
        Vector128<int> subnormal = (magnitude.AsSingle() + oneHalf).AsInt32() - oneHalf.AsInt32();
        Vector128<int> isSubnormal = Vector128.LessThan(magnitude, Vector128.Create((int)HalfToFloat.SmallestNormal));
        return Vector128.ConditionalSelect(isSubnormal, subnormal, normal).AsUInt32() | lanes >> 31 << 15;
    }
}

/// <summary>
/// Four lanes as doubles. A whole number added to 2^52 is the low bits of the sum, which converts it either way, rounding to even,
/// with no instruction that the first x86-64 processors lack.
/// </summary>
internal readonly record struct Doubles(Vector128<double> Lower, Vector128<double> Upper)
{
    private static Vector128<double> Offset => Vector128.Create((double)(1L << 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles Of(Lanes lanes) =>
        new((Vector128.WidenLower(lanes).AsDouble() | Offset) - Offset, (Vector128.WidenUpper(lanes).AsDouble() | Offset) - Offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes ScaleAndRound(Doubles scales) =>
        Vector128.Narrow((Lower * scales.Lower + Offset).AsUInt64(), (Upper * scales.Upper + Offset).AsUInt64());
}
