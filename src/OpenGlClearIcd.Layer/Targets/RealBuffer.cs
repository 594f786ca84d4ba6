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

    /// <summary>Targets that have no effect on anything that the layer does with a buffer. All contexts have the first.</summary>
    private static ReadOnlySpan<GLenum> IdleTargets => [GL_ARRAY_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, GL_PIXEL_PACK_BUFFER];

    /// <summary>Binds a buffer until the scope ends.</summary>
    public static RealBuffer Bind(LayerContext context, uint name)
    {
        GLenum target = IdleTarget(context, GL_NONE);
        context.Changes.BindBuffer(target, name);
        return new(context, target);
    }

    /// <summary>A target whose buffer can be put back, if there is one.</summary>
    public static GLenum IdleTarget(LayerContext context, GLenum taken)
    {
        foreach (GLenum target in context.Features.Has(Feature.CopyBuffers) ? IdleTargets[1..] : [])
        {
            if (target != taken && context.Changes.CanRebind(ObjectKind.Buffer, BufferTarget.BindingOf(target)))
                return target;
        }
        return IdleTargets[0] != taken ? IdleTargets[0] : IdleTargets[1];
    }

    /// <summary>Makes a buffer that lasts, and is bound, until the scope ends.</summary>
    public static void BindScratch(LayerContext context, GLenum target, long size, void* data)
    {
        uint scratch;
        context.GL.glGenBuffers(1, &scratch);
        context.Changes.AtEnd(Delete, new(default, scratch));
        context.Changes.BindBuffer(target, scratch);
        context.GL.glBufferData(target, (nint)size, data, GL_STREAM_DRAW);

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
