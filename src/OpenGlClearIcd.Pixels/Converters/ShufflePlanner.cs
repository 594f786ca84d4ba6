using System.Runtime.Intrinsics;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Works out a <see cref="ShuffleConverter{TOperator}"/> from two layouts. There is one if the target's fields are whole bytes, and
/// all need the same arithmetic: so for BGRA, RGB, stencil, depth as float, and colours to and from floats, with no list of pairs.
/// </summary>
internal static class ShufflePlanner
{
    private const int LaneSize = 4, LaneCount = Simd.SegmentSize / LaneSize;

    public static RowConverter? TryPlan(in Conversion conversion)
    {
        if (!Simd.CanShuffle || !conversion.KeepsChannelsApart)
            return null;
        List<(Field From, Field To)> moves = [];
        Arithmetic? common = null;
        foreach (Channel channel in conversion.To.PresentChannels)
        {
            (Field from, Field to) = (conversion.From[conversion.SourceOf(channel)], conversion.To[channel]);
            if (!from.IsPresent)
                continue;
            Arithmetic needed = LaneArithmetic.Of(conversion, channel);
            bool masksItself = needed is Arithmetic.UnormToFloat or Arithmetic.UnormToUnorm or Arithmetic.UnormToUnormInDoubles;
            bool canBeShuffled = IsWholeBytes(to) && (masksItself || IsWholeBytes(from));
            if (needed == Arithmetic.Unsupported || (common ??= needed) != needed || !canBeShuffled)
                return null;
            moves.Add((from, to));
        }
        return common is { } arithmetic ? Plan(conversion, moves, arithmetic) : null;
    }

    private static bool IsWholeBytes(Field field) => (field.Offset | field.Bits) % 8 == 0;

    private static RowConverter Plan(in Conversion conversion, List<(Field From, Field To)> moves, Arithmetic arithmetic)
    {
        (int sourceSize, int targetSize) = (conversion.From.Size, conversion.To.Size);

        // With no arithmetic there is no need for lanes: fields are gathered straight into place, and more texels fit in a segment.
        bool usesLanes = arithmetic != Arithmetic.None;
        int texels = Math.Min(Simd.SegmentSize / Math.Max(sourceSize, targetSize), usesLanes ? LaneCount / moves.Count : int.MaxValue);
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

        Maker maker = new(new(sourceSize, targetSize, texels, gather, scatter, Pattern.Segment(conversion.ConstantBits, targetSize)));
        LaneArithmetic.MakeLoop(arithmetic, Simd.Repeat(masks), Simd.Repeat(ones), ref maker);
        return maker.Made!;
    }

    private struct Maker(ShufflePlan plan) : ILoopMaker
    {
        public RowConverter? Made { get; private set; }

        public void Make<TOperator>(TOperator laneOperator) where TOperator : struct, ILaneOperator =>
            Made = new ShuffleConverter<TOperator>(plan, laneOperator);
    }
}
