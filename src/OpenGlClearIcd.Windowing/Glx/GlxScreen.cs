using OpenGlClearIcd.Windowing.X11;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>A GLXFBConfig.</summary>
public sealed class GlxConfig(GlxScreen screen, int id, Visual visual, XVisual? native) : Config(id, visual)
{
    public GlxScreen Screen { get; } = screen;

    /// <summary>Null if the config is for pbuffers only.</summary>
    public XVisual? Native { get; } = native;
}

/// <summary>
/// The configs of one screen. GLX 1.2 names a config by its X visual, so each gets a visual of its own while they last. The rest
/// share the last one, which stands for whichever of them the program chose most recently.
/// </summary>
public sealed class GlxScreen
{
    private readonly Dictionary<nuint, GlxConfig> _byVisual = [];

    public GlxScreen(GlxDisplay display, int number)
    {
        (Display, Number) = (display, number);
        List<XVisual> visuals = display.X.Visuals.FindAll(visual => visual.Screen == number && visual.Class != VisualClass.DirectColor);
        bool hasEveryKind = false;
        while (visuals is [var first, ..])
        {
            bool IsAlike(XVisual visual) => visual.Depth == first.Depth && visual.Class == first.Class;
            Format[] colors = Array.FindAll(Colors, color => first.Shows(color) && (!first.HasAlpha || color.Bits(Channel.Alpha) > 0));
            bool isMain = !hasEveryKind && !first.IsColorIndex;
            Add(isMain ? EveryKind(colors) : Plain(colors), visuals.FindAll(IsAlike));
            hasEveryKind |= isMain;
            visuals.RemoveAll(IsAlike);
        }
        foreach (Format color in (Format[])[FormatTable.Get(GL_RGBA8), FormatTable.Get(GL_COLOR_INDEX8_EXT)])
        {
            if (!Configs.Exists(config => config.Visual.Color == color))
                Add(Plain([color]), []);
        }
    }

    public GlxDisplay Display { get; }

    public int Number { get; }

    public List<GlxConfig> Configs { get; } = [];

    private static Format[] Colors => Array.ConvertAll(
        [GL_RGBA8, GL_RGB8, GL_SRGB8_ALPHA8, GL_SRGB8, GL_RGB565, GL_RGB10_A2, GL_RGB10, GL_COLOR_INDEX8_EXT], FormatTable.Get);

    /// <summary>A visual that no config has taken stands for the first config that it can show.</summary>
    public GlxConfig? ConfigOf(nuint visualId) => _byVisual.GetValueOrDefault(visualId)
        ?? (Display.X.Visuals.Find(visual => visual.Id == visualId && visual.Screen == Number) is { } spare
            ? Configs.Find(config => config.Native?.Depth == spare.Depth && spare.Shows(config.Visual.Color))
            : null);

    /// <summary>The config's visual, for the program to keep and free.</summary>
    public unsafe XVisualInfo* Offer(GlxConfig config)
    {
        if (config.Native is not { } native)
            return null;
        _byVisual[native.Id] = config;
        return Display.X.Describe(native);
    }

    // The first goes to the default visual, so it has what most programs expect: alpha, a back buffer, depth and stencil.
    private static IEnumerable<Visual> Plain(Format[] colors)
    {
        foreach (Format color in colors)
        {
            foreach (Format? depthStencil in Config.DepthStencilFormats)
            {
                // GLX prefers the deepest depth buffer, and programs that ask for "any" expect 24 bits.
                if (depthStencil?.Name == GL_DEPTH_COMPONENT32)
                    continue;
                yield return new(color) { DepthStencil = depthStencil, IsDoubleBuffered = true };
                yield return new(color) { DepthStencil = depthStencil };
            }
        }
    }

    private static List<Visual> EveryKind(Format[] colors)
    {
        List<Visual> plain = [.. Plain(colors)], all = [];
        foreach (bool isStereo in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (int samples in Config.SampleCounts)
            {
                all.AddRange(plain.ConvertAll(visual => visual with { IsStereo = isStereo, Samples = samples }));
                all.AddRange(plain.ConvertAll(visual => visual with { IsStereo = isStereo, Samples = samples, HasAccum = true }));
            }
        }
        return all;
    }

    private void Add(IEnumerable<Visual> kinds, List<XVisual> visuals)
    {
        int taken = 0;
        foreach (Visual kind in kinds)
        {
            XVisual? native = visuals.Count == 0 ? null : visuals[Math.Min(taken++, visuals.Count - 1)];
            Configs.Add(new(this, Configs.Count + 1, kind, native));
            if (native is not null)
                _byVisual.TryAdd(native.Id, Configs[^1]);
        }
    }
}
