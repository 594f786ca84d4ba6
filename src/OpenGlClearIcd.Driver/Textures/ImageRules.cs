using System.Numerics;

namespace OpenGlClearIcd.Driver;

/// <summary>The checks that all the commands that specify an image share (sections 8.5 and 8.8).</summary>
public static class ImageRules
{
    /// <summary>The format that is stored for <paramref name="internalFormat"/>, or null if the API has no such texture format.</summary>
    public static Format? FindFormat(GLenum internalFormat, TextureKind kind, int border, GLApi api)
    {
        if (api == GLApi.Core && (uint)internalFormat <= 4)
            return null;
        Format? format = (kind.AllowsCompression && border == 0 ? FormatTable.FindCompressed(internalFormat) : null)
            ?? FormatTable.Find(internalFormat);
        return format is not null && format.Allows(FormatUses.Texture, api) ? format : null;
    }

    /// <summary>Throws the errors that hold for proxy targets too.</summary>
    public static void Validate(ImageSpec spec, int level, GLApi api)
    {
        (TextureKind kind, Format format, Box bounds) = (spec.Kind, spec.Format, spec.Bounds);
        Check.Index(level, kind.Levels);
        Check.Index(spec.Border, api == GLApi.Compatibility && kind.HasMipmaps ? 2 : 1, "border");
        Check.Size(bounds);
        if (bounds.Width < -2 * bounds.X || bounds.Height < -2 * bounds.Y || bounds.Depth < -2 * bounds.Z)
            throw GLException.InvalidValue("the image is smaller than its border");
        if (kind.IsCubeShaped && (bounds.Width != bounds.Height || (kind.IsArray && bounds.Depth % 6 != 0)))
            throw GLException.InvalidValue("cube faces are square, and come in sixes");
        if (format.IsCompressed && kind.Dimensions == 1)
            throw GLException.InvalidEnum(spec.InternalFormat, "internalformat");
        if (!Suits(format, kind) || (format.IsCompressed && spec.Border != 0))
            throw GLException.InvalidOperation($"{format} does not go with this target or border");
    }

    public static bool Suits(Format format, TextureKind kind) => kind.Axes == 3
        ? format.IsColor && (!format.IsCompressed || format.ViewClass is GL_VIEW_CLASS_BPTC_UNORM or GL_VIEW_CLASS_BPTC_FLOAT)
        : !format.IsCompressed || kind.AllowsCompression;

    /// <summary>Whether the sizes are within the limits. Past them a proxy is emptied, and any other target is an error.</summary>
    public static bool Fits(ImageSpec spec, int level)
    {
        (TextureKind kind, Box bounds) = (spec.Kind, spec.Bounds);
        int size = (kind.MaxSize >> level) + 2 * spec.Border;
        return bounds.Width <= size && bounds.Height <= (kind.Axes > 1 ? size : Limits.Layers)
            && bounds.Depth <= (kind.Axes > 2 ? size : Limits.Layers);
    }

    public static void RequireFit(ImageSpec spec, int level)
    {
        if (!Fits(spec, level))
            throw GLException.InvalidValue("the image is larger than the limit for its target and level");
    }

    public static void SetProxy(Context gl, int level, ImageSpec spec) =>
        gl.Textures.Proxies[(spec.Kind, level)] = Fits(spec, level) && spec.Bytes <= Limits.StorageBytes ? spec : null;

    /// <summary>The supported sample count for a request: 0, or the next power of two; in OpenGL ES at least 4.</summary>
    public static int RoundSamples(int samples, GLApi api) => samples > Limits.Samples
        ? throw GLException.InvalidOperation($"samples is more than {Limits.Samples}")
        : api == GLApi.ES && samples is 1 or 2 ? 4 : (int)BitOperations.RoundUpToPowerOf2((uint)samples);

    /// <summary>Whether client pixels can be stored in a format (section 8.5).</summary>
    public static void RequireUploadable(ClientFormat client, ImageSpec spec, GLApi api)
    {
        Format format = spec.Format;
        bool hasDepth = client.Layout[Channel.Depth].IsPresent;
        if (client.IsColor != format.IsColor || hasDepth != format.HasDepth || client.IsInteger != format.IsInteger
            || (api == GLApi.ES && !ESFormats.CanUpload(client, spec.InternalFormat)))
            throw GLException.InvalidOperation($"{format} cannot be made from {client.Format.Name()} and {client.Type.Name()}");
    }

    /// <summary>For commands that convert a compressed image's texels.</summary>
    public static void RequireCodec(Format format)
    {
        if (format.IsCompressed && !BlockCodec.Handles(format))
            throw new UnsupportedException($"encoding or decoding {format}");
    }
}
