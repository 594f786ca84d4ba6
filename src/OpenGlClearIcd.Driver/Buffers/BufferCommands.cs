namespace OpenGlClearIcd.Driver;

/// <summary>Creating, binding and deleting buffer objects (section 6.1).</summary>
[Commands]
public static unsafe class BufferCommands
{
    public static void GenBuffers(Context gl, Span<uint> names) => gl.Shared.Buffers.Generate(names);

    public static void CreateBuffers(Context gl, Span<uint> names) => gl.Shared.Buffers.Generate(names, BufferObject.Create);

    public static bool IsBuffer(Context gl, uint name) => gl.Shared.Buffers.Find(name) is not null;

    public static void DeleteBuffers(Context gl, ReadOnlySpan<uint> names) => gl.Shared.Buffers.Delete(names, gl, static (gl, buffer) =>
    {
        buffer.Unmap();
        gl.Buffers.Unbind(buffer);
    });

    public static void BindBuffer(Context gl, GLenum target, uint name) =>
        GLObject.Assign(ref gl.Buffers.Slot(target, gl.Api), BufferObject.ForBinding(gl, name));

    public static void BindBufferBase(Context gl, GLenum target, uint index, uint name) => BindIndexed(gl, target, index, name, default);

    public static void BindBufferRange(Context gl, GLenum target, uint index, uint name, long offset, long size) =>
        BindIndexed(gl, target, index, name, name == 0 ? default : BindableRange(target, offset, size));

    public static void BindBuffersBase(Context gl, GLenum target, uint first, int count, uint* names) =>
        BindBuffersRange(gl, target, first, count, names, null, null);

    public static void BindBuffersRange(Context gl, GLenum target, uint first, int count, uint* names, nint* offsets, nint* sizes) =>
        MultiBind.Each(gl, first, count, gl.Buffers.Indexed(target).Length, i =>
        {
            BufferObject? buffer = names == null ? null : gl.Shared.Buffers.Optional(names[i]);
            ref IndexedBinding binding = ref gl.Buffers.Indexed(target)[(int)first + i];
            binding.Range = buffer is null || offsets == null || sizes == null ? default : BindableRange(target, offsets[i], sizes[i]);
            GLObject.Assign(ref binding.Buffer, buffer);
        });

    internal static ByteRange BindableRange(GLenum target, long offset, long size)
    {
        int alignment = target is GL_UNIFORM_BUFFER or GL_SHADER_STORAGE_BUFFER ? Limits.BufferOffsetAlignment : 4;
        if (offset < 0 || size <= 0 || offset % alignment != 0 || (target == GL_TRANSFORM_FEEDBACK_BUFFER && size % 4 != 0))
            throw GLException.InvalidValue($"the range must not be empty, and must be aligned to {alignment} bytes");
        return new(offset, size);
    }

    private static void BindIndexed(Context gl, GLenum target, uint index, uint name, ByteRange range)
    {
        Span<IndexedBinding> bindings = gl.Buffers.Indexed(target);
        ref IndexedBinding binding = ref bindings[Check.Index(index, bindings.Length)];
        BindBuffer(gl, target, name);
        binding.Set(gl.Buffers.Slot(target, gl.Api), range);
    }
}
