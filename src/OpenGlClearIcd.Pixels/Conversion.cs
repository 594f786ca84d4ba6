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

/// <summary>Turns a texel of one layout into another. This is the definition, to which <see cref="Copier"/> is held.</summary>
public readonly struct Conversion(
    TexelLayout from, TexelLayout to, ConversionSteps steps = ConversionSteps.None, ITexelFilter? filter = null)
{
    private static readonly TexelLayout?[] Opaque = new TexelLayout?[17];

    public TexelLayout From { get; } = from;

    public TexelLayout To { get; } = to;

    /// <summary>Whether the bits pass unchanged.</summary>
    public bool IsCopy { get; } = filter is null && from.HasSameBitsAs(to) && WithoutIdle(steps, from) == ConversionSteps.None;

    internal ConversionSteps Steps => steps;

    /// <summary>Whether each field of the target depends on one field of the source at most.</summary>
    internal bool KeepsChannelsApart => filter is null && !steps.HasFlag(ConversionSteps.SumLuminance)
        && From.Type != ChannelType.SharedExponent && To.Type != ChannelType.SharedExponent;

    /// <summary>The target's fields for the channels that the source lacks, such as an alpha of 1.</summary>
    internal Texel ConstantBits => Convert(default) & To.Mask(~(From.Channels | (From.IsLuminance ? Channels.Green | Channels.Blue : 0)));

    /// <summary>Passes elements of <paramref name="size"/> bytes unchanged, whatever they mean.</summary>
    public static Conversion OfBits(int size)
    {
        TexelLayout layout = Opaque[size] ??= new($"x{8 * size}", ChannelType.None);
        return new(layout, layout);
    }

    public Texel Convert(Texel texel) => IsCopy ? texel : To.Pack(Evaluate(texel));

    /// <summary>The value that <see cref="Convert"/> packs.</summary>
    public TexelValue Evaluate(Texel texel)
    {
        TexelValue value = From.Unpack(texel);
        filter?.Apply(ref value, From.Channels, To.Channels);
        if (steps.HasFlag(ConversionSteps.DecodeSrgb))
            value.DecodeSrgb();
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

    internal bool Clamps(Channel channel) => channel switch
    {
        <= Channel.Alpha => steps.HasFlag(ConversionSteps.ClampColor),
        Channel.Depth => steps.HasFlag(ConversionSteps.ClampDepth),
        _ => false,
    };

    /// <summary>The source's channel that a channel of the target comes from, where <see cref="KeepsChannelsApart"/>.</summary>
    internal Channel SourceOf(Channel channel) => From.IsLuminance && channel <= Channel.Blue ? Channel.Red : channel;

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
