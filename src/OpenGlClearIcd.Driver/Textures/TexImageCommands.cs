namespace OpenGlClearIcd.Driver;

/// <summary>Specifying a level of a mutable texture from pixels or blocks (sections 8.5 and 8.7).</summary>
[Commands]
public static unsafe class TexImageCommands
{
    public static void TexImage1D(
        Context gl, GLenum target, int level, GLenum internalFormat, int width, int border, GLenum format, GLenum type, void* pixels) =>
        Specify(gl, new(1, target, level, internalFormat, new(width, 1, 1), border), PixelSource.Pixels(gl, format, type, pixels));

    public static void TexImage2D(
        Context gl, GLenum target, int level, GLenum internalFormat, int width, int height, int border, GLenum format,
        GLenum type, void* pixels) =>
        Specify(gl, new(2, target, level, internalFormat, new(width, height, 1), border), PixelSource.Pixels(gl, format, type, pixels));

    public static void TexImage3D(
        Context gl, GLenum target, int level, GLenum internalFormat, int width, int height, int depth, int border,
        GLenum format, GLenum type, void* pixels) =>
        Specify(gl, new(3, target, level, internalFormat, new(width, height, depth), border), PixelSource.Pixels(gl, format, type, pixels));

    public static void CompressedTexImage1D(
        Context gl, GLenum target, int level, GLenum internalFormat, int width, int border, int size, void* data) =>
        Specify(gl, new(1, target, level, internalFormat, new(width, 1, 1), border), PixelSource.Blocks(gl, size, data));

    public static void CompressedTexImage2D(
        Context gl, GLenum target, int level, GLenum internalFormat, int width, int height, int border, int size, void* data) =>
        Specify(gl, new(2, target, level, internalFormat, new(width, height, 1), border), PixelSource.Blocks(gl, size, data));

    public static void CompressedTexImage3D(
        Context gl, GLenum target, int level, GLenum internalFormat, int width, int height, int depth, int border, int size, void* data) =>
        Specify(gl, new(3, target, level, internalFormat, new(width, height, depth), border), PixelSource.Blocks(gl, size, data));

    /// <summary>Fills a new image with <paramref name="fill"/> before it replaces the old one, which a failure leaves as it was.</summary>
    internal static void Replace(Context gl, ImageTarget target, int level, ImageSpec spec, Action<Volume> fill)
    {
        TextureImage image = spec.Allocate();
        try
        {
            fill(new(image));
        }
        catch
        {
            image.Texels.Dispose();
            throw;
        }
        target.Texture.Replace(gl.Shared, level, target.Face ?? 0, image);
        MipmapCommands.LevelChanged(gl, target, level);
    }

    private static void Specify(Context gl, Request request, PixelSource source)
    {
        if (TextureKind.FindProxy(request.Target, gl.Api) is { TakesPixels: true } proxy && proxy.Dimensions == request.Dimensions)
        {
            ImageSpec spec = Describe(gl, proxy, request, source.Format);
            if (source.Format is not null)
                ImageRules.RequireUploadable(source.Format, spec, gl.Api);
            ImageRules.SetProxy(gl, request.Level, spec);
        }
        else if (gl.Lists.IsCompiling)
        {
            source.Compile(gl, request.Size, request.Dimensions, (gl, copy) => Specify(gl, request, copy));
        }
        else
        {
            ImageTarget target = ImageTarget.SelectForPixels(gl, new(request.Target), request.Dimensions);
            ImageSpec spec = Describe(gl, target.Kind, request, source.Format);
            ImageRules.RequireFit(spec, request.Level);
            ClientImage client = source.Locate(gl, spec, spec.Bounds, request.Dimensions);
            target.Texture.RequireMutable();
            Replace(gl, target, request.Level, spec, volume => source.Store(gl, volume, spec.Bounds, client));
        }
    }

    private static ImageSpec Describe(Context gl, TextureKind kind, Request request, ClientFormat? client)
    {
        GLenum internalFormat = request.InternalFormat;
        GLenum effective = gl.IsES && client is not null ? ESFormats.Effective(internalFormat, client.Type) : internalFormat;
        Format? format = ImageRules.FindFormat(effective, kind, request.Border, gl.Api);
        if (client is null && (format is not { IsCompressed: true } || format.Name != internalFormat))
            throw GLException.InvalidEnum(internalFormat);
        if (client is null && kind.Dimensions < 3 && !kind.AllowsCompression)
            throw GLException.InvalidEnum(request.Target, "target");
        if (format is null || (gl.Options.IsES1 && client is not null && internalFormat is not (>= GL_ALPHA and <= GL_LUMINANCE_ALPHA)))
            throw GLException.InvalidValue($"{internalFormat.Name()} is not an internal format of textures");
        Box size = request.Size;
        ImageSpec spec = new(kind, internalFormat, format, kind.BoundsOf(size.Width, size.Height, size.Depth, request.Border));
        ImageRules.Validate(spec, request.Level, gl.Api);
        return spec;
    }

    private sealed record Request(int Dimensions, GLenum Target, int Level, GLenum InternalFormat, Box Size, int Border);
}
