using OpenGlClearIcd.Windowing.X11;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>An EGLConfig. Buffering and sRGB encoding are left for each surface to choose.</summary>
public sealed class EglConfig(EglDisplay display, int id, Visual visual, XVisual? native) : Config(id, visual)
{
    public EglDisplay Display { get; } = display;

    /// <summary>The visual of its X windows and pixmaps, if it has any.</summary>
    public XVisual? Native { get; } = native;

    /// <summary>On Wayland, the colours must be those that every compositor takes.</summary>
    public bool HasWindows => Native is not null || (Display.Platform == EglPlatform.Wayland && Visual.Color.Name is GL_RGBA8 or GL_RGB8);

    public static EglConfig[] List(EglDisplay display, List<XVisual> visuals)
    {
        List<EglConfig> configs = [];
        void Add(Format color, XVisual? native)
        {
            foreach (Format? depthStencil in DepthStencilFormats)
            {
                foreach (int samples in SampleCounts)
                    configs.Add(new(display, configs.Count + 1, new(color) { DepthStencil = depthStencil, Samples = samples }, native));
            }
        }
        XVisual? Showing(Format color, bool hasAlpha) =>
            visuals.Find(visual => visual.Class == VisualClass.TrueColor && visual.HasAlpha == hasAlpha && visual.Shows(color));

        foreach (GLenum color in (ReadOnlySpan<GLenum>)[GL_RGBA8, GL_RGB8, GL_RGB565, GL_RGB10_A2, GL_RGBA16F, GL_RGBA32F])
            Add(FormatTable.Get(color), Showing(FormatTable.Get(color), hasAlpha: false));
        if (Showing(FormatTable.Get(GL_RGBA8), hasAlpha: true) is { } translucent)
            Add(FormatTable.Get(GL_RGBA8), translucent);
        return [.. configs];
    }
}
