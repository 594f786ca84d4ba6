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

/// <summary>Turns a texel of one layout into another. This is the definition, to which <see cref="Copier"/> is held.</summary>
/// <param name="transfer">Comes between unpacking and the other steps.</param>
public readonly struct Conversion(
    TexelLayout from, TexelLayout to, ConversionSteps steps = ConversionSteps.None, TransferOperations? transfer = null)
{
    private static readonly TexelLayout?[] Opaque = new TexelLayout?[17];

    public TexelLayout From { get; } = from;

    public TexelLayout To { get; } = to;

    /// <summary>Whether the bits pass unchanged.</summary>
    public bool IsCopy { get; } = transfer is null && from.HasSameBitsAs(to) && WithoutIdle(steps, from) == ConversionSteps.None;

    internal ConversionSteps Steps => steps;

    internal TransferOperations? Transfer => transfer;

    /// <summary>Whether each field of the target depends on one field of the source at most.</summary>
    internal bool KeepsChannelsApart =>
        !Sums(Channel.Red) && From.Type != ChannelType.SharedExponent && To.Type != ChannelType.SharedExponent;

    /// <summary>The target's fields for the channels that the source lacks, such as an alpha of 1.</summary>
    internal Texel ConstantBits
    {
        get
        {
            Texel mask = default;
            foreach (Channel channel in To.PresentChannels)
                mask |= IsConstant(channel) ? To[channel].Mask : default;
            return Convert(default) & mask;
        }
    }

    /// <summary>Passes elements of <paramref name="size"/> bytes unchanged, whatever they mean.</summary>
    public static Conversion OfBits(int size)
    {
        TexelLayout layout = Opaque[size] ??= new($"x{8 * size}", ChannelType.None);
        return new(layout, layout);
    }

    /// <summary>Reverses the bytes of elements of 2 or 4 bytes. A <see cref="Copier"/> can do this in place.</summary>
    public static Conversion OfSwappedBytes(int size) => size == 2 ? Swaps.OfTwo : Swaps.OfFour;

    public Texel Convert(Texel texel) => IsCopy ? texel : To.Pack(Evaluate(texel));

    /// <summary>The value that <see cref="Convert"/> packs.</summary>
    public TexelValue Evaluate(Texel texel)
    {
        TexelValue value = From.Unpack(texel);
        if (transfer is not null)
            value = transfer.Apply(value);
        if (steps.HasFlag(ConversionSteps.DecodeSrgb))
            value.DecodeSrgb();
        if (Sums(Channel.Red))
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

    /// <summary>Whether one of the sRGB steps applies to a channel.</summary>
    internal bool Has(ConversionSteps srgbStep, Channel channel) => (steps & srgbStep) != 0 && channel <= Channel.Blue;

    /// <summary>Adding green and blue to red changes nothing if the source has neither.</summary>
    internal bool Sums(Channel channel) => channel == Channel.Red && steps.HasFlag(ConversionSteps.SumLuminance)
        && (transfer is not null || From.IsLuminance || (From.Channels & (Channels.Green | Channels.Blue)) != 0);

    /// <summary>Whether more is done to a channel than unpacking, clamping and packing it.</summary>
    internal bool ChangesValueOf(Channel channel) =>
        Has(ConversionSteps.DecodeSrgb | ConversionSteps.EncodeSrgb, channel) || transfer?[channel] is { IsIdle: false };

    internal bool IsConstant(Channel channel) =>
        !From[SourceOf(channel)].IsPresent && !Sums(channel) && To.Type != ChannelType.SharedExponent;

    /// <summary>The source's channel that a channel of the target comes from, before any sum.</summary>
    internal Channel SourceOf(Channel channel) =>
        (transfer?[channel].Source ?? channel) is var source && From.IsLuminance && source <= Channel.Blue ? Channel.Red : source;

    internal bool IsSameAs(in Conversion other) =>
        From == other.From && To == other.To && steps == other.Steps && transfer == other.Transfer;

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

    private static class Swaps
    {
        public static readonly Conversion OfTwo = Between("r8g8", "g8r8"), OfFour = Between("r8g8b8a8", "a8b8g8r8");

        private static Conversion Between(string from, string to) =>
            new(new(from, ChannelType.UnsignedNormalized), new(to, ChannelType.UnsignedNormalized));
    }
}
