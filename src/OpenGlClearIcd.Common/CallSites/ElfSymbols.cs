using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace OpenGlClearIcd;

/// <summary>Names functions from the file of a 64-bit program or library. dladdr knows only those that are exported.</summary>
internal static class ElfSymbols
{
    private const int SectionTableOffset = 0x28, SectionCountOffset = 0x3C, SymbolsAtOnce = 1024, LongestName = 256;
    private const uint AllSymbols = 2, ExportedSymbols = 11;

    public static string? FunctionAt(string path, ulong address)
    {
        try
        {
            using SafeFileHandle file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            Section[] sections = Read<Section>(file, Read<long>(file, SectionTableOffset)[0], Read<ushort>(file, SectionCountOffset)[0]);
            foreach (Section table in sections)
            {
                if (table.Type is AllSymbols or ExportedSymbols && table.Names < sections.Length && Find(file, table, address) is { } found)
                {
                    byte[] name = Read<byte>(file, sections[table.Names].Offset + found.Name, LongestName);
                    return Encoding.UTF8.GetString(name).Split('\0')[0];
                }
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The file has been replaced or removed since it was loaded, or has had its section table spoiled.
        }
        return null;
    }

    private static Symbol? Find(SafeFileHandle file, Section table, ulong address)
    {
        int size = Unsafe.SizeOf<Symbol>();
        long end = Math.Min(table.Offset + table.Size, RandomAccess.GetLength(file));
        for (long offset = table.Offset; offset < end; offset += SymbolsAtOnce * size)
        {
            foreach (Symbol symbol in Read<Symbol>(file, offset, (int)Math.Min(SymbolsAtOnce, (end - offset) / size)))
            {
                if (symbol.IsFunction && address - symbol.Address < symbol.Size)
                    return symbol;
            }
        }
        return null;
    }

    /// <summary>What lies past the end of the file reads as zero.</summary>
    private static T[] Read<T>(SafeFileHandle file, long offset, int count = 1) where T : unmanaged
    {
        T[] items = new T[count];
        RandomAccess.Read(file, MemoryMarshal.AsBytes(items.AsSpan()), offset);
        return items;
    }

    /// <summary>Elf64_Shdr.</summary>
    private readonly record struct Section(
        uint Name, uint Type, ulong Flags, ulong Address, long Offset, long Size, uint Names, uint Info, ulong Alignment, ulong EntrySize);

    /// <summary>Elf64_Sym.</summary>
    private readonly record struct Symbol(uint Name, byte Info, byte Other, ushort SectionIndex, ulong Address, ulong Size)
    {
        public bool IsFunction => (Info & 0xF) == 2;
    }
}
