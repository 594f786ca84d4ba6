using System.Runtime.InteropServices;
using static OpenGlClearIcd.Windowing.X11.Xcb;

namespace OpenGlClearIcd.Windowing.X11;

/// <summary>
/// Memory that the X server reads images from (MIT-SHM 1.2). It is passed as a file descriptor: a System V key could name
/// someone else's memory when the server runs in another container.
/// </summary>
internal sealed unsafe partial class SharedSegment(nint connection, uint id, byte* start, nint size) : IDisposable
{
    public uint Id { get; } = id;

    public byte* Start { get; } = start;

    public nint Size { get; } = size;

    public static bool IsOffered(XDisplay display)
    {
        const ushort UnixFamily = 1;
        nint connection = display.Connection;
        int length = sizeof(ushort);
        return getsockname(xcb_get_file_descriptor(connection), out ushort family, ref length) == 0 && family == UnixFamily
            && display.FindExtension("MIT-SHM"u8) is not null
            && NativeLibrary.TryLoad(ShmLibrary, out _)
            && Reply<ShmVersion>(connection, xcb_shm_query_version(connection)) is { Major: > 1 } or { Minor: >= 2 };
    }

    /// <summary>Null if the system or the server refuses.</summary>
    public static SharedSegment? Create(nint connection, nint size)
    {
        const int CloseOnExec = 1, ReadWrite = 3, Shared = 1;
        int descriptor = memfd_create("clearicd"u8, CloseOnExec);
        if (descriptor < 0)
            return null;
        nint start = ftruncate(descriptor, size) == 0 ? mmap(0, size, ReadWrite, Shared, descriptor, 0) : -1;
        if (start == -1)
        {
            close(descriptor);
            return null;
        }
        uint id = xcb_generate_id(connection);
        if (Succeeds(connection, xcb_shm_attach_fd_checked(connection, id, descriptor, isReadOnly: 1)))
            return new(connection, id, (byte*)start, size);
        munmap(start, size);
        return null;
    }

    public void Dispose()
    {
        xcb_discard_reply(connection, xcb_shm_detach_checked(connection, Id));
        munmap((nint)Start, Size);
    }

    [LibraryImport("libc")]
    private static partial int getsockname(int socket, out ushort family, ref int length);

    [LibraryImport("libc")]
    private static partial int memfd_create(ReadOnlySpan<byte> name, int flags);

    [LibraryImport("libc")]
    private static partial int ftruncate(int descriptor, nint size);

    [LibraryImport("libc")]
    private static partial nint mmap(nint address, nint size, int protection, int flags, int descriptor, nint offset);

    [LibraryImport("libc")]
    private static partial void munmap(nint address, nint size);

    [LibraryImport("libc")]
    private static partial void close(int descriptor);
}
