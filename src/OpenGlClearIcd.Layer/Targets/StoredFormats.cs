namespace OpenGlClearIcd.Layer;

/// <summary>An image's format as the driver's queries report it. Luminance and intensity count as red.</summary>
/// <param name="InternalFormat">GL_NONE if it was not asked for.</param>
internal readonly record struct ReportedFormat(
    GLenum InternalFormat, GLenum ComponentType, int Red = 0, int Green = 0, int Blue = 0, int Alpha = 0, int Depth = 0, int Stencil = 0)
{
    public bool IsSrgb { get; init; }

    public bool IsCompressed { get; init; }

    public bool IsEmpty => (Red | Green | Blue | Alpha | Depth | Stencil) == 0;

    public int this[Channel channel] => ((ReadOnlySpan<int>)[Red, Green, Blue, Alpha, Depth, Stencil, 0])[(int)channel];
}

/// <summary>Describes what a driver really stores, which may have more or fewer bits than the internal format names.</summary>
internal static class StoredFormats
{
    private static readonly Dictionary<ReportedFormat, Format> Known = [];

    public static Format Describe(in ReportedFormat reported)
    {
        lock (Known)
            return Known.TryGetValue(reported, out Format? format) ? format : Known[reported] = Create(reported);
    }

    /// <summary>A format that loses nothing of any colour for a buffer with that type of component.</summary>
    public static Format AnyColor(GLenum componentType) =>
        FormatTable.Get(componentType switch { GL_INT => GL_RGBA32I, GL_UNSIGNED_INT => GL_RGBA32UI, _ => GL_RGBA32F });

    private static Format Create(ReportedFormat reported)
    {
        ChannelType type = reported.ComponentType switch
        {
            GL_SIGNED_NORMALIZED => ChannelType.SignedNormalized,
            GL_FLOAT => ChannelType.Float,
            GL_INT => ChannelType.SignedInteger,
            GL_UNSIGNED_INT => ChannelType.UnsignedInteger,
            _ => ChannelType.UnsignedNormalized,
        };
        Format? named = FormatTable.Find(reported.InternalFormat);
        if (reported.IsCompressed)
            return named is { IsCompressed: true } ? named : new(reported.InternalFormat, "r8", type) { BlockSize = 1 };
        if (named is not null && (Matches(named, reported, type) || named.Layout.Type == ChannelType.SharedExponent))
            return named;
        foreach (Format row in named is null ? FormatTable.All : [])
        {
            if (Matches(row, reported, type))
                return row;
        }

        // A field each in the next whole type, so that none straddles the halves of a texel.
        string fields = "";
        char red = named?.BaseFormat switch { GL_LUMINANCE or GL_LUMINANCE_ALPHA => 'l', GL_INTENSITY => 'i', _ => 'r' };
        for (Channel channel = Channel.Red; channel <= Channel.Stencil; channel++)
        {
            if (reported[channel] is > 0 and var bits && (named is null || named.Bits(channel) > 0))
                fields += $"{$"{red}gbads"[(int)channel]}{bits}x{(bits <= 8 ? 8 : bits <= 16 ? 16 : 32) - bits}";
        }
        return new(reported.InternalFormat, fields, type) { IsSrgb = reported.IsSrgb };
    }

    private static bool Matches(Format row, in ReportedFormat reported, ChannelType type)
    {
        for (Channel channel = Channel.Red; channel <= Channel.Index; channel++)
        {
            if (row.Bits(channel) != reported[channel])
                return false;
        }
        return !row.IsCompressed && row.IsSrgb == reported.IsSrgb && (row.Layout.Type == type || row.Channels == Channels.Stencil);
    }
}
