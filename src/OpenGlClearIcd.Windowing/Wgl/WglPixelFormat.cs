using static OpenGlClearIcd.Windowing.Wgl.WglToken;
using Attribute = OpenGlClearIcd.Windowing.ConfigAttribute<
    OpenGlClearIcd.Windowing.Wgl.WglToken, OpenGlClearIcd.Windowing.Wgl.WglPixelFormat>;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>A pixel format. Every device context has the same list, and a pbuffer can have any of them.</summary>
public sealed class WglPixelFormat(int id, Visual visual) : Config(id, visual)
{
    public static IReadOnlyList<WglPixelFormat> All { get; } =
        [.. Visuals().Select((visual, index) => new WglPixelFormat(index + 1, visual))];

    /// <summary>WGL_ARB_pixel_format. Where a feature does no harm to a program that declines it, it is matched as a mask.</summary>
    public static Attribute[] Attributes { get; } =
    [
        Row(WGL_NUMBER_PIXEL_FORMATS_ARB, Match.Ignored, _ => All.Count),
        Row(WGL_DRAW_TO_WINDOW_ARB, Match.Mask, format => format.DrawsToWindow),
        Row(WGL_DRAW_TO_BITMAP_ARB, Match.Mask, format => format.DrawsToBitmap),
        Row(WGL_DRAW_TO_PBUFFER_ARB, Match.Mask, _ => true),
        Row(WGL_SUPPORT_GDI_ARB, Match.Mask, format => format.DrawsToBitmap),
        Row(WGL_SUPPORT_OPENGL_ARB, Match.Exact, _ => true),

        // GLFW and SDL pass over formats that are not accelerated, taking them for Microsoft's OpenGL 1.1.
        Row(WGL_ACCELERATION_ARB, Match.Exact, _ => (int)WGL_FULL_ACCELERATION_ARB),

        // Programs ask for an exchange to be fast, not to get their old front buffer back.
        Row(WGL_SWAP_METHOD_ARB, Match.Ignored, _ => (int)WGL_SWAP_COPY_ARB),
        Row(WGL_DOUBLE_BUFFER_ARB, Match.Exact, format => format.Visual.IsDoubleBuffered),
        Row(WGL_STEREO_ARB, Match.Exact, format => format.Visual.IsStereo),
        Row(WGL_PIXEL_TYPE_ARB, Match.Exact, format => (int)(format.IsColorIndex ? WGL_TYPE_COLORINDEX_ARB : WGL_TYPE_RGBA_ARB)),
        Row(WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB, Match.Exact, format => format.IsSrgb),
        Row(WGL_COLOR_BITS_ARB, Match.AtLeast, format => format.ColorBits),
        .. ChannelRows(Channel.Red, WGL_RED_BITS_ARB, WGL_RED_SHIFT_ARB, WGL_ACCUM_RED_BITS_ARB),
        .. ChannelRows(Channel.Green, WGL_GREEN_BITS_ARB, WGL_GREEN_SHIFT_ARB, WGL_ACCUM_GREEN_BITS_ARB),
        .. ChannelRows(Channel.Blue, WGL_BLUE_BITS_ARB, WGL_BLUE_SHIFT_ARB, WGL_ACCUM_BLUE_BITS_ARB),
        .. ChannelRows(Channel.Alpha, WGL_ALPHA_BITS_ARB, WGL_ALPHA_SHIFT_ARB, WGL_ACCUM_ALPHA_BITS_ARB),
        Row(WGL_ACCUM_BITS_ARB, Match.AtLeast, format => format.TotalAccumBits),
        Row(WGL_DEPTH_BITS_ARB, Match.AtLeast, format => format.Bits(Channel.Depth)),
        Row(WGL_STENCIL_BITS_ARB, Match.AtLeast, format => format.Bits(Channel.Stencil)),
        Row(WGL_SAMPLE_BUFFERS_ARB, Match.AtLeast, format => format.Visual.Samples > 0),
        Row(WGL_SAMPLES_ARB, Match.AtLeast, format => format.Visual.Samples),
        Row(WGL_MAX_PBUFFER_WIDTH_ARB, Match.Ignored, _ => Limits.ImageSize),
        Row(WGL_MAX_PBUFFER_HEIGHT_ARB, Match.Ignored, _ => Limits.ImageSize),
        Row(WGL_MAX_PBUFFER_PIXELS_ARB, Match.Ignored, _ => Limits.ImageSize * Limits.ImageSize),
        .. Constant(Match.Mask, 1, WGL_SHARE_DEPTH_ARB, WGL_SHARE_STENCIL_ARB, WGL_SHARE_ACCUM_ARB),
        .. Constant(Match.Exact, 0, WGL_NEED_PALETTE_ARB, WGL_NEED_SYSTEM_PALETTE_ARB, WGL_SWAP_LAYER_BUFFERS_ARB),
        .. Constant(Match.AtLeast, 0, WGL_AUX_BUFFERS_ARB, WGL_NUMBER_OVERLAYS_ARB, WGL_NUMBER_UNDERLAYS_ARB),
        .. Constant(
            Match.Ignored, 0, WGL_TRANSPARENT_ARB, WGL_TRANSPARENT_RED_VALUE_ARB, WGL_TRANSPARENT_GREEN_VALUE_ARB,
            WGL_TRANSPARENT_BLUE_VALUE_ARB, WGL_TRANSPARENT_ALPHA_VALUE_ARB, WGL_TRANSPARENT_INDEX_VALUE_ARB),
    ];

    public bool DrawsToWindow => IsColorIndex || ColorBits >= 24;

    public bool DrawsToBitmap => Visual is { IsDoubleBuffered: false, IsStereo: false, Samples: 0 } && !IsSrgb;

    public bool IsSrgb => Visual.Color.Name == GL_SRGB8_ALPHA8;

    /// <summary>The size of a pixel. As in every driver, and against the documentation, that includes alpha.</summary>
    public int ColorBits => BufferBits == 15 ? 16 : BufferBits;

    public int TotalAccumBits => 4 * AccumBits(Channel.Red);

    public static WglPixelFormat Require(int id) =>
        id >= 1 && id <= All.Count ? All[id - 1] : throw new WglException(WglError.InvalidPixelFormat);

    public int Shift(Channel channel) => Bits(channel) == 0 ? 0 : Dib.PixelOf(Visual.Color)[channel].Offset;

    // The first has what most programs expect: alpha, a back buffer, depth and stencil.
    private static List<Visual> Visuals()
    {
        IEnumerable<Visual> Single(params GLenum[] colors) =>
            from color in colors
            from hasAccum in color == GL_COLOR_INDEX8_EXT ? [false] : (bool[])[false, true]
            from depthStencil in DepthStencilFormats
            select new Visual(FormatTable.Get(color)) { DepthStencil = depthStencil, HasAccum = hasAccum };
        IEnumerable<Visual> Both(params GLenum[] colors) =>
            Single(colors).SelectMany(visual => (Visual[])[visual with { IsDoubleBuffered = true }, visual]);

        List<Visual> all = [.. Both(GL_RGBA8, GL_RGB8, GL_COLOR_INDEX8_EXT), .. Single(GL_RGB5, GL_RGB565, GL_R3_G3_B2)];
        Visual[] deep = [.. Both(GL_RGBA8, GL_SRGB8_ALPHA8)];
        all.AddRange(Both(GL_SRGB8_ALPHA8));
        foreach (int samples in SampleCounts[1..])
            all.AddRange(deep.Select(visual => visual with { Samples = samples }));
        all.AddRange(deep.Select(visual => visual with { IsStereo = true }));
        return all;
    }

    private static Attribute Row(WglToken name, Match match, Func<WglPixelFormat, int> valueOf) => new(name, match, -1, valueOf);

    private static Attribute Row(WglToken name, Match match, Func<WglPixelFormat, bool> holds) =>
        Row(name, match, format => holds(format) ? 1 : 0);

    private static IEnumerable<Attribute> Constant(Match match, int value, params WglToken[] names) =>
        names.Select(name => Row(name, match, _ => value));

    private static Attribute[] ChannelRows(Channel channel, WglToken bits, WglToken shift, WglToken accumBits) =>
    [
        Row(bits, Match.AtLeast, format => format.Bits(channel)),
        Row(shift, Match.Ignored, format => format.Shift(channel)),
        Row(accumBits, Match.AtLeast, format => format.AccumBits(channel)),
    ];
}
