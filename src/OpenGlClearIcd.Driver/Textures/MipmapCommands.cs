namespace OpenGlClearIcd.Driver;

/// <summary>Mipmap generation (sections 8.14.4 and 8.14.5), with a box filter in linear colour.</summary>
[Commands]
public static class MipmapCommands
{
    [Implements(GLCommand.glGenerateTextureMipmap)]
    public static void GenerateMipmap(Context gl, ObjectRef which)
    {
        Texture texture = TextureUnits.Select(gl, which);
        if (!texture.Kind.HasMipmaps)
            throw which.Unsuitable(texture.Kind.Target);
        if (texture.FindVolume(texture.BaseLevel) is not { } first)
        {
            if (texture.Kind.IsCubeShaped)
                throw GLException.InvalidOperation("the cube map is not complete");
            return;
        }
        Format format = first.Format;
        bool isUnsized = first.Spec.InternalFormat != format.Name;
        if (!CanFilter(format) || (gl.IsES && !isUnsized && !ESFormats.CanGenerateMipmaps(format)))
            throw GLException.InvalidOperation($"{format} cannot be filtered");
        for (int face = 0; face < texture.Kind.Faces; face++)
            Generate(gl, texture, face);
    }

    /// <summary>GL_GENERATE_MIPMAP: a change to the base level remakes the others.</summary>
    internal static void LevelChanged(Context gl, ImageTarget target, int level)
    {
        Texture texture = target.Texture;
        if (gl.Api != GLApi.Compatibility || texture.Parameters.Integer(GL_GENERATE_MIPMAP) == 0 || level != texture.BaseLevel)
            return;
        for (int face = target.Face ?? 0; face < (target.Face + 1 ?? texture.Kind.Faces); face++)
        {
            if (texture[level, face] is { } image && CanFilter(image.Spec.Format))
                Generate(gl, texture, face);
        }
    }

    private static bool CanFilter(Format format) => !format.IsInteger && !format.HasStencil;

    private static void Generate(Context gl, Texture texture, int face)
    {
        ImageSpec first = texture[texture.BaseLevel, face]!.Spec;
        ImageRules.RequireCodec(first.Format);
        if (first.Bounds.IsEmpty)
            return;
        for (int level = texture.BaseLevel + 1, last = texture.LastLevelFor(first); level <= last; level++)
        {
            ImageSpec spec = first with { Bounds = texture.Kind.Reduce(first.Bounds, level - texture.BaseLevel) };
            if (texture[level, face]?.Spec != spec)
                texture.Replace(gl.Shared, level, face, spec.Allocate());
            Reduce(texture[level - 1, face]!.Texels, texture[level, face]!.Texels);
        }
    }

    private static void Reduce(Image source, Image target)
    {
        Format format = source.Format;
        Conversion conversion = new(
            format.Layout, format.Layout, format.IsSrgb ? ConversionSteps.DecodeSrgb | ConversionSteps.EncodeSrgb : 0);
        int step = source.Layers == target.Layers ? 1 : 2;
        for (int layer = 0; layer < target.Layers; layer++)
        {
            using DecodedArea near = new(format, source[Math.Min(step * layer, source.Layers - 1)], source.Bounds);
            using DecodedArea far = new(format, source[Math.Min(step * layer + step - 1, source.Layers - 1)], source.Bounds);
            using DecodedArea reduced = new(format, target[layer], target.Bounds);
            Resampler.Reduce(near.Plane, far.Plane, near.Area, reduced.Plane, reduced.Area, conversion);
            reduced.Commit();
        }
    }
}
