using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>How a channel's bits stand for a number.</summary>
public enum ChannelType : byte
{
    None,
    UnsignedNormalized,
    SignedNormalized,
    UnsignedInteger,
    SignedInteger,

    /// <summary>A float of 32 or 16 bits, or an unsigned one of 11 or 10.</summary>
    Float,

    /// <summary>A mantissa of GL_RGB9_E5.</summary>
    SharedExponent,

    /// <summary>A stencil or colour index: masked to fit, where an integer would be clamped.</summary>
    UnsignedIndex,
    SignedIndex,
}

/// <summary>Where one channel lies in a texel, and how it converts to and from a number (section 2.3.5).</summary>
public readonly record struct Field(byte Offset, byte Bits, ChannelType Type)
{
    public bool IsPresent => Bits != 0;

    /// <summary>The largest bit pattern.</summary>
    public uint Ones => (uint)((1ul << Bits) - 1);

    public Texel Mask => Place(uint.MaxValue);

    /// <summary>The top bit of a signed whole or normalized field; otherwise 0.</summary>
    internal uint SignBit =>
        Type is ChannelType.SignedNormalized or ChannelType.SignedInteger or ChannelType.SignedIndex ? 1u << (Bits - 1) : 0;

    /// <summary>The bits of the largest value of a whole or normalized field.</summary>
    internal uint Largest => Ones & ~SignBit;

    private uint SignedMaximum => Ones >> 1;

    public Texel Place(uint bits)
    {
        ulong placed = (ulong)(bits & Ones) << (Offset & 63);
        return Offset < 64 ? new(placed, 0) : new(0, placed);
    }

    public uint Extract(Texel texel) => (uint)((Offset < 64 ? texel.Low : texel.High) >> (Offset & 63)) & Ones;

    /// <summary>Clamps to what the field can hold and picks the nearest value. NaN is 0 in every type but floats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Encode(double number) => Type == ChannelType.UnsignedNormalized ? EncodeUnorm(number) : EncodeOther(number);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Decode(uint bits) => (Type, Bits) is (ChannelType.Float, 32) ? BitConverter.UInt32BitsToSingle(bits) : DecodeOther(bits);

    /// <summary>Adding 2^52 rounds to the nearest whole number, ties to even, and leaves it in the low bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint EncodeUnorm(double number) => (uint)BitConverter.DoubleToUInt64Bits(TexelValue.Saturate(number) * Ones + (1L << 52));

    private uint EncodeOther(double number) => Ones & Type switch
    {
        ChannelType.SignedNormalized => (uint)(int)Math.Round(Math.Clamp(number, -1, 1) * SignedMaximum),
        ChannelType.UnsignedInteger => (uint)Math.Round(Math.Clamp(number, 0, Ones)),
        ChannelType.SignedInteger => (uint)(int)Math.Round(Math.Clamp(number, -1.0 - SignedMaximum, SignedMaximum)),
        ChannelType.UnsignedIndex => (uint)(long)Math.Floor(number),
        ChannelType.SignedIndex => (uint)(long)Math.Floor(number) & SignedMaximum,
        _ when Bits == 32 => BitConverter.SingleToUInt32Bits((float)number),
        _ when Bits == 16 => BitConverter.HalfToUInt16Bits((Half)number),
        _ => SmallFloats.EncodeUnsigned(number, Bits),
    };

    private double DecodeOther(uint bits) => Type switch
    {
        ChannelType.UnsignedNormalized => (double)bits / Ones,
        ChannelType.SignedNormalized => Math.Max((double)SignExtend(bits) / SignedMaximum, -1),
        ChannelType.UnsignedInteger or ChannelType.UnsignedIndex => bits,
        ChannelType.SignedInteger or ChannelType.SignedIndex => SignExtend(bits),
        _ when Bits == 16 => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
        _ => SmallFloats.DecodeUnsigned(bits, Bits),
    };

    private int SignExtend(uint bits) => (int)(bits << (32 - Bits)) >> (32 - Bits);
}
