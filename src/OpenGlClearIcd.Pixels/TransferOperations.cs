namespace OpenGlClearIcd.Pixels;

/// <summary>What the pixel transfer operations make one channel of: a channel of the source, scaled, biased and looked up.</summary>
/// <param name="Map">Null for none. If the source is an index, its length is a power of two.</param>
public readonly record struct ChannelTransfer(Channel Source, double Scale = 1, double Bias = 0, double[]? Map = null)
{
    internal bool IsIdle => Scale == 1 && Bias == 0 && Map is null;

    internal double Apply(double number) => IsIdle ? number : Map is null ? number * Scale + Bias : LookUp(number * Scale + Bias);

    /// <summary>An index wraps around the map, and a colour spans it.</summary>
    internal double LookUp(double number) => Source >= Channel.Stencil
        ? Map![(long)Math.Floor(number) & (Map.Length - 1)]
        : Map![(int)Math.Round(TexelValue.Saturate(number) * (Map.Length - 1))];
}

/// <summary>The pixel transfer operations of section 8.4.5. They never change, so converters can be made for them and kept.</summary>
/// <param name="channels">One for each <see cref="Channel"/>.</param>
public sealed class TransferOperations(ChannelTransfer[] channels)
{
    internal ChannelTransfer this[Channel channel] => channels[(int)channel];

    internal TexelValue Apply(in TexelValue source)
    {
        TexelValue result = default;
        for (int i = 0; i < TexelValue.ChannelCount; i++)
            result[(Channel)i] = channels[i].Apply(source[channels[i].Source]);
        return result;
    }
}
