namespace OpenGlClearIcd.Pixels;

/// <summary>A fast way to do one <see cref="Conversion"/>, which gives the same texels as converting them one by one.</summary>
internal abstract class RowConverter
{
    /// <summary>The converters last made. A program uses a few pairs of layouts, but a test may go through thousands.</summary>
    private static readonly Entry?[] Recent = new Entry?[32];
    private static uint _made;

    public abstract void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending);

    /// <summary>Null if there is no fast way. Two threads may both make a converter; either will do.</summary>
    public static RowConverter? For(in Conversion conversion)
    {
        if (!conversion.KeepsChannelsApart)
            return null;
        foreach (Entry? entry in Recent)
        {
            if (entry is not null && (entry.From, entry.To, entry.Steps) == (conversion.From, conversion.To, conversion.Steps))
                return entry.Converter;
        }
        RowConverter? converter = ShufflePlanner.TryPlan(conversion) ?? TableConverter.TryMake(conversion);
        Recent[_made++ % Recent.Length] = new(conversion.From, conversion.To, conversion.Steps, converter);
        return converter;
    }

    private sealed record Entry(TexelLayout From, TexelLayout To, ConversionSteps Steps, RowConverter? Converter);
}
