namespace OpenGlClearIcd.Driver;

/// <summary>The compatibility profile's pixel transfer operations: scale, bias, shift, offset and maps (section 8.4.5).</summary>
public sealed class PixelTransfer
{
    private static readonly double[] InitialMap = [0];

    private Dictionary<GLenum, double> _modes = [];
    private readonly double[]?[] _maps = new double[]?[GL_PIXEL_MAP_A_TO_A - GL_PIXEL_MAP_I_TO_I + 1];

    /// <summary>Made at their first use after a change. Colours come from the maps of indices if the source has indices.</summary>
    private (TransferOperations? Plain, TransferOperations? FromIndex) _operations;

    /// <summary>The modes that differ from their initial values, as glPushAttrib saves them.</summary>
    public Dictionary<GLenum, double> Changed
    {
        get => new(_modes);
        set => (_modes, _operations) = (value, default);
    }

    public double this[GLenum mode]
    {
        get => _modes.TryGetValue(mode, out double value) ? value : Initial(mode);
        set
        {
            if (value != this[mode])
                _operations = default;
            if (value == Initial(mode))
                _modes.Remove(mode);
            else
                _modes[mode] = value;
        }
    }

    public static bool IsMode(GLenum pname) => pname is >= GL_MAP_COLOR and <= GL_DEPTH_BIAS and not (GL_ZOOM_X or GL_ZOOM_Y);

    public static bool IsMap(GLenum pname) => pname is >= GL_PIXEL_MAP_I_TO_I and <= GL_PIXEL_MAP_A_TO_A;

    public double[] Map(GLenum map) => _maps[map - GL_PIXEL_MAP_I_TO_I] ?? InitialMap;

    public void SetMap(GLenum map, double[] values) => (_maps[map - GL_PIXEL_MAP_I_TO_I], _operations) = (values, default);

    /// <summary>The operations for a conversion, or null if they would change nothing. Integer pixels pass untouched.</summary>
    public TransferOperations? Between(TexelLayout source, TexelLayout target)
    {
        if (source.Channels == Channels.Index && target.Channels != Channels.Index)
            return _operations.FromIndex ??= Operations(colorsFromIndex: true);
        return source.IsInteger || _modes.Count == 0 ? null : _operations.Plain ??= Operations(colorsFromIndex: false);
    }

    private static double Initial(GLenum mode) =>
        mode is GL_RED_SCALE or GL_GREEN_SCALE or GL_BLUE_SCALE or GL_ALPHA_SCALE or GL_DEPTH_SCALE ? 1 : 0;

    private TransferOperations Operations(bool colorsFromIndex)
    {
        const int LongestShift = 512; // any longer would give the same indices, or make NaN of 0
        double shift = Math.ScaleB(1, (int)Math.Clamp(this[GL_INDEX_SHIFT], -LongestShift, LongestShift));
        double[]? MapIf(GLenum enabled, GLenum map) => this[enabled] != 0 ? Map(map) : null;
        ChannelTransfer Index(Channel source, double[]? map) => new(source, shift, this[GL_INDEX_OFFSET], map);
        ChannelTransfer Color(Channel channel, GLenum scale, GLenum bias) => colorsFromIndex
            ? Index(Channel.Index, Map(GL_PIXEL_MAP_I_TO_R + (uint)channel))
            : new(channel, this[scale], this[bias], MapIf(GL_MAP_COLOR, GL_PIXEL_MAP_R_TO_R + (uint)channel));
        return new(
        [
            Color(Channel.Red, GL_RED_SCALE, GL_RED_BIAS), Color(Channel.Green, GL_GREEN_SCALE, GL_GREEN_BIAS),
            Color(Channel.Blue, GL_BLUE_SCALE, GL_BLUE_BIAS), Color(Channel.Alpha, GL_ALPHA_SCALE, GL_ALPHA_BIAS),
            new(Channel.Depth, this[GL_DEPTH_SCALE], this[GL_DEPTH_BIAS]),
            Index(Channel.Stencil, MapIf(GL_MAP_STENCIL, GL_PIXEL_MAP_S_TO_S)),
            Index(Channel.Index, MapIf(GL_MAP_COLOR, GL_PIXEL_MAP_I_TO_I)),
        ]);
    }
}
