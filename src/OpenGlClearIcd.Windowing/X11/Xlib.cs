using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.X11;

[StructLayout(LayoutKind.Sequential)]
public struct XVisualInfo
{
    public nint Visual;
    public nuint VisualId;
    public int Screen, Depth;
    public VisualClass Class;
    public nuint RedMask, GreenMask, BlueMask;
    public int ColormapSize, BitsPerRgb;
}

/// <summary>The part of libX11 that the driver uses. The library is loaded by the first call.</summary>
internal static unsafe partial class Xlib
{
    public const string Library = "libX11.so.6";
    public const nint VisualIdMask = 1, VisualScreenMask = 2;

    [LibraryImport(Library)]
    public static partial nint XOpenDisplay(byte* name);

    [LibraryImport(Library)]
    public static partial nint XDisplayString(nint display);

    [LibraryImport(Library)]
    public static partial int XDefaultScreen(nint display);

    [LibraryImport(Library)]
    public static partial int XScreenCount(nint display);

    [LibraryImport(Library)]
    public static partial nint XDefaultVisual(nint display, int screen);

    [LibraryImport(Library)]
    public static partial int XImageByteOrder(nint display);

    [LibraryImport(Library)]
    public static partial XVisualInfo* XGetVisualInfo(nint display, nint mask, in XVisualInfo template, out int count);

    [LibraryImport(Library)]
    public static partial PixmapFormat* XListPixmapFormats(nint display, out int count);

    [LibraryImport(Library)]
    public static partial int XQueryExtension(
        nint display, ReadOnlySpan<byte> name, out int opcode, out int firstEvent, out int firstError);

    /// <returns>An XExtCodes, whose first member is the extension's number.</returns>
    [LibraryImport(Library)]
    public static partial int* XAddExtension(nint display);

    [LibraryImport(Library)]
    public static partial void XESetCloseDisplay(nint display, int extension, delegate* unmanaged<nint, nint, int> handler);

    [LibraryImport(Library)]
    public static partial nuint XNextRequest(nint display);

    [LibraryImport(Library)]
    public static partial void XNoOp(nint display);

    [LibraryImport(Library)]
    public static partial void XSync(nint display, int discard);

    [LibraryImport(Library)]
    public static partial void XFree(void* data);

    [LibraryImport("libX11-xcb.so.1")]
    public static partial nint XGetXCBConnection(nint display);

    /// <summary>The start of a Display, as Xlib.h shows it to its macros.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct DisplayStart
    {
        public nint ExtensionData, Private1;
        public int Socket, Private2, ProtocolVersion, ProtocolRevision;
        public nint Vendor;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct PixmapFormat
    {
        public int Depth, BitsPerPixel, ScanlinePad;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct ErrorEvent
    {
        public int Type;
        public nint Display;
        public nuint Resource, Serial;
        public byte Code, MajorOpcode, MinorOpcode;
    }
}
