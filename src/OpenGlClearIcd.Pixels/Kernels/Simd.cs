using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// The operations that <see cref="Vector{T}"/> lacks. A vector is two 16-byte segments in a build for AVX2, and one in any other. Only
/// this class knows which, so each kernel is written once. Every test of the processor here is a constant to the compiler.
/// </summary>
internal static unsafe class Simd
{
    public const int SegmentSize = 16, CacheLine = 64;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static int Segments => Vector<byte>.Count / SegmentSize;

    /// <summary>Whether <see cref="Vector.FusedMultiplyAdd(Vector{float}, Vector{float}, Vector{float})"/> is one instruction.</summary>
    public static bool HasFusedMultiplyAdd => Fma.IsSupported || AdvSimd.IsSupported;

    /// <summary>The first x86-64 processors lack <see cref="Shuffle"/>. This one test is made at run time.</summary>
    public static bool CanShuffle => !Sse2.IsSupported || Ssse3.IsSupported;

    private static bool IsWide
    {
        [MethodImpl(Inline)]
        get => Avx2.IsSupported && Vector<byte>.Count == Vector256<byte>.Count;
    }

    [MethodImpl(Inline)]
    public static Vector<T> Repeat<T>(Vector128<T> segment) => IsWide ? Vector256.Create(segment).AsVector() : segment.AsVector();

    /// <param name="second">Not used if a vector is one segment.</param>
    [MethodImpl(Inline)]
    public static Vector<T> Join<T>(Vector128<T> first, Vector128<T> second) =>
        IsWide ? Vector256.Create(first, second).AsVector() : first.AsVector();

    /// <param name="second">Not read if a vector is one segment.</param>
    [MethodImpl(Inline)]
    public static Vector<byte> LoadSegments(byte* first, byte* second) =>
        IsWide ? Vector256.Create(Vector128.Load(first), Vector128.Load(second)).AsVector() : Vector128.Load(first).AsVector();

    [MethodImpl(Inline)]
    public static void StoreSegments(Vector<byte> bytes, byte* first, byte* second)
    {
        bytes.AsVector128().Store(first);
        if (IsWide)
            bytes.AsVector256().GetUpper().Store(second);
    }

    /// <summary>Picks bytes within each segment. An index with its top bit set gives zero.</summary>
    [MethodImpl(Inline)]
    public static Vector<byte> Shuffle(Vector<byte> bytes, Vector<byte> indices) =>
        IsWide ? Avx2.Shuffle(bytes.AsVector256(), indices.AsVector256()).AsVector()
        : Sse2.IsSupported ? Ssse3.Shuffle(bytes.AsVector128(), indices.AsVector128()).AsVector()
        : Vector128.Shuffle(bytes.AsVector128(), indices.AsVector128()).AsVector();

    /// <summary>Loads one byte into each lane.</summary>
    [MethodImpl(Inline)]
    public static Vector<int> LoadBytes(byte* source) => IsWide
        ? Avx2.ConvertToVector256Int32(source).AsVector()
        : Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(uint*)source).AsByte())).AsInt32().AsVector();

    /// <summary>Loads one signed 16-bit number into each lane.</summary>
    [MethodImpl(Inline)]
    public static Vector<int> LoadShorts(byte* source) => IsWide
        ? Avx2.ConvertToVector256Int32((short*)source).AsVector()
        : Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(double*)source).AsInt16()).AsVector();

    /// <summary>Stores each lane as a byte, clamped to fit.</summary>
    [MethodImpl(Inline)]
    public static void StoreBytes(Vector<int> lanes, byte* target)
    {
        Vector128<short> shorts = ToShorts(lanes);
        Vector128<ushort> positive = Vector128.Max(shorts, Vector128<short>.Zero).AsUInt16();
        Vector128<byte> bytes =
            Sse2.IsSupported ? Sse2.PackUnsignedSaturate(shorts, shorts) : Vector128.NarrowWithSaturation(positive, positive);
        if (IsWide)
            *(double*)target = bytes.AsDouble().ToScalar();
        else
            *(uint*)target = bytes.AsUInt32().ToScalar();
    }

    /// <summary>Stores each lane as a signed 16-bit number, clamped to fit and to be at least <paramref name="lowest"/>.</summary>
    [MethodImpl(Inline)]
    public static void StoreShorts(Vector<int> lanes, byte* target, short lowest = short.MinValue)
    {
        Vector128<short> shorts = Vector128.Max(ToShorts(lanes), Vector128.Create(lowest));
        if (IsWide)
            shorts.Store((short*)target);
        else
            *(double*)target = shorts.AsDouble().ToScalar();
    }

    /// <summary>The low byte of each lane of four vectors.</summary>
    [MethodImpl(Inline)]
    public static Vector<byte> LowBytes(Vector<uint> first, Vector<uint> second, Vector<uint> third, Vector<uint> fourth)
    {
        if (!IsWide)
            return Vector.Narrow(NarrowBytes(first, second), NarrowBytes(third, fourth));

        // Packing keeps to segments, so the words are put in order afterwards.
        Vector256<int> low = Vector256.Create(0xFF);
        Vector256<short> front = Avx2.PackSignedSaturate(first.AsVector256().AsInt32() & low, second.AsVector256().AsInt32() & low);
        Vector256<short> back = Avx2.PackSignedSaturate(third.AsVector256().AsInt32() & low, fourth.AsVector256().AsInt32() & low);
        Vector256<int> words = Avx2.PackUnsignedSaturate(front, back).AsInt32();
        return Avx2.PermuteVar8x32(words, Vector256.Create(0, 4, 1, 5, 2, 6, 3, 7)).AsByte().AsVector();
    }

    /// <summary>Zero for negative numbers and for NaN. On x86, the maximum of a NaN and a number is the second operand.</summary>
    [MethodImpl(Inline)]
    public static Vector<float> PositiveOrZero(Vector<float> numbers) =>
        IsWide ? Avx.Max(numbers.AsVector256(), Vector256<float>.Zero).AsVector()
        : Sse.IsSupported ? Sse.Max(numbers.AsVector128(), Vector128<float>.Zero).AsVector()
        : numbers & (Vector<float>)Vector.GreaterThan(numbers, Vector<float>.Zero);

    /// <summary>The nearest whole numbers, with ties to even, of floats that have them.</summary>
    [MethodImpl(Inline)]
    public static Vector<int> Round(Vector<float> numbers) =>
        IsWide ? Avx.ConvertToVector256Int32(numbers.AsVector256()).AsVector()
        : Sse2.IsSupported ? Sse2.ConvertToVector128Int32(numbers.AsVector128()).AsVector()
        : Vector.ConvertToInt32Native(Vector.Round(numbers));

    /// <summary>The lanes of two vectors at even places, and those at odd places.</summary>
    [MethodImpl(Inline)]
    public static void Unzip(Vector<uint> first, Vector<uint> second, out Vector<uint> evens, out Vector<uint> odds)
    {
        const byte Evens = 0b10_00_10_00, Odds = 0b11_01_11_01, SwapMiddle = 0b11_01_10_00;
        if (IsWide)
        {
            Vector256<float> a = first.AsVector256().AsSingle(), b = second.AsVector256().AsSingle();
            evens = Avx2.Permute4x64(Avx.Shuffle(a, b, Evens).AsUInt64(), SwapMiddle).AsUInt32().AsVector();
            odds = Avx2.Permute4x64(Avx.Shuffle(a, b, Odds).AsUInt64(), SwapMiddle).AsUInt32().AsVector();
        }
        else if (Sse.IsSupported)
        {
            Vector128<float> a = first.AsVector128().AsSingle(), b = second.AsVector128().AsSingle();
            evens = Sse.Shuffle(a, b, Evens).AsUInt32().AsVector();
            odds = Sse.Shuffle(a, b, Odds).AsUInt32().AsVector();
        }
        else
        {
            evens = Vector.Narrow((Vector<ulong>)first, (Vector<ulong>)second);
            odds = Vector.Narrow((Vector<ulong>)first >> 32, (Vector<ulong>)second >> 32);
        }
    }

    /// <summary>The reverse of <see cref="Unzip"/>.</summary>
    [MethodImpl(Inline)]
    public static void Zip(Vector<uint> evens, Vector<uint> odds, out Vector<uint> first, out Vector<uint> second)
    {
        const byte LowerHalves = 0x20, UpperHalves = 0x31;
        if (IsWide)
        {
            Vector256<uint> low = Avx2.UnpackLow(evens.AsVector256(), odds.AsVector256());
            Vector256<uint> high = Avx2.UnpackHigh(evens.AsVector256(), odds.AsVector256());
            first = Avx2.Permute2x128(low, high, LowerHalves).AsVector();
            second = Avx2.Permute2x128(low, high, UpperHalves).AsVector();
        }
        else if (Sse2.IsSupported)
        {
            first = Sse2.UnpackLow(evens.AsVector128(), odds.AsVector128()).AsVector();
            second = Sse2.UnpackHigh(evens.AsVector128(), odds.AsVector128()).AsVector();
        }
        else
        {
            first = (Vector<uint>)(Vector.WidenLower(evens) | Vector.WidenLower(odds) << 32);
            second = (Vector<uint>)(Vector.WidenUpper(evens) | Vector.WidenUpper(odds) << 32);
        }
    }

    [MethodImpl(Inline)]
    public static void Prefetch(byte* start, nint size)
    {
        for (byte* line = (byte*)((nint)start & -CacheLine); Sse.IsSupported && line < start + size; line += CacheLine)
            Sse.Prefetch0(line);
    }

    /// <summary>The low byte of each lane of two vectors of one segment.</summary>
    [MethodImpl(Inline)]
    private static Vector<ushort> NarrowBytes(Vector<uint> first, Vector<uint> second)
    {
        Vector128<int> low = Vector128.Create(0xFF), a = first.AsVector128().AsInt32(), b = second.AsVector128().AsInt32();
        return (Sse2.IsSupported ? Sse2.PackSignedSaturate(a & low, b & low) : Vector128.Narrow(a, b)).AsUInt16().AsVector();
    }

    [MethodImpl(Inline)]
    private static Vector128<short> ToShorts(Vector<int> lanes)
    {
        Vector128<int> lower = lanes.AsVector128(), upper = IsWide ? lanes.AsVector256().GetUpper() : lower;
        return Sse2.IsSupported ? Sse2.PackSignedSaturate(lower, upper) : Vector128.NarrowWithSaturation(lower, upper);
    }
}
