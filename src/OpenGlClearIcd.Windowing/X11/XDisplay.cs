using System.Runtime.InteropServices;
using OpenGlClearIcd.Windowing.Unix;
using static OpenGlClearIcd.Windowing.X11.Xlib;

namespace OpenGlClearIcd.Windowing.X11;

/// <summary>A program's connection to an X server. Callers hold <see cref="WindowSystem.Lock"/>.</summary>
public sealed unsafe class XDisplay
{
    // A closed display stays here, so that its pointer is known to dangle until XOpenDisplay returns the same one again.
    private static readonly Dictionary<nint, XDisplay> Known = [];

    private XDisplay(nint pointer)
    {
        Pointer = pointer;
        Connection = XGetXCBConnection(pointer);
        Server = Marshal.PtrToStringUTF8(XDisplayString(pointer)) ?? "";
        ScreenCount = XScreenCount(pointer);
        DefaultScreen = XDefaultScreen(pointer);
        Visuals = ListVisuals();
        XESetCloseDisplay(pointer, *XAddExtension(pointer), &OnClose);
    }

    /// <summary>Raised inside XCloseDisplay, while the connection still works.</summary>
    public event Action? Closing;

    public nint Pointer { get; }

    /// <summary>The xcb_connection_t under the display.</summary>
    public nint Connection { get; }

    /// <summary>The display's name. Connections with the same one share their resources.</summary>
    public string Server { get; }

    public bool IsClosed { get; private set; }

    public int ScreenCount { get; }

    public int DefaultScreen { get; }

    /// <summary>Those of all screens, default visuals first.</summary>
    public List<XVisual> Visuals { get; }

    /// <summary>Whether any number is a Display.</summary>
    public static bool Is(nint pointer) =>
        UnknownPointer.Read<DisplayStart>(pointer) is { Socket: >= 0, ProtocolVersion: 11, ProtocolRevision: 0 } start
        && UnknownPointer.Read<byte>(start.Vendor) is not null;

    /// <summary>For a call that can be the first on a new connection, and so must take the pointer on trust.</summary>
    public static XDisplay? Meet(nint pointer)
    {
        if (Known.GetValueOrDefault(pointer) is { IsClosed: false } known)
            return known;
        try
        {
            return pointer == 0 ? null : Known[pointer] = new(pointer);
        }
        catch (DllNotFoundException)
        {
            Log.WriteOnce("X11 needs libX11.so.6, libX11-xcb.so.1 and libxcb.so.1, and one of them cannot be loaded");
            return null;
        }
    }

    /// <summary>Null for NULL, and for a display that has been closed.</summary>
    public static XDisplay? Find(nint pointer) => Known.GetValueOrDefault(pointer) is { IsClosed: true } ? null : Meet(pointer);

    /// <summary>Connects to $DISPLAY, for the life of the process.</summary>
    public static XDisplay? OpenDefault() => NativeLibrary.TryLoad(Library, out _) ? Meet(XOpenDisplay(null)) : null;

    /// <summary>The opcode and first codes of an extension, or null if the server lacks it.</summary>
    public (int Opcode, int FirstEvent, int FirstError)? FindExtension(ReadOnlySpan<byte> name) =>
        XQueryExtension(Pointer, name, out int opcode, out int events, out int errors) != 0 ? (opcode, events, errors) : null;

    /// <summary>An XID that no other resource on the server has.</summary>
    public uint NewId() => Xcb.xcb_generate_id(Connection);

    /// <summary>Null if there is no such window, or if its visual cannot be used.</summary>
    public XVisual? VisualOf(nuint window) =>
        AttributesOf(window) is { } attributes ? Visuals.Find(visual => visual.Id == attributes.Visual) : null;

    public bool IsWindow(nuint id) => AttributesOf(id) is not null;

    /// <summary>Null if there is no such pixmap.</summary>
    public int? DepthOfPixmap(nuint pixmap) => IsWindow(pixmap) ? null : GeometryOf(pixmap)?.Depth;

    /// <summary>The visual as Xlib describes it. The program frees the result.</summary>
    public XVisualInfo* Describe(XVisual visual) =>
        XGetVisualInfo(Pointer, VisualIdMask | VisualScreenMask, new() { VisualId = visual.Id, Screen = visual.Screen }, out _);

    /// <summary>Waits until the server has carried out all that the program has asked for.</summary>
    public void Sync() => XSync(Pointer, discard: 0);

    /// <summary>Calls the program's error handler as if the server had refused a request. The caller holds no lock.</summary>
    public void RaiseError(int code, nuint resource, int majorOpcode, int minorOpcode)
    {
        // Toolkits trap errors by serial number, so this one gets a request of its own.
        ErrorEvent error = new()
        {
            Display = Pointer,
            Resource = resource,
            Serial = XNextRequest(Pointer),
            Code = (byte)code,
            MajorOpcode = (byte)majorOpcode,
            MinorOpcode = (byte)minorOpcode,
        };
        XNoOp(Pointer);
        nint xlib = NativeLibrary.Load(Library), handler = *(nint*)NativeLibrary.GetExport(xlib, "_XErrorFunction");
        if (handler == 0)
            handler = NativeLibrary.GetExport(xlib, "_XDefaultError");
        ((delegate* unmanaged<nint, ErrorEvent*, int>)handler)(Pointer, &error);
    }

    internal Xcb.Geometry? GeometryOf(nuint drawable) =>
        drawable > uint.MaxValue ? null : Xcb.Reply<Xcb.Geometry>(Connection, Xcb.xcb_get_geometry(Connection, (uint)drawable));

    [UnmanagedCallersOnly]
    private static int OnClose(nint pointer, nint codes)
    {
        try
        {
            lock (WindowSystem.Lock)
            {
                XDisplay display = Known[pointer];
                display.IsClosed = true;
                display.Closing?.Invoke();
                display.Closing = null;
            }
        }
        catch (Exception exception)
        {
            WindowSystem.ReportUnexpected("XCloseDisplay", exception);
        }
        return 0;
    }

    private Xcb.WindowAttributes? AttributesOf(nuint id) =>
        id > uint.MaxValue ? null : Xcb.Reply<Xcb.WindowAttributes>(Connection, Xcb.xcb_get_window_attributes(Connection, (uint)id));

    private List<XVisual> ListVisuals()
    {
        const int LeastSignificantFirst = 0;
        List<XVisual> visuals = [];
        if (XImageByteOrder(Pointer) != LeastSignificantFirst)
            return visuals;
        PixmapFormat* formats = XListPixmapFormats(Pointer, out int formatCount);
        XVisualInfo* infos = XGetVisualInfo(Pointer, 0, default, out int count);
        foreach (XVisualInfo info in new Span<XVisualInfo>(infos, count))
        {
            foreach (PixmapFormat format in new Span<PixmapFormat>(formats, formatCount))
            {
                if (format.Depth == info.Depth && XVisual.From(info, format) is { } visual)
                    visuals.Insert(info.Visual == XDefaultVisual(Pointer, info.Screen) ? 0 : visuals.Count, visual);
            }
        }
        XFree(infos);
        XFree(formats);
        return visuals;
    }
}
