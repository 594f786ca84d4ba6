namespace OpenGlClearIcd.Driver;

/// <summary>
/// Where a command finds or puts its pixels: the pointer that it was given, and what the pixel store modes and the pixel buffer
/// make of it.
/// </summary>
/// <param name="capacity">The bufSize of a robust read.</param>
public readonly unsafe struct PixelPointer(void* pointer, PixelStore modes, BufferObject? buffer, long capacity = long.MaxValue)
{
    public void* Pointer { get; } = pointer;

    public PixelStore Modes { get; init; } = modes;

    public BufferObject? Buffer { get; } = buffer;

    public long Capacity { get; } = capacity;

    public static PixelPointer ForUnpacking(Context gl, void* pointer) => new(pointer, gl.Unpack, gl.Buffers.Unpack);

    public static PixelPointer ForPacking(Context gl, void* pointer, long capacity = long.MaxValue) =>
        new(pointer, gl.Pack, gl.Buffers.Pack, capacity);

    /// <summary>
    /// The start of <paramref name="size"/> bytes, which lie inside the buffer or the capacity; null if there are no pixels.
    /// </summary>
    public byte* Resolve(Int128 size, int alignment)
    {
        const long AddressSpace = 1L << 47;
        if (Buffer is null)
            return size == 0 || size <= Math.Min(Capacity, AddressSpace)
                ? (byte*)Pointer
                : throw GLException.InvalidOperation($"the pixels need {size} bytes");
        Buffer.RequireUnlocked();
        if ((nuint)Pointer % (nuint)alignment != 0)
            throw GLException.InvalidOperation("the offset into the pixel buffer is not a multiple of the type's size");
        if (size > 0 && (nuint)Pointer + size > Buffer.Size)
            throw GLException.InvalidOperation($"the pixels need {size} bytes, and reach past the end of the pixel buffer");
        return Buffer.Data + (nuint)Pointer;
    }
}
