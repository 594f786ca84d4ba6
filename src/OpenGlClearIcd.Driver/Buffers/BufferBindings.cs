namespace OpenGlClearIcd.Driver;

/// <summary>A buffer bound to one index of an indexed target. A size of 0 stands for the whole buffer.</summary>
public struct IndexedBinding
{
    public BufferObject? Buffer;
    public ByteRange Range;

    /// <summary>Unbinds one buffer from each binding that has it, or all if it is null.</summary>
    public static void Unbind(Span<IndexedBinding> bindings, BufferObject? buffer)
    {
        foreach (ref IndexedBinding binding in bindings)
        {
            if (buffer is null || binding.Buffer == buffer)
                binding.Set(null, default);
        }
    }

    public void Set(BufferObject? buffer, ByteRange range)
    {
        GLObject.Assign(ref Buffer, buffer);
        Range = range;
    }
}

/// <summary>A context's buffer binding points (table 6.1).</summary>
public sealed class BufferBindings : IDisposable
{
    /// <summary>Null while the default object is bound.</summary>
    public VertexArray? VertexArray;

    private readonly BufferObject?[] _bound = new BufferObject?[BufferTarget.All.Length];
    private readonly IndexedBinding[]?[] _indexed = new IndexedBinding[]?[BufferTarget.All.Length];

    public NameTable<VertexArray> VertexArrays => field ??= new("vertex array");

    public VertexArray DefaultArray { get; } = new(0);

    public TransformFeedbackState Feedback => field ??= new();

    public ref BufferObject? Pack => ref _bound[0];

    public ref BufferObject? Unpack => ref _bound[1];

    /// <summary>The buffer that a command names or finds bound.</summary>
    public static BufferObject Select(Context gl, ObjectRef buffer) => buffer.IsNamed
        ? gl.Shared.Buffers.Require(buffer.Name)
        : gl.Buffers.Slot(buffer.Target, gl.Api)
            ?? throw GLException.InvalidOperation($"no buffer object is bound to {buffer.Target.Name()}");

    public ref BufferObject? Slot(GLenum target, GLApi api) =>
        ref target == GL_ELEMENT_ARRAY_BUFFER ? ref (VertexArray ?? DefaultArray).Elements : ref _bound[IndexOf(target, api)];

    public Span<IndexedBinding> Indexed(GLenum target)
    {
        int row = IndexOf(target, GLApi.All);
        if (BufferTarget.All[row].Start == GL_NONE)
            throw GLException.InvalidEnum(target);
        return target == GL_TRANSFORM_FEEDBACK_BUFFER
            ? Feedback.Bound.Buffers
            : _indexed[row] ??= new IndexedBinding[Limits.IndexedBufferBindings];
    }

    public bool TryGet(GLenum pname, GLApi api, Answer answer)
    {
        foreach (BufferTarget row in BufferTarget.All)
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
        foreach (BufferTarget row in BufferTarget.All)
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
        for (int row = 0; row < BufferTarget.All.Length; row++)
        {
            GLObject.Unbind(ref _bound[row], buffer);
            IndexedBinding.Unbind(_indexed[row], buffer);
        }
        IndexedBinding.Unbind(Feedback.Bound.Buffers, buffer);
        (VertexArray ?? DefaultArray).Unbind(buffer);
    }

    public void Dispose()
    {
        Unbind(null);
        GLObject.Assign(ref VertexArray, null);
        VertexArrays.DeleteAll();
        DefaultArray.Release();
        Feedback.Dispose();
    }

    private static int IndexOf(GLenum target, GLApi api) =>
        BufferTarget.IndexOf(target, api) is >= 0 and int row ? row : throw GLException.InvalidEnum(target);
}
