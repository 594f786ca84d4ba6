using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;
using OpenGlClearIcd.Layer;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Exports;

/// <summary>The system's opengl32.dll. Names end with a NUL, as UTF-8 literals and command names do.</summary>
internal sealed unsafe partial class SystemWgl : IWindowSystem
{
    /// <summary>By its full path, since the name alone is ours. Zero if it cannot be had.</summary>
    private static readonly nint Library = Load(Path.Combine(Environment.SystemDirectory, "opengl32.dll"));

    private static readonly nint GetCurrentContext = Export("wglGetCurrentContext"u8);

    /// <summary>By context. Only the thread that has a context current uses its table.</summary>
    private static readonly ConcurrentDictionary<nint, Dictionary<GLCommand, nint>> Addresses = [];

    public nint CurrentContext => Call(GetCurrentContext);

    /// <summary>What wglGetProcAddress gives holds only for one driver and pixel format, and a laptop has two drivers.</summary>
    public bool ResolvesPerContext => true;

    public Rect? WindowBounds
    {
        get
        {
            Span<int> edges = [0, 0, 0, 0];
            return GetClientRect(WindowFromDC(CurrentDC), edges) != 0 && edges is [_, _, > 0, > 0] ? new(edges[2], edges[3]) : null;
        }
    }

    public bool ReadsOwnWindow => Extension("wglGetCurrentReadDCARB"u8) is var function && (function == 0 || Call(function) == CurrentDC);

    private static nint CurrentDC => Call(Export("wglGetCurrentDC"u8));

    public static nint Export(ReadOnlySpan<byte> name) => Library == 0 ? 0 : GetProcAddress(Library, name);

    /// <summary>A function of the current context's driver, or zero. Some drivers answer a failure with -1, 1, 2 or 3.</summary>
    public static nint Extension(ReadOnlySpan<byte> name)
    {
        var lookUp = (delegate* unmanaged<byte*, nint>)Export("wglGetProcAddress"u8);
        fixed (byte* text = name)
            return lookUp != null && lookUp(text) is (< -1 or > 3) and var address ? address : 0;
    }

    /// <summary>Call this when a handle comes to stand for another context, or for none.</summary>
    public static void ForgetAddressesOf(nint context) => Addresses.TryRemove(context, out _);

    public nint Resolve(GLCommand command)
    {
        if (CurrentContext is not (not 0 and var context))
            return Export(command.Utf8Name());
        Dictionary<GLCommand, nint> known = Addresses.GetOrAdd(context, _ => []);
        if (!known.TryGetValue(command, out nint address))
            known[command] = address = Export(command.Utf8Name()) is not 0 and var exported ? exported : Extension(command.Utf8Name());
        return address;
    }

    [UnmanagedCallersOnly(EntryPoint = "clearicd_bind_stub")]
    private static nint BindStub(byte* text)
    {
        ReadOnlySpan<byte> name = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text);
        nint address = Export(name);
        if (address == 0 && Library != 0)
            Log.WriteOnce($"the driver below the layer has no {Encoding.ASCII.GetString(name)}");
        return address;
    }

    private static nint Load(string path)
    {
        // A copy of the layer that has been put in the system's folder would forward to itself.
        nint library = LoadLibraryW(path);
        if (library != 0 && GetProcAddress(library, "wglGetProcAddress"u8) != WglExports.OwnGetProcAddress)
            return library;
        Log.Write($"no real OpenGL driver answers at {path}, and the layer needs one; without it use the standalone driver: "
            + @"copy driver\opengl32.dll in place of the layer");
        return 0;
    }

    private static nint Call(nint function) => function == 0 ? 0 : ((delegate* unmanaged<nint>)function)();

    [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint LoadLibraryW(string path);

    [LibraryImport("kernel32")]
    private static partial nint GetProcAddress(nint library, ReadOnlySpan<byte> name);

    [LibraryImport("user32")]
    private static partial nint WindowFromDC(nint dc);

    [LibraryImport("user32")]
    private static partial int GetClientRect(nint window, Span<int> edges);
}
