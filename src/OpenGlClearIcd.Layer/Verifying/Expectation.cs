namespace OpenGlClearIcd.Layer;

/// <summary>A fill, and how far a conformant driver may stray from it.</summary>
/// <param name="value">What the fill's texel was rounded from.</param>
internal sealed class Expectation(Fill fill, TexelValue value)
{
    /// <summary>Floating-point operations need only be right to about one part in 100,000 (section 2.3.4).</summary>
    private const double Accuracy = 1e-5;

    public Fill Fill { get; } = fill;

    /// <summary>The value had the wrong type for the buffer, so any result conforms.</summary>
    public bool IsUndefined { get; init; }

    /// <summary>The value is known only as rounded, so what it came from may lie on either side.</summary>
    public bool IsRounded { get; init; }

    /// <summary>The specification's sRGB formula has a rounded exponent, so results differ slightly among drivers.</summary>
    public bool IsEncoded { get; init; }

    /// <summary>What else is right, if the driver does not reliably tell whether it encodes.</summary>
    public Expectation? Alternative { get; init; }

    public bool Writes(Field field) => field.Extract(~Fill.Write.Keep) != 0;

    public bool Allows(TexelLayout layout, Channel channel, double previous, double actual)
    {
        Field field = layout[channel];
        double wanted = value[channel];
        if (IsUndefined || (!double.IsFinite(wanted) && field.Type != ChannelType.Float))
            return true;
        if (Alternative?.Allows(layout, channel, previous, actual) == true)
            return true;
        if (field.Type == ChannelType.SharedExponent)
        {
            TexelValue shared = layout.Unpack(Fill.Write.Value);
            double largest = Math.Max(shared[Channel.Red], Math.Max(shared[Channel.Green], shared[Channel.Blue]));
            return Math.Abs(actual - shared[channel]) <= largest / (1 << (field.Bits - 1));
        }

        uint nearest = field.Extract(Fill.Write.ApplyTo(field.Place(field.Encode(previous))));
        if (field.Encode(actual) == nearest)
            return true;
        return field.Type switch
        {
            ChannelType.UnsignedNormalized => IsNeighbour(Math.Clamp(wanted, 0, 1), actual, field.Ones),
            ChannelType.SignedNormalized => IsNeighbour(Math.Clamp(wanted, -1, 1), actual, field.Ones >> 1),
            ChannelType.Float => IsNeighbour(field, nearest, wanted, actual),

            // What becomes of an integer that does not fit is not specified.
            ChannelType.SignedInteger or ChannelType.UnsignedInteger => field.Decode(nearest) != wanted,
            _ => false,
        };
    }

    /// <summary>Either of the two closest fixed-point values will do, but -1, 0 and 1 are exact (section 2.3.5.2).</summary>
    private bool IsNeighbour(double wanted, double actual, double steps)
    {
        if (wanted is -1 or 0 or 1 && !IsRounded)
            return false;
        double distance = Math.Abs(Math.Round(actual * steps) - wanted * steps);
        return distance < 1 + Math.Abs(wanted) * steps * Accuracy * (IsEncoded ? 10 : 1);
    }

    /// <summary>The rounding of floats is not specified, nor whether NaN, infinity and denormals are kept (section 2.3.4).</summary>
    private bool IsNeighbour(Field field, uint nearest, double wanted, double actual)
    {
        double rounded = field.Decode(nearest), smallestNormal = field.Bits == 32 ? 1.1754943508222875e-38 : 1.0 / (1 << 14);
        if (double.IsNaN(wanted) || rounded == actual || (actual == 0 && Math.Abs(wanted) < smallestNormal))
            return true;
        if (field.Bits == 32)
            return Math.Abs(actual - wanted) <= Math.Abs(wanted) * Accuracy;
        bool isBetween = Math.Min(rounded, actual) < wanted && wanted < Math.Max(rounded, actual);
        return Math.Abs((long)field.Encode(actual) - nearest) == 1 && (isBetween || IsRounded || double.IsInfinity(wanted));
    }
}
