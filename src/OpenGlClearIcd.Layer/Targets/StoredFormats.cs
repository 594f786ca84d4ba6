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

    /// <summary>The client pixels that carry a format's texels without loss, and that OpenGL ES accepts for it.</summary>
    public static ClientFormat ForUpload(Format stored) => ClientFormat.Get(UploadFormat(stored), UploadType(stored));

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

    private static GLenum UploadFormat(Format stored) => (stored.BaseFormat, stored.IsInteger) switch
    {
        (GL_INTENSITY, false) => GL_LUMINANCE,
        (GL_INTENSITY or GL_LUMINANCE, true) => GL_LUMINANCE_INTEGER_EXT,
        (GL_LUMINANCE_ALPHA, true) => GL_LUMINANCE_ALPHA_INTEGER_EXT,
        (GL_ALPHA, true) => GL_ALPHA_INTEGER,
        (GL_RED, true) => GL_RED_INTEGER,
        (GL_RG, true) => GL_RG_INTEGER,
        (GL_RGB, true) => GL_RGB_INTEGER,
        (GL_RGBA, true) => GL_RGBA_INTEGER,
        _ => stored.Name is GL_BGRA8_EXT ? GL_BGRA : stored.BaseFormat,
    };

    private static GLenum UploadType(Format stored)
    {
        ChannelType type = stored.Layout.Type;
        bool isSigned = type is ChannelType.SignedNormalized or ChannelType.SignedInteger;
        int first = stored.Bits(stored.Layout.PresentChannels[0]);
        return (stored.BaseFormat, stored.Bits(Channel.Green), stored.Bits(Channel.Alpha)) switch
        {
            (GL_DEPTH_STENCIL, _, _) => type == ChannelType.Float ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT_24_8,
            (GL_STENCIL_INDEX, _, _) => first <= 8 ? GL_UNSIGNED_BYTE : GL_UNSIGNED_SHORT,
            (GL_RGB, 6, _) => GL_UNSIGNED_SHORT_5_6_5,
            (GL_RGB, 9, _) => GL_UNSIGNED_INT_5_9_9_9_REV,
            (GL_RGB, 11, _) => GL_UNSIGNED_INT_10F_11F_11F_REV,
            (GL_RGBA, 4, 4) => GL_UNSIGNED_SHORT_4_4_4_4,
            (GL_RGBA, 5, 1) => GL_UNSIGNED_SHORT_5_5_5_1,
            (GL_RGBA, 10, 2) => GL_UNSIGNED_INT_2_10_10_10_REV,
            _ when type == ChannelType.Float => first == 16 ? GL_HALF_FLOAT : GL_FLOAT,
            _ when first == 8 => isSigned ? GL_BYTE : GL_UNSIGNED_BYTE,
            _ when first == 16 => isSigned ? GL_SHORT : GL_UNSIGNED_SHORT,
            _ when first >= 24 => isSigned ? GL_INT : GL_UNSIGNED_INT,
            _ => GL_FLOAT,
        };
    }
}
