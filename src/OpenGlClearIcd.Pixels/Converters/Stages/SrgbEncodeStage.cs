using Lanes = System.Numerics.Vector<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Adds an 8-bit sRGB field to the target from the first row of numbers, which lie in [0, 1]. A number's top bits pick a bucket, so
/// narrow that the code steps up at most once within it. One comparison then gives the code that the curve would.
/// </summary>
internal sealed unsafe class SrgbEncodeStage(Field target) : Stage
{
    /// <summary>128 buckets to each power of two, from 2^-13, below which the code is 0, up to 1.</summary>
    private const int BucketShift = 52 - 7, FirstBucket = (1023 - 13) << 7, Buckets = (13 << 7) + 1;

    private static Curve? _shared;

    private readonly Curve _curve = _shared ??= new();

    public override void Run(TexelBatch batch, nint vectors)
    {
        int shift = target.Offset % 32;
        uint* output = (uint*)batch.Target(TexelBatch.WordOf(target));
        fixed (byte* firstCodes = _curve.FirstCodes)
        fixed (long* lastNumbers = _curve.LastNumbers)
        {
            // Positive doubles are ordered as their bits are.
            for (long* input = (long*)batch.Numbers(0), end = input + vectors * Lanes.Count; input < end; input++, output++)
            {
                long bucket = (*input >> BucketShift) - FirstBucket;
                uint code = firstCodes[bucket & ~(bucket >> 63)];
                *output |= (code + (uint)((lastNumbers[code] - *input) >>> 63)) << shift;
            }
        }
    }

    private sealed class Curve
    {
        /// <summary>The code at the start of each bucket.</summary>
        public readonly byte[] FirstCodes = new byte[Buckets];

        /// <summary>The bits of the largest number that has each code.</summary>
        public readonly long[] LastNumbers = new long[256];

        public Curve()
        {
            for (int bucket = 0; bucket < Buckets; bucket++)
                FirstCodes[bucket] = CodeOf((long)(FirstBucket + bucket) << BucketShift);
            for (int code = 0; code < byte.MaxValue; code++)
            {
                // The inverse of the curve is a few units in the last place off, to either side.
                long last = BitConverter.DoubleToInt64Bits(TexelValue.SrgbToLinear((code + 0.5) / byte.MaxValue));
                while (CodeOf(last) > code)
                    last--;
                while (CodeOf(last + 1) <= code)
                    last++;
                LastNumbers[code] = last;
            }
            LastNumbers[byte.MaxValue] = long.MaxValue;
        }

        private static byte CodeOf(long bits) =>
            (byte)Math.Round(TexelValue.LinearToSrgb(BitConverter.Int64BitsToDouble(bits)) * byte.MaxValue);
    }
}
