namespace OpenGlClearIcd.Driver;

/// <summary>Immutable storage (section 8.19) and multisample images (section 8.8).</summary>
[Commands]
public static class TexStorageCommands
{
    [Implements(GLCommand.glTextureStorage1D)]
    public static void TexStorage1D(Context gl, ObjectRef texture, int levels, GLenum internalFormat, int width) =>
        Storage(gl, 1, texture, levels, internalFormat, new(width, 1, 1));

    [Implements(GLCommand.glTextureStorage2D)]
    public static void TexStorage2D(Context gl, ObjectRef texture, int levels, GLenum internalFormat, int width, int height) =>
        Storage(gl, 2, texture, levels, internalFormat, new(width, height, 1));

    [Implements(GLCommand.glTextureStorage3D)]
    public static void TexStorage3D(Context gl, ObjectRef texture, int levels, GLenum internalFormat, int width, int height, int depth) =>
        Storage(gl, 3, texture, levels, internalFormat, new(width, height, depth));

    [Implements(GLCommand.glTextureStorage2DMultisample)]
    public static void TexStorage2DMultisample(
        Context gl, ObjectRef texture, int samples, GLenum internalFormat, int width, int height, bool isFixed) =>
        Multisample(gl, 2, texture, samples, internalFormat, new(width, height, 1), isFixed, immutable: true);

    [Implements(GLCommand.glTextureStorage3DMultisample)]
    public static void TexStorage3DMultisample(
        Context gl, ObjectRef texture, int samples, GLenum internalFormat, int width, int height, int depth, bool isFixed) =>
        Multisample(gl, 3, texture, samples, internalFormat, new(width, height, depth), isFixed, immutable: true);

    public static void TexImage2DMultisample(
        Context gl, ObjectRef texture, int samples, GLenum internalFormat, int width, int height, bool isFixed) =>
        Multisample(gl, 2, texture, samples, internalFormat, new(width, height, 1), isFixed, immutable: false);

    public static void TexImage3DMultisample(
        Context gl, ObjectRef texture, int samples, GLenum internalFormat, int width, int height, int depth, bool isFixed) =>
        Multisample(gl, 3, texture, samples, internalFormat, new(width, height, depth), isFixed, immutable: false);

    /// <summary>The texture is null for a proxy target.</summary>
    private static (Texture? Texture, TextureKind Kind) Select(Context gl, ObjectRef which, int dimensions, bool multisample)
    {
        TextureKind? proxy = TextureKind.FindProxy(which.Target, gl.Api);
        Texture? texture = proxy is null ? TextureUnits.Select(gl, which) : null;
        TextureKind kind = proxy ?? texture!.Kind;
        return !kind.IsBuffer && kind.Dimensions == dimensions && kind.IsMultisample == multisample
            ? (texture, kind)
            : throw which.Unsuitable(kind.Target);
    }

    private static void Storage(Context gl, int dimensions, ObjectRef which, int levels, GLenum internalFormat, Box size)
    {
        (Texture? texture, TextureKind kind) = Select(gl, which, dimensions, multisample: false);
        if (FormatTable.FindSized(internalFormat) is not { } format || !format.Allows(FormatUses.Texture, gl.Api))
            throw GLException.InvalidEnum(internalFormat);
        MakeImmutable(gl, texture, new(kind, internalFormat, format, size), levels);
    }

    private static void Multisample(
        Context gl, int dimensions, ObjectRef which, int samples, GLenum internalFormat, Box size, bool isFixed, bool immutable)
    {
        (Texture? texture, TextureKind kind) = Select(gl, which, dimensions, multisample: true);
        if (samples < 1)
            throw GLException.InvalidValue("samples is not positive");
        Format? format = immutable ? FormatTable.FindSized(internalFormat) : Renderbuffer.FindFormat(internalFormat, gl.Api);
        if (format is null || !format.Allows(FormatUses.Render, gl.Api))
            throw GLException.InvalidEnum(internalFormat);
        if (texture is null && samples > Limits.Samples)
        {
            gl.Textures.Proxies[(kind, 0)] = null;
            return;
        }
        ImageSpec spec = new(kind, internalFormat, format, size, ImageRules.RoundSamples(samples, gl.Api), isFixed);
        if (immutable)
        {
            MakeImmutable(gl, texture, spec, levels: 1);
            return;
        }
        ImageRules.Validate(spec, 0, gl.Api);
        if (texture is null)
        {
            ImageRules.SetProxy(gl, 0, spec);
            return;
        }
        ImageRules.RequireFit(spec, 0);
        texture.RequireMutable();
        texture.Replace(gl.Shared, 0, 0, spec.Allocate());
    }

    private static void MakeImmutable(Context gl, Texture? texture, ImageSpec spec, int levels)
    {
        TextureKind kind = spec.Kind;
        if (spec.Bounds.IsEmpty || levels < 1)
            throw GLException.InvalidValue("levels, width, height or depth is less than 1");
        ImageRules.Validate(spec, 0, gl.Api);
        if (levels > Math.Min(kind.ChainLength(spec.Bounds), kind.Levels))
            throw GLException.InvalidOperation("there are more levels than the size allows");
        ImageSpec At(int level) => spec with { Bounds = kind.Reduce(spec.Bounds, level) };
        if (texture is null)
        {
            ImageRules.SetProxy(gl, 0, spec);
            for (int level = 1; level < kind.Levels; level++)
                gl.Textures.Proxies[(kind, level)] = level < levels && gl.Textures.Proxies[(kind, 0)] is not null ? At(level) : null;
            return;
        }
        if (texture.Name == 0)
            throw GLException.InvalidOperation("the default texture cannot be made immutable");
        texture.RequireMutable();
        ImageRules.RequireFit(spec, 0);
        TextureImage[] images = new TextureImage[levels * kind.Faces];
        for (int i = 0; i < images.Length; i++)
            images[i] = At(i / kind.Faces).Allocate();
        texture.MakeImmutable(gl.Shared, images, levels, new(0, levels, 0, kind.IsArray ? images[0].Texels.Layers : kind.Faces));
    }
}
