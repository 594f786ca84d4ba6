using System.Runtime.Intrinsics;

namespace OpenGlClearIcd.Pixels;

/// <summary>The loops that write memory: fills and copies, masked or not, for texels of any size.</summary>
public static unsafe class FillKernels
{
    /// <summary>Three vectors hold a whole number of texels of every size, 3, 6 and 12 bytes included.</summary>
    private const int PatternSize = 48;

    /// <summary>Applies <paramref name="write"/> to each texel of a rectangle.</summary>
    public static void Fill(Rows target, int width, int height, int texelSize, in TexelWrite write) =>
        Copy(target, target, width, height, texelSize, write);

    /// <summary>Applies <paramref name="write"/> to <paramref name="size"/> bytes of texels.</summary>
    public static void Fill(byte* target, nint size, int texelSize, in TexelWrite write) =>
        Run(new(target, 0), new(target, 0), size, 1, texelSize, write);

    /// <summary>Copies a rectangle, applying <paramref name="write"/> on the way. The two are the same or do not overlap.</summary>
    public static void Copy(Rows source, Rows target, int width, int height, int texelSize, in TexelWrite write) =>
        Run(source, target, (nint)width * texelSize, height, texelSize, write);

    private static void Run(Rows source, Rows target, nint rowSize, int height, int texelSize, in TexelWrite write)
    {
        if (source.Stride == rowSize && target.Stride == rowSize)
            (rowSize, height) = (rowSize * height, 1);
        if (write.IsNone)
        {
            for (int y = 0; y < height; y++)
                Buffer.MemoryCopy(source[y], target[y], rowSize, rowSize);
            return;
        }

        byte* value = stackalloc byte[PatternSize], keep = stackalloc byte[PatternSize];
        for (int at = 0; at < PatternSize; at += texelSize)
        {
            write.Value.Store(value + at, texelSize);
            write.Keep.Store(keep + at, texelSize);
        }
        bool isUniform = write.IsUniform;
        for (int y = 0; y < height; y++)
        {
            byte* input = source[y], output = target[y];
            nint at = 0;
            for (int phase = 0; at + 16 <= rowSize; at += 16, phase = phase == 32 ? 0 : phase + 16)
            {
                Vector128<byte> kept = isUniform ? default : Vector128.Load(input + at) & Vector128.Load(keep + phase);
                (kept | Vector128.Load(value + phase)).Store(output + at);
            }
            for (; at < rowSize; at++)
                output[at] = (byte)((isUniform ? 0 : input[at] & keep[at % PatternSize]) | value[at % PatternSize]);
        }
    }
}
