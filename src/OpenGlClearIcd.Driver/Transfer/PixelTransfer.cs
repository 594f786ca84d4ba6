namespace OpenGlClearIcd.Driver;

/// <summary>The compatibility profile's pixel transfer operations: scale, bias, shift, offset and maps (section 8.4.5).</summary>
public sealed class PixelTransfer : ITexelFilter
{
    private static readonly double[] InitialMap = [0];

    private Dictionary<GLenum, double> _modes = [];
    private readonly double[]?[] _maps = new double[]?[GL_PIXEL_MAP_A_TO_A - GL_PIXEL_MAP_I_TO_I + 1];

    /// <summary>The modes that differ from their initial values, as glPushAttrib saves them.</summary>
    public Dictionary<GLenum, double> Changed
    {
        get => new(_modes);
        set => _modes = value;
    }

    public double this[GLenum mode]
    {
        get => _modes.TryGetValue(mode, out double value) ? value : Initial(mode);
        set
        {
            if (value == Initial(mode))
                _modes.Remove(mode);
            else
                _modes[mode] = value;
        }
    }

    public static bool IsMode(GLenum pname) => pname is >= GL_MAP_COLOR and <= GL_DEPTH_BIAS and not (GL_ZOOM_X or GL_ZOOM_Y);

    public static bool IsMap(GLenum pname) => pname is >= GL_PIXEL_MAP_I_TO_I and <= GL_PIXEL_MAP_A_TO_A;

    public double[] Map(GLenum map) => _maps[map - GL_PIXEL_MAP_I_TO_I] ?? InitialMap;

    public void SetMap(GLenum map, double[] values) => _maps[map - GL_PIXEL_MAP_I_TO_I] = values;

    /// <summary>The filter for a conversion, or null if it would change nothing. Integer pixels pass untouched.</summary>
    public ITexelFilter? Between(TexelLayout source, TexelLayout target) =>
        !source.IsInteger && (_modes.Count > 0 || (source.Channels == Channels.Index && target.Channels != Channels.Index)) ? this : null;

    public void Apply(ref TexelValue value, Channels source, Channels target)
    {
        if (source == Channels.Index)
            TransferIndex(ref value, toColor: target != Channels.Index);
        else if ((source & Channels.Rgba) != 0)
            TransferColor(ref value);
        value[Channel.Depth] = value[Channel.Depth] * this[GL_DEPTH_SCALE] + this[GL_DEPTH_BIAS];
        double stencil = Shifted(value[Channel.Stencil]);
        value[Channel.Stencil] = this[GL_MAP_STENCIL] != 0 ? LookUpIndex(GL_PIXEL_MAP_S_TO_S, stencil) : stencil;
    }

    private static double Initial(GLenum mode) =>
        mode is GL_RED_SCALE or GL_GREEN_SCALE or GL_BLUE_SCALE or GL_ALPHA_SCALE or GL_DEPTH_SCALE ? 1 : 0;

    private void TransferColor(ref TexelValue value)
    {
        ReadOnlySpan<GLenum> scales = [GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE];
        for (int i = 0; i < 4; i++)
        {
            double component = value[(Channel)i] * this[scales[i]] + this[scales[i] + 1]; // each bias follows its scale
            double[] map = Map(GL_PIXEL_MAP_R_TO_R + (uint)i);
            value[(Channel)i] = this[GL_MAP_COLOR] != 0
                ? map[(int)Math.Round(TexelValue.Saturate(component) * (map.Length - 1))]
                : component;
        }
    }

    private void TransferIndex(ref TexelValue value, bool toColor)
    {
        double index = Shifted(value[Channel.Index]);
        for (int i = 0; i < 4 && toColor; i++)
            value[(Channel)i] = LookUpIndex(GL_PIXEL_MAP_I_TO_R + (uint)i, index);
        value[Channel.Index] = this[GL_MAP_COLOR] != 0 ? LookUpIndex(GL_PIXEL_MAP_I_TO_I, index) : index;
    }

    private double Shifted(double index) => Math.ScaleB(index, (int)this[GL_INDEX_SHIFT]) + this[GL_INDEX_OFFSET];

    private double LookUpIndex(GLenum map, double index) => Map(map)[(long)Math.Floor(index) & (Map(map).Length - 1)];
}
