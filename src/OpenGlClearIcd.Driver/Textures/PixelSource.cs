namespace OpenGlClearIcd.Driver;

/// <summary>The pixels of a texture image command, as they are now or as a display list copied them.</summary>
/// <param name="Format">Null for compressed blocks.</param>
public readonly unsafe record struct PixelSource(PixelPointer At, ClientFormat? Format, int CompressedSize = 0)
{
    public delegate void Consumer(Context gl, PixelSource source);

    public static PixelSource Pixels(Context gl, GLenum format, GLenum type, void* pointer) =>
        new(PixelPointer.ForUnpacking(gl, pointer), Check.PixelFormat(gl, format, type));

    public static PixelSource Blocks(Context gl, int size, void* pointer) => new(PixelPointer.ForUnpacking(gl, pointer), null, size);

    /// <summary>Compiles <paramref name="command"/> into the open display list, with a copy of the pixels (section 21.4).</summary>
    public void Compile(Context gl, Box box, int dimensions, Consumer command)
    {
        Check.Size(box);
        long size = Format is null ? Math.Max(CompressedSize, 0) : new ClientImage(At, Format, box, dimensions).Extent;
        byte* start = At.Resolve(size, 1);
        byte[]? copy = start == null ? null : ClientMemory.Span<byte>(start, size).ToArray();
        (PixelSource source, PixelStore modes) = (this, At.Modes);
        gl.Lists.CompileOrRun(gl.Command, gl =>
        {
            fixed (byte* pixels = copy)
                command(gl, source with { At = new(pixels, modes, null, size) });
        });
    }

    /// <summary>Checks that the pixels suit the format and can be read.</summary>
    public ClientImage Locate(Context gl, ImageSpec spec, Box box, int dimensions)
    {
        Format stored = spec.Format;
        if (Format is null)
        {
            Rect blocks = stored.BlocksAround(new(box.Width, box.Height));
            if (CompressedSize != (long)blocks.Width * blocks.Height * box.Depth * stored.BlockSize)
                throw GLException.InvalidValue("imageSize is not the size of the region's blocks");
            return TexelTransfer.BlocksAt(At, stored, box, dimensions);
        }
        ImageRules.RequireUploadable(Format, spec, gl.Api);
        ClientImage client = new(At, Format, box, dimensions);
        if (!client.IsAbsent)
            ImageRules.RequireCodec(stored);
        return client;
    }

    public void Store(Context gl, in Volume volume, Box box, in ClientImage client)
    {
        if (Format is null)
            TexelTransfer.UploadBlocks(volume, box, client);
        else
            TexelTransfer.Upload(gl, volume, box, Format, client);
    }
}
