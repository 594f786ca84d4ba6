using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>The functions of Windows that show a surface.</summary>
internal static unsafe partial class Win32
{
    public const uint ObjectPalette = 5, ObjectBitmap = 7, ObjectMemoryDC = 10;
    public const int StockPalette = 15, StockDCBrush = 18;
    public const uint PatternCopy = 0x00F00021, SourceCopy = 0x00CC0020, BitFields = 3, RgbColors = 0, LeftToRight = 0;

    /// <summary>DCX_CACHE, DCX_CLIPCHILDREN and DCX_CLIPSIBLINGS.</summary>
    public const uint FreshClippedDC = 0x02 | 0x08 | 0x10;

    /// <summary>BITMAPINFOHEADER.</summary>
    public struct BitmapHeader
    {
        public int Size, Width, Height;
        public ushort Planes, BitCount;
        public uint Compression, ImageSize, XResolution, YResolution, ColorsUsed, ColorsImportant;
    }

    /// <summary>BITMAPINFO. The colours are 0x00RRGGBB, or the masks of red, green and blue.</summary>
    public struct BitmapInfo
    {
        public BitmapHeader Header;
        public ColorTable Colors;
    }

    [InlineArray(Length)]
    public struct ColorTable
    {
        public const int Length = 256;
        private uint _first;
    }

    /// <summary>DIBSECTION. Any other bitmap fills only the fields before the header.</summary>
    public struct DibSection
    {
        public int Type, Width, Height, Stride;
        public ushort Planes, BitCount;
        public nint Bits;
        public BitmapHeader Header;
        public uint RedMask, GreenMask, BlueMask;
        public nint Section;
        public uint Offset;
    }

    public struct Rectangle
    {
        public int Left, Top, Right, Bottom;
    }

    [LibraryImport("kernel32")]
    public static partial uint GetCurrentThreadId();

    [LibraryImport("user32")]
    public static partial nint WindowFromDC(nint dc);

    [LibraryImport("user32")]
    public static partial int IsWindow(nint window);

    [LibraryImport("user32")]
    public static partial int GetClientRect(nint window, out Rectangle bounds);

    [LibraryImport("user32")]
    public static partial uint GetWindowThreadProcessId(nint window, uint* process);

    [LibraryImport("user32")]
    public static partial nint GetDCEx(nint window, nint region, uint flags);

    [LibraryImport("user32")]
    public static partial void ReleaseDC(nint window, nint dc);

    [LibraryImport("user32")]
    public static partial void GetQueueStatus(uint kinds);

    [LibraryImport("gdi32")]
    public static partial nint CreateCompatibleDC(nint dc);

    [LibraryImport("gdi32")]
    public static partial void DeleteDC(nint dc);

    [LibraryImport("gdi32")]
    public static partial uint GetObjectType(nint handle);

    [LibraryImport("gdi32")]
    public static partial nint GetCurrentObject(nint dc, uint type);

    [LibraryImport("gdi32")]
    public static partial nint GetStockObject(int which);

    [LibraryImport("gdi32")]
    public static partial int GetObjectW(nint handle, int size, DibSection* description);

    [LibraryImport("gdi32")]
    public static partial nint SelectObject(nint dc, nint handle);

    [LibraryImport("gdi32")]
    public static partial uint GetPaletteEntries(nint palette, uint first, uint count, Span<uint> entries);

    [LibraryImport("gdi32")]
    public static partial uint GetDIBColorTable(nint dc, uint first, uint count, Span<uint> colors);

    [LibraryImport("gdi32")]
    public static partial void SetDCBrushColor(nint dc, uint color);

    [LibraryImport("gdi32")]
    public static partial void PatBlt(nint dc, int x, int y, int width, int height, uint operation);

    [LibraryImport("gdi32")]
    public static partial int SetDIBitsToDevice(
        nint dc, int x, int y, int width, int height, int sourceX, int sourceY, int firstRow, int rows, byte* bits, BitmapInfo* info,
        uint usage);

    [LibraryImport("gdi32")]
    public static partial nint CreateDIBSection(nint dc, BitmapInfo* info, uint usage, byte** bits, nint mapping, uint offset);

    [LibraryImport("gdi32")]
    public static partial int BitBlt(nint dc, int x, int y, int width, int height, nint source, int sourceX, int sourceY, uint operation);

    [LibraryImport("gdi32")]
    public static partial void DeleteObject(nint handle);

    [LibraryImport("gdi32")]
    public static partial int SaveDC(nint dc);

    [LibraryImport("gdi32")]
    public static partial void RestoreDC(nint dc, int saved);

    [LibraryImport("gdi32")]
    public static partial void SetLayout(nint dc, uint layout);

    [LibraryImport("gdi32")]
    public static partial void SetMapMode(nint dc, int mode);

    [LibraryImport("gdi32")]
    public static partial void SetWindowOrgEx(nint dc, int x, int y, nint previous);

    [LibraryImport("gdi32")]
    public static partial void SetViewportOrgEx(nint dc, int x, int y, nint previous);

    [LibraryImport("gdi32")]
    public static partial void ModifyWorldTransform(nint dc, nint transform, uint mode);

    [LibraryImport("gdi32")]
    public static partial void SelectClipRgn(nint dc, nint region);

    [LibraryImport("gdi32")]
    public static partial void GdiFlush();
}
