namespace OpenGlClearIcd.Pixels;

/// <summary>A fast way to do one <see cref="Conversion"/>, which gives the same texels as converting them one by one.</summary>
internal abstract class RowConverter
{
    /// <summary>The converters last made. A program uses a few pairs of layouts, but a test may go through thousands.</summary>
    private static readonly Entry?[] Recent = new Entry?[32];
    private static uint _made;

    /// <summary>About how many times as long as copying the same bytes it takes.</summary>
    public abstract int Effort { get; }

    public abstract void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending);

    /// <summary>Two threads may both make a converter; either will do.</summary>
    public static RowConverter For(in Conversion conversion)
    {
        foreach (Entry? entry in Recent)
        {
            if (entry is not null && entry.Conversion.IsSameAs(conversion))
                return entry.Converter;
        }
        RowConverter converter = ShufflePlanner.TryPlan(conversion) ?? StagePlanner.Plan(conversion);
        if (FloatToByteConverter.Serves(conversion))
            converter = new FloatToByteConverter(converter);
        Recent[_made++ % Recent.Length] = new(conversion, converter);
        return converter;
    }

    private sealed class Entry(Conversion conversion, RowConverter converter)
    {
        public readonly Conversion Conversion = conversion;
        public readonly RowConverter Converter = converter;
    }
}
