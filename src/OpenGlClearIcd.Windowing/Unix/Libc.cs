using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Unix;

/// <summary>The part of the C library that X11 and Wayland need.</summary>
internal static unsafe partial class Libc
{
    public const int EINTR = 4, EAGAIN = 11, O_CLOEXEC = 0x80000, MFD_CLOEXEC = 1, PROT_READ = 1, PROT_WRITE = 2, MAP_SHARED = 1;
    public const int RTLD_LAZY = 1, RTLD_NOLOAD = 4;
    public const short POLLIN = 1, POLLOUT = 4;

    private const string Library = "libc";

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint dlopen(string name, int flags);

    [LibraryImport(Library)]
    public static partial int dladdr(nint address, out SymbolInfo info);

    [LibraryImport(Library)]
    public static partial int getsockname(int socket, out ushort family, ref int length);

    [LibraryImport(Library)]
    public static partial int memfd_create(ReadOnlySpan<byte> name, int flags);

    [LibraryImport(Library)]
    public static partial int ftruncate(int descriptor, nint size);

    [LibraryImport(Library)]
    public static partial nint mmap(nint address, nint size, int protection, int flags, int descriptor, nint offset);

    [LibraryImport(Library)]
    public static partial void munmap(nint address, nint size);

    [LibraryImport(Library)]
    public static partial int pipe2(int* ends, int flags);

    [LibraryImport(Library)]
    public static partial nint write(int descriptor, nint bytes, nint count);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int poll(ref PollRequest request, nuint count, int milliseconds);

    [LibraryImport(Library)]
    public static partial void close(int descriptor);

    /// <summary>struct pollfd.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct PollRequest
    {
        public int Descriptor;
        public short Wanted, Happened;
    }

    /// <summary>Dl_info.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct SymbolInfo
    {
        public byte* File, FileStart, Name, Address;
    }
}
