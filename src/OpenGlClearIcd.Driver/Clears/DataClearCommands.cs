namespace OpenGlClearIcd.Driver;

/// <summary>The clears of textures (section 8.21) and buffer objects (section 6.2.1).</summary>
[Commands]
public static unsafe class DataClearCommands
{
    public static void ClearTexImage(Context gl, uint texture, int level, GLenum format, GLenum type, void* data) =>
        ClearTexture(gl, texture, level, null, format, type, data);

    public static void ClearTexSubImage(
        Context gl, uint texture, int level, int x, int y, int z, int width, int height, int depth, GLenum format,
        GLenum type, void* data) =>
        ClearTexture(gl, texture, level, new(x, y, z, width, height, depth), format, type, data);

    [Implements(GLCommand.glClearNamedBufferData)]
    public static void ClearBufferData(Context gl, ObjectRef buffer, GLenum internalFormat, GLenum format, GLenum type, void* data) =>
        ClearBuffer(gl, Find(gl, buffer), internalFormat, null, format, type, data);

    [Implements(GLCommand.glClearNamedBufferSubData)]
    public static void ClearBufferSubData(
        Context gl, ObjectRef buffer, GLenum internalFormat, long offset, long size, GLenum format, GLenum type, void* data) =>
        ClearBuffer(gl, Find(gl, buffer), internalFormat, new(offset, size), format, type, data);

    public static void ClearNamedBufferDataEXT(Context gl, uint buffer, GLenum internalFormat, GLenum format, GLenum type, void* data) =>
        ClearBuffer(gl, FindOrCreate(gl, buffer), internalFormat, null, format, type, data);

    public static void ClearNamedBufferSubDataEXT(
        Context gl, uint buffer, GLenum internalFormat, long offset, long size, GLenum format, GLenum type, void* data) =>
        ClearBuffer(gl, FindOrCreate(gl, buffer), internalFormat, new(offset, size), format, type, data);

    private static void ClearTexture(Context gl, uint name, int level, in Box? region, GLenum format, GLenum type, void* data)
    {
        Texture texture = gl.Shared.Textures.Find(name) ?? throw TextureClear.NoSuchTexture(name);
        TextureClear.ValidateLevel(texture.Kind.Target, level, texture.Kind.Levels);
        Volume? found = texture.FindVolume(level, region);
        TextureLevelShape shape = new(texture.Kind.Target, found?.Format, found?.Bounds ?? default);
        Fill fill = TextureClear.Plan(shape, region, format, type, data, gl.Api).Fill;
        if (found!.Value.LayersOf(fill.Box, out Box within) is { } image)
        {
            LayerJobs.Fill(image, within, fill.Write);
            return;
        }
        foreach (Slice slice in found.Value.Slices(fill.Box))
            slice.Plane.ReserveFill(slice.Area);
        foreach (Slice slice in found.Value.Slices(fill.Box))
            slice.Plane.Fill(slice.Area, fill.Write);
    }

    private static void ClearBuffer(
        Context gl, BufferObject buffer, GLenum internalFormat, in ByteRange? part, GLenum format, GLenum type, void* data)
    {
        RangeFill fill = BufferClear.Plan(new(buffer.Size, buffer.Locked), internalFormat, part, format, type, data, gl.Api);
        FillKernels.Fill(buffer.Data + fill.Range.Offset, (nint)fill.Range.Size, fill.Format.Layout.Size, new(fill.Texel));
    }

    private static BufferObject Find(Context gl, ObjectRef buffer) => buffer.IsNamed
        ? gl.Shared.Buffers.Find(buffer.Name) ?? throw BufferClear.NoSuchBuffer(buffer.Name)
        : gl.Buffers.Slot(buffer.Target, gl.Api) ?? throw BufferClear.NothingBound(buffer.Target);

    /// <summary>EXT_direct_state_access makes the object at its first use.</summary>
    private static BufferObject FindOrCreate(Context gl, uint name) =>
        BufferObject.ForBinding(gl, name) ?? throw BufferClear.NoSuchBuffer(name);
}
