using OpenGlClearIcd.Windowing.X11;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>GLX on one X connection. Rendering is always direct, and the server need not have the GLX extension.</summary>
public sealed class GlxDisplay
{
    private static readonly Dictionary<XDisplay, GlxDisplay> All = [];

    private readonly GlxScreen?[] _screens;

    private GlxDisplay(XDisplay x)
    {
        (X, _screens) = (x, new GlxScreen?[x.ScreenCount]);
        (Opcode, FirstEvent, FirstError) = x.FindExtension("GLX"u8) ?? default;
        x.Closing += OnClosing;
    }

    public XDisplay X { get; }

    public int Opcode { get; }

    public int FirstEvent { get; }

    public int FirstError { get; }

    /// <inheritdoc cref="XDisplay.Meet"/>
    public static GlxDisplay Meet(nint pointer) => Of(XDisplay.Meet(pointer));

    /// <summary>A call on NULL or on a closed display fails quietly, since there is nobody to tell.</summary>
    public static GlxDisplay Find(nint pointer) => Of(XDisplay.Find(pointer));

    public GlxScreen? Screen(int number) => (uint)number < _screens.Length ? _screens[number] ??= new(this, number) : null;

    public GlxException Error(GlxError error, nuint resource = 0) => new(this, error, resource);

    public void Require(bool holds, GlxError otherwise, nuint resource = 0)
    {
        if (!holds)
            throw Error(otherwise, resource);
    }

    public GlxConfig Config(nint handle) => Handles.Find<GlxConfig>(handle) ?? throw Error(GlxError.BadFBConfig);

    /// <summary>A context that was destroyed while current is still valid in its own thread.</summary>
    public GlxContext Context(nint handle) => GlxContext.Current is { } current && current.Handle == handle
        ? current
        : Handles.Find<GlxContext>(handle) ?? throw Error(GlxError.BadContext);

    public unsafe GlxConfig? ConfigOf(XVisualInfo* visual) => visual == null ? null : Screen(visual->Screen)?.ConfigOf(visual->VisualId);

    private static GlxDisplay Of(XDisplay? x) =>
        x is null ? throw new GlxException(null, GlxError.BadValue) : All.GetValueOrDefault(x) ?? (All[x] = new(x));

    private void OnClosing()
    {
        if (GlxContext.Current?.CurrentDisplay == this)
            WindowContext.ReleaseCurrent();
        Handles.RemoveAll<GlxContext>(context => context.Screen.Display == this).ForEach(context => context.Destroy());
        Handles.RemoveAll<GlxConfig>(config => config.Screen.Display == this);
        GlxSurface.DestroyAll(surface => surface.Display == this);
        All.Remove(X);
    }
}
