using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<uint>;
using Numbers = System.Numerics.Vector<double>;

namespace OpenGlClearIcd.Pixels;

/// <summary><see cref="Field.Encode"/> for a vector of numbers. The bits above the field may be any.</summary>
internal interface IEncoder
{
    Lanes Encode(Doubles numbers);
}

/// <summary>Adds a field to the target from the first row of numbers.</summary>
internal sealed unsafe class EncodeStage<TEncoder>(FieldLanes target, TEncoder fieldEncoder) : Stage where TEncoder : struct, IEncoder
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        FieldLanes to = target;
        TEncoder encoder = fieldEncoder;
        Doubles* input = batch.Numbers(0);
        for (Lanes* output = batch.Target(to.Word), end = output + vectors; output < end; input++, output++)
            *output |= to.Place(encoder.Encode(*input));
    }
}

/// <summary>Normalized fields and integers.</summary>
internal readonly struct FixedEncoder : IEncoder
{
    private readonly Numbers _lowest, _highest, _scale;

    public FixedEncoder(Field field)
    {
        (_lowest, _highest) = (new(field.Decode(field.SignBit)), new(field.Decode(field.Largest)));
        _scale = new Numbers(field.Largest) / _highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Encode(Doubles numbers) => new Doubles(Scale(numbers.Lower), Scale(numbers.Upper)).Round();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Numbers Scale(Numbers numbers) =>
        Vector.MinNative(Vector.MaxNative(numbers & (Numbers)Vector.Equals(numbers, numbers), _lowest), _highest) * _scale;
}

internal readonly struct IndexEncoder(Field field) : IEncoder
{
    private readonly Lanes _largest = new(field.Largest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Encode(Doubles numbers) => (Lanes)Vector.Narrow(Floor(numbers.Lower), Floor(numbers.Upper)) & _largest;

    private static Vector<long> Floor(Numbers numbers) => Vector.ConvertToInt64(Vector.Floor(numbers));
}

internal readonly struct FloatEncoder : IEncoder
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Encode(Doubles numbers) => (Lanes)numbers.ToFloats();
}

/// <summary>Floats of 16, 11 or 10 bits. They are rounded as doubles, since going through a float would round twice.</summary>
internal readonly struct SmallFloatEncoder : IEncoder
{
    private const double SmallestNormal = 1.0 / (1 << 14), Overflow = 1 << 16;

    private readonly Numbers _rounderScale, _lowest, _highest;
    private readonly int _drop;

    public SmallFloatEncoder(Field field)
    {
        // The unsigned ones have no negative numbers, and keep finite numbers finite.
        bool isHalf = field.Bits == 16;
        _drop = isHalf ? 0 : 15 - field.Bits;
        _rounderScale = new(1L << 52 - (10 - _drop));
        _lowest = new(isHalf ? double.NegativeInfinity : double.Epsilon);
        _highest = new(isHalf ? Overflow : field.Decode(field.Encode(Overflow)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Encode(Doubles numbers) =>
        default(FloatToHalf).Apply((Lanes)new Doubles(Round(numbers.Lower), Round(numbers.Upper)).ToFloats()) >> _drop;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Numbers Round(Numbers numbers)
    {
        Numbers infinity = new(double.PositiveInfinity), sign = new(-0.0);
        numbers = Vector.AndNot(numbers, (Numbers)Vector.LessThan(numbers, _lowest));
        Numbers magnitude = Vector.AndNot(numbers, sign), finite = Vector.MinNative(magnitude, _highest);

        // Doubles near this are as far apart as the field's values near the number. Infinity's bits are the exponent's mask.
        Numbers rounder = Vector.MaxNative(finite & infinity, new(SmallestNormal)) * _rounderScale;
        return Vector.ConditionalSelect(Vector.LessThan(magnitude, infinity), (finite + rounder - rounder) | numbers & sign, numbers);
    }
}

/// <summary>Makes GL_RGB9_E5 of the three rows of numbers, as <see cref="SmallFloats.EncodeShared"/> does.</summary>
internal sealed unsafe class SharedExponentStage : Stage
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        Doubles* red = batch.Numbers(0), green = batch.Numbers(1), blue = batch.Numbers(2);
        for (Lanes* output = batch.Target(0), end = output + vectors; output < end; output++, red++, green++, blue++)
            *output = Vector.Narrow(Encode(red->Lower, green->Lower, blue->Lower), Encode(red->Upper, green->Upper, blue->Upper));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Encode(Numbers red, Numbers green, Numbers blue)
    {
        const int DoubleBias = 1023, Bits = SmallFloats.SharedMantissaBits;
        ClampPositive clamp = new(SmallFloats.LargestShared);
        (red, green, blue) = (clamp.Apply(red), clamp.Apply(green), clamp.Apply(blue));
        Numbers greatest = Vector.MaxNative(Vector.MaxNative(red, green), Vector.MaxNative(blue, new(1.0 / (1 << 16))));

        // Adding half a unit of the mantissa carries into the exponent just where rounding would overflow the mantissa.
        Vector<ulong> rounded = (Vector<ulong>)greatest + new Vector<ulong>(1ul << 52 - Bits);
        Vector<ulong> exponent = (rounded >> 52) - new Vector<ulong>(DoubleBias - 16);
        Numbers scale = (Numbers)((new Vector<ulong>(DoubleBias + SmallFloats.SharedUnitBias) - exponent) << 52);
        return RoundHalfUp(red * scale) | RoundHalfUp(green * scale) << Bits | RoundHalfUp(blue * scale) << 2 * Bits
            | exponent << SmallFloats.SharedExponentOffset;
    }

    /// <summary>The result is in the low 32 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> RoundHalfUp(Numbers numbers)
    {
        Numbers raised = numbers + new Numbers(0.5), nearest = raised + Doubles.Rounder;
        return (Vector<ulong>)nearest + (Vector<ulong>)Vector.GreaterThan(nearest - Doubles.Rounder, raised);
    }
}
