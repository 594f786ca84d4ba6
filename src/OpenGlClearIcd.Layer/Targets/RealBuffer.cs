namespace OpenGlClearIcd.Layer;

/// <summary>A buffer object of the real driver, known by the target that it is bound to.</summary>
internal readonly unsafe struct RealBuffer(LayerContext context, GLenum target)
{
    private const int PersistentBit = 0x40, DynamicStorageBit = 0x100;

    /// <summary>Targets that have no effect on anything that the layer does with a buffer, the least used first.</summary>
    private static readonly (GLenum Target, Availability Where)[] AllIdleTargets =
    [
        (GL_COPY_READ_BUFFER, Feature.CopyBuffers.Availability), (GL_COPY_WRITE_BUFFER, Feature.CopyBuffers.Availability),
        (GL_PIXEL_PACK_BUFFER, Feature.PixelBuffers.Availability), (GL_TEXTURE_BUFFER, new(31, 32)), (GL_UNIFORM_BUFFER, new(31, 30)),
        (GL_DRAW_INDIRECT_BUFFER, new(40, 31)), (GL_DISPATCH_INDIRECT_BUFFER, new(43, 31)), (GL_ATOMIC_COUNTER_BUFFER, new(42, 31)),
        (GL_SHADER_STORAGE_BUFFER, new(43, 31)), (GL_ARRAY_BUFFER, Availability.Everywhere),
    ];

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

    /// <summary>Binds a buffer until the scope ends.</summary>
    public static RealBuffer Bind(LayerContext context, uint name)
    {
        GLenum target = IdleTarget(context, GL_NONE);
        context.Changes.BindBuffer(target, name);
        return new(context, target);
    }

    public static GLenum[] IdleTargetsIn(Features features) =>
        [.. AllIdleTargets.Where(row => features.Has(row.Where)).Select(row => row.Target)];

    /// <summary>A target whose buffer can be put back.</summary>
    public static GLenum IdleTarget(LayerContext context, GLenum taken)
    {
        foreach (GLenum target in context.IdleBufferTargets)
        {
            if (target != taken && context.Changes.CanRebind(ObjectKind.Buffer, BufferTarget.BindingOf(target)))
                return target;
        }
        throw StateChanges.LostBinding(GL_ARRAY_BUFFER_BINDING);
    }

    /// <summary>Makes a buffer that lasts, and is bound, until the scope ends.</summary>
    public static void BindScratch(LayerContext context, GLenum target, long size, void* data)
    {
        context.Changes.BindBuffer(target, ScratchNames.New(context, ObjectKind.Buffer));
        context.GL.glBufferData(target, (nint)size, data, GL_STREAM_DRAW);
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
