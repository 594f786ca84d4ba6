using System.Runtime.InteropServices;
using OpenGlClearIcd.Windowing.Unix;
using static OpenGlClearIcd.Windowing.X11.Xcb;

namespace OpenGlClearIcd.Windowing.X11;

/// <summary>
/// Memory that the X server reads images from (MIT-SHM 1.2). It is passed as a file descriptor: a System V key could name
/// someone else's memory when the server runs in another container.
/// </summary>
internal sealed unsafe class SharedSegment(nint connection, uint id, SharedMemory memory) : IDisposable
{
    public uint Id { get; } = id;

    public byte* Start => memory.Start;

    public nint Size => memory.Size;

    public static bool IsOffered(XDisplay display)
    {
        const ushort UnixFamily = 1;
        nint connection = display.Connection;
        int length = sizeof(ushort);
        return Libc.getsockname(xcb_get_file_descriptor(connection), out ushort family, ref length) == 0 && family == UnixFamily
            && display.FindExtension("MIT-SHM"u8) is not null
            && NativeLibrary.TryLoad(ShmLibrary, out _)
            && Reply<ShmVersion>(connection, xcb_shm_query_version(connection)) is { Major: > 1 } or { Minor: >= 2 };
    }

    /// <summary>Null if the system or the server refuses.</summary>
    public static SharedSegment? Create(nint connection, nint size)
    {
        if (SharedMemory.Create(size, out int descriptor) is not { } memory)
            return null;
        uint id = xcb_generate_id(connection);
        if (Succeeds(connection, xcb_shm_attach_fd_checked(connection, id, descriptor, isReadOnly: 1)))
            return new(connection, id, memory);
        memory.Dispose();
        return null;
    }

    public void Dispose()
    {
        xcb_discard_reply(connection, xcb_shm_detach_checked(connection, Id));
        memory.Dispose();
    }
}
