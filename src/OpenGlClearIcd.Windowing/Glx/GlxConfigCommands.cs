using System.Runtime.InteropServices;
using OpenGlClearIcd.Windowing.X11;
using static OpenGlClearIcd.Windowing.Glx.GlxQueryCommands;
using static OpenGlClearIcd.Windowing.Glx.GlxToken;
using static OpenGlClearIcd.Windowing.Match;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>Listing, choosing and querying configs and visuals (sections 3.3.3 and 3.4.1).</summary>
[EntryPoints("glX")]
public static unsafe class GlxConfigCommands
{
    private const int Any = (int)GLX_DONT_CARE, None = (int)GLX_NONE;

    // Tables 3.1 and 3.4.
    private static readonly ConfigAttribute<GlxToken, GlxConfig>[] Table =
    [
        new(GLX_FBCONFIG_ID, Exact, Any, config => config.Id),
        new(GLX_BUFFER_SIZE, AtLeast, 0, config => config.BufferBits),
        new(GLX_LEVEL, Exact, 0, _ => 0),
        new(GLX_DOUBLEBUFFER, Exact, Any, config => config.Visual.IsDoubleBuffered ? 1 : 0),
        new(GLX_STEREO, Exact, 0, config => config.Visual.IsStereo ? 1 : 0),
        new(GLX_AUX_BUFFERS, AtLeast, 0, _ => 0),
        new(GLX_RED_SIZE, AtLeast, 0, config => config.Bits(Channel.Red)),
        new(GLX_GREEN_SIZE, AtLeast, 0, config => config.Bits(Channel.Green)),
        new(GLX_BLUE_SIZE, AtLeast, 0, config => config.Bits(Channel.Blue)),
        new(GLX_ALPHA_SIZE, AtLeast, 0, config => config.Bits(Channel.Alpha)),
        new(GLX_DEPTH_SIZE, AtLeast, 0, config => config.Bits(Channel.Depth)),
        new(GLX_STENCIL_SIZE, AtLeast, 0, config => config.Bits(Channel.Stencil)),
        new(GLX_ACCUM_RED_SIZE, AtLeast, 0, config => config.AccumBits(Channel.Red)),
        new(GLX_ACCUM_GREEN_SIZE, AtLeast, 0, config => config.AccumBits(Channel.Green)),
        new(GLX_ACCUM_BLUE_SIZE, AtLeast, 0, config => config.AccumBits(Channel.Blue)),
        new(GLX_ACCUM_ALPHA_SIZE, AtLeast, 0, config => config.AccumBits(Channel.Alpha)),
        new(GLX_SAMPLE_BUFFERS, AtLeast, 0, config => Math.Sign(config.Visual.Samples)),
        new(GLX_SAMPLES, AtLeast, 0, config => config.Visual.Samples),
        new(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, Exact, Any, config => config.Visual.Color.IsSrgb ? 1 : 0),
        new(GLX_RENDER_TYPE, Mask, (int)GLX_RGBA_BIT, config => (int)(config.IsColorIndex ? GLX_COLOR_INDEX_BIT : GLX_RGBA_BIT)),
        new(GLX_DRAWABLE_TYPE, Mask, (int)GLX_WINDOW_BIT,
            config => (int)(GLX_PBUFFER_BIT | (config.Native is null ? 0 : GLX_WINDOW_BIT | GLX_PIXMAP_BIT))),
        new(GLX_X_RENDERABLE, Exact, Any, config => config.Native is null ? 0 : 1),
        new(GLX_X_VISUAL_TYPE, Exact, Any, config => config.Native is { } native ? TypeOf(native.Class) : None),
        new(GLX_CONFIG_CAVEAT, Exact, Any, _ => None),
        new(GLX_TRANSPARENT_TYPE, Exact, None, _ => None),
        new(GLX_TRANSPARENT_INDEX_VALUE, Ignored, Any, _ => 0),
        new(GLX_TRANSPARENT_RED_VALUE, Ignored, Any, _ => 0),
        new(GLX_TRANSPARENT_GREEN_VALUE, Ignored, Any, _ => 0),
        new(GLX_TRANSPARENT_BLUE_VALUE, Ignored, Any, _ => 0),
        new(GLX_TRANSPARENT_ALPHA_VALUE, Ignored, Any, _ => 0),
        new(GLX_MAX_PBUFFER_WIDTH, Ignored, 0, _ => Limits.ImageSize),
        new(GLX_MAX_PBUFFER_HEIGHT, Ignored, 0, _ => Limits.ImageSize),
        new(GLX_MAX_PBUFFER_PIXELS, Ignored, 0, _ => Limits.ImageSize * Limits.ImageSize),
        new(GLX_VISUAL_ID, Ignored, 0, config => (int)(config.Native?.Id ?? 0)),

        // Programs ask these of a config too, since Mesa answers.
        new(GLX_SCREEN, Ignored, 0, config => config.Screen.Number),
        new(GLX_USE_GL, Ignored, 0, _ => 1),
        new(GLX_RGBA, Ignored, 0, config => config.IsColorIndex ? 0 : 1),
    ];

    public static nint* GetFBConfigs(nint display, int screen, int* count) =>
        Return(GlxDisplay.Meet(display).Screen(screen)?.Configs, count);

    public static nint* ChooseFBConfig(nint display, int screen, int* attributes, int* count)
    {
        if (attributes == null)
            return GetFBConfigs(display, screen, count);
        ConfigQuery<GlxToken, GlxConfig> query = new(Table);
        bool isValid = true;
        foreach ((GlxToken name, int value) in new AttributeList<GlxToken>(attributes, 0))
            isValid &= query.TrySet(name, value);
        return Return(isValid ? Choose(GlxDisplay.Meet(display).Screen(screen), query) : null, count);
    }

    /// <summary>Its list differs: a Boolean has no value, and one that is left out must be false.</summary>
    public static XVisualInfo* ChooseVisual(nint display, int screen, int* attributes)
    {
        ConfigQuery<GlxToken, GlxConfig> query = new(Table);
        query.TrySet(GLX_RENDER_TYPE, (int)GLX_COLOR_INDEX_BIT);
        query.TrySet(GLX_DOUBLEBUFFER, 0);
        for (int* next = attributes; next != null && *next != 0;)
        {
            GlxToken name = (GlxToken)(*next++);
            bool isValid = name switch
            {
                GLX_RGBA => query.TrySet(GLX_RENDER_TYPE, (int)GLX_RGBA_BIT),
                GLX_USE_GL or GLX_DOUBLEBUFFER or GLX_STEREO or GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => query.TrySet(name, 1),
                _ => query.TrySet(name, *next++),
            };
            if (!isValid)
                return null;
        }
        return Choose(GlxDisplay.Meet(display).Screen(screen), query) is [var best, ..] ? best.Screen.Offer(best) : null;
    }

    public static XVisualInfo* GetVisualFromFBConfig(nint display, nint config) =>
        Handles.Find<GlxConfig>(config) is { } found ? found.Screen.Offer(found) : null;

    public static int GetFBConfigAttrib(nint display, nint config, GlxToken name, int* value)
    {
        const int BadFBConfig = GlxError.BadFBConfig - GlxError.BadContext;
        return Handles.Find<GlxConfig>(config) is { } found ? Answer(Table.ValueOf(found, name), value) : BadFBConfig;
    }

    [FailureResult((int)GLX_NO_EXTENSION)]
    public static int GetConfig(nint display, XVisualInfo* visual, GlxToken name, int* value)
    {
        GlxDisplay glx = GlxDisplay.Meet(display);
        if (visual != null && glx.Screen(visual->Screen) is null)
            return (int)GLX_BAD_SCREEN;
        if (glx.ConfigOf(visual) is not { } config)
            return name == GLX_USE_GL ? Answer(0, value) : (int)GLX_BAD_VISUAL;
        return Answer(name switch
        {
            GLX_VISUAL_ID => (int)visual->VisualId,
            GLX_X_VISUAL_TYPE => TypeOf(visual->Class),
            _ => Table.ValueOf(config, name),
        }, value);
    }

    private static List<GlxConfig>? Choose(GlxScreen? screen, ConfigQuery<GlxToken, GlxConfig> query) =>
        screen is null ? null : query.Choose(
            screen.Configs,
            GLX_FBCONFIG_ID,
            query.MostBitsOf(GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE),
            config => config.BufferBits,
            config => config.Visual.IsDoubleBuffered ? 1 : 0,
            config => config.Visual.Samples,
            config => query[GLX_DEPTH_SIZE] > 0 ? -config.Bits(Channel.Depth) : config.Bits(Channel.Depth),
            config => config.Bits(Channel.Stencil));

    private static int TypeOf(VisualClass visualClass) => (int)(visualClass switch
    {
        VisualClass.PseudoColor => GLX_PSEUDO_COLOR,
        VisualClass.DirectColor => GLX_DIRECT_COLOR,
        _ => GLX_TRUE_COLOR,
    });

    /// <summary>The program frees the array with XFree, which is free.</summary>
    private static nint* Return(List<GlxConfig>? configs, int* count)
    {
        ClientMemory.Store(count, configs?.Count ?? 0);
        if (configs is null or [])
            return null;
        nint* handles = (nint*)NativeMemory.Alloc((nuint)configs.Count, (nuint)sizeof(nint));
        for (int i = 0; i < configs.Count; i++)
            handles[i] = configs[i].Handle;
        return handles;
    }
}
