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
        if (area.IsEmpty || TryCopyUniform(source, area, target, area with { X = x, Y = y }, conversion, keep))
            return;
        target.Reserve();
        Copier copier = new(conversion, area);
        foreach ((Rect part, TexelWrite pending) in source.Regions(area))
        {
            Rect to = part with { X = x + part.X - area.X, Y = y + (flips ? (int)(area.Top - part.Top) : part.Y - area.Y) };
            if (pending.IsUniform)
            {
                target.Fill(to, new(conversion.Convert(pending.Value) & ~keep, keep));
                continue;
            }
            Rows rows = keep.IsZero ? target.MapForReplacing(to) : target.Map(to);
            copier.Copy(source.MemoryAt(part), flips ? rows.Flipped(to.Height) : rows, to, pending, keep);
        }
    }

    /// <summary>If the source's area is all one texel, a copy of it at any scale is a fill.</summary>
    internal static bool TryCopyUniform(Plane source, Rect area, Plane target, Rect to, in Conversion conversion, Texel keep)
    {
        if (source.UniformTexel(area) is not { } texel)
            return false;
        target.Fill(to, new(conversion.Convert(texel) & ~keep, keep));
        return true;
    }
}
