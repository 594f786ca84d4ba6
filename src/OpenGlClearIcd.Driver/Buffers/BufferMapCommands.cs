namespace OpenGlClearIcd.Driver;

/// <summary>Mapping buffer objects (section 6.3).</summary>
[Commands]
public static unsafe class BufferMapCommands
{
    [Implements(GLCommand.glMapNamedBuffer)]
    public static void* MapBuffer(Context gl, ObjectRef which, GLenum access)
    {
        BufferAccess bits = access switch
        {
            GL_WRITE_ONLY => BufferAccess.Write,
            GL_READ_ONLY when !gl.IsES => BufferAccess.Read,
            GL_READ_WRITE when !gl.IsES => BufferAccess.ReadWrite,
            _ => throw GLException.InvalidEnum(access),
        };
        return MapBufferRange(gl, which, 0, BufferBindings.Select(gl, which).Size, bits);
    }

    [Implements(GLCommand.glMapNamedBufferRange)]
    public static void* MapBufferRange(Context gl, ObjectRef which, long offset, long length, BufferAccess access)
    {
        const BufferAccess Discarding = BufferAccess.InvalidateRange | BufferAccess.InvalidateBuffer | BufferAccess.Unsynchronized;
        const BufferAccess NeedStorageFlag = BufferAccess.ReadWrite | BufferAccess.Persistent | BufferAccess.Coherent;
        BufferObject buffer = BufferBindings.Select(gl, which);
        ByteRange range = new(offset, length);
        buffer.RequireInside(range);
        if (access >= BufferAccess.DynamicStorage)
            throw GLException.InvalidValue("access has unknown bits");
        if (length == 0)
            throw GLException.InvalidOperation("length is zero");
        if (buffer.IsMapped)
            throw GLException.InvalidOperation("the buffer is already mapped");
        if ((access & BufferAccess.ReadWrite) == 0)
            throw GLException.InvalidOperation("access neither reads nor writes");
        if (access.HasFlag(BufferAccess.Read) && (access & Discarding) != 0)
            throw GLException.InvalidOperation("a mapping that reads cannot invalidate or be unsynchronized");
        if (access.HasFlag(BufferAccess.FlushExplicit) && !access.HasFlag(BufferAccess.Write))
            throw GLException.InvalidOperation("only a mapping that writes can be flushed");
        if ((access & NeedStorageFlag & ~buffer.StorageFlags) != 0)
            throw GLException.InvalidOperation("access asks for more than the storage flags allow");
        return buffer.Map(range, access);
    }

    [Implements(GLCommand.glFlushMappedNamedBufferRange)]
    public static void FlushMappedBufferRange(Context gl, ObjectRef which, long offset, long length)
    {
        BufferObject buffer = BufferBindings.Select(gl, which);
        GLException.ThrowIfNegative(offset);
        GLException.ThrowIfNegative(length);
        if (!buffer.MapAccess.HasFlag(BufferAccess.FlushExplicit))
            throw GLException.InvalidOperation("the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT");
        if (!new ByteRange(offset, length).LiesWithin(buffer.Mapped.Size))
            throw GLException.InvalidValue("the range is not inside the mapping");
    }

    [Implements(GLCommand.glUnmapNamedBuffer)]
    public static bool UnmapBuffer(Context gl, ObjectRef which)
    {
        BufferObject buffer = BufferBindings.Select(gl, which);
        if (!buffer.IsMapped)
            throw GLException.InvalidOperation("the buffer is not mapped");
        buffer.Unmap();
        return true;
    }

    [Implements(GLCommand.glGetNamedBufferPointerv)]
    public static void GetBufferPointerv(Context gl, ObjectRef which, GLenum pname, void** pointer)
    {
        Check.OneOf(pname, [GL_BUFFER_MAP_POINTER]);
        BufferObject buffer = BufferBindings.Select(gl, which);
        if (pointer != null)
            *pointer = buffer.IsMapped ? buffer.Data + buffer.Mapped.Offset : null;
    }
}
