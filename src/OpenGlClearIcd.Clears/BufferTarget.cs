namespace OpenGlClearIcd.Clears;

/// <summary>A binding point for buffer objects (table 6.1).</summary>
/// <param name="Binding">The query for the buffer that is bound to it.</param>
/// <param name="Start">With <paramref name="Size"/>, the queries for a bound range; GL_NONE unless the target is indexed.</param>
public readonly record struct BufferTarget(
    GLenum Target, GLenum Binding, GLApi Apis = GLApi.All, GLenum Start = GL_NONE, GLenum Size = GL_NONE)
{
    private static readonly BufferTarget[] Rows =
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

    /// <summary>The pixel pack and unpack targets are the first two.</summary>
    public static ReadOnlySpan<BufferTarget> All => Rows;

    /// <summary>GL_NONE for what is not a buffer target.</summary>
    public static GLenum BindingOf(GLenum target) => IndexOf(target, GLApi.All) is >= 0 and int row ? Rows[row].Binding : GL_NONE;

    /// <summary>The target's place in <see cref="All"/>, or -1 if the API has no such target.</summary>
    public static int IndexOf(GLenum target, GLApi api)
    {
        for (int row = 0; row < Rows.Length; row++)
        {
            if (Rows[row].Target == target && (Rows[row].Apis & api) != 0)
                return row;
        }
        return -1;
    }
}
