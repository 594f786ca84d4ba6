using System.Numerics;
using System.Runtime.CompilerServices;
using Floats = System.Numerics.Vector<float>;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// The one loop behind glAccum. It takes RGBA texels as a run of elements: the accumulation buffer's 16 bits, and for a colour buffer
/// bytes, or floats if bytes would lose anything. It never fuses a multiplication, so every build gives the same bits.
/// </summary>
internal readonly unsafe struct AccumKernel
{
    private const int Channels = 4;

    /// <summary>Between whole numbers, a larger weight saturates every result just the same, and this one overflows none.</summary>
    private const float LargestWholeWeight = ushort.MaxValue;

    private static readonly TexelLayout SumLayout = new("r16g16b16a16", ChannelType.SignedNormalized),
        ByteLayout = new("r8g8b8a8", ChannelType.UnsignedNormalized), FloatLayout = new("r32g32b32a32", ChannelType.Float);

    private readonly delegate*<byte*, byte*, nint, in AccumWeights, void> _loop;

    /// <summary>Scaled to the units that the elements count.</summary>
    private readonly AccumWeights _weights;

    public AccumKernel(in Conversion conversion, AccumWeights weights)
    {
        Source = ElementsFor(conversion.From, conversion.Steps.HasFlag(ConversionSteps.DecodeSrgb));
        Target = ElementsFor(conversion.To, conversion.Steps.HasFlag(ConversionSteps.EncodeSrgb));
        if (Target != SumLayout)
            _loop = Target == ByteLayout ? &Loop<Sums, Bytes> : &Loop<Sums, Singles>;
        else if (Source != SumLayout)
            _loop = Source == ByteLayout ? &Loop<Bytes, Sums> : &Loop<Singles, Sums>;
        else
            _loop = &Loop<Sums, Sums>;

        static double One(TexelLayout layout) => layout == FloatLayout ? 1 : layout[Channel.Red].Largest;
        double limit = Source == FloatLayout || Target == FloatLayout ? float.MaxValue : LargestWholeWeight;
        float Finite(double weight) => double.IsNaN(weight) ? 0 : (float)Math.Clamp(weight, -limit, limit);
        _weights = new(weights.Retain, Finite(weights.Scale * One(Target) / One(Source)), Finite(weights.Bias * One(Target)));
    }

    private interface IElements
    {
        static abstract int Size { get; }

        static abstract Floats Load(byte* source);

        static abstract void Store(Floats numbers, byte* target);
    }

    /// <summary>The layouts that <see cref="Run"/> reads and writes.</summary>
    public TexelLayout Source { get; }

    public TexelLayout Target { get; }

    public bool Retains => _weights.Retain != 0;

    [SkipLocalsInit]
    public void Run(byte* source, byte* target, int texels)
    {
        // A vector holds one texel or two. A last one that would not fill it is done on the stack.
        int whole = texels - texels % (Floats.Count / Channels);
        _loop(source, target, whole * Channels, _weights);
        if (whole == texels)
            return;
        Texel* pairs = stackalloc Texel[] { Texel.Load(source + whole * Source.Size, Source.Size), default, default, default };
        pairs[2] = Texel.Load(target + whole * Target.Size, Target.Size);
        _loop((byte*)pairs, (byte*)(pairs + 2), Floats.Count, _weights);
        pairs[2].Store(target + whole * Target.Size, Target.Size);
    }

    private static TexelLayout ElementsFor(TexelLayout layout, bool isSrgb)
    {
        if (layout.HasSameBitsAs(SumLayout))
            return SumLayout;
        foreach (Channel channel in layout.PresentChannels)
        {
            if (isSrgb || layout[channel] is not { Type: ChannelType.UnsignedNormalized, Bits: 8 })
                return FloatLayout;
        }
        return ByteLayout;
    }

    private static void Loop<TSource, TTarget>(byte* source, byte* target, nint elements, in AccumWeights weights)
        where TSource : struct, IElements
        where TTarget : struct, IElements
    {
        Floats retain = new(weights.Retain), scale = new(weights.Scale), bias = new(weights.Bias);
        for (nint i = 0; i < elements; i += Floats.Count)
        {
            Floats sum = TSource.Load(source + i * TSource.Size) * scale;
            if (typeof(TSource) == typeof(Singles))
                sum = Vector.ClampNative(sum, new(-LargestWholeWeight), new(LargestWholeWeight));
            if (typeof(TSource) != typeof(Sums))
                sum += TTarget.Load(target + i * TTarget.Size) * retain;
            else if (typeof(TTarget) == typeof(Sums))
                sum += bias;
            TTarget.Store(sum, target + i * TTarget.Size);
        }
    }

    private readonly struct Sums : IElements
    {
        public static int Size => sizeof(short);

        /// <summary>Nothing stores -32768 in the buffer, so it need not be raised to -1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Floats Load(byte* source) => Vector.ConvertToSingle(Simd.LoadShorts(source));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Store(Floats numbers, byte* target) => Simd.StoreShorts(Simd.Round(numbers), target, -short.MaxValue);
    }

    private readonly struct Bytes : IElements
    {
        public static int Size => sizeof(byte);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Floats Load(byte* source) => Vector.ConvertToSingle(Simd.LoadBytes(source));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Store(Floats numbers, byte* target) => Simd.StoreBytes(Simd.Round(numbers), target);
    }

    private readonly struct Singles : IElements
    {
        public static int Size => sizeof(float);

        public static Floats Load(byte* source) => Vector.Load((float*)source);

        public static void Store(Floats numbers, byte* target) => numbers.Store((float*)target);
    }
}
