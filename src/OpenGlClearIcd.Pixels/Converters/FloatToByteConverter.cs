using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Numerics.Vector<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Reads RGBA floats as RGBA bytes, the usual way to look at a float image. Each texel fills a segment and is already in lanes, so this
/// needs neither of the shuffles that take a third of <see cref="ShuffleConverter{TOperator}"/>'s time.
/// </summary>
/// <param name="general">Does the ends of rows.</param>
internal sealed unsafe class FloatToByteConverter(RowConverter general) : RowConverter
{
    private const int SourceSize = 16, TargetSize = 4;

    public override int Effort => 1;

    public static bool Serves(in Conversion conversion)
    {
        for (Channel channel = Channel.Red; channel <= Channel.Alpha; channel++)
        {
            (Field from, Field to) = (conversion.From[conversion.SourceOf(channel)], conversion.To[channel]);
            bool isInOrder = (from.Offset, to.Offset, to.Bits) == (32 * (int)channel, 8 * (int)channel, 8);
            if (!isInOrder || !from.IsPresent || LaneArithmetic.Of(conversion, channel) != Arithmetic.FloatToUnorm)
                return false;
        }
        return true;
    }

    public override void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        Lanes value = Simd.Repeat(Pattern.Segment(pending.Value, SourceSize).AsUInt32());
        Lanes keep = Simd.Repeat(Pattern.Segment(pending.Keep, SourceSize).AsUInt32());
        int whole = width - width % Lanes.Count;
        for (int y = 0; y < height; y++)
            Run((Lanes*)source[y], (Vector<byte>*)target[y], whole / Lanes.Count, value, keep);
        if (whole < width)
            general.Convert(source.Offset(whole, 0, SourceSize), target.Offset(whole, 0, TargetSize), width - whole, height, pending);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Run(Lanes* input, Vector<byte>* output, nint vectors, Lanes value, Lanes keep)
    {
        Chain<Saturate, Quantize> convert = new(default, new(new(byte.MaxValue)));
        for (Vector<byte>* end = output + vectors; output < end; input += 4, output++)
        {
            *output = Simd.LowBytes(
                convert.Apply(input[0] & keep | value), convert.Apply(input[1] & keep | value),
                convert.Apply(input[2] & keep | value), convert.Apply(input[3] & keep | value));
        }
    }
}
