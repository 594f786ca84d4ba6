namespace OpenGlClearIcd.Clears;

/// <summary>One level of a texture, as section 8.21 addresses it.</summary>
/// <param name="Format">Null if the level is not defined; for a cube map, if a face that the clear needs is not.</param>
/// <param name="Bounds">
/// Starts at minus the border. The layers of a 1D array run along y; those of other arrays, and cube faces, along z.
/// </param>
public readonly record struct TextureLevelShape(GLenum Target, Format? Format, Box Bounds);

/// <summary>The fill for a texture level or a buffer object, with the value that its texel was rounded from.</summary>
public readonly record struct DataFill(Format Format, Fill Fill, TexelValue Value);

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
        return Convert(box, stored, client, data);
    }

    internal static DataFill Convert(Box box, Format stored, ClientFormat client, void* data)
    {
        if (data == null)
            return new(stored, new(box, default), default);
        Conversion conversion = new(client.Layout, stored.Layout, ConversionSteps.ClampDepth); // section 8.5
        Texel pixel = Texel.Load(data, client.Layout.Size);
        return new(stored, new(box, new(conversion.Convert(pixel))), conversion.Evaluate(pixel));
    }
}
