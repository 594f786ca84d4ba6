namespace OpenGlClearIcd.Pixels;

/// <summary>Copies between planes, texel for texel. Uniform tiles stay uniform.</summary>
public static class PlaneCopy
{
    /// <summary>Copies the bits of a plane to another of the same size.</summary>
    public static void Copy(Plane source, Plane target) => Copy(source, source.Bounds, target, 0, 0, Conversion.OfBits(source.TexelSize));

    /// <summary>Copies <paramref name="area"/> to (x, y), leaving the target's <paramref name="keep"/> bits as they are.</summary>
    /// <param name="flips">Whether the rows land in reverse order.</param>
    public static void Copy(
        Plane source, Rect area, Plane target, int x, int y, in Conversion conversion, Texel keep = default, bool flips = false)
    {
        Rect to = area with { X = x, Y = y };
        if (area.IsEmpty)
            return;
        if (AsFill(source, area, conversion, keep) is { } write)
        {
            target.Fill(to, write);
            return;
        }
        Copier copier = new(conversion, area, keep);
        bool isInPlace = source == target;
        Painting.Run(new Painter(source, area, to, copier, flips, isInPlace), target, to, copier.SizeOf(area).AloneIf(isInPlace));
    }

    /// <summary>If the source's area is all one texel, a copy of it at any scale is a fill.</summary>
    internal static TexelWrite? AsFill(Plane source, Rect area, in Conversion conversion, Texel keep) =>
        source.UniformTexel(area) is { } texel ? new(conversion.Convert(texel) & ~keep, keep) : null;

    private readonly struct Painter(Plane source, Rect from, Rect to, Copier copier, bool flips, bool isInPlace) : IPainter
    {
        public bool ReadsTarget => isInPlace || !copier.Keep.IsZero;

        public TexelWrite? AsFill(Rect area) => PlaneCopy.AsFill(source, Under(area), copier.Conversion, copier.Keep);

        public void Paint(Rect area, Rows target, StoreMode mode) =>
            source.ReadBand(Under(area), flips ? target.Flipped(area.Height) : target, copier, mode);

        private Rect Under(Rect area) =>
            area with { X = from.X + area.X - to.X, Y = from.Y + (flips ? (int)(to.Top - area.Top) : area.Y - to.Y) };
    }
}
