namespace OpenGlClearIcd.Driver;

/// <summary>A buffer bound to one index of an indexed target. A size of 0 stands for the whole buffer.</summary>
public struct IndexedBinding
{
    public BufferObject? Buffer;
    public ByteRange Range;
}

/// <summary>Of a vertex array's state, only the element buffer is kept: it is a target that buffers can be cleared through.</summary>
public sealed class VertexArray(uint name) : GLObject(name)
{
    public BufferObject? Elements;

    protected override void Destroy() => Assign(ref Elements, null);
}

/// <summary>A context's buffer binding points (table 6.1).</summary>
public sealed class BufferBindings : IDisposable
{
    public VertexArray? VertexArray;

    private static readonly TargetRow[] Targets =
    [
        new(GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING),
        new(GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING),
        new(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING),
        new(GL_ELEMENT_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER_BINDING),
        new(GL_COPY_READ_BUFFER, GL_COPY_READ_BUFFER_BINDING),
        new(GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER_BINDING),
        new(GL_DISPATCH_INDIRECT_BUFFER, GL_DISPATCH_INDIRECT_BUFFER_BINDING),
        new(GL_DRAW_INDIRECT_BUFFER, GL_DRAW_INDIRECT_BUFFER_BINDING),
        new(GL_TEXTURE_BUFFER, GL_TEXTURE_BUFFER_BINDING),
        new(GL_PARAMETER_BUFFER, GL_PARAMETER_BUFFER_BINDING, GLApi.Desktop),
        new(GL_QUERY_BUFFER, GL_QUERY_BUFFER_BINDING, GLApi.Desktop),
        new(GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING, Start: GL_UNIFORM_BUFFER_START, Size: GL_UNIFORM_BUFFER_SIZE),
        new(GL_ATOMIC_COUNTER_BUFFER, GL_ATOMIC_COUNTER_BUFFER_BINDING,
            Start: GL_ATOMIC_COUNTER_BUFFER_START, Size: GL_ATOMIC_COUNTER_BUFFER_SIZE),
        new(GL_SHADER_STORAGE_BUFFER, GL_SHADER_STORAGE_BUFFER_BINDING,
            Start: GL_SHADER_STORAGE_BUFFER_START, Size: GL_SHADER_STORAGE_BUFFER_SIZE),
        new(GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
            Start: GL_TRANSFORM_FEEDBACK_BUFFER_START, Size: GL_TRANSFORM_FEEDBACK_BUFFER_SIZE),
    ];

    private readonly BufferObject?[] _bound = new BufferObject?[Targets.Length];
    private readonly IndexedBinding[]?[] _indexed = new IndexedBinding[]?[Targets.Length];

    public NameTable<VertexArray> VertexArrays => field ??= new("vertex array");

    public ref BufferObject? Pack => ref _bound[0];

    public ref BufferObject? Unpack => ref _bound[1];

    /// <summary>The buffer that a command names or finds bound.</summary>
    public static BufferObject Select(Context gl, ObjectRef buffer) => buffer.IsNamed
        ? gl.Shared.Buffers.Require(buffer.Name)
        : gl.Buffers.Slot(buffer.Target, gl.Api)
            ?? throw GLException.InvalidOperation($"no buffer object is bound to {buffer.Target.Name()}");

    public ref BufferObject? Slot(GLenum target, GLApi api) =>
        ref target == GL_ELEMENT_ARRAY_BUFFER && VertexArray is not null ? ref VertexArray.Elements : ref _bound[IndexOf(target, api)];

    public Span<IndexedBinding> Indexed(GLenum target)
    {
        int row = IndexOf(target, GLApi.All);
        if (Targets[row].Start == GL_NONE)
            throw GLException.InvalidEnum(target);
        int count = target == GL_TRANSFORM_FEEDBACK_BUFFER ? Limits.TransformFeedbackBuffers : Limits.IndexedBufferBindings;
        return _indexed[row] ??= new IndexedBinding[count];
    }

    public bool TryGet(GLenum pname, GLApi api, Answer answer)
    {
        foreach (TargetRow row in Targets)
        {
            if (row.Binding == pname && (row.Apis & api) != 0)
            {
                answer.Set(Slot(row.Target, api));
                return true;
            }
        }
        return false;
    }

    public bool TryGetIndexed(GLenum pname, uint index, Answer answer)
    {
        foreach (TargetRow row in Targets)
        {
            if (row.Start == GL_NONE || (pname != row.Binding && pname != row.Start && pname != row.Size))
                continue;
            Span<IndexedBinding> bindings = Indexed(row.Target);
            IndexedBinding binding = bindings[Check.Index(index, bindings.Length)];
            answer.Set(pname == row.Binding ? binding.Buffer?.Name ?? 0 : pname == row.Start ? binding.Range.Offset : binding.Range.Size);
            return true;
        }
        return false;
    }

    /// <summary>Unbinds one buffer everywhere, or all if it is null.</summary>
    public void Unbind(BufferObject? buffer)
    {
        for (int row = 0; row < Targets.Length; row++)
        {
            GLObject.Assign(ref _bound[row], buffer is null || _bound[row] == buffer ? null : _bound[row]);
            foreach (ref IndexedBinding binding in _indexed[row].AsSpan())
            {
                if (buffer is not null && binding.Buffer != buffer)
                    continue;
                GLObject.Assign(ref binding.Buffer, null);
                binding.Range = default;
            }
        }
        if (VertexArray is not null && buffer is not null)
            GLObject.Unbind(ref VertexArray.Elements, buffer);
    }

    public void Dispose()
    {
        Unbind(null);
        GLObject.Assign(ref VertexArray, null);
        VertexArrays.DeleteAll();
    }

    private static int IndexOf(GLenum target, GLApi api)
    {
        for (int row = 0; row < Targets.Length; row++)
        {
            if (Targets[row].Target == target && (Targets[row].Apis & api) != 0)
                return row;
        }
        throw GLException.InvalidEnum(target);
    }

    private readonly record struct TargetRow(
        GLenum Target, GLenum Binding, GLApi Apis = GLApi.All, GLenum Start = GL_NONE, GLenum Size = GL_NONE);
}
