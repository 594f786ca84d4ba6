using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Bytes = System.Numerics.Vector<byte>;

namespace OpenGlClearIcd.Pixels;

/// <summary>What <see cref="StoreLoop{TOperator}"/> stores. Storing it twice must be the same as storing it once.</summary>
internal unsafe interface IStoreOperator
{
    /// <typeparam name="TUnit">A type as large as the bytes that may be loaded.</typeparam>
    static abstract Bytes Apply<TUnit>(byte* source, byte* target, Bytes value, Bytes keep) where TUnit : unmanaged;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static Bytes Load<TUnit>(byte* from) where TUnit : unmanaged =>
        sizeof(TUnit) == sizeof(Bytes) ? Vector.Load(from)
        : sizeof(TUnit) == Simd.SegmentSize ? Vector128.Load(from).AsVector()
        : Vector128.CreateScalarUnsafe(*(TUnit*)from).AsByte().AsVector();
}

/// <summary>The value alone. Nothing is loaded.</summary>
internal readonly unsafe struct SetOperator : IStoreOperator
{
    public static Bytes Apply<TUnit>(byte* source, byte* target, Bytes value, Bytes keep) where TUnit : unmanaged => value;
}

/// <summary>The source's kept bits, and the value.</summary>
internal readonly unsafe struct MaskOperator : IStoreOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes Apply<TUnit>(byte* source, byte* target, Bytes value, Bytes keep) where TUnit : unmanaged =>
        IStoreOperator.Load<TUnit>(source) & keep | value;
}

/// <summary>The target's kept bits, and the source's others.</summary>
internal readonly unsafe struct MergeOperator : IStoreOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes Apply<TUnit>(byte* source, byte* target, Bytes value, Bytes keep) where TUnit : unmanaged =>
        Vector.ConditionalSelect(keep, IStoreOperator.Load<TUnit>(target), IStoreOperator.Load<TUnit>(source));
}

/// <summary>
/// The one loop behind every fill and masked copy. It sees rows of bytes, and the texel only as a pattern. A row is a
/// whole number of texels, so it ends as the pattern does, and its last store may overlap the one before: there is no scalar tail.
/// </summary>
[SkipLocalsInit]
internal static unsafe class StoreLoop<TOperator> where TOperator : struct, IStoreOperator
{
    /// <summary>Streaming stores pay only where they fill whole cache lines, so short rows do without.</summary>
    private const int ShortestStreamedRow = 1024;

    /// <summary>The processor foresees the next lines of a long row, but not the next rows of a narrow box.</summary>
    private const int LongestPrefetchedRow = 1024, RowsAhead = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run(Rows source, Rows target, nint rowSize, int height, int texelSize, in TexelWrite write, StoreMode mode)
    {
        if ((((nint)target.Start | target.Stride | (nint)texelSize) & (texelSize - 1)) != 0)
        {
            RunUneven(source, target, rowSize, height, texelSize, write, mode);
            return;
        }
        EvenPattern value = new(Simd.Repeat(Pattern.Segment(write.Value, texelSize)));
        EvenPattern keep = typeof(TOperator) == typeof(SetOperator) ? default : new(Simd.Repeat(Pattern.Segment(write.Keep, texelSize)));
        Run(source, target, rowSize, height, ref value, ref keep, mode);
    }

    /// <summary>For a size that is no power of two, or a target that is not aligned to it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunUneven(Rows source, Rows target, nint rowSize, int height, int texelSize, in TexelWrite write, StoreMode mode)
    {
        Pattern.Make(write.Value, texelSize, out Pattern value);
        Pattern.Make(write.Keep, texelSize, out Pattern keep);
        Run(source, target, rowSize, height, ref value, ref keep, mode);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Run<TPattern>(
        Rows source, Rows target, nint rowSize, int height, ref TPattern value, ref TPattern keep, StoreMode mode)
        where TPattern : struct, IPattern
    {
        if (rowSize >= ShortestStreamedRow && mode == StoreMode.Streaming)
            Wide<Streamed, TPattern>(source, target, rowSize, height, ref value, ref keep);
        else if (rowSize >= sizeof(Bytes))
            Wide<Cached, TPattern>(source, target, rowSize, height, ref value, ref keep);
        else if (rowSize >= Simd.SegmentSize)
            Narrow<Vector128<byte>, TPattern>(source, target, rowSize, height, ref value, ref keep);
        else if (rowSize >= sizeof(ulong))
            Narrow<ulong, TPattern>(source, target, rowSize, height, ref value, ref keep);
        else if (rowSize >= sizeof(uint))
            Narrow<uint, TPattern>(source, target, rowSize, height, ref value, ref keep);
        else if (rowSize >= sizeof(ushort))
            Narrow<ushort, TPattern>(source, target, rowSize, height, ref value, ref keep);
        else if (rowSize == sizeof(byte))
            Narrow<byte, TPattern>(source, target, rowSize, height, ref value, ref keep);
    }

    [MethodImpl(MethodImplOptions.NoInlining)] // on its own, the loop keeps everything in registers
    private static void Wide<TStore, TPattern>(Rows source, Rows target, nint rowSize, int height, ref TPattern value, ref TPattern keep)
        where TStore : struct, IStore
        where TPattern : struct, IPattern
    {
        byte* inputRow = source.Start, outputRow = target.Start;
        for (; height > 0; height--, inputRow += source.Stride, outputRow += target.Stride)
        {
            if (rowSize <= LongestPrefetchedRow && height > RowsAhead && target.Stride != rowSize)
            {
                Simd.Prefetch(outputRow + RowsAhead * target.Stride, rowSize);
                if (inputRow != outputRow)
                    Simd.Prefetch(inputRow + RowsAhead * source.Stride, rowSize);
            }

            // Both ends are loaded before anything is stored: a load that straddles recent stores has to wait for them.
            nint one = Bytes.Count, two = 2 * Bytes.Count, tail = rowSize - one;
            Bytes first = TOperator.Apply<Bytes>(inputRow, outputRow, value[0], keep[0]);
            Bytes last = TOperator.Apply<Bytes>(inputRow + tail, outputRow + tail, value[two], keep[two]);

            // The body is aligned, so that no store is split between two cache lines.
            nint head = -(nint)outputRow & (one - 1);
            byte* input = inputRow + head, output = outputRow + head, end = outputRow + tail;
            Bytes value0 = value[head], value1 = value[head + one], value2 = value[head + two];
            Bytes keep0 = keep[head], keep1 = keep[head + one], keep2 = keep[head + two];
            for (byte* bodyEnd = end - two; output < bodyEnd; input += Pattern.Period, output += Pattern.Period)
            {
                TStore.Store(TOperator.Apply<Bytes>(input, output, value0, keep0), output);
                TStore.Store(TOperator.Apply<Bytes>(input + one, output + one, value1, keep1), output + one);
                TStore.Store(TOperator.Apply<Bytes>(input + two, output + two, value2, keep2), output + two);
            }
            if (output < end)
                TStore.Store(TOperator.Apply<Bytes>(input, output, value0, keep0), output);
            if (output + one < end)
                TStore.Store(TOperator.Apply<Bytes>(input + one, output + one, value1, keep1), output + one);
            first.Store(outputRow);
            last.Store(end);
        }
        TStore.Finish();
    }

    /// <summary>Rows of one to two units: a store at each end.</summary>
    private static void Narrow<TUnit, TPattern>(Rows source, Rows target, nint rowSize, int height, ref TPattern value, ref TPattern keep)
        where TUnit : unmanaged
        where TPattern : struct, IPattern
    {
        nint tail = rowSize - sizeof(TUnit);
        Bytes firstValue = value[0], firstKeep = keep[0], lastValue = value[tail], lastKeep = keep[tail];
        byte* input = source.Start, output = target.Start;
        for (; height > 0; height--, input += source.Stride, output += target.Stride)
        {
            Bytes first = TOperator.Apply<TUnit>(input, output, firstValue, firstKeep);
            Bytes last = TOperator.Apply<TUnit>(input + tail, output + tail, lastValue, lastKeep);
            StoreUnit<TUnit>(first, output);
            StoreUnit<TUnit>(last, output + tail);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreUnit<TUnit>(Bytes bytes, byte* target) where TUnit : unmanaged
    {
        if (sizeof(TUnit) == Simd.SegmentSize)
            bytes.AsVector128().Store(target);
        else
            *(TUnit*)target = bytes.AsVector128().As<byte, TUnit>().ToScalar();
    }

    private interface IStore
    {
        static abstract void Store(Bytes bytes, byte* aligned);

        static abstract void Finish();
    }

    private readonly struct Cached : IStore
    {
        public static void Store(Bytes bytes, byte* aligned) => bytes.Store(aligned);

        public static void Finish() { }
    }

    private readonly struct Streamed : IStore
    {
        public static void Store(Bytes bytes, byte* aligned) => bytes.StoreAlignedNonTemporal(aligned);

        /// <summary>On x86, other threads could otherwise see streaming stores later than the release of a lock.</summary>
        public static void Finish()
        {
            if (Sse.IsSupported)
                Sse.StoreFence();
        }
    }
}
