using System.Runtime.InteropServices;
using static OpenGlClearIcd.Windowing.Unix.Libc;

namespace OpenGlClearIcd.Windowing.Unix;

/// <summary>Looks at what a program has passed as a native display or window, which may be any number at all.</summary>
internal static unsafe class UnknownPointer
{
    /// <summary>Null if the memory cannot be read.</summary>
    public static T? Read<T>(nint address) where T : unmanaged => IsReadable(address, sizeof(T)) ? *(T*)address : null;

    public static bool IsText(nint address, ReadOnlySpan<byte> text) => IsReadable(address, text.Length + 1)
        && text.SequenceEqual(new((void*)address, text.Length)) && ((byte*)address)[text.Length] == 0;

    /// <summary>Whether the address is that of an exported symbol of this name.</summary>
    public static bool IsSymbol(nint address, ReadOnlySpan<byte> name) =>
        dladdr(address, out SymbolInfo symbol) != 0 && name.SequenceEqual(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(symbol.Name));

    /// <summary>The kernel tries the memory for us. mincore would pass a guard page, and sandboxes forbid process_vm_readv.</summary>
    private static bool IsReadable(nint address, int size)
    {
        int* ends = stackalloc int[2];
        if (address == 0 || pipe2(ends, O_CLOEXEC) != 0)
            return false;
        bool isReadable = write(ends[1], address, size) == size;
        close(ends[0]);
        close(ends[1]);
        return isReadable;
    }
}
