namespace OpenGlClearIcd.Driver;

/// <summary>The generic vertex arrays and their buffer bindings (sections 10.3.2 to 10.3.4), in the bound and the named form.</summary>
[Commands, DrawingOnly]
public static unsafe class AttributeArrayCommands
{
    public static void VertexAttribPointer(Context gl, uint index, int size, GLenum type, bool normalized, int stride, nint pointer) =>
        SetPointer(gl, index, new(size, type, ClassOf(normalized)), stride, pointer);

    public static void VertexAttribIPointer(Context gl, uint index, int size, GLenum type, int stride, nint pointer) =>
        SetPointer(gl, index, new(size, type, VertexClass.Integer), stride, pointer);

    public static void VertexAttribLPointer(Context gl, uint index, int size, GLenum type, int stride, nint pointer) =>
        SetPointer(gl, index, new(size, type, VertexClass.Long), stride, pointer);

    public static void EnableVertexAttribArray(Context gl, uint index) => Attribute(VertexArray.Bound(gl), index).IsEnabled = true;

    public static void DisableVertexAttribArray(Context gl, uint index) => Attribute(VertexArray.Bound(gl), index).IsEnabled = false;

    public static void EnableVertexArrayAttrib(Context gl, uint name, uint index) =>
        Attribute(VertexArray.Named(gl, name), index).IsEnabled = true;

    public static void DisableVertexArrayAttrib(Context gl, uint name, uint index) =>
        Attribute(VertexArray.Named(gl, name), index).IsEnabled = false;

    public static void VertexAttribDivisor(Context gl, uint index, uint divisor)
    {
        int own = Check.Index(index, Limits.VertexAttributes);
        VertexArray array = VertexArray.Bound(gl);
        (array.Attributes[own].Binding, array.Bindings[own].Divisor) = (own, divisor);
    }

    public static void VertexAttribFormat(Context gl, uint index, int size, GLenum type, bool normalized, uint offset) =>
        SetFormat(gl, Bound(gl), index, new(size, type, ClassOf(normalized)), offset);

    public static void VertexAttribIFormat(Context gl, uint index, int size, GLenum type, uint offset) =>
        SetFormat(gl, Bound(gl), index, new(size, type, VertexClass.Integer), offset);

    public static void VertexAttribLFormat(Context gl, uint index, int size, GLenum type, uint offset) =>
        SetFormat(gl, Bound(gl), index, new(size, type, VertexClass.Long), offset);

    public static void VertexArrayAttribFormat(Context gl, uint name, uint index, int size, GLenum type, bool normalized, uint offset) =>
        SetFormat(gl, VertexArray.Named(gl, name), index, new(size, type, ClassOf(normalized)), offset);

    public static void VertexArrayAttribIFormat(Context gl, uint name, uint index, int size, GLenum type, uint offset) =>
        SetFormat(gl, VertexArray.Named(gl, name), index, new(size, type, VertexClass.Integer), offset);

    public static void VertexArrayAttribLFormat(Context gl, uint name, uint index, int size, GLenum type, uint offset) =>
        SetFormat(gl, VertexArray.Named(gl, name), index, new(size, type, VertexClass.Long), offset);

    public static void VertexAttribBinding(Context gl, uint index, uint binding) =>
        Attribute(Bound(gl), index).Binding = Check.Index(binding, Limits.VertexAttributes);

    public static void VertexArrayAttribBinding(Context gl, uint name, uint index, uint binding) =>
        Attribute(VertexArray.Named(gl, name), index).Binding = Check.Index(binding, Limits.VertexAttributes);

    public static void VertexBindingDivisor(Context gl, uint index, uint divisor) => Binding(Bound(gl), index).Divisor = divisor;

    public static void VertexArrayBindingDivisor(Context gl, uint name, uint index, uint divisor) =>
        Binding(VertexArray.Named(gl, name), index).Divisor = divisor;

    public static void BindVertexBuffer(Context gl, uint index, uint buffer, long offset, int stride) =>
        SetBuffer(gl, Bound(gl), index, buffer, offset, stride);

    public static void VertexArrayVertexBuffer(Context gl, uint name, uint index, uint buffer, long offset, int stride) =>
        SetBuffer(gl, VertexArray.Named(gl, name), index, buffer, offset, stride);

    public static void BindVertexBuffers(Context gl, uint first, int count, uint* buffers, nint* offsets, int* strides) =>
        SetBuffers(gl, Bound(gl), first, count, buffers, offsets, strides);

    public static void VertexArrayVertexBuffers(Context gl, uint name, uint first, int count, uint* buffers, nint* offsets, int* strides) =>
        SetBuffers(gl, VertexArray.Named(gl, name), first, count, buffers, offsets, strides);

    internal static ref VertexAttribute Attribute(VertexArray array, uint index) =>
        ref array.Attributes[Check.Index(index, Limits.VertexAttributes)];

    internal static ref VertexBinding Binding(VertexArray array, uint index) =>
        ref array.Bindings[Check.Index(index, Limits.VertexAttributes)];

    private static VertexClass ClassOf(bool normalized) => normalized ? VertexClass.Normalized : VertexClass.Float;

    /// <summary>OpenGL ES lets only the older commands change the default object.</summary>
    private static VertexArray Bound(Context gl) => gl.IsES && gl.Buffers.VertexArray is null
        ? throw GLException.InvalidOperation("the default vertex array object is bound")
        : VertexArray.Bound(gl);

    private static void SetPointer(Context gl, uint index, VertexFormat format, int stride, nint pointer) => VertexArray.SetPointer(
        gl, Check.Index(index, Limits.VertexAttributes), VertexRules.Of(format.Class).Validate(gl, format), stride, pointer);

    private static void SetFormat(Context gl, VertexArray array, uint index, VertexFormat format, uint offset)
    {
        ref VertexAttribute attribute = ref Attribute(array, index);
        Check.Index(offset, Limits.VertexStride + 1);
        attribute = attribute with { Format = VertexRules.Of(format.Class).Validate(gl, format), RelativeOffset = offset };
    }

    private static void SetBuffer(Context gl, VertexArray array, uint index, uint buffer, long offset, int stride)
    {
        ref VertexBinding binding = ref Binding(array, index);
        GLException.ThrowIfNegative(offset);
        Check.Index(stride, Limits.VertexStride + 1);
        GLObject.Assign(ref binding.Buffer, gl.Shared.Buffers.ForBinding(buffer, mustBeGenerated: true, BufferObject.Create));
        (binding.Offset, binding.Stride) = (offset, stride);
    }

    private static void SetBuffers(Context gl, VertexArray array, uint first, int count, uint* buffers, nint* offsets, int* strides) =>
        MultiBind.Each(gl, first, count, Limits.VertexAttributes, i =>
        {
            if (buffers == null)
                SetBuffer(gl, array, first + (uint)i, 0, 0, new VertexBinding().Stride);
            else
                SetBuffer(
                    gl, array, first + (uint)i, gl.Shared.Buffers.Optional(buffers[i])?.Name ?? 0,
                    ClientMemory.Span<nint>(offsets, count)[i], ClientMemory.Span<int>(strides, count)[i]);
        });
}
