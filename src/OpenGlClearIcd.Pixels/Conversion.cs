namespace OpenGlClearIcd.Pixels;

/// <summary>The optional steps of a <see cref="Conversion"/>, in the order in which they apply.</summary>
[Flags]
public enum ConversionSteps
{
    None = 0,
    DecodeSrgb = 1,

    /// <summary>Luminance is red + green + blue, as in glReadPixels (section 18.2.7).</summary>
    SumLuminance = 2,
    ClampColor = 4,
    ClampDepth = 8,
    EncodeSrgb = 16,
}

/// <summary>Arithmetic on each texel, between unpacking and the other steps.</summary>
public interface ITexelFilter
{
    void Apply(ref TexelValue value, Channels source, Channels target);
}

/// <summary>Turns texels of one layout into another.</summary>
public readonly unsafe struct Conversion(
    TexelLayout from, TexelLayout to, ConversionSteps steps = ConversionSteps.None, ITexelFilter? filter = null)
{
    private static readonly TexelLayout?[] Opaque = new TexelLayout?[17];

    public TexelLayout From { get; } = from;

    public TexelLayout To { get; } = to;

    /// <summary>Whether the bits pass unchanged.</summary>
    public bool IsCopy { get; } = filter is null && from.HasSameBitsAs(to) && WithoutIdle(steps, from) == ConversionSteps.None;

    /// <summary>Passes elements of <paramref name="size"/> bytes unchanged, whatever they mean.</summary>
    public static Conversion OfBits(int size)
    {
        TexelLayout layout = Opaque[size] ??= new($"x{8 * size}", ChannelType.None);
        return new(layout, layout);
    }

    public Texel Convert(Texel texel) => IsCopy ? texel : To.Pack(Evaluate(texel));

    /// <summary>The value that <see cref="Convert(Texel)"/> packs.</summary>
    public TexelValue Evaluate(Texel texel) => Finish(Decode(texel));

    /// <summary>The first half of <see cref="Evaluate"/>. It gives linear values, which a filter may mix.</summary>
    public TexelValue Decode(Texel texel)
    {
        TexelValue value = From.Unpack(texel);
        filter?.Apply(ref value, From.Channels, To.Channels);
        if (steps.HasFlag(ConversionSteps.DecodeSrgb))
            value.DecodeSrgb();
        return value;
    }

    public TexelValue Finish(TexelValue value)
    {
        if (steps.HasFlag(ConversionSteps.SumLuminance))
            value[Channel.Red] += value[Channel.Green] + value[Channel.Blue];
        if (steps.HasFlag(ConversionSteps.ClampColor))
            value.ClampColor();
        if (steps.HasFlag(ConversionSteps.ClampDepth))
            value[Channel.Depth] = TexelValue.Saturate(value[Channel.Depth]);
        if (steps.HasFlag(ConversionSteps.EncodeSrgb))
            value.EncodeSrgb();
        return value;
    }

    /// <summary>Converts a rectangle, applying <paramref name="pending"/> to each source texel first.</summary>
    public void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        if (IsCopy)
        {
            FillKernels.Copy(source, target, width, height, From.Size, pending);
            return;
        }

        // Cleared images are mostly runs of one texel, so a run is converted once.
        Texel previous = default, converted = Convert(pending.ApplyTo(previous));
        for (int y = 0; y < height; y++)
        {
            byte* input = source[y], output = target[y];
            for (int x = 0; x < width; x++, input += From.Size, output += To.Size)
            {
                Texel texel = Texel.Load(input, From.Size);
                if (texel != previous)
                    (previous, converted) = (texel, Convert(pending.ApplyTo(texel)));
                converted.Store(output, To.Size);
            }
        }
    }

    /// <summary>Drops the steps that cannot change a texel of this layout.</summary>
    private static ConversionSteps WithoutIdle(ConversionSteps steps, TexelLayout layout)
    {
        if (layout.Type is ChannelType.UnsignedNormalized)
            steps &= ~(ConversionSteps.ClampColor | ConversionSteps.ClampDepth);
        if (!layout[Channel.Depth].IsPresent)
            steps &= ~ConversionSteps.ClampDepth;
        const ConversionSteps RoundTrip = ConversionSteps.DecodeSrgb | ConversionSteps.EncodeSrgb;
        return steps == RoundTrip ? ConversionSteps.None : steps;
    }
}
