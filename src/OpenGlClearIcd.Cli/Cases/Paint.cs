namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Values to clear to. The two differ in every channel, so that a clear to one shows on the other.</summary>
internal sealed record Paint(float[] Color, float Depth, int Stencil)
{
    /// <summary>Values that have to be rounded, and small integers.</summary>
    public static Paint Plain { get; } = new([0.8f, 0.45f, 0.1f, 0.65f], 0.7f, 0xA5);

    /// <summary>Values to clamp or mask, the 0 and 1 that hardware has fast clears for, and integers that no float holds.</summary>
    public static Paint Extreme { get; } = new([-1.5f, 2.5f, 1, 0], 1, 0x15A);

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
        long half = field.Ones / 2;
        return field.Type == ChannelType.UnsignedInteger ? field.Ones - index : index % 2 == 0 ? -half : half;
    }
}
