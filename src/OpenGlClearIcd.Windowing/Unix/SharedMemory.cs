using static OpenGlClearIcd.Windowing.Unix.Libc;

namespace OpenGlClearIcd.Windowing.Unix;

/// <summary>Memory that a display server can map too, once it has been sent the file descriptor.</summary>
internal sealed unsafe class SharedMemory : IDisposable
{
    private SharedMemory(nint start, nint size)
    {
        Start = (byte*)start;
        Size = size;
    }

    public byte* Start { get; }

    public nint Size { get; }

    /// <summary>Null if the system refuses. Otherwise the caller closes <paramref name="descriptor"/>.</summary>
    public static SharedMemory? Create(nint size, out int descriptor)
    {
        descriptor = memfd_create("clearicd"u8, MFD_CLOEXEC);
        if (descriptor < 0)
            return null;
        nint start = ftruncate(descriptor, size) == 0 ? mmap(0, size, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0) : -1;
        if (start != -1)
            return new(start, size);
        close(descriptor);
        return null;
    }

    public void Dispose() => munmap((nint)Start, Size);
}
