using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;
using static OpenGlClearIcd.Windowing.Match;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>Listing, choosing and querying configs (section 3.4).</summary>
[EntryPoints("egl")]
public static unsafe class EglConfigCommands
{
    private const int Any = (int)EGL_DONT_CARE, None = (int)EGL_NONE;
    private const int Apis = (int)(EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT);

    // Tables 3.1 and 3.4.
    private static readonly ConfigAttribute<EglToken, EglConfig>[] Table =
    [
        new(EGL_BUFFER_SIZE, AtLeast, 0, config => config.BufferBits),
        new(EGL_RED_SIZE, AtLeast, 0, config => config.Bits(Channel.Red)),
        new(EGL_GREEN_SIZE, AtLeast, 0, config => config.Bits(Channel.Green)),
        new(EGL_BLUE_SIZE, AtLeast, 0, config => config.Bits(Channel.Blue)),
        new(EGL_ALPHA_SIZE, AtLeast, 0, config => config.Bits(Channel.Alpha)),
        new(EGL_DEPTH_SIZE, AtLeast, 0, config => config.Bits(Channel.Depth)),
        new(EGL_STENCIL_SIZE, AtLeast, 0, config => config.Bits(Channel.Stencil)),
        new(EGL_LUMINANCE_SIZE, AtLeast, 0, _ => 0),
        new(EGL_ALPHA_MASK_SIZE, AtLeast, 0, _ => 0),
        new(EGL_SAMPLE_BUFFERS, AtLeast, 0, config => Math.Sign(config.Visual.Samples)),
        new(EGL_SAMPLES, AtLeast, 0, config => config.Visual.Samples),
        new(EGL_BIND_TO_TEXTURE_RGB, Exact, Any, _ => 0),
        new(EGL_BIND_TO_TEXTURE_RGBA, Exact, Any, _ => 0),
        new(EGL_COLOR_BUFFER_TYPE, Exact, (int)EGL_RGB_BUFFER, _ => (int)EGL_RGB_BUFFER),
        new(EGL_COLOR_COMPONENT_TYPE_EXT, Exact, (int)EGL_COLOR_COMPONENT_TYPE_FIXED_EXT,
            config => (int)(config.IsFloat ? EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT : EGL_COLOR_COMPONENT_TYPE_FIXED_EXT)),
        new(EGL_CONFIG_CAVEAT, Exact, Any, _ => None),
        new(EGL_CONFIG_ID, Exact, Any, config => config.Id),
        new(EGL_CONFORMANT, Mask, 0, _ => Apis),
        new(EGL_RENDERABLE_TYPE, Mask, (int)EGL_OPENGL_ES_BIT, _ => Apis),
        new(EGL_SURFACE_TYPE, Mask, (int)EGL_WINDOW_BIT, config => (int)(EGL_PBUFFER_BIT
            | (config.HasWindows ? EGL_WINDOW_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT : 0) | (config.Native is null ? 0 : EGL_PIXMAP_BIT))),
        new(EGL_LEVEL, Exact, 0, _ => 0),
        new(EGL_MAX_PBUFFER_WIDTH, Ignored, 0, _ => Limits.ImageSize),
        new(EGL_MAX_PBUFFER_HEIGHT, Ignored, 0, _ => Limits.ImageSize),
        new(EGL_MAX_PBUFFER_PIXELS, Ignored, 0, _ => Limits.ImageSize * Limits.ImageSize),
        new(EGL_MAX_SWAP_INTERVAL, Exact, Any, _ => Surface.MaxSwapInterval),
        new(EGL_MIN_SWAP_INTERVAL, Exact, Any, _ => 0),
        new(EGL_NATIVE_RENDERABLE, Exact, Any, config => config.Native is null ? 0 : 1),
        new(EGL_NATIVE_VISUAL_ID, Ignored, 0, config => (int)(config.Native?.Id ?? 0)),
        new(EGL_NATIVE_VISUAL_TYPE, Exact, Any, config => (int?)config.Native?.Class ?? None),
        new(EGL_TRANSPARENT_TYPE, Exact, None, _ => None),
        new(EGL_TRANSPARENT_RED_VALUE, Ignored, Any, _ => 0),
        new(EGL_TRANSPARENT_GREEN_VALUE, Ignored, Any, _ => 0),
        new(EGL_TRANSPARENT_BLUE_VALUE, Ignored, Any, _ => 0),
    ];

    public static bool GetConfigs(nint display, nint* configs, int capacity, int* count) =>
        Return(EglDisplay.Initialized(display).Configs, configs, capacity, count);

    public static bool ChooseConfig(nint display, int* attributes, nint* configs, int capacity, int* count)
    {
        EglDisplay owner = EglDisplay.Initialized(display);
        EglConfig[] candidates = owner.Configs;
        ConfigQuery<EglToken, EglConfig> query = new(Table);

        // Headless programs often leave the surface type out, since on other drivers the default display has windows.
        if (owner is { Platform: EglPlatform.Default, X: null })
            query.TrySet(EGL_SURFACE_TYPE, Any);
        foreach ((EglToken name, int value) in new AttributeList<EglToken>(attributes, EGL_NONE))
        {
            if (name != EGL_MATCH_NATIVE_PIXMAP)
                Require(IsValid(name, value) && query.TrySet(name, value), EglError.BadAttribute);
            else if (value != None)
                candidates = ForPixmap(owner, (uint)value);
        }
        List<EglConfig> chosen = query.Choose(
            candidates,
            EGL_CONFIG_ID,
            config => config.IsFloat ? 1 : 0,
            query.MostBitsOf(EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE),
            config => config.BufferBits,
            config => config.Visual.Samples,
            config => config.Bits(Channel.Depth),
            config => config.Bits(Channel.Stencil));
        return Return(chosen, configs, capacity, count);
    }

    public static bool GetConfigAttrib(nint display, nint config, EglToken name, int* value) =>
        Put(value, Table.ValueOf(EglDisplay.Initialized(display).Config(config), name) ?? throw new EglException(EglError.BadAttribute));

    private static bool IsValid(EglToken name, int value) => value == Any ? name != EGL_LEVEL : name switch
    {
        EGL_BIND_TO_TEXTURE_RGB or EGL_BIND_TO_TEXTURE_RGBA or EGL_NATIVE_RENDERABLE => value is 0 or 1,
        EGL_COLOR_BUFFER_TYPE => (EglToken)value is EGL_RGB_BUFFER or EGL_LUMINANCE_BUFFER,
        EGL_COLOR_COMPONENT_TYPE_EXT => (EglToken)value is EGL_COLOR_COMPONENT_TYPE_FIXED_EXT or EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT,
        EGL_CONFIG_CAVEAT => (EglToken)value is EGL_NONE or EGL_SLOW_CONFIG or EGL_NON_CONFORMANT_CONFIG,
        EGL_TRANSPARENT_TYPE => (EglToken)value is EGL_NONE or EGL_TRANSPARENT_RGB,
        _ => value >= 0 || name == EGL_LEVEL,
    };

    private static EglConfig[] ForPixmap(EglDisplay display, nuint pixmap)
    {
        int depth = (display.X is { IsClosed: false } x ? x.DepthOfPixmap(pixmap) : null)
            ?? throw new EglException(EglError.BadNativePixmap);
        return Array.FindAll(display.Configs, config => config.Native?.Depth == depth);
    }

    private static bool Return(IReadOnlyList<EglConfig> found, nint* configs, int capacity, int* count)
    {
        Put(count, configs == null ? found.Count : Math.Clamp(capacity, 0, found.Count));
        for (int i = 0; configs != null && i < *count; i++)
            configs[i] = found[i].Handle;
        return true;
    }
}
