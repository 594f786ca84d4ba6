namespace OpenGlClearIcd.Pixels;

/// <summary>One axis of a blit: the interval from <paramref name="Source0"/> to <paramref name="Source1"/> lands on the target's.</summary>
public readonly record struct BlitAxis(int Source0, int Source1, int Target0, int Target1)
{
    public double Scale => ((double)Source1 - Source0) / ((double)Target1 - Target0);

    /// <summary>The source coordinate under the centre of a target pixel (section 18.3.2).</summary>
    public double SourceAt(int target) => Source0 + (target + 0.5 - Target0) * ((double)Source1 - Source0) / ((double)Target1 - Target0);

    /// <summary>The target pixels within the limits whose source lies inside the source image. The others are left as they are.</summary>
    public (int Start, int Length) Clip(int limitStart, long limitEnd, int sourceSize)
    {
        int start = Math.Max(Math.Min(Target0, Target1), limitStart), end = (int)Math.Min(Math.Max(Target0, Target1), limitEnd);
        if (Source0 == Source1)
            return default;
        while (start < end && SourceAt(start) is var source && (source < 0 || source >= sourceSize))
            start++;
        while (start < end && SourceAt(end - 1) is var source && (source < 0 || source >= sourceSize))
            end--;
        return start < end ? (start, end - start) : default;
    }
}

/// <summary>Copies that scale or flip.</summary>
public static unsafe class Resampler
{
    /// <summary>The part of <paramref name="limits"/> that a blit from <paramref name="source"/> writes.</summary>
    public static Rect BlitArea(Plane source, Rect limits, BlitAxis across, BlitAxis up)
    {
        (int x, int width) = across.Clip(limits.X, limits.Right, source.Bounds.Width);
        (int y, int height) = up.Clip(limits.Y, limits.Top, source.Bounds.Height);
        return new(x, y, width, height);
    }

    /// <param name="area">From <see cref="BlitArea"/>.</param>
    /// <param name="keep">The target's bits that stay as they are.</param>
    public static void Blit(Plane source, Plane target, Rect area, BlitAxis across, BlitAxis up, bool linear, in Conversion conversion, Texel keep)
    {
        if (area.IsEmpty)
            return;
        if (across.Scale == 1 && up.Scale == 1)
        {
            Rect from = area with { X = (int)across.SourceAt(area.X), Y = (int)up.SourceAt(area.Y) };
            PlaneCopy.Copy(source, from, target, area.X, area.Y, conversion, keep);
            return;
        }
        if (source.UniformTexel(source.Bounds) is { } uniform)
        {
            target.Fill(area, new(conversion.Convert(uniform) & ~keep, keep));
            return;
        }

        linear &= Math.Abs(across.Scale) != 1 || Math.Abs(up.Scale) != 1;
        Rows rows = target.Map(area);
        for (int y = 0; y < area.Height; y++)
        {
            double v = up.SourceAt(area.Y + y);
            byte* output = rows[y];
            for (int x = 0; x < area.Width; x++, output += target.TexelSize)
            {
                double u = across.SourceAt(area.X + x);
                Texel texel = linear
                    ? conversion.To.Pack(conversion.Finish(Bilinear(source, u, v, conversion)))
                    : conversion.Convert(source.TexelAt((int)u, (int)v));
                (texel & ~keep | Texel.Load(output, target.TexelSize) & keep).Store(output, target.TexelSize);
            }
        }
    }

    /// <summary>Makes one layer of a mipmap level: the average of two layers of the level above, each reduced to fit.</summary>
    public static void Reduce(Plane first, Plane second, Rect from, Plane target, Rect area, in Conversion conversion)
    {
        if (first.UniformTexel(from) is { } uniform && second.UniformTexel(from) == uniform)
        {
            target.Fill(area, new(uniform));
            return;
        }
        BlitAxis across = new(0, from.Width, 0, area.Width), up = new(0, from.Height, 0, area.Height);
        Rows rows = target.MapForReplacing(area);
        for (int y = 0; y < area.Height; y++)
        {
            for (int x = 0; x < area.Width; x++)
            {
                TexelValue average = default;
                average.Accumulate(Bilinear(first, from.X + across.SourceAt(x), from.Y + up.SourceAt(y), conversion), 0.5);
                average.Accumulate(Bilinear(second, from.X + across.SourceAt(x), from.Y + up.SourceAt(y), conversion), 0.5);
                conversion.To.Pack(conversion.Finish(average)).Store(rows.Offset(x, y, target.TexelSize).Start, target.TexelSize);
            }
        }
    }

    private static TexelValue Bilinear(Plane source, double u, double v, in Conversion conversion)
    {
        double left = Math.Floor(u - 0.5), bottom = Math.Floor(v - 0.5), across = u - 0.5 - left, up = v - 0.5 - bottom;
        TexelValue sum = default;
        for (int corner = 0; corner < 4; corner++)
        {
            (int dy, int dx) = Math.DivRem(corner, 2);
            double weight = (dx == 1 ? across : 1 - across) * (dy == 1 ? up : 1 - up);
            int x = Math.Clamp((int)left + dx, 0, source.Bounds.Width - 1), y = Math.Clamp((int)bottom + dy, 0, source.Bounds.Height - 1);
            if (weight > 0) // or an infinite neighbour would make NaN
                sum.Accumulate(conversion.Decode(source.TexelAt(x, y)), weight);
        }
        return sum;
    }
}
