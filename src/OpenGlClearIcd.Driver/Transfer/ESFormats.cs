namespace OpenGlClearIcd.Driver;

/// <summary>OpenGL ES converts between few formats. Section and table numbers are those of OpenGL ES 3.2.</summary>
public static class ESFormats
{
    /// <summary>The sized format that an unsized one stands for (table 8.3 and the OES float and depth extensions).</summary>
    public static GLenum Effective(GLenum internalFormat, GLenum type) =>
        (internalFormat, type) switch
        {
            (GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4) => GL_RGBA4,
            (GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1) => GL_RGB5_A1,
            (GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV) => GL_RGB10_A2,
            (GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV) => GL_RGB10,
            (GL_RGB, GL_UNSIGNED_SHORT_5_6_5) => GL_RGB565,
            (GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT) => GL_DEPTH_COMPONENT16,
            (_, GL_FLOAT or GL_HALF_FLOAT_OES) => (internalFormat, type == GL_FLOAT) switch
            {
                (GL_RGBA, var full) => full ? GL_RGBA32F : GL_RGBA16F,
                (GL_RGB, var full) => full ? GL_RGB32F : GL_RGB16F,
                (GL_RG, var full) => full ? GL_RG32F : GL_RG16F,
                (GL_RED, var full) => full ? GL_R32F : GL_R16F,
                (GL_ALPHA, var full) => full ? GL_ALPHA32F_ARB : GL_ALPHA16F_ARB,
                (GL_LUMINANCE, var full) => full ? GL_LUMINANCE32F_ARB : GL_LUMINANCE16F_ARB,
                (GL_LUMINANCE_ALPHA, var full) => full ? GL_LUMINANCE_ALPHA32F_ARB : GL_LUMINANCE_ALPHA16F_ARB,
                _ => internalFormat,
            },
            _ => internalFormat,
        };

    /// <summary>Tables 8.2 and 8.3. An unsized format takes each of its types, whichever one chose its sizes.</summary>
    public static bool CanUpload(ClientFormat client, GLenum internalFormat)
    {
        Format format = FormatTable.Find(Effective(internalFormat, client.Type))!;
        ClientFormat natural = NaturalClientFormat.Of(format);
        bool isNatural = client.Type == natural.Type && format.Name != GL_RGB10;
        return !format.IsCompressed && client.Format == natural.Format && (isNatural || client.Type switch
        {
            GL_UNSIGNED_BYTE => format.Name is GL_RGB5_A1 or GL_RGBA4 or GL_RGB565,
            GL_UNSIGNED_INT_2_10_10_10_REV => format.Name is GL_RGB5_A1 or GL_RGB565 or GL_RGB8 or GL_RGB10,
            GL_UNSIGNED_INT => format.Name == GL_DEPTH_COMPONENT16,
            GL_FLOAT or GL_HALF_FLOAT or GL_HALF_FLOAT_OES =>
                natural.Type is GL_HALF_FLOAT or GL_UNSIGNED_INT_10F_11F_11F_REV or GL_UNSIGNED_INT_5_9_9_9_REV,
            _ => false,
        });
    }

    /// <summary>Section 16.1.2, with EXT_read_format_bgra and NV_read_depth_stencil.</summary>
    public static bool CanRead(ClientFormat client, Format format) => client == NaturalClientFormat.Of(format) || format.Layout.Type switch
    {
        _ when !client.IsColor => client.Format == GL_STENCIL_INDEX ? client.Type == GL_UNSIGNED_BYTE : client.Layout.Type switch
        {
            ChannelType.Float => format.Layout.Type == ChannelType.Float && client.ElementSize == 4,
            _ => format.Layout.Type != ChannelType.Float && client.Type is GL_UNSIGNED_SHORT or GL_UNSIGNED_INT or GL_UNSIGNED_INT_24_8,
        },
        ChannelType.SignedInteger => client is { Format: GL_RGBA_INTEGER, Type: GL_INT },
        ChannelType.UnsignedInteger => client is { Format: GL_RGBA_INTEGER, Type: GL_UNSIGNED_INT },
        ChannelType.Float => client is { Format: GL_RGBA, Type: GL_FLOAT },
        _ => client is { Format: GL_RGBA or GL_BGRA, Type: GL_UNSIGNED_BYTE }
            or { Format: GL_BGRA, Type: GL_UNSIGNED_SHORT_4_4_4_4_REV or GL_UNSIGNED_SHORT_1_5_5_5_REV }
            || (client is { Format: GL_RGBA, Type: GL_UNSIGNED_SHORT } && format.Bits(Channel.Red) == 16),
    };

    /// <summary>The extensions that give unsized GL_RGBA 32-bit floats or 10-bit channels do not make it renderable.</summary>
    public static bool CanRenderTo(ImageSpec spec) =>
        spec.InternalFormat != GL_RGBA || spec.Format.Bits(Channel.Red) is not (10 or 32);

    /// <summary>Section 8.14.4: a sized format must be colour-renderable and filterable, which 32-bit floats are not.</summary>
    public static bool CanGenerateMipmaps(Format format) =>
        format.IsColor && format.Allows(FormatUses.Render, GLApi.ES) && format.Bits(Channel.Red) < 32;

    /// <summary>Section 8.6: a copy from the framebuffer may drop channels, but neither invent nor re-encode them.</summary>
    public static bool CanCopy(Format source, Format target) =>
        target.IsColor && !target.IsCompressed && (target.Channels & ~source.Channels) == 0
        && source.Layout.Type == target.Layout.Type && source.IsSrgb == target.IsSrgb;

    /// <summary>Section 8.6: a new image of a sized format has the source's sizes, and an unsized one has at most 8 bits.</summary>
    public static bool CanSpecifyFrom(Format source, ImageSpec spec)
    {
        if (spec.InternalFormat != spec.Format.Name)
            return source.Bits(Channel.Red) <= 8;
        for (Channel channel = Channel.Red; channel <= Channel.Alpha; channel++)
        {
            if (spec.Format.Bits(channel) is > 0 and var bits && bits != source.Bits(channel))
                return false;
        }
        return true;
    }
}
