using static OpenGlClearIcd.Tests.Driver.Model.NumberKind;

namespace OpenGlClearIcd.Tests.Driver.Model;

internal enum NumberKind { Unorm, Snorm, Floating, Signed, Unsigned, FixedDepth, FloatDepth }

/// <summary>
/// An internal format as arithmetic: which number a channel holds once it has been given one (sections 2.3.4 and 2.3.5). It packs no
/// bits and uses nothing of the product. In a depth-stencil format, channel 0 is depth and channel 1 is stencil.
/// </summary>
internal sealed record ModelFormat(GLenum Name, NumberKind Kind, params int[] Bits)
{
    /// <summary>Within a group, any format can be blitted to any other. Together they have every texel size.</summary>
    public static readonly ModelFormat[][] Groups =
    [
        [
            new(GL_RGBA8, Unorm, 8, 8, 8, 8), new(GL_RGB8, Unorm, 8, 8, 8), new(GL_R8, Unorm, 8), new(GL_RG8, Unorm, 8, 8),
            new(GL_RGB565, Unorm, 5, 6, 5), new(GL_RGBA4, Unorm, 4, 4, 4, 4), new(GL_RGB5_A1, Unorm, 5, 5, 5, 1),
            new(GL_R3_G3_B2, Unorm, 3, 3, 2), new(GL_RGB10_A2, Unorm, 10, 10, 10, 2), new(GL_RGBA12, Unorm, 12, 12, 12, 12),
            new(GL_RGB16, Unorm, 16, 16, 16), new(GL_RGBA16, Unorm, 16, 16, 16, 16), new(GL_RGBA8_SNORM, Snorm, 8, 8, 8, 8),
            new(GL_RG16_SNORM, Snorm, 16, 16), new(GL_R16F, Floating, 16), new(GL_RGBA16F, Floating, 16, 16, 16, 16),
            new(GL_R11F_G11F_B10F, Floating, 11, 11, 10), new(GL_RGB32F, Floating, 32, 32, 32), new(GL_RGBA32F, Floating, 32, 32, 32, 32),
        ],
        [new(GL_R8I, Signed, 8), new(GL_RGB8I, Signed, 8, 8, 8), new(GL_RG16I, Signed, 16, 16), new(GL_RGBA32I, Signed, 32, 32, 32, 32)],
        [
            new(GL_RGBA8UI, Unsigned, 8, 8, 8, 8), new(GL_RGB16UI, Unsigned, 16, 16, 16), new(GL_RGB10_A2UI, Unsigned, 10, 10, 10, 2),
            new(GL_R32UI, Unsigned, 32), new(GL_RGB32UI, Unsigned, 32, 32, 32),
        ],
        [new(GL_DEPTH24_STENCIL8, FixedDepth, 24, 8)],
        [new(GL_DEPTH32F_STENCIL8, FloatDepth, 32, 8)],
    ];

    public bool IsDepthStencil => Kind is FixedDepth or FloatDepth;

    public bool IsInteger => Kind is Signed or Unsigned;

    /// <summary>The widest client pixel, which has a 32-bit word for each of <see cref="ClientChannels"/>.</summary>
    public (GLenum Format, GLenum Type) Client => Kind switch
    {
        Signed => (GL_RGBA_INTEGER, GL_INT),
        Unsigned => (GL_RGBA_INTEGER, GL_UNSIGNED_INT),
        FixedDepth or FloatDepth => (GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV),
        _ => (GL_RGBA, GL_FLOAT),
    };

    public int ClientChannels => IsDepthStencil ? 2 : 4;

    /// <summary>Makes random bits a word of a client pixel: often outside the channel's range, but never infinite.</summary>
    public uint WordFrom(uint random, int channel) => Kind switch
    {
        Signed => (uint)((int)random >> (int)(random & 31)),
        Unsigned => random >> (int)(random & 31),
        FixedDepth or FloatDepth => channel == 0 ? BitConverter.SingleToUInt32Bits(random % 998 / 997f) : random,
        _ => BitConverter.SingleToUInt32Bits(random % 1800 / 997f - 0.5f),
    };

    public double NumberIn(uint word, int channel) => Kind switch
    {
        Signed => (int)word,
        Unsigned => word,
        FixedDepth or FloatDepth when channel == 1 => word & 0xFF,
        _ => (double)BitConverter.UInt32BitsToSingle(word),
    };

    /// <summary>Halves go to the even neighbour, as the driver's do; the specification would allow either.</summary>
    public double Store(double number, int channel)
    {
        if (channel >= Bits.Length)
            return channel == 3 ? 1 : 0;
        int bits = Bits[channel];
        double top = (1L << bits) - 1, half = (1L << (bits - 1)) - 1;
        return Kind switch
        {
            FixedDepth or FloatDepth when channel == 1 => number,
            Unorm or FixedDepth => Math.Round(Math.Clamp(number, 0, 1) * top) / top,
            Snorm => Math.Round(Math.Clamp(number, -1, 1) * half) / half,
            Signed => Math.Clamp(number, -half - 1, half),
            Unsigned => Math.Min(number, top),
            _ when bits == 32 => (float)number,
            _ when bits == 16 => RoundToMantissa(number, 10),
            _ => RoundToMantissa(Math.Max(number, 0), bits - 5),
        };
    }

    public override string ToString() => $"{Name}";

    private static double RoundToMantissa(double number, int mantissaBits)
    {
        const int SmallestExponent = -14;
        double step = Math.ScaleB(1, Math.Max(Math.ILogB(number), SmallestExponent) - mantissaBits);
        return Math.Round(number / step) * step;
    }
}
