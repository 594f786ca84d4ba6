namespace OpenGlClearIcd.Driver;

/// <summary>The bits of glMapBufferRange and glBufferStorage.</summary>
[Flags]
public enum BufferAccess : uint
{
    None = 0,
    Read = 0x1,
    Write = 0x2,
    InvalidateRange = 0x4,
    InvalidateBuffer = 0x8,
    FlushExplicit = 0x10,
    Unsynchronized = 0x20,
    Persistent = 0x40,
    Coherent = 0x80,
    DynamicStorage = 0x100,
    ClientStorage = 0x200,
    ReadWrite = Read | Write,
}

/// <summary>A buffer object (chapter 6). A mapping is a pointer to the store itself, so all mappings are coherent.</summary>
public sealed unsafe class BufferObject(uint name) : GLObject(name)
{
    private NativeBlock _store;

    public long Size { get; private set; }

    public byte* Data => _store.Start;

    public GLenum Usage { get; private set; } = GL_STATIC_DRAW;

    public bool IsImmutable { get; private set; }

    public BufferAccess StorageFlags { get; private set; }

    /// <summary>None while the buffer is not mapped.</summary>
    public BufferAccess MapAccess { get; private set; }

    public ByteRange Mapped { get; private set; }

    public bool IsMapped => MapAccess != BufferAccess.None;

    /// <summary>The range that GL commands may not touch (section 6.3.2).</summary>
    public ByteRange Locked => MapAccess.HasFlag(BufferAccess.Persistent) ? default : Mapped;

    public static BufferObject? ForBinding(Context gl, uint name) => gl.Shared.Buffers.ForBinding(name, gl.NeedsGeneratedNames, Create);

    public static BufferObject Create(uint name) => new(name);

    public void Allocate(long size, void* data, GLenum usage, BufferAccess flags, bool immutable)
    {
        if (IsImmutable)
            throw GLException.InvalidOperation("the buffer's storage is immutable");
        if (size > Limits.StorageBytes)
            throw GLException.OutOfMemory($"a buffer holds at most {Limits.StorageBytes} bytes");
        NativeBlock store = new(size);
        if (data != null)
            Buffer.MemoryCopy(data, store.Start, size, size);
        _store.Dispose();
        (_store, Size, Usage, StorageFlags, IsImmutable) = (store, size, usage, flags, immutable);
        Unmap();
    }

    /// <summary>The memory of a range that a command is to read or write.</summary>
    public byte* Access(ByteRange range)
    {
        RequireInside(range);
        return range.Overlaps(Locked) ? throw GLException.InvalidOperation("part of the range is mapped") : Data + range.Offset;
    }

    public void RequireInside(ByteRange range)
    {
        if (!range.LiesWithin(Size))
            throw GLException.InvalidValue("the range is not inside the buffer");
    }

    /// <summary>For the commands that any mapping prevents, wherever it lies.</summary>
    public void RequireUnlocked()
    {
        if (IsMapped && !MapAccess.HasFlag(BufferAccess.Persistent))
            throw GLException.InvalidOperation("the buffer is mapped");
    }

    public byte* Map(ByteRange range, BufferAccess access)
    {
        (Mapped, MapAccess) = (range, access);
        return Data + range.Offset;
    }

    public void Unmap() => (Mapped, MapAccess) = (default, BufferAccess.None);

    protected override void Destroy()
    {
        _store.Dispose();
        (_store, Size) = (default, 0);
    }
}
