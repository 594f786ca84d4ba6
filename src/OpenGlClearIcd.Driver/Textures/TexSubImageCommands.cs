namespace OpenGlClearIcd.Driver;

/// <summary>Replacing part of a level with pixels or blocks (sections 8.6 and 8.7).</summary>
[Commands]
public static unsafe class TexSubImageCommands
{
    [Implements(GLCommand.glTextureSubImage1D)]
    public static void TexSubImage1D(
        Context gl, ObjectRef texture, int level, int x, int width, GLenum format, GLenum type, void* pixels) =>
        Update(gl, new(1, texture, level, new(x, 0, 0, width, 1, 1)), PixelSource.Pixels(gl, format, type, pixels));

    [Implements(GLCommand.glTextureSubImage2D)]
    public static void TexSubImage2D(
        Context gl, ObjectRef texture, int level, int x, int y, int width, int height, GLenum format, GLenum type, void* pixels) =>
        Update(gl, new(2, texture, level, new(x, y, 0, width, height, 1)), PixelSource.Pixels(gl, format, type, pixels));

    [Implements(GLCommand.glTextureSubImage3D)]
    public static void TexSubImage3D(
        Context gl, ObjectRef texture, int level, int x, int y, int z, int width, int height, int depth, GLenum format,
        GLenum type, void* pixels) =>
        Update(gl, new(3, texture, level, new(x, y, z, width, height, depth)), PixelSource.Pixels(gl, format, type, pixels));

    [Implements(GLCommand.glCompressedTextureSubImage1D)]
    public static void CompressedTexSubImage1D(
        Context gl, ObjectRef texture, int level, int x, int width, GLenum format, int size, void* data) =>
        Update(gl, new(1, texture, level, new(x, 0, 0, width, 1, 1), format), PixelSource.Blocks(gl, size, data));

    [Implements(GLCommand.glCompressedTextureSubImage2D)]
    public static void CompressedTexSubImage2D(
        Context gl, ObjectRef texture, int level, int x, int y, int width, int height, GLenum format, int size, void* data) =>
        Update(gl, new(2, texture, level, new(x, y, 0, width, height, 1), format), PixelSource.Blocks(gl, size, data));

    [Implements(GLCommand.glCompressedTextureSubImage3D)]
    public static void CompressedTexSubImage3D(
        Context gl, ObjectRef texture, int level, int x, int y, int z, int width, int height, int depth, GLenum format,
        int size, void* data) =>
        Update(gl, new(3, texture, level, new(x, y, z, width, height, depth), format), PixelSource.Blocks(gl, size, data));

    private static void Update(Context gl, in Request request, in PixelSource source)
    {
        if (gl.Lists.IsCompiling)
        {
            Compile(gl, request, source);
            return;
        }
        ImageTarget target = ImageTarget.SelectForPixels(gl, request.Texture, request.Dimensions);
        if (source.Format is null && (gl.IsES
            ? FormatTable.FindSized(request.BlockFormat) is not { IsCompressed: true }
            : FormatTable.IsGenericCompressed(request.BlockFormat)))
            throw GLException.InvalidEnum(request.BlockFormat, "format");
        Check.Size(request.Box);
        Volume volume = target.RequireVolume(request.Level);
        if (source.Format is null && (request.BlockFormat != volume.Format.Name || !volume.Format.IsCompressed))
            throw GLException.InvalidOperation($"the image's format is {volume.Format}");
        volume.RequireRegion(request.Box);
        source.Store(gl, volume, request.Box, source.Locate(gl, volume.Spec, request.Box, request.Dimensions));
        MipmapCommands.LevelChanged(gl, target, request.Level);
    }

    private static void Compile(Context gl, Request request, PixelSource source) =>
        source.Compile(gl, request.Box, request.Dimensions, (gl, copy) => Update(gl, request, copy));

    private readonly record struct Request(int Dimensions, ObjectRef Texture, int Level, Box Box, GLenum BlockFormat = GL_NONE);
}
