namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>The PFD_* flags that the driver sets or heeds.</summary>
[Flags]
public enum PixelFormatFlags : uint
{
    DoubleBuffer = 0x1,
    Stereo = 0x2,
    DrawToWindow = 0x4,
    DrawToBitmap = 0x8,
    SupportGdi = 0x10,
    SupportOpenGL = 0x20,
    SwapCopy = 0x400,
    SupportComposition = 0x8000,
    DepthDontCare = 0x20000000,
    DoubleBufferDontCare = 0x40000000,
    StereoDontCare = 0x80000000,
}

/// <summary>PIXELFORMATDESCRIPTOR: a format's description, or a program's wish.</summary>
public unsafe struct PixelFormatDescriptor
{
    private const byte ColorIndexType = 1;

    public ushort Size, Version;
    public PixelFormatFlags Flags;
    public byte PixelType, ColorBits;
    public byte RedBits, RedShift, GreenBits, GreenShift, BlueBits, BlueShift, AlphaBits, AlphaShift;
    public byte AccumBits, AccumRedBits, AccumGreenBits, AccumBlueBits, AccumAlphaBits;
    public byte DepthBits, StencilBits, AuxBuffers, LayerType, Reserved;
    public uint LayerMask, VisibleMask, DamageMask;

    public PixelFormatDescriptor(WglPixelFormat format)
    {
        (Size, Version) = ((ushort)sizeof(PixelFormatDescriptor), 1);
        Flags = PixelFormatFlags.SupportOpenGL
            | (format.Visual.IsDoubleBuffered ? PixelFormatFlags.DoubleBuffer | PixelFormatFlags.SwapCopy : 0)
            | (format.Visual.IsStereo ? PixelFormatFlags.Stereo : 0)
            | (format.DrawsToWindow ? PixelFormatFlags.DrawToWindow | PixelFormatFlags.SupportComposition : 0)
            | (format.DrawsToBitmap ? PixelFormatFlags.DrawToBitmap | PixelFormatFlags.SupportGdi : 0);
        (PixelType, ColorBits) = (format.IsColorIndex ? ColorIndexType : default, (byte)format.ColorBits);
        (byte, byte) Field(Channel channel) => ((byte)format.Bits(channel), (byte)format.Shift(channel));
        (RedBits, RedShift) = Field(Channel.Red);
        (GreenBits, GreenShift) = Field(Channel.Green);
        (BlueBits, BlueShift) = Field(Channel.Blue);
        (AlphaBits, AlphaShift) = Field(Channel.Alpha);
        AccumBits = (byte)format.TotalAccumBits;
        AccumRedBits = AccumGreenBits = AccumBlueBits = AccumAlphaBits = (byte)format.AccumBits(Channel.Red);
        (DepthBits, StencilBits) = ((byte)format.Bits(Channel.Depth), (byte)format.Bits(Channel.Stencil));
    }

    /// <summary>
    /// How far a format is from this wish, for ChoosePixelFormat, which always finds one. The kind of surface counts most, then the
    /// buffers that are missing, then the bits that are missing, and last what was not asked for.
    /// </summary>
    public readonly long DistanceTo(WglPixelFormat format)
    {
        PixelFormatDescriptor offer = new(format);
        PixelFormatFlags lacking = Flags & ~offer.Flags, differing = Flags ^ offer.Flags;
        bool wantsAccum = (AccumBits | AccumRedBits | AccumGreenBits | AccumBlueBits | AccumAlphaBits) != 0;

        // "Only pixel formats with a depth buffer are considered", unless the flag says otherwise.
        int depthBits = DepthBits > 0 || Flags.HasFlag(PixelFormatFlags.DepthDontCare) ? DepthBits : 24;
        int colorBits = ColorBits > 0 ? ColorBits : 32;
        ReadOnlySpan<bool> faults =
        [
            PixelType == ColorIndexType != format.IsColorIndex,
            lacking.HasFlag(PixelFormatFlags.DrawToBitmap),
            !Flags.HasFlag(PixelFormatFlags.DrawToBitmap) && !format.DrawsToWindow,
            differing.HasFlag(PixelFormatFlags.DoubleBuffer) && !Flags.HasFlag(PixelFormatFlags.DoubleBufferDontCare),
            lacking.HasFlag(PixelFormatFlags.SupportGdi),
            differing.HasFlag(PixelFormatFlags.Stereo) && !Flags.HasFlag(PixelFormatFlags.StereoDontCare),
            format.IsSrgb || format.Visual.Samples > 0,
            depthBits > 0 && offer.DepthBits == 0,
            StencilBits > 0 && offer.StencilBits == 0,
            wantsAccum && offer.AccumBits == 0,
            AlphaBits > 0 && offer.AlphaBits == 0,
            colorBits > offer.ColorBits,
            depthBits > offer.DepthBits,
            !wantsAccum && offer.AccumBits > 0,
        ];
        long distance = 0;
        foreach (bool fault in faults)
            distance = distance << 1 | (fault ? 1L : 0);
        foreach (int gap in (ReadOnlySpan<int>)[colorBits - offer.ColorBits, depthBits - offer.DepthBits, StencilBits - offer.StencilBits])
            distance = distance << 8 | (byte)Math.Abs(gap);
        return distance;
    }
}
