using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static OpenGlClearIcd.Pixels.ChannelType;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Works out a <see cref="ShuffleConverter{TOperator}"/> from two layouts. There is one if the target's fields are whole bytes, and
/// all need the same arithmetic: so for BGRA, RGB, stencil, depth as float, and colours to and from floats, with no list of pairs.
/// </summary>
internal static class ShufflePlanner
{
    private const int VectorSize = 16, LaneSize = 4, LaneCount = 4;

    private enum Arithmetic { Unsupported, None, Saturate, UnormToFloat, UnormToUnorm, FloatToUnorm, FloatToHalf, HalfToFloat, HalfToUnorm }

    public static RowConverter? TryPlan(in Conversion conversion)
    {
        if (Sse2.IsSupported && !Ssse3.IsSupported)
            return null;
        List<(Field From, Field To)> moves = [];
        Arithmetic? common = null;
        foreach (Channel channel in conversion.To.PresentChannels)
        {
            (Field from, Field to) = (conversion.From[conversion.SourceOf(channel)], conversion.To[channel]);
            if (!from.IsPresent)
                continue;
            Arithmetic needed = IsWholeBytes(to) ? Between(from, to, conversion.Clamps(channel)) : Arithmetic.Unsupported;
            if (needed == Arithmetic.Unsupported || (common ??= needed) != needed)
                return null;
            moves.Add((from, to));
        }
        bool involvesSrgb = (conversion.Steps & (ConversionSteps.DecodeSrgb | ConversionSteps.EncodeSrgb)) != 0;
        return common is { } arithmetic && !involvesSrgb ? Plan(conversion, moves, arithmetic) : null;
    }

    private static bool IsWholeBytes(Field field) => (field.Offset | field.Bits) % 8 == 0;

    private static Arithmetic Between(Field from, Field to, bool clamps) => (from.Type, from.Bits, to.Type, to.Bits) switch
    {
        (UnsignedNormalized, _, UnsignedNormalized, _) when from.Bits == to.Bits && IsWholeBytes(from) => Arithmetic.None,
        (UnsignedNormalized, _, UnsignedNormalized, _) => Arithmetic.UnormToUnorm,
        (UnsignedNormalized, <= 24, Float, 32) => Arithmetic.UnormToFloat,
        (Float, 32, UnsignedNormalized, _) => Arithmetic.FloatToUnorm,
        (Float, 16, UnsignedNormalized, _) => Arithmetic.HalfToUnorm,
        (Float, 32, Float, 32) when clamps => Arithmetic.Saturate,
        _ when clamps || from.Type != to.Type || !IsWholeBytes(from) => Arithmetic.Unsupported,
        (Float, 32, _, 16) => Arithmetic.FloatToHalf,
        (Float, 16, _, 32) => Arithmetic.HalfToFloat,
        (Float or SignedInteger, _, _, _) when from.Bits == to.Bits => Arithmetic.None,
        (UnsignedInteger or UnsignedIndex, _, _, _) when from.Bits <= to.Bits => Arithmetic.None,
        _ => Arithmetic.Unsupported,
    };

    private static RowConverter Plan(in Conversion conversion, List<(Field From, Field To)> moves, Arithmetic arithmetic)
    {
        (int sourceSize, int targetSize) = (conversion.From.Size, conversion.To.Size);

        // With no arithmetic there is no need for lanes: fields are gathered straight into place, and more texels fit in a step.
        bool usesLanes = arithmetic != Arithmetic.None;
        int texels = Math.Min(VectorSize / Math.Max(sourceSize, targetSize), usesLanes ? LaneCount / moves.Count : VectorSize);
        Vector128<byte> gather = Vector128.Create(ShufflePlan.NoByte), scatter = gather;
        Vector128<uint> masks = Vector128<uint>.One, ones = masks;
        for (int lane = 0; lane < texels * moves.Count; lane++)
        {
            (int texel, int move) = Math.DivRem(lane, moves.Count);
            (Field from, Field to) = moves[move];
            int shift = from.Offset % 8, place = texel * targetSize + to.Offset / 8, between = usesLanes ? lane * LaneSize : place;
            for (int i = 0; 8 * i < shift + from.Bits; i++)
                gather = gather.WithElement(between + i, (byte)(texel * sourceSize + from.Offset / 8 + i));
            for (int i = 0; 8 * i < to.Bits; i++)
                scatter = scatter.WithElement(place + i, (byte)(between + i));
            if (usesLanes)
                (masks, ones) = (masks.WithElement(lane, from.Ones << shift), ones.WithElement(lane, to.Ones));
        }

        ShufflePlan plan = new(sourceSize, targetSize, texels, gather, scatter, conversion.ConstantBits);
        RowConverter With<TOperator>(TOperator lanes) where TOperator : struct, ILaneOperator =>
            new ShuffleConverter<TOperator>(plan, lanes);
        return arithmetic switch
        {
            Arithmetic.Saturate => With(new Saturate()),
            Arithmetic.UnormToFloat => With(new UnormToFloat(masks)),
            Arithmetic.UnormToUnorm => With(new UnormToUnorm(masks, ones)),
            Arithmetic.FloatToUnorm => With(new FloatToUnorm(ones)),
            Arithmetic.FloatToHalf => With(new FloatToHalf()),
            Arithmetic.HalfToFloat => With(new HalfToFloat()),
            Arithmetic.HalfToUnorm => With(new Chain<HalfToFloat, FloatToUnorm>(default, new(ones))),
            _ => With(new Unchanged()),
        };
    }
}
