namespace OpenGlClearIcd.Driver;

/// <summary>The formats of image units (tables 8.33 and 8.34).</summary>
internal static class ImageUnitFormats
{
    /// <summary>They are the linear formats that can be viewed and drawn to, and whose texel size is a power of two.</summary>
    public static bool Contains(Format? format) => format is { ViewClass: not GL_NONE, IsSrgb: false }
        && format.Allows(FormatUses.Render, GLApi.Core) && int.IsPow2(format.ElementSize);

    public static GLenum ClassOf(Format format)
    {
        uint fewerChannels = format.BaseFormat switch { GL_RED => 2, GL_RG => 1, _ => 0 };
        return format.Bits(Channel.Red) switch
        {
            32 => GL_IMAGE_CLASS_4_X_32 + fewerChannels,
            16 => GL_IMAGE_CLASS_4_X_16 + fewerChannels,
            8 => GL_IMAGE_CLASS_4_X_8 + fewerChannels,
            11 => GL_IMAGE_CLASS_11_11_10,
            _ => GL_IMAGE_CLASS_10_10_10_2,
        };
    }
}
