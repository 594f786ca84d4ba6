using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>A component of a texel. Luminance and intensity are kept in <see cref="Red"/>, as table 8.18 has it.</summary>
public enum Channel { Red, Green, Blue, Alpha, Depth, Stencil, Index }

/// <summary>A set of channels.</summary>
[Flags]
public enum Channels : byte
{
    None = 0,
    Red = 1 << Channel.Red,
    Green = 1 << Channel.Green,
    Blue = 1 << Channel.Blue,
    Alpha = 1 << Channel.Alpha,
    Depth = 1 << Channel.Depth,
    Stencil = 1 << Channel.Stencil,
    Index = 1 << Channel.Index,
    Rgba = Red | Green | Blue | Alpha,
    DepthStencil = Depth | Stencil,
    All = Rgba | DepthStencil | Index,
}

/// <summary>A texel as numbers, indexed by <see cref="Channel"/>. A double holds every channel type exactly.</summary>
public struct TexelValue
{
    public const int ChannelCount = 7;

    private Numbers _numbers;

    public TexelValue(double red, double green, double blue, double alpha) =>
        (_numbers[0], _numbers[1], _numbers[2], _numbers[3]) = (red, green, blue, alpha);

    public double this[Channel channel]
    {
        readonly get => _numbers[(int)channel];
        set => _numbers[(int)channel] = value;
    }

    public static TexelValue Of(Channel channel, double number) => new() { [channel] = number };

    /// <summary>Clamps to [0, 1]; NaN becomes 0.</summary>
    public static double Saturate(double number) => number > 0 ? double.MinNative(number, 1) : 0;

    /// <summary>Adds <paramref name="weight"/> times <paramref name="other"/>, as filters do.</summary>
    public void Accumulate(in TexelValue other, double weight)
    {
        for (int i = 0; i < ChannelCount; i++)
            _numbers[i] += other._numbers[i] * weight;
    }

    public void ClampColor()
    {
        for (int i = 0; i < 4; i++)
            _numbers[i] = Saturate(_numbers[i]);
    }

    /// <summary>Alpha stays linear.</summary>
    public void EncodeSrgb()
    {
        for (int i = 0; i < 3; i++)
            _numbers[i] = LinearToSrgb(_numbers[i]);
    }

    public void DecodeSrgb()
    {
        for (int i = 0; i < 3; i++)
            _numbers[i] = SrgbToLinear(_numbers[i]);
    }

    /// <summary>Section 17.3.7.</summary>
    internal static double LinearToSrgb(double number) =>
        Saturate(number) is var linear && linear < 0.0031308 ? 12.92 * linear : 1.055 * Math.Pow(linear, 1 / 2.4) - 0.055;

    /// <summary>Section 8.24.</summary>
    internal static double SrgbToLinear(double number) => number <= 0.04045 ? number / 12.92 : Math.Pow((number + 0.055) / 1.055, 2.4);

    [InlineArray(ChannelCount)]
    private struct Numbers
    {
        private double _first;
    }
}
