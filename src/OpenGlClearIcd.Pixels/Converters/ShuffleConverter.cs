using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Bytes = System.Runtime.Intrinsics.Vector128<byte>;

namespace OpenGlClearIcd.Pixels;

/// <summary>How a vector of source texels becomes target texels.</summary>
/// <param name="Texels">How many are converted in one step.</param>
/// <param name="Gather">The source byte for each byte of the lanes.</param>
/// <param name="Scatter">The byte of the lanes for each target byte. With no arithmetic, gathering does it all.</param>
/// <param name="Constant">The target's bits for the channels that the source lacks.</param>
internal readonly record struct ShufflePlan(int SourceSize, int TargetSize, int Texels, Bytes Gather, Bytes Scatter, Texel Constant)
{
    /// <summary>The index that stands for a byte of zeros.</summary>
    public const byte NoByte = 0x80;
}

/// <summary>The one vector loop for conversions: shuffle fields into lanes, apply an operator, shuffle the lanes into texels.</summary>
[SkipLocalsInit]
internal sealed unsafe class ShuffleConverter<TOperator>(ShufflePlan plan, TOperator laneOperator) : RowConverter
    where TOperator : struct, ILaneOperator
{
    /// <summary>Holds fewer than 16 texels, and the vector that is loaded or stored at the last of them.</summary>
    private const int StagingSize = 16 * 16;

    public override void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        Pattern.Make(pending.Value, plan.SourceSize, out Pattern value);
        Pattern.Make(pending.Keep, plan.SourceSize, out Pattern keep);
        Pattern.Make(plan.Constant, plan.TargetSize, out Pattern constant);

        // Each step loads and stores 16 bytes, perhaps more than it uses. So a row's last texels are staged, where there is room.
        int reach = 15 / Math.Min(plan.SourceSize, plan.TargetSize) + 1;
        int direct = width < reach ? 0 : ((width - reach) / plan.Texels + 1) * plan.Texels, staged = width - direct;
        byte* input = stackalloc byte[StagingSize], output = stackalloc byte[StagingSize];
        for (int y = 0; y < height; y++)
        {
            Run(source[y], target[y], direct, value[0], keep[0], constant[0]);
            if (staged == 0)
                continue;
            Buffer.MemoryCopy(source[y] + direct * plan.SourceSize, input, StagingSize, staged * plan.SourceSize);
            Run(input, output, staged, value[0], keep[0], constant[0]);
            Buffer.MemoryCopy(output, target[y] + direct * plan.TargetSize, StagingSize, staged * plan.TargetSize);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Run(byte* input, byte* output, int count, Bytes value, Bytes keep, Bytes constant)
    {
        (Bytes gather, Bytes scatter, int texels, TOperator convert) = (plan.Gather, plan.Scatter, plan.Texels, laneOperator);
        nint inputStep = texels * plan.SourceSize, outputStep = texels * plan.TargetSize;
        for (; count > 0; count -= texels, input += inputStep, output += outputStep)
        {
            Bytes bytes = Shuffle(Vector128.Load(input) & keep | value, gather);
            if (typeof(TOperator) != typeof(Unchanged))
                bytes = Shuffle(convert.Apply(bytes.AsUInt32()).AsByte(), scatter);
            (bytes | constant).Store(output);
        }
    }

    /// <summary>
    /// The build assumes only SSE2, so the portable shuffle would be a loop. <see cref="ShufflePlanner"/> has checked for SSSE3, which
    /// is a test at run time, and is kept out of the loop.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bytes Shuffle(Bytes bytes, Bytes indices) =>
        Sse2.IsSupported ? Ssse3.Shuffle(bytes, indices) : Vector128.Shuffle(bytes, indices);
}
