namespace OpenGlClearIcd.Pixels;

/// <summary>Copies between planes, texel for texel. Uniform tiles stay uniform.</summary>
public static unsafe class PlaneCopy
{
    /// <summary>Copies the bits of a plane to another of the same size.</summary>
    public static void Copy(Plane source, Plane target) => Copy(source, source.Bounds, target, 0, 0, Conversion.OfBits(source.TexelSize));

    /// <summary>Copies <paramref name="area"/> to (x, y), leaving the target's <paramref name="keep"/> bits as they are.</summary>
    public static void Copy(Plane source, Rect area, Plane target, int x, int y, in Conversion conversion, Texel keep = default)
    {
        if (area.IsEmpty)
            return;
        if (source.UniformTexel(area) is { } texel)
        {
            target.Fill(area with { X = x, Y = y }, new(conversion.Convert(texel) & ~keep, keep));
            return;
        }
        target.Reserve();
        foreach (Region region in source.Regions(area))
        {
            Rect to = region.Area with { X = x + region.Area.X - area.X, Y = y + region.Area.Y - area.Y };
            if (region.Pending.IsUniform)
                target.Fill(to, new(conversion.Convert(region.Pending.Value) & ~keep, keep));
            else if (keep.IsZero)
                conversion.Convert(source.MemoryAt(region.Area), target.MapForReplacing(to), to.Width, to.Height, region.Pending);
            else
                Merge(source.MemoryAt(region.Area), region.Pending, target.Map(to), to, conversion, keep);
        }
    }

    private static void Merge(Rows source, TexelWrite pending, Rows target, Rect size, in Conversion conversion, Texel keep)
    {
        for (int y = 0; y < size.Height; y++)
        {
            byte* input = source[y], output = target[y];
            for (int x = 0; x < size.Width; x++, input += conversion.From.Size, output += conversion.To.Size)
            {
                Texel converted = conversion.Convert(pending.ApplyTo(Texel.Load(input, conversion.From.Size)));
                (converted & ~keep | Texel.Load(output, conversion.To.Size) & keep).Store(output, conversion.To.Size);
            }
        }
    }
}
