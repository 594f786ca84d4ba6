namespace OpenGlClearIcd.Clears;

/// <summary>One level of a texture, as section 8.21 addresses it.</summary>
/// <param name="Format">Null if the level is not defined; for a cube map, if a face that the clear needs is not.</param>
/// <param name="Bounds">
/// Starts at minus the border. The layers of a 1D array run along y; those of other arrays, and cube faces, along z.
/// </param>
public readonly record struct TextureLevelShape(GLenum Target, Format? Format, Box Bounds);

/// <summary>The fill for a texture level or a buffer object.</summary>
/// <param name="Pixel">The program's data, in <paramref name="Given"/>, which is null for zeros.</param>
public readonly record struct DataFill(Format Format, Fill Fill, TexelLayout? Given, Texel Pixel)
{
    /// <summary>What the texel was rounded from. Only a verifier asks.</summary>
    public TexelValue Value => Given is null ? default : TextureClear.ConversionOf(Given, Format).Evaluate(Pixel);
}

/// <summary>The rules of glClearTexImage and glClearTexSubImage (section 8.21). No context state affects them.</summary>
public static unsafe class TextureClear
{
    /// <summary>The error for a name that is zero, unused, or was generated and never bound.</summary>
    public static GLException NoSuchTexture(uint name) => GLException.InvalidOperation($"{name} is not the name of a texture object");

    /// <summary>The checks that come before the level can be looked at.</summary>
    public static void ValidateLevel(GLenum target, int level, int maxLevels)
    {
        if (target == GL_TEXTURE_BUFFER)
            throw GLException.InvalidOperation("a buffer texture is cleared through its buffer object");
        if ((uint)level >= maxLevels)
            throw GLException.InvalidOperation($"level is outside 0 to {maxLevels - 1}"); // as for any level that is not defined
    }

    /// <param name="region">Null for the whole level.</param>
    /// <param name="data">One pixel in client memory, or null for zeros.</param>
    public static DataFill Plan(in TextureLevelShape level, Box? region, GLenum format, GLenum type, void* data, GLApi api)
    {
        if (level.Format is not { } stored)
            throw GLException.InvalidOperation("the level has not been defined");
        if (stored.IsCompressed)
            throw GLException.InvalidOperation($"{stored} is a compressed format");
        Box box = region ?? level.Bounds;
        if (box.HasNegativeSize)
            throw GLException.InvalidValue("width, height or depth is negative");
        if (!level.Bounds.Contains(box))
            throw GLException.InvalidOperation("the region is not inside the image");

        // Either error is allowed where the type does not suit GL_DEPTH_STENCIL as well. Khronos's suite wants this one.
        if (format == GL_DEPTH_STENCIL && stored.BaseFormat != format)
            throw GLException.InvalidOperation($"{stored} cannot be cleared with {format.Name()} data");
        ClientFormat client = ClientFormat.Get(format, type, api);
        if (client.IsBitmap)
            throw GLException.InvalidEnum(type);
        if (stored.IsColor ? !client.IsColor || format == GL_COLOR_INDEX : format != stored.BaseFormat)
            throw GLException.InvalidOperation($"{stored} cannot be cleared with {format.Name()} data");
        if (stored.IsInteger != client.IsInteger)
            throw GLException.InvalidOperation(
                $"{stored} needs {(stored.IsInteger ? "integer" : "non-integer")} data, not {format.Name()}");
        Fill fill = new(box, new(TexelOf(stored, client, data)));
        return data == null ? new(stored, fill, null, default) : new(stored, fill, client.Layout, Texel.Load(data, client.Layout.Size));
    }

    /// <summary>Section 8.5.</summary>
    internal static Conversion ConversionOf(TexelLayout given, Format stored) => new(given, stored.Layout, ConversionSteps.ClampDepth);

    internal static Texel TexelOf(Format stored, ClientFormat client, void* data) =>
        data == null ? default : ConversionOf(client.Layout, stored).Convert(Texel.Load(data, client.Layout.Size));
}
