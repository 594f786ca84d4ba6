using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Layer;

/// <summary>The type of a fragment shader's output for each draw buffer, or null where it has none.</summary>
internal record struct OutputTypes
{
    private uint _codes;

    /// <summary>Whether a geometry shader sends the quad to a layer.</summary>
    public bool SelectsLayer { get; set; }

    public ColorType? this[int drawBuffer]
    {
        readonly get => (_codes >> (2 * drawBuffer) & 3) is not 0 and var code ? (ColorType)(code - 1) : null;
        set => _codes = _codes & ~(3u << (2 * drawBuffer)) | ((uint?)value + 1 ?? 0) << (2 * drawBuffer);
    }
}

/// <summary>A rectangle to draw, and what it leaves in each buffer: fills, put in the terms of the pipeline.</summary>
internal struct Quad
{
    public AreaParts Area;
    public OutputTypes Outputs;
    public ColorMasks Masks;
    public Values Colors;
    public double? Depth;
    public (int Value, uint Mask)? Stencil;

    /// <summary>How many layers of a layered framebuffer it covers.</summary>
    public int Layers;

    /// <summary>Whether a value may lie outside [0, 1].</summary>
    public bool IsUnclamped;

    /// <summary>Whether a negative value goes to a signed normalized buffer.</summary>
    public bool IsSigned;

    /// <summary>Whether a colour is already sRGB-encoded.</summary>
    public bool IsEncoded;

    public Quad(AreaParts area)
    {
        (Area, Outputs, Layers) = (area, default, 1);
        Masks.SetAll(Channels.None);
    }

    /// <summary>Whether the fill is of fixed-point depth with more bits than a float has.</summary>
    public static bool HasFineDepth(in BufferFill fill) =>
        fill is { Slot: BufferSlot.Depth, Format.IsFixedPoint: true } && fill.Format.Bits(Channel.Depth) > 24;

    /// <summary>The numbers are those of the packed texel, so the driver's own rounding has nothing left to decide.</summary>
    public void Add(Format format, in TexelWrite write, int drawBuffer, Features features)
    {
        TexelLayout layout = format.Layout;
        TexelValue value = layout.Unpack(write.Value);
        Channels written = Channels.None;
        foreach (Channel channel in layout.PresentChannels)
            written |= layout[channel].Extract(~write.Keep) != 0 ? (Channels)(1 << (int)channel) : 0;

        if (written.HasFlag(Channels.Depth))
        {
            Depth = value[Channel.Depth];
            if (Depth is not (>= 0 and <= 1) && !features.Has(Feature.UnclampedDepth))
                throw new LayerLimitException("a depth outside 0 to 1 cannot be drawn");
        }
        if (written.HasFlag(Channels.Stencil))
            Stencil = ((int)value[Channel.Stencil], layout[Channel.Stencil].Extract(~write.Keep));
        if (!format.IsColor)
            return;

        // A driver may keep luminance and intensity in any of the channels that they stand for.
        if (format.BaseFormat is GL_LUMINANCE or GL_LUMINANCE_ALPHA or GL_INTENSITY)
            value[Channel.Green] = value[Channel.Blue] = value[Channel.Red];
        if (format.BaseFormat == GL_INTENSITY)
            value[Channel.Alpha] = value[Channel.Red];
        if (format.IsSrgb && !features.Has(Feature.SrgbControl) && features.IsES)
            value.DecodeSrgb();
        Colors[drawBuffer] = value;
        Outputs[drawBuffer] = ClearColor.TypeFor(format);
        Masks[drawBuffer] = written == layout.Channels ? Channels.Rgba : written;
        IsUnclamped |= layout.Type != ChannelType.UnsignedNormalized;
        IsSigned |= SignedQuads.AreNeededFor(format, write);
        IsEncoded |= format.IsSrgb;
    }

    public void Add(in BufferFill fill, in RealAttachment attachment, int drawBuffer, Features features)
    {
        Add(fill.Format, fill.Fill.Write, drawBuffer, features);

        // No float stands for such a texel, and one just below it would be cut off to the wrong neighbour of the clear's value.
        if (HasFineDepth(fill))
            Depth = TexelValue.Saturate(fill.Value[Channel.Depth]);

        // This is right either way: it rounds to the texel if it is stored as it is, and is all but the clear's value if it is encoded.
        for (Channel channel = Channel.Red; attachment.MayEncode && !attachment.IsFormatUnknown && channel < Channel.Alpha; channel++)
        {
            double texel = Colors[drawBuffer][channel], reach = 0.49 / fill.Format.Layout[channel].Ones;
            Colors[drawBuffer][channel] = Math.Clamp(TexelValue.Saturate(fill.Value[channel]), texel - reach, texel + reach);
        }
    }

    [InlineArray(ColorMasks.Capacity)]
    public struct Values
    {
        private TexelValue _first;
    }
}
