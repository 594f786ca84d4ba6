namespace OpenGlClearIcd.Pixels;

/// <summary>The format and type that carry an internal format's texels without loss, and where possible without conversion.</summary>
public static class NaturalClientFormat
{
    public static ClientFormat Of(Format format) => ClientFormat.Get(FormatOf(format), TypeOf(format));

    private static GLenum FormatOf(Format format) => (format.BaseFormat, format.IsInteger) switch
    {
        _ when format.Name == GL_BGRA8_EXT => GL_BGRA,
        (GL_INTENSITY, false) => GL_RED,
        (var name, false) => name,
        (GL_RED or GL_INTENSITY, _) => GL_RED_INTEGER,
        (GL_RG, _) => GL_RG_INTEGER,
        (GL_RGB, _) => GL_RGB_INTEGER,
        (GL_ALPHA, _) => GL_ALPHA_INTEGER,
        (GL_LUMINANCE, _) => GL_LUMINANCE_INTEGER_EXT,
        (GL_LUMINANCE_ALPHA, _) => GL_LUMINANCE_ALPHA_INTEGER_EXT,
        _ => GL_RGBA_INTEGER,
    };

    // By the bits, not the name: the layer describes a real driver's images as they are stored.
    private static GLenum TypeOf(Format format) => (format.BaseFormat, format.Bits(Channel.Green), format.Bits(Channel.Alpha)) switch
    {
        (GL_RGB, 3, _) => GL_UNSIGNED_BYTE_3_3_2,
        (GL_RGB, 6, _) => GL_UNSIGNED_SHORT_5_6_5,
        (GL_RGB, 9, _) => GL_UNSIGNED_INT_5_9_9_9_REV,
        (GL_RGB, 11, _) => GL_UNSIGNED_INT_10F_11F_11F_REV,
        (GL_RGBA, 4, 4) => GL_UNSIGNED_SHORT_4_4_4_4,
        (GL_RGBA, 5, 1) => GL_UNSIGNED_SHORT_5_5_5_1,
        (GL_RGBA, 10, 2) => GL_UNSIGNED_INT_2_10_10_10_REV,
        (GL_DEPTH_STENCIL, _, _) => format.IsFixedPoint ? GL_UNSIGNED_INT_24_8 : GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
        _ => (format.Layout.Type, format.Bits(format.Layout.PresentChannels[0])) switch
        {
            (ChannelType.Float, var bits) => bits == 16 ? GL_HALF_FLOAT : GL_FLOAT,
            (ChannelType.SignedNormalized or ChannelType.SignedInteger, var bits) => bits <= 8 ? GL_BYTE : bits <= 16 ? GL_SHORT : GL_INT,
            (_, var bits) => bits <= 8 ? GL_UNSIGNED_BYTE : bits <= 16 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
        },
    };
}
