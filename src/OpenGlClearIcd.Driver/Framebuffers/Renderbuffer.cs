namespace OpenGlClearIcd.Driver;

/// <summary>A renderbuffer object (section 9.2.4).</summary>
public sealed class Renderbuffer(uint name, GLApi api) : GLObject(name)
{
    public Image? Image { get; private set; }

    /// <summary>As the program named it.</summary>
    public GLenum InternalFormat { get; private set; } = api == GLApi.ES ? GL_RGBA4 : GL_RGBA;

    /// <summary>The format that is stored for <paramref name="internalFormat"/>, or null if that is not renderable.</summary>
    public static Format? FindFormat(GLenum internalFormat, GLApi api)
    {
        // EXT_texture_format_BGRA8888 has the only unsized format that OpenGL ES takes here.
        Format? format = api == GLApi.ES && internalFormat != GL_BGRA
            ? FormatTable.FindSized(internalFormat)
            : FormatTable.Find(internalFormat);
        bool isTextureOnlyName = (uint)internalFormat <= 4 || FormatTable.IsGenericCompressed(internalFormat);
        return format is not null && !isTextureOnlyName && format.Allows(FormatUses.Render, api) ? format : null;
    }

    public void Replace(GLenum internalFormat, Image image)
    {
        Image?.Dispose();
        (InternalFormat, Image) = (internalFormat, image);
    }

    protected override void Destroy() => Image?.Dispose();
}
