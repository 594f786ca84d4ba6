using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>Fills and copies, masked or not, for texels of any size. Each picks the fastest way to write its shape.</summary>
public static unsafe class FillKernels
{
    /// <summary>
    /// The C library's memcpy is chosen for the processor: it has the widest vectors, or string instructions that write a cache line
    /// without reading it. .NET calls it for anything longer than this.
    /// </summary>
    private const int ShortestLibraryCopy = 2048;

    /// <summary>Whole numbers of texels of every size. The seed doubles until it is long enough to copy at full speed.</summary>
    private const int SeedSize = 256 * 48, LongestSeed = 16 * SeedSize;

    /// <summary>Applies <paramref name="write"/> to each texel of a rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill(Rows target, int width, int height, int texelSize, in TexelWrite write)
    {
        if ((long)width * height * texelSize < Bands.SharedTraffic)
            FillBand(target, width, height, texelSize, write, StoreMode.Cached);
        else
            FillLarge(target, width, height, texelSize, write);
    }

    /// <summary>Applies <paramref name="write"/> to <paramref name="size"/> bytes of texels.</summary>
    public static void Fill(byte* target, nint size, int texelSize, in TexelWrite write)
    {
        (nint rows, nint rest) = Math.DivRem(size, SeedSize);
        if (rows > 0)
            Fill(new(target, SeedSize), SeedSize / texelSize, (int)rows, texelSize, write);
        FillRows(new(target + size - rest, 0), rest, 1, texelSize, write, StoreMode.Cached);
    }

    /// <summary>Fills a rectangle in this thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void FillBand(Rows target, int width, int height, int texelSize, in TexelWrite write, StoreMode mode) =>
        FillRows(target, (nint)width * texelSize, height, texelSize, write, mode);

    /// <summary>Copies a rectangle in this thread, applying <paramref name="write"/> on the way.</summary>
    internal static void CopyBand(Rows source, Rows target, int width, int height, int texelSize, in TexelWrite write, StoreMode mode)
    {
        nint rowSize = JoinRows(source, target, (nint)width * texelSize, ref height);
        if (!write.IsNone || rowSize <= ShortestLibraryCopy || mode == StoreMode.Streaming)
        {
            StoreLoop<MaskOperator>.Run(source, target, rowSize, height, texelSize, write, mode);
            return;
        }
        for (int y = 0; y < height; y++)
            Buffer.MemoryCopy(source[y], target[y], rowSize, rowSize);
    }

    /// <summary>Copies one row, but leaves the target's <paramref name="keep"/> bits as they are.</summary>
    internal static void Merge(byte* source, byte* target, int width, int texelSize, Texel keep) =>
        StoreLoop<MergeOperator>.Run(new(source, 0), new(target, 0), width * texelSize, 1, texelSize, new(default, keep), StoreMode.Cached);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void FillLarge(Rows target, int width, int height, int texelSize, in TexelWrite write) =>
        Bands.Run(new FillJob(target, width, texelSize, write), height, new((long)width * height * texelSize));

    [SkipLocalsInit]
    private static void FillRows(Rows target, nint rowSize, int height, int texelSize, in TexelWrite write, StoreMode mode)
    {
        rowSize = JoinRows(target, target, rowSize, ref height);
        if (!write.IsUniform) // a line that has just been read is in the cache anyway, so nothing is streamed
            StoreLoop<MaskOperator>.Run(target, target, rowSize, height, texelSize, write, StoreMode.Cached);
        else if (rowSize < 4 * SeedSize || mode == StoreMode.Streaming)
            StoreLoop<SetOperator>.Run(target, target, rowSize, height, texelSize, write, mode);
        else
            FillFromSeed(target, rowSize, height, texelSize, write);
    }

    /// <summary>Rows with no gaps between them are one long row. Returns the size of a row.</summary>
    private static nint JoinRows(Rows source, Rows target, nint rowSize, ref int height)
    {
        if (source.Stride == rowSize && target.Stride == rowSize)
            (rowSize, height) = (rowSize * height, 1);
        return rowSize;
    }

    /// <summary>Stores the start of each row, and has memcpy repeat it: that is as fast as memset, for a texel of any size.</summary>
    private static void FillFromSeed(Rows target, nint rowSize, int height, int texelSize, in TexelWrite write)
    {
        StoreLoop<SetOperator>.Run(target, target, SeedSize, height, texelSize, write, StoreMode.Cached);
        for (int y = 0; y < height; y++)
        {
            for (nint at = SeedSize, size; at < rowSize; at += size)
            {
                size = Math.Min(Math.Min(at, LongestSeed), rowSize - at);
                Buffer.MemoryCopy(target[y], target[y] + at, size, size);
            }
        }
    }

    private readonly struct FillJob(Rows target, int width, int texelSize, TexelWrite write) : IBandJob
    {
        public void Run(int y, int height, StoreMode mode) => FillBand(target.From(y), width, height, texelSize, write, mode);
    }
}
