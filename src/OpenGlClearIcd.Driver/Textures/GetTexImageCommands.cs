namespace OpenGlClearIcd.Driver;

/// <summary>Reading a texture's images (section 8.11.4).</summary>
[Commands]
public static unsafe class GetTexImageCommands
{
    public static void GetTexImage(Context gl, ObjectRef texture, int level, GLenum format, GLenum type, void* pixels) =>
        Get(gl, texture, level, null, Check.PixelFormat(gl, format, type), PixelPointer.ForPacking(gl, pixels));

    [Implements(GLCommand.glGetnTexImageARB, GLCommand.glGetTextureImage)]
    public static void GetnTexImage(Context gl, ObjectRef texture, int level, GLenum format, GLenum type, int capacity, void* pixels) =>
        Get(gl, texture, level, null, Check.PixelFormat(gl, format, type), PixelPointer.ForPacking(gl, pixels, capacity));

    public static void GetTextureSubImage(
        Context gl, ObjectRef texture, int level, int x, int y, int z, int width, int height, int depth, GLenum format,
        GLenum type, int capacity, void* pixels) =>
        Get(
            gl, texture, level, new(x, y, z, width, height, depth), Check.PixelFormat(gl, format, type),
            PixelPointer.ForPacking(gl, pixels, capacity));

    public static void GetCompressedTexImage(Context gl, ObjectRef texture, int level, void* data) =>
        Get(gl, texture, level, null, null, PixelPointer.ForPacking(gl, data));

    [Implements(GLCommand.glGetnCompressedTexImageARB, GLCommand.glGetCompressedTextureImage)]
    public static void GetnCompressedTexImage(Context gl, ObjectRef texture, int level, int capacity, void* data) =>
        Get(gl, texture, level, null, null, PixelPointer.ForPacking(gl, data, capacity));

    public static void GetCompressedTextureSubImage(
        Context gl, ObjectRef texture, int level, int x, int y, int z, int width, int height, int depth, int capacity, void* data) =>
        Get(gl, texture, level, new(x, y, z, width, height, depth), null, PixelPointer.ForPacking(gl, data, capacity));

    /// <param name="format">Null to read compressed blocks.</param>
    private static void Get(Context gl, ObjectRef texture, int level, Box? region, ClientFormat? format, in PixelPointer at)
    {
        ImageTarget target = ImageTarget.SelectForPixels(gl, texture, null);
        if (format is { Format: GL_COLOR_INDEX })
            throw GLException.InvalidEnum(format.Format, "format");
        if (region is { } given && (Check.Size(given).X | given.Y | given.Z) < 0)
            throw GLException.InvalidValue("an offset is negative");
        if (target.FindVolume(level) is not { } volume)
        {
            // An undefined level is an uncompressed image of size 0.
            if (format is null)
                throw GLException.InvalidOperation("the level has not been defined");
            if (region is { IsEmpty: false })
                throw GLException.InvalidValue("the region is not inside the image");
            return;
        }

        Box box = region ?? volume.Bounds;
        Format stored = volume.Format;
        volume.RequireRegion(box, format is null ? ErrorCode.InvalidValue : ErrorCode.NoError);
        if (target.Kind.Axes == 1 && !target.Kind.IsArray && box.Height != 1 || target.Dimensions < 3 && box.Depth != 1)
            throw GLException.InvalidValue("the texture lacks a dimension of the region");
        if (format is null)
        {
            if (!stored.IsCompressed)
                throw GLException.InvalidOperation($"{stored} is not a compressed format");
            TexelTransfer.DownloadBlocks(volume, box, TexelTransfer.BlocksAt(at, stored, box, target.Dimensions));
            return;
        }
        if (format.IsColor ? !stored.IsColor || format.IsInteger != stored.IsInteger : (format.Layout.Channels & ~stored.Channels) != 0)
            throw GLException.InvalidOperation($"{stored} cannot be read as {format.Format.Name()}");
        ImageRules.RequireCodec(stored);
        TexelTransfer.Download(volume, box, format, new(at, format, box, target.Dimensions));
    }
}
