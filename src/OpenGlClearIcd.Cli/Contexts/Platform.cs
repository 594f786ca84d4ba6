using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Contexts;

/// <summary>A way to the machine's driver. The names are those of the report.</summary>
internal enum Route
{
    Egl,
    Glx,
    EglES,
    WglCore,
    Wgl,
    WglES,
}

/// <summary>A current context, with a pbuffer for its window where there can be one. It lasts until the process ends.</summary>
internal abstract unsafe class Platform : IWindowSystem
{
    private readonly delegate* unmanaged<byte*, nint> _getProcAddress;

    protected Platform(string library, string getProcAddress)
    {
        Library = Load(library);
        _getProcAddress = (delegate* unmanaged<byte*, nint>)Export(getProcAddress);
    }

    public nint CurrentContext { get; protected set; }

    public Rect? WindowBounds { get; protected init; }

    public bool ReadsOwnWindow => true;

    public static Route[] Routes { get; } =
        OperatingSystem.IsWindows() ? [Route.WglCore, Route.Wgl, Route.WglES] : [Route.Egl, Route.Glx, Route.EglES];

    protected nint Library { get; }

    protected static Rect WindowSize { get; } = new(Cases.Objects.Width, Cases.Objects.Height);

    /// <exception cref="NotSupportedException">The machine has no such context; the message says why.</exception>
    public static Platform Open(Route route) => OperatingSystem.IsWindows() ? new WglPlatform(route)
        : route == Route.Glx ? new GlxPlatform()
        : new EglPlatform(isES: route == Route.EglES);

    public nint Resolve(GLCommand command) => Resolve(command.Utf8Name());

    /// <summary>Does some work in a context that is like the first and shares nothing with it.</summary>
    /// <returns>The work's obstacle, or ours.</returns>
    public string? InNewContext(Func<string?> work)
    {
        (nint first, nint context) = (CurrentContext, CreateContext());
        if (context == 0 || !MakeCurrent(context))
            return "the driver gives no second context";
        CurrentContext = context;
        string? obstacle = work();
        MakeCurrent(CurrentContext = first);
        DestroyContext(context);
        return obstacle;
    }

    /// <summary>Zero if the driver gives none.</summary>
    protected abstract nint CreateContext();

    /// <summary>With the one window.</summary>
    protected abstract bool MakeCurrent(nint context);

    protected abstract void DestroyContext(nint context);

    protected static nint Load(string library) =>
        NativeLibrary.TryLoad(library, out nint handle) ? handle : throw new NotSupportedException($"{library} cannot be loaded");

    protected nint Export(string name) => NativeLibrary.TryGetExport(Library, name, out nint address)
        ? address
        : throw new NotSupportedException($"the driver has no {name}");

    protected virtual nint Resolve(ReadOnlySpan<byte> name)
    {
        fixed (byte* text = name)
            return _getProcAddress(text);
    }
}
