using static OpenGlClearIcd.Pixels.ChannelType;
using Lanes = System.Numerics.Vector<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>The conversions of one field to another that have an <see cref="ILaneOperator"/>.</summary>
internal enum Arithmetic
{
    Unsupported,
    None,
    Saturate,
    UnormToFloat,
    UnormToUnorm,
    UnormToUnormInDoubles,
    FloatToUnorm,
    FloatToUnormInDoubles,
    FloatToHalf,
    HalfToFloat,
    HalfToUnorm,
    HalfToCoarseUnorm,
}

/// <summary>Makes a loop around an operator, whose type is known only to <see cref="LaneArithmetic"/>.</summary>
internal interface ILoopMaker
{
    void Make<TOperator>(TOperator laneOperator) where TOperator : struct, ILaneOperator;
}

/// <summary>Picks the operator for a pair of fields. Floats of 11 and 10 bits count as halves, and must be shifted to be so.</summary>
internal static class LaneArithmetic
{
    /// <summary>What takes the source's field to the target's <paramref name="channel"/>.</summary>
    public static Arithmetic Of(in Conversion conversion, Channel channel) =>
        !conversion.KeepsChannelsApart || conversion.ChangesValueOf(channel)
            ? Arithmetic.Unsupported
            : Between(conversion.From[conversion.SourceOf(channel)], conversion.To[channel], conversion.Clamps(channel));

    /// <param name="masks">The source's field in each lane.</param>
    /// <param name="ones">The largest value of the target's field for each lane.</param>
    public static void MakeLoop<TMaker>(Arithmetic arithmetic, Lanes masks, Lanes ones, ref TMaker maker) where TMaker : struct, ILoopMaker
    {
        switch (arithmetic)
        {
            case Arithmetic.Saturate: maker.Make(new Saturate()); break;
            case Arithmetic.UnormToFloat: maker.Make(new UnormToFloat(masks)); break;
            case Arithmetic.UnormToUnorm: maker.Make(new UnormToUnorm(masks, ones)); break;
            case Arithmetic.UnormToUnormInDoubles: maker.Make(new UnormToUnormInDoubles(masks, ones)); break;
            case Arithmetic.FloatToUnorm: maker.Make(new Chain<Saturate, Quantize>(default, new(ones))); break;
            case Arithmetic.FloatToUnormInDoubles: maker.Make(new Chain<Saturate, QuantizeInDoubles>(default, new(ones))); break;
            case Arithmetic.FloatToHalf: maker.Make(new FloatToHalf()); break;
            case Arithmetic.HalfToFloat: maker.Make(new HalfToFloat()); break;
            case Arithmetic.HalfToUnorm: maker.Make(new Chain<Chain<HalfToFloat, Saturate>, Quantize>(default, new(ones))); break;
            case Arithmetic.HalfToCoarseUnorm: maker.Make(new Chain<SaturateHalf, Quantize>(default, new(ones))); break;
            default: maker.Make(new Unchanged()); break;
        }
    }

    private static Arithmetic Between(Field from, Field to, bool clamps) => (from.Type, from.Bits, to.Type, to.Bits) switch
    {
        (UnsignedNormalized, _, UnsignedNormalized, _) when from.Bits == to.Bits => Arithmetic.None,
        (UnsignedNormalized, _, UnsignedNormalized, _) when UnormToUnorm.IsExact(from, to) => Arithmetic.UnormToUnorm,
        (UnsignedNormalized, _, UnsignedNormalized, _) => Arithmetic.UnormToUnormInDoubles,
        (UnsignedNormalized, <= 24, Float, 32) => Arithmetic.UnormToFloat,
        (Float, 32, UnsignedNormalized, >= 2 and <= 16) => Arithmetic.FloatToUnorm,
        (Float, 32, UnsignedNormalized, _) => Arithmetic.FloatToUnormInDoubles,
        (Float, <= 16, UnsignedNormalized, >= 2 and <= SaturateHalf.WidestTarget) => Arithmetic.HalfToCoarseUnorm,
        (Float, <= 16, UnsignedNormalized, 16) => Arithmetic.HalfToUnorm,
        (Float, 32, Float, 32) when clamps => Arithmetic.Saturate,
        _ when clamps || from.Type != to.Type => Arithmetic.Unsupported,
        (Float, 32, _, 16) => Arithmetic.FloatToHalf,
        (Float, <= 16, _, 32) => Arithmetic.HalfToFloat,
        (Float, <= 16, _, 16) or (Float, 32, _, 32) => Arithmetic.None,
        (SignedInteger, _, _, _) when from.Bits == to.Bits => Arithmetic.None,
        (UnsignedInteger or UnsignedIndex, _, _, _) when from.Bits <= to.Bits => Arithmetic.None,
        _ => Arithmetic.Unsupported,
    };
}
