namespace OpenGlClearIcd.Layer;

/// <summary>A buffer object of the real driver, known by the target that it is bound to.</summary>
internal readonly unsafe struct RealBuffer(LayerContext context, GLenum target)
{
    private const int PersistentBit = 0x40, DynamicStorageBit = 0x100;

    public GLenum Target { get; } = target;

    public uint Name => context.GL.Name(BufferTarget.BindingOf(Target));

    public bool IsMapped => Parameter(GL_BUFFER_MAPPED) != 0
        && !(context.Features.Has(Feature.BufferStorage) && (Parameter(GL_BUFFER_ACCESS_FLAGS) & PersistentBit) != 0);

    /// <summary>Whether glBufferSubData may write to it.</summary>
    public bool AcceptsUploads => !context.Features.Has(Feature.BufferStorage)
        || Parameter(GL_BUFFER_IMMUTABLE_STORAGE) == 0 || (Parameter(GL_BUFFER_STORAGE_FLAGS) & DynamicStorageBit) != 0;

    public BufferObjectShape Shape => new(Parameter(GL_BUFFER_SIZE), IsMapped ? MappedRange : default);

    private ByteRange MappedRange => context.Features.Has(Feature.MappedRanges)
        ? new(Parameter(GL_BUFFER_MAP_OFFSET), Parameter(GL_BUFFER_MAP_LENGTH))
        : new(0, Parameter(GL_BUFFER_SIZE));

    /// <summary>Binds a buffer, until the scope ends, to a target that has no effect on anything else.</summary>
    public static RealBuffer Bind(LayerContext context, uint name)
    {
        GLenum target = context.Features.Has(Feature.CopyBuffers) ? GL_COPY_WRITE_BUFFER : GL_ARRAY_BUFFER;
        context.Changes.BindBuffer(target, name);
        return new(context, target);
    }

    /// <summary>Makes a buffer that lasts until the scope ends, and binds it to a copy target that this one is not using.</summary>
    public GLenum BindScratch(long size, void* data)
    {
        uint scratch;
        GLenum other = Target == GL_COPY_READ_BUFFER ? GL_COPY_WRITE_BUFFER : GL_COPY_READ_BUFFER;
        context.GL.glGenBuffers(1, &scratch);
        context.Changes.AtEnd(Delete, new(default, scratch));
        context.Changes.BindBuffer(other, scratch);
        context.GL.glBufferData(other, (nint)size, data, GL_STREAM_COPY);
        return other;

        static void Delete(RealGL gl, Setting buffer)
        {
            uint name = (uint)buffer.A;
            gl.glDeleteBuffers(1, &name);
        }
    }

    private long Parameter(GLenum name)
    {
        long wide = 0;
        int narrow = 0;
        if (context.Features.Has(Feature.Integer64))
            context.GL.glGetBufferParameteri64v(Target, name, &wide);
        else
            context.GL.glGetBufferParameteriv(Target, name, &narrow);
        return wide + narrow;
    }
}
