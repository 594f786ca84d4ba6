namespace OpenGlClearIcd.Driver;

/// <summary>glTextureView (section 8.18). A view owns the planes that it shows, together with the original.</summary>
[Commands]
public static class TextureViewCommands
{
    public static void TextureView(
        Context gl, uint name, GLenum target, uint originalName, GLenum internalFormat, uint minLevel, uint levelCount,
        uint minLayer, uint layerCount)
    {
        if (name == 0)
            throw GLException.InvalidValue("texture is zero");
        Texture original = gl.Shared.Textures.Require(originalName, ErrorCode.InvalidValue);
        if (!gl.Shared.Textures.IsInUse(name) || gl.Shared.Textures.Find(name) is not null)
            throw GLException.InvalidOperation("texture must be a generated name that has never been bound");
        if (!original.IsImmutable)
            throw GLException.InvalidOperation("the original's storage is not immutable");
        if (TextureKind.Find(target, gl.Api) is not { } kind || !CanView(original.Kind, kind))
            throw GLException.InvalidOperation($"a {original.Kind.Target.Name()} cannot be viewed as {target.Name()}");
        if (FormatTable.FindSized(internalFormat) is not { } format || !format.Allows(FormatUses.Texture, gl.Api)
            || !AreCompatible(original[0]!.Spec.Format, format))
            throw GLException.InvalidOperation($"{original[0]!.Spec.Format} cannot be viewed as {internalFormat.Name()}");

        int firstLevel = Check.Index(minLevel, original.View.Levels), firstLayer = Check.Index(minLayer, original.View.Layers);
        int levels = (int)Math.Min(levelCount, original.View.Levels - firstLevel);
        int layers = (int)Math.Min(layerCount, original.View.Layers - firstLayer);
        if (kind.IsCubeShaped ? (kind.IsArray ? layers % 6 != 0 : layers != 6) : !kind.IsArray && layerCount != 1)
            throw GLException.InvalidValue($"{target.Name()} cannot have that number of layers");
        if (kind.IsCubeShaped && original[firstLevel]!.Texels is var first && first.Width != first.Height)
            throw GLException.InvalidOperation("cube faces are square");
        if (levels == 0)
            throw GLException.InvalidValue("numlevels is zero");

        TextureImage[] images = new TextureImage[levels * kind.Faces];
        for (int i = 0; i < images.Length; i++)
        {
            (int level, int face) = Math.DivRem(i, kind.Faces);
            TextureImage model = original[firstLevel + level]!;
            Plane[] planes = original.PlanesOf(firstLevel + level);
            Image texels = model.Texels.View(format, kind.Axes == 3 ? planes : planes.AsSpan(firstLayer + face, kind.IsArray ? layers : 1));
            Box bounds = kind.Axes == 1 ? new(texels.Width, texels.Layers, 1) : new(texels.Width, texels.Height, texels.Layers);
            images[i] = new(model.Spec with { Kind = kind, InternalFormat = internalFormat, Format = format, Bounds = bounds }, texels);
        }
        Texture view = new(name, kind, gl.Api);
        ViewRange range = new(original.View.MinLevel + firstLevel, levels, original.View.MinLayer + firstLayer, layers);
        view.MakeImmutable(gl.Shared, images, original.ImmutableLevels, range);
        gl.Shared.Textures.Add(view);
    }

    /// <summary>Table 8.30.</summary>
    internal static bool AreCompatible(Format a, Format b) => a == b || (a.ViewClass != GL_NONE && a.ViewClass == b.ViewClass);

    /// <summary>Table 8.29.</summary>
    private static bool CanView(TextureKind original, TextureKind view) =>
        !view.IsBuffer && original.Axes == view.Axes && original.IsMultisample == view.IsMultisample
            && original.HasMipmaps == view.HasMipmaps
        && (!view.IsCubeShaped || original.HasLayers);
}
