using OpenGlClearIcd.Windowing.Unix;
using OpenGlClearIcd.Windowing.Wayland;
using OpenGlClearIcd.Windowing.X11;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>An object whose handle is valid on one display, until that is terminated.</summary>
public interface IEglResource
{
    EglDisplay Display { get; }

    void Destroy();
}

/// <summary>An EGLDisplay. Its handle is valid for the life of the process.</summary>
public sealed class EglDisplay
{
    private static readonly List<EglDisplay> All = [];

    private readonly int? _screen;
    private EglConfig[]? _configs;

    private EglDisplay(EglPlatform platform, nint native, int? screen) =>
        (Platform, Native, _screen, Handle) = (platform, native, screen, Handles.Add(this));

    public EglPlatform Platform { get; }

    /// <summary>What the program has passed as the native display.</summary>
    public nint Native { get; }

    public nint Handle { get; }

    public bool IsInitialized { get; private set; }

    /// <summary>The connection, if the display has X windows.</summary>
    public XDisplay? X { get; private set; }

    public EglConfig[] Configs => _configs ??= EglConfig.List(this, X?.Visuals.FindAll(visual => visual.Screen == Screen) ?? []);

    private int Screen => _screen ?? X!.DefaultScreen;

    public static EglDisplay Get(EglPlatform platform, nint native, int? screen)
    {
        EglDisplay? display = All.Find(known => known.Platform == platform && known.Native == native && known._screen == screen);
        if (display is null)
            All.Add(display = new(platform, native, screen));

        // The program vouches for its pointer now. By the time of eglInitialize it may have closed the display.
        if (platform == EglPlatform.X11)
            XDisplay.Meet(native);
        return display;
    }

    public static EglDisplay Find(nint handle) => Handles.Find<EglDisplay>(handle) ?? throw new EglException(EglError.BadDisplay);

    public static EglDisplay Initialized(nint handle) =>
        Find(handle) is { IsInitialized: true } display ? display : throw new EglException(EglError.NotInitialized);

    public void Initialize()
    {
        if (X is null or { IsClosed: true } && (Platform == EglPlatform.X11 || (Platform == EglPlatform.Default && ProgramUsesX())))
        {
            Terminate();
            Handles.RemoveAll<EglConfig>(config => config.Display == this);
            (X, _configs) = (Native != 0 ? XDisplay.Find(Native) : XDisplay.OpenDefault(), null);
        }
        EglErrors.Require(Platform != EglPlatform.X11 || (X is not null && (uint)Screen < X.ScreenCount), EglError.NotInitialized);
        EglErrors.Require(Platform != EglPlatform.Wayland || IsInitialized || WaylandDisplay.IsConnected(Native), EglError.NotInitialized);
        IsInitialized = true;
    }

    public void Terminate()
    {
        if (IsInitialized)
            Handles.RemoveAll<IEglResource>(resource => resource.Display == this).ForEach(resource => resource.Destroy());
        IsInitialized = false;
    }

    public T Resource<T>(nint handle, EglError otherwise) where T : class, IEglResource =>
        Handles.Find<T>(handle) is { } resource && resource.Display == this ? resource : throw new EglException(otherwise);

    public EglContext Context(nint handle) => Resource<EglContext>(handle, EglError.BadContext);

    public EglSurface Surface(nint handle) => Resource<EglSurface>(handle, EglError.BadSurface);

    public EglConfig Config(nint handle) =>
        Handles.Find<EglConfig>(handle) is { } config && config.Display == this ? config : throw new EglException(EglError.BadConfig);

    private bool ProgramUsesX() => !IsInitialized && Libc.dlopen(Xcb.Library, Libc.RTLD_LAZY | Libc.RTLD_NOLOAD) != 0;
}
