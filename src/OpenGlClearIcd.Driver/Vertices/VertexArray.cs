namespace OpenGlClearIcd.Driver;

/// <summary>One array of a vertex array object (table 23.4).</summary>
/// <param name="Binding">The index of the <see cref="VertexBinding"/> that it reads through.</param>
/// <param name="Stride">As it was given, where the binding has the distance in effect.</param>
public record struct VertexAttribute(
    VertexFormat Format, int Binding, bool IsEnabled = false, uint RelativeOffset = 0, int Stride = 0, nint Pointer = 0);

/// <summary>One vertex buffer binding point (table 23.5).</summary>
public struct VertexBinding()
{
    public BufferObject? Buffer;
    public long Offset;
    public int Stride = 16;
    public uint Divisor;
}

/// <summary>A vertex array object (section 10.3.1). The generic arrays come first, then the <see cref="FixedArray"/> ones.</summary>
public sealed class VertexArray(uint name) : GLObject(name)
{
    public BufferObject? Elements;

    // Made on first use: a program that only clears binds an object and never fills it.
    private VertexBinding[]? _bindings;

    public VertexAttribute[] Attributes => field ??= InitialAttributes();

    public VertexBinding[] Bindings => _bindings ??= Array.ConvertAll(Attributes, _ => new VertexBinding());

    /// <summary>The object that a command without a name changes. The core profile has no default one.</summary>
    public static VertexArray Bound(Context gl) => gl.Buffers.VertexArray
        ?? (gl.Api != GLApi.Core ? gl.Buffers.DefaultArray : throw GLException.InvalidOperation("no vertex array object is bound"));

    public static VertexArray Named(Context gl, uint name) =>
        name == 0 && gl.Api == GLApi.Compatibility ? gl.Buffers.DefaultArray : gl.Buffers.VertexArrays.Require(name);

    /// <summary>What the *Pointer commands do: the array reads through the binding of its own index (section 10.3.2).</summary>
    public static void SetPointer(Context gl, int index, VertexFormat format, int stride, nint pointer)
    {
        VertexArray array = Bound(gl);
        BufferObject? buffer = gl.Buffers.Slot(GL_ARRAY_BUFFER, gl.Api);
        Check.Index(stride, Limits.VertexStride + 1);
        if (array.Name != 0 && buffer is null && pointer != 0)
            throw GLException.InvalidOperation("a vertex array object cannot point into client memory");
        ref VertexBinding binding = ref array.Bindings[index];
        array.Attributes[index] = new(format, index, array.Attributes[index].IsEnabled, 0, stride, pointer);
        Assign(ref binding.Buffer, buffer);
        (binding.Offset, binding.Stride) = (pointer, stride != 0 ? stride : format.Bytes);
    }

    /// <summary>Unbinds one buffer everywhere, or all if it is null.</summary>
    public void Unbind(BufferObject? buffer)
    {
        Unbind(ref Elements, buffer);
        foreach (ref VertexBinding binding in _bindings.AsSpan())
            Unbind(ref binding.Buffer, buffer);
    }

    /// <summary>Returns the action that restores the present state, except for buffers that have been deleted since.</summary>
    public Action Save(NameTable<BufferObject> buffers)
    {
        (VertexAttribute[] attributes, VertexBinding[] bindings, BufferObject? elements) = ([.. Attributes], [.. Bindings], Elements);
        return () =>
        {
            attributes.CopyTo(Attributes, 0);
            Assign(ref Elements, buffers.IfStillNamed(elements));
            for (int i = 0; i < bindings.Length; i++)
            {
                Assign(ref Bindings[i].Buffer, buffers.IfStillNamed(bindings[i].Buffer));
                Bindings[i] = bindings[i] with { Buffer = Bindings[i].Buffer };
            }
        };
    }

    protected override void Destroy() => Unbind(null);

    private static VertexAttribute[] InitialAttributes()
    {
        VertexAttribute[] attributes = new VertexAttribute[FixedArray.End];
        for (int i = 0; i < attributes.Length; i++)
            attributes[i] = new(FixedArray.At(i)?.Initial ?? new(4, GL_FLOAT), i);
        return attributes;
    }
}
