namespace OpenGlClearIcd.Layer;

/// <summary>Picks the client pixels that carry a format's texels without loss, and that OpenGL ES accepts for it.</summary>
internal static class TransferFormats
{
    public static ClientFormat ForUpload(Format stored) => ClientFormat.Get(UploadFormat(stored), UploadType(stored));

    /// <param name="part">The colour, depth or stencil of the format.</param>
    public static ClientFormat ForRead(Format stored, Channels part, bool isES)
    {
        int bits = Math.Max(stored.Bits(Channel.Red), stored.Bits(Channel.Alpha));
        (GLenum format, GLenum type) = (part, stored.Layout.Type) switch
        {
            (Channels.Stencil, _) => (GL_STENCIL_INDEX, stored.Bits(Channel.Stencil) <= 8 ? GL_UNSIGNED_BYTE : GL_UNSIGNED_SHORT),
            (Channels.Depth, ChannelType.Float) => (GL_DEPTH_COMPONENT, GL_FLOAT),
            (Channels.Depth, _) => (GL_DEPTH_COMPONENT, stored.Bits(Channel.Depth) <= 16 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT),
            (_, ChannelType.SignedInteger) => (GL_RGBA_INTEGER, GL_INT),
            (_, ChannelType.UnsignedInteger) => (GL_RGBA_INTEGER, GL_UNSIGNED_INT),
            (_, ChannelType.UnsignedNormalized) when bits <= 8 => (GL_RGBA, GL_UNSIGNED_BYTE),
            (_, ChannelType.UnsignedNormalized) when isES => (GL_RGBA, bits == 10 ? GL_UNSIGNED_INT_2_10_10_10_REV : GL_UNSIGNED_SHORT),
            (_, ChannelType.SignedNormalized) when isES => (GL_RGBA, bits <= 8 ? GL_BYTE : GL_SHORT),
            _ => (GL_RGBA, GL_FLOAT),
        };
        return ClientFormat.Get(format, type);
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
