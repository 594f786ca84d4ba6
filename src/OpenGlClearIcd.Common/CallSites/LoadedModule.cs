using System.Runtime.InteropServices;

namespace OpenGlClearIcd;

/// <summary>A program or library in memory.</summary>
/// <param name="Base">What the loader has added to the addresses that addr2line knows, or on Windows, the module's start.</param>
public readonly unsafe partial record struct LoadedModule(string File, nint Base)
{
    public static LoadedModule? At(nint address) => OperatingSystem.IsWindows() ? OnWindows(address) : OnLinux(address);

    public string Describe(nint address)
    {
        string place = $"{Path.GetFileName(File)}+0x{address - Base:x}";
        return !OperatingSystem.IsWindows() && ElfSymbols.FunctionAt(File, (ulong)(address - Base)) is { } name
            ? $"{name} ({place})"
            : place;
    }

    private static LoadedModule? OnLinux(nint address)
    {
        const int WithLinkMap = 2;
        if (dladdr1(address, out _, out LinkMap* map, WithLinkMap) == 0)
            return null;
        return new(Marshal.PtrToStringUTF8(map->Name) is [_, ..] library ? library : Environment.ProcessPath ?? "", map->Base);
    }

    private static LoadedModule? OnWindows(nint address)
    {
        const int FromAddressWithoutReference = 6, Capacity = 1024;
        char* path = stackalloc char[Capacity];
        return GetModuleHandleExW(FromAddressWithoutReference, address, out nint module) == 0
            ? null
            : new(new(path, 0, GetModuleFileNameW(module, path, Capacity)), module);
    }

    [LibraryImport("libc")]
    private static partial int dladdr1(nint address, out AddressInfo info, out LinkMap* map, int flags);

    [LibraryImport("kernel32")]
    private static partial int GetModuleHandleExW(uint flags, nint address, out nint module);

    [LibraryImport("kernel32")]
    private static partial int GetModuleFileNameW(nint module, char* path, int capacity);

    /// <summary>Dl_info.</summary>
    private readonly record struct AddressInfo(nint File, nint Start, nint Symbol, nint SymbolAddress);

    /// <summary>The start of struct link_map. The program's own has an empty name.</summary>
    private readonly record struct LinkMap(nint Base, nint Name);
}
