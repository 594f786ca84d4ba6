namespace OpenGlClearIcd.Driver;

/// <summary>All that specifies one level of a texture, or one cube face. Proxy textures keep only this.</summary>
/// <param name="InternalFormat">As the program named it.</param>
/// <param name="Bounds">In GL's coordinates: it starts at minus the border, and a 1D array's layers run along y.</param>
public sealed record ImageSpec(
    TextureKind Kind, GLenum InternalFormat, Format Format, Box Bounds, int Samples = 0, bool FixedSampleLocations = true)
{
    public int Border => -Bounds.X;

    public bool LayersRunAlongY => Kind.Target == GL_TEXTURE_1D_ARRAY;

    /// <summary>The size of the stored texels or blocks.</summary>
    public long Bytes
    {
        get
        {
            Rect blocks = Format.BlocksAround(new(Bounds.Width, Bounds.Height));
            return (long)blocks.Width * blocks.Height * Bounds.Depth * Format.ElementSize;
        }
    }

    public TextureImage Allocate()
    {
        if (Bytes > Limits.StorageBytes)
            throw GLException.OutOfMemory($"an image holds at most {Limits.StorageBytes} bytes");
        return new(
            this, new(Format, Bounds.Width, LayersRunAlongY ? 1 : Bounds.Height, LayersRunAlongY ? Bounds.Height : Bounds.Depth, Samples));
    }
}

/// <summary>A specified image and its texels.</summary>
public sealed record TextureImage(ImageSpec Spec, Image Texels);
