namespace OpenGlClearIcd.Pixels;

/// <summary>What an internal format may be used for.</summary>
[Flags]
public enum FormatUses
{
    None = 0,
    Texture = 1,

    /// <summary>A renderbuffer or framebuffer attachment.</summary>
    Render = 2,

    /// <summary>A buffer texture or a buffer clear (table 8.24).</summary>
    Buffer = 4,
}

/// <summary>One row of <see cref="FormatTable"/>: a sized or compressed internal format.</summary>
public sealed class Format
{
    /// <param name="fields">See <see cref="TexelLayout(string, ChannelType)"/>.</param>
    public Format(GLenum name, string fields, ChannelType type)
    {
        Name = name;
        Layout = new(fields, type);
        BaseFormat = Layout.Channels switch
        {
            Channels.Red => fields[0] switch { 'l' => GL_LUMINANCE, 'i' => GL_INTENSITY, _ => GL_RED },
            Channels.Red | Channels.Alpha => GL_LUMINANCE_ALPHA,
            Channels.Red | Channels.Green => GL_RG,
            Channels.Red | Channels.Green | Channels.Blue => GL_RGB,
            Channels.Alpha => GL_ALPHA,
            Channels.Depth => GL_DEPTH_COMPONENT,
            Channels.Stencil => GL_STENCIL_INDEX,
            Channels.DepthStencil => GL_DEPTH_STENCIL,
            Channels.Index => GL_COLOR_INDEX,
            _ => GL_RGBA,
        };
    }

    public GLenum Name { get; }

    public GLenum BaseFormat { get; }

    /// <summary>The texel as stored; for a compressed format, as it would be decoded.</summary>
    public TexelLayout Layout { get; }

    public FormatUses DesktopUses { get; init; }

    public FormatUses ESUses { get; init; }

    public bool IsSrgb { get; init; }

    /// <summary>Bytes per block, or 0 if the format is not compressed.</summary>
    public int BlockSize { get; init; }

    /// <summary>Formats of one class can view each other's storage (table 8.30); GL_NONE if only the same format can.</summary>
    public GLenum ViewClass { get; init; }

    public bool IsCompressed => BlockSize != 0;

    /// <summary>The texels across and up a stored element.</summary>
    public (int Width, int Height) Block { get; init; } = (1, 1);

    /// <summary>Bytes per stored element: a texel, or a compressed block.</summary>
    public int ElementSize => IsCompressed ? BlockSize : Layout.Size;

    public Channels Channels => Layout.Channels;

    public bool IsColor => (Channels & Channels.DepthStencil) == 0;

    public bool HasDepth => (Channels & Channels.Depth) != 0;

    public bool HasStencil => (Channels & Channels.Stencil) != 0;

    public bool IsInteger => Layout.IsInteger;

    public bool IsFixedPoint => Layout.Type is ChannelType.UnsignedNormalized or ChannelType.SignedNormalized;

    /// <summary>Alpha, luminance and intensity formats, which the core profile removed.</summary>
    public bool IsLegacy => BaseFormat is GL_ALPHA or GL_LUMINANCE or GL_LUMINANCE_ALPHA or GL_INTENSITY;

    public bool Allows(FormatUses use, GLApi api) => api switch
    {
        GLApi.ES => (ESUses & use) == use,
        _ => (DesktopUses & use) == use && !(IsLegacy && api == GLApi.Core),
    };

    /// <summary>The stored elements that an area of texels touches.</summary>
    public Rect BlocksAround(Rect area)
    {
        (int width, int height) = Block;
        if ((width, height) == (1, 1))
            return area;
        (int x, int y) = (area.X / width, area.Y / height);
        return new(x, y, (int)((area.Right + width - 1) / width) - x, (int)((area.Top + height - 1) / height) - y);
    }

    public int Bits(Channel channel) => Layout[channel].Bits;

    /// <summary>The channel's type as the queries name it, such as GL_UNSIGNED_NORMALIZED.</summary>
    public GLenum ComponentType(Channel channel) => Layout[channel].Type switch
    {
        ChannelType.None => GL_NONE,
        ChannelType.UnsignedNormalized => GL_UNSIGNED_NORMALIZED,
        ChannelType.SignedNormalized => GL_SIGNED_NORMALIZED,
        ChannelType.UnsignedInteger or ChannelType.UnsignedIndex => GL_UNSIGNED_INT,
        ChannelType.SignedInteger or ChannelType.SignedIndex => GL_INT,
        _ => GL_FLOAT,
    };

    public override string ToString() => Name.Name();
}
