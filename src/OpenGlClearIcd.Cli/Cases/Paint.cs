using OpenGlClearIcd.Clears;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Values to clear to. The first three differ in every channel, so that a clear to one shows on the other.</summary>
internal sealed record Paint(float[] Color, float Depth, int Stencil)
{
    /// <summary>Values that have to be rounded, and small integers.</summary>
    public static Paint Plain { get; } = new([0.8f, 0.45f, 0.1f, 0.65f], 0.7f, 0xA5);

    /// <summary>Values to clamp or mask, the 0 and 1 that hardware has fast clears for, and integers that no float holds.</summary>
    public static Paint Extreme { get; } = new([-1.5f, 2.5f, 1, 0], 1, 0x15A);

    public static Paint Second { get; } = new([0.3f, 0.9f, 0.6f, 0.2f], 0.4f, 0x5A);

    // The values that hardware has fast clears for.
    public static Paint Zeros { get; } = new([0, 0, 0, 0], 0, 0);

    public static Paint Ones { get; } = new([1, 1, 1, 1], 1, 0xFF);

    public static Paint Black { get; } = new([0, 0, 0, 1], 1, 0);

    /// <summary>For a framebuffer whose colour format is not signed-integer.</summary>
    public ClearValues ValuesFor(Format color) => new()
    {
        Color = color.IsInteger && For(color) is var value
            ? ClearColor.Of((uint)value[Channel.Red], (uint)value[Channel.Green], (uint)value[Channel.Blue], (uint)value[Channel.Alpha])
            : ClearColor.Of(Color[0], Color[1], Color[2], Color[3]),
        Depth = Depth,
        Stencil = Stencil,
    };

    public TexelValue For(Format format)
    {
        TexelValue value = new() { [Channel.Depth] = Depth, [Channel.Stencil] = Stencil & 0xFF };
        for (Channel channel = Channel.Red; channel <= Channel.Alpha; channel++)
            value[channel] = format.IsInteger ? Integer(format.Layout[channel], (int)channel) : Color[(int)channel];
        return value;
    }

    /// <summary>It always fits, since the result is otherwise unspecified.</summary>
    private double Integer(Field field, int index)
    {
        if (this == Plain || !field.IsPresent)
            return 1 + index % 3;
        if (this != Extreme)
            return Math.Round(Color[index] * Math.Min(field.Ones / 2, 100));
        long half = field.Ones / 2;
        return field.Type == ChannelType.UnsignedInteger ? field.Ones - index : index % 2 == 0 ? -half : half;
    }
}
