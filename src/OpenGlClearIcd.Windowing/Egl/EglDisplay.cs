using System.Runtime.InteropServices;
using OpenGlClearIcd.Windowing.X11;

namespace OpenGlClearIcd.Windowing.Egl;

public enum EglPlatform
{
    /// <summary>EGL_DEFAULT_DISPLAY: X11 in a program that uses X and can reach a server, and surfaceless in any other.</summary>
    Default = 0,
    Device = 0x313F,
    X11 = 0x31D5,
    Surfaceless = 0x31DD,
}

/// <summary>An object whose handle is valid on one display, until that is terminated.</summary>
public interface IEglResource
{
    EglDisplay Display { get; }

    void Destroy();
}

/// <summary>An EGLDisplay. Its handle is valid for the life of the process.</summary>
public sealed partial class EglDisplay
{
    private static readonly List<EglDisplay> All = [];

    private readonly nint _native;
    private readonly int? _screen;
    private EglConfig[]? _configs;

    private EglDisplay(EglPlatform platform, nint native, int? screen) =>
        (Platform, _native, _screen, Handle) = (platform, native, screen, Handles.Add(this));

    public EglPlatform Platform { get; }

    public nint Handle { get; }

    public bool IsInitialized { get; private set; }

    /// <summary>The connection, if the display has windows.</summary>
    public XDisplay? X { get; private set; }

    public EglConfig[] Configs => _configs ??= EglConfig.List(this, X?.Visuals.FindAll(visual => visual.Screen == Screen) ?? []);

    private int Screen => _screen ?? X!.DefaultScreen;

    public static EglDisplay Get(EglPlatform platform, nint native, int? screen)
    {
        EglDisplay? display = All.Find(known => known.Platform == platform && known._native == native && known._screen == screen);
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
            (X, _configs) = (_native != 0 ? XDisplay.Find(_native) : XDisplay.OpenDefault(), null);
        }
        EglErrors.Require(Platform != EglPlatform.X11 || (X is not null && (uint)Screen < X.ScreenCount), EglError.NotInitialized);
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

    private bool ProgramUsesX()
    {
        const int LazyAndOnlyIfLoaded = 1 | 4;
        return !IsInitialized && dlopen(Xcb.Library, LazyAndOnlyIfLoaded) != 0;
    }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint dlopen(string name, int flags);
}
