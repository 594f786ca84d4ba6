namespace OpenGlClearIcd.Driver;

/// <summary>A buffer object's data store (sections 6.2, 6.5, 6.6 and 6.7).</summary>
[Commands]
public static unsafe class BufferDataCommands
{
    [Implements(GLCommand.glNamedBufferData)]
    public static void BufferData(Context gl, ObjectRef which, long size, void* data, GLenum usage)
    {
        BufferObject buffer = BufferBindings.Select(gl, which);
        GLException.ThrowIfNegative(size);
        if (usage is < GL_STREAM_DRAW or > GL_DYNAMIC_COPY || ((uint)usage & 3) == 3)
            throw GLException.InvalidEnum(usage);
        buffer.Allocate(size, data, usage, BufferAccess.ReadWrite | BufferAccess.DynamicStorage, immutable: false);
    }

    [Implements(GLCommand.glNamedBufferStorage)]
    public static void BufferStorage(Context gl, ObjectRef which, long size, void* data, BufferAccess flags)
    {
        const BufferAccess Valid = BufferAccess.ReadWrite | BufferAccess.Persistent | BufferAccess.Coherent
            | BufferAccess.DynamicStorage | BufferAccess.ClientStorage;
        BufferObject buffer = BufferBindings.Select(gl, which);
        if (size <= 0)
            throw GLException.InvalidValue("size is not positive");
        if ((flags & ~Valid) != 0)
            throw GLException.InvalidValue("flags has unknown bits");
        if (flags.HasFlag(BufferAccess.Persistent) ? (flags & BufferAccess.ReadWrite) == 0 : flags.HasFlag(BufferAccess.Coherent))
            throw GLException.InvalidValue("coherent storage must be persistent, and persistent storage readable or writable");
        buffer.Allocate(size, data, GL_DYNAMIC_DRAW, flags, immutable: true);
    }

    [Implements(GLCommand.glNamedBufferSubData)]
    public static void BufferSubData(Context gl, ObjectRef which, long offset, long size, void* data)
    {
        BufferObject buffer = BufferBindings.Select(gl, which);
        byte* target = buffer.Access(new(offset, size));
        if (buffer.IsImmutable && !buffer.StorageFlags.HasFlag(BufferAccess.DynamicStorage))
            throw GLException.InvalidOperation("the storage lacks GL_DYNAMIC_STORAGE_BIT");
        if (data != null)
            Buffer.MemoryCopy(data, target, size, size);
    }

    [Implements(GLCommand.glGetNamedBufferSubData)]
    public static void GetBufferSubData(Context gl, ObjectRef which, long offset, long size, void* data)
    {
        BufferObject buffer = BufferBindings.Select(gl, which);
        byte* source = buffer.Access(new(offset, size));
        buffer.RequireUnlocked();
        if (data != null)
            Buffer.MemoryCopy(source, data, size, size);
    }

    [Implements(GLCommand.glCopyNamedBufferSubData)]
    public static void CopyBufferSubData(Context gl, ObjectRef read, ObjectRef write, long readOffset, long writeOffset, long size)
    {
        BufferObject source = BufferBindings.Select(gl, read), target = BufferBindings.Select(gl, write);
        source.RequireUnlocked();
        target.RequireUnlocked();
        ByteRange from = new(readOffset, size), to = new(writeOffset, size);
        byte* input = source.Access(from), output = target.Access(to);
        if (source == target && from.Overlaps(to))
            throw GLException.InvalidValue("the two ranges overlap");
        Buffer.MemoryCopy(input, output, size, size);
    }

    /// <summary>Invalidated contents are undefined, so keeping them conforms.</summary>
    public static void InvalidateBufferSubData(Context gl, uint name, long offset, long size) =>
        gl.Shared.Buffers.Require(name, ErrorCode.InvalidValue).Access(new(offset, size));

    public static void InvalidateBufferData(Context gl, uint name) =>
        gl.Shared.Buffers.Require(name, ErrorCode.InvalidValue).RequireUnlocked();

    [Implements(GLCommand.glGetBufferParameteriv, GLCommand.glGetBufferParameteri64v)]
    [Implements(GLCommand.glGetNamedBufferParameteriv, GLCommand.glGetNamedBufferParameteri64v)]
    public static void GetBufferParameter(Context gl, ObjectRef which, GLenum pname, Answer answer)
    {
        BufferObject buffer = BufferBindings.Select(gl, which);
        answer.Set(pname switch
        {
            GL_BUFFER_SIZE => buffer.Size,
            GL_BUFFER_USAGE => (long)buffer.Usage,
            GL_BUFFER_ACCESS => (long)((buffer.MapAccess & BufferAccess.ReadWrite) switch
            {
                BufferAccess.Read => GL_READ_ONLY,
                BufferAccess.Write => GL_WRITE_ONLY,
                BufferAccess.None when gl.IsES => GL_WRITE_ONLY,
                _ => GL_READ_WRITE,
            }),
            GL_BUFFER_ACCESS_FLAGS => (long)buffer.MapAccess,
            GL_BUFFER_IMMUTABLE_STORAGE => buffer.IsImmutable ? 1 : 0,
            GL_BUFFER_STORAGE_FLAGS => (long)buffer.StorageFlags,
            GL_BUFFER_MAPPED => buffer.IsMapped ? 1 : 0,
            GL_BUFFER_MAP_OFFSET => buffer.Mapped.Offset,
            GL_BUFFER_MAP_LENGTH => buffer.Mapped.Size,
            _ => throw GLException.InvalidEnum(pname),
        });
    }
}
