namespace OpenGlClearIcd.Layer;

/// <summary>Picks the client pixels that a format's texels are read as without loss, and that OpenGL ES accepts for it.</summary>
internal static class ReadFormat
{
    /// <param name="part">The colour, depth or stencil of the format.</param>
    public static ClientFormat Of(Format stored, Channels part, bool isES)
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
}
