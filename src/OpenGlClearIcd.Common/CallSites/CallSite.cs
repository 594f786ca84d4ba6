using System.Runtime.InteropServices;

namespace OpenGlClearIcd;

/// <summary>Finds the place in the host from which the current GL call was made. It walks the stack, so it is only for messages.</summary>
public static unsafe partial class CallSite
{
    private const int MostFrames = 64;

    /// <summary>Such as "draw_scene (game+0x1a2b)", or "game+0x1a2b" without symbols. Null if the stack cannot be walked.</summary>
    public static string? Describe()
    {
        nint* frames = stackalloc nint[MostFrames];
        int count = OperatingSystem.IsWindows() ? RtlCaptureStackBackTrace(0, MostFrames, frames, null) : backtrace(frames, MostFrames);
        if (count == 0 || Module.At(frames[0]) is not { } ours)
            return null;
        for (int i = 1; i < count; i++)
        {
            nint call = frames[i] - 1; // a return address may belong to the next line
            if (Module.At(call) is not { } module)
                return $"0x{call:x}"; // generated code
            if (module.Base != ours.Base)
                return module.Describe(call);
        }
        return null;
    }

    [LibraryImport("libc")]
    private static partial int backtrace(nint* frames, int count);

    [LibraryImport("libc")]
    private static partial int dladdr1(nint address, out AddressInfo info, out LinkMap* map, int flags);

    [LibraryImport("kernel32")]
    private static partial ushort RtlCaptureStackBackTrace(uint skipped, uint count, nint* frames, uint* hash);

    [LibraryImport("kernel32")]
    private static partial int GetModuleHandleExW(uint flags, nint address, out nint module);

    [LibraryImport("kernel32")]
    private static partial int GetModuleFileNameW(nint module, char* path, int capacity);

    /// <summary>A program or library in memory.</summary>
    /// <param name="Base">What the loader has added to the addresses that addr2line knows, or on Windows, the module's start.</param>
    private readonly record struct Module(string File, nint Base)
    {
        public static Module? At(nint address) => OperatingSystem.IsWindows() ? OnWindows(address) : OnLinux(address);

        public string Describe(nint address)
        {
            string place = $"{Path.GetFileName(File)}+0x{address - Base:x}";
            return !OperatingSystem.IsWindows() && ElfSymbols.FunctionAt(File, (ulong)(address - Base)) is { } name
                ? $"{name} ({place})"
                : place;
        }

        private static Module? OnLinux(nint address)
        {
            const int WithLinkMap = 2;
            if (dladdr1(address, out _, out LinkMap* map, WithLinkMap) == 0)
                return null;
            return new(Marshal.PtrToStringUTF8(map->Name) is [_, ..] library ? library : Environment.ProcessPath ?? "", map->Base);
        }

        private static Module? OnWindows(nint address)
        {
            const int FromAddressWithoutReference = 6, Capacity = 1024;
            char* path = stackalloc char[Capacity];
            return GetModuleHandleExW(FromAddressWithoutReference, address, out nint module) == 0
                ? null
                : new(new(path, 0, GetModuleFileNameW(module, path, Capacity)), module);
        }
    }

    /// <summary>Dl_info.</summary>
    private readonly record struct AddressInfo(nint File, nint Start, nint Symbol, nint SymbolAddress);

    /// <summary>The start of struct link_map. The program's own has an empty name.</summary>
    private readonly record struct LinkMap(nint Base, nint Name);
}
