using System.Runtime.Intrinsics;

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
    public static void Blit(
        Plane source, Plane target, Rect area, BlitAxis across, BlitAxis up, bool linear, in Conversion conversion, Texel keep)
    {
        if (area.IsEmpty)
            return;
        if (across.Scale == 1 && Math.Abs(up.Scale) == 1)
        {
            PlaneCopy.Copy(source, Footprint(source, area, across, up, 0), target, area.X, area.Y, conversion, keep, flips: up.Scale < 0);
            return;
        }
        if (PlaneCopy.TryCopyUniform(source, source.Bounds, target, area, conversion, keep))
            return;

        linear &= Math.Abs(across.Scale) != 1 || Math.Abs(up.Scale) != 1;
        foreach ((_, Rect tile) in new TileWalk(target.Bounds, area))
        {
            Rect part = tile.Intersect(area);
            if (PlaneCopy.TryCopyUniform(source, Footprint(source, part, across, up, linear ? 1 : 0), target, part, conversion, keep))
                continue;
            Rows rows = keep.IsZero && source != target ? target.MapForReplacing(part) : target.Map(part);
            if (linear)
                SampleLinear(source, source, rows, part, across, up, conversion, keep);
            else
                SampleNearest(source, rows, part, across, up, new(conversion, part), keep);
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
        BlitAxis across = new(from.X, (int)from.Right, area.X, (int)area.Right), up = new(from.Y, (int)from.Top, area.Y, (int)area.Top);
        foreach ((_, Rect tile) in new TileWalk(target.Bounds, area))
        {
            Rect part = tile.Intersect(area), under = Footprint(first, part, across, up, 1);
            if (first.UniformTexel(under) is { } texel && second.UniformTexel(under) == texel)
                target.Fill(part, new(texel));
            else
                SampleLinear(first, second, target.MapForReplacing(part), part, across, up, conversion, default);
        }
    }

    /// <summary>The source texels under the centres of an area of the target, and a margin around them.</summary>
    private static Rect Footprint(Plane source, Rect area, BlitAxis across, BlitAxis up, int margin)
    {
        (int Start, int Length) Under(BlitAxis axis, int start, int length)
        {
            int first = (int)axis.SourceAt(start), last = (int)axis.SourceAt(start + length - 1);
            return (Math.Min(first, last) - margin, Math.Abs(last - first) + 1 + 2 * margin);
        }
        ((int x, int width), (int y, int height)) = (Under(across, area.X, area.Width), Under(up, area.Y, area.Height));
        return source.Bounds.Intersect(new(x, y, width, height));
    }

    /// <summary>Gathers each row of a tile onto the stack, once however often it repeats, and copies it from there.</summary>
    private static void SampleNearest(Plane source, Rows target, Rect part, BlitAxis across, BlitAxis up, in Copier copier, Texel keep)
    {
        Span<int> columns = stackalloc int[part.Width];
        for (int x = 0; x < part.Width; x++)
            columns[x] = (int)across.SourceAt(part.X + x);
        Texel* row = stackalloc Texel[part.Width];
        for (int y = 0, repeats; y < part.Height; y += repeats)
        {
            int sourceY = (int)up.SourceAt(part.Y + y);
            repeats = 1;
            while (y + repeats < part.Height && (int)up.SourceAt(part.Y + y + repeats) == sourceY)
                repeats++;
            source.Gather(columns, sourceY, (byte*)row);
            copier.Copy(new((byte*)row, 0), target.From(y), new(part.Width, repeats), TexelWrite.None, keep);
        }
    }

    /// <param name="other">A second layer to average with, or the source again.</param>
    private static void SampleLinear(
        Plane source, Plane other, Rows target, Rect part, BlitAxis across, BlitAxis up, in Conversion conversion, Texel keep)
    {
        LinearSampler near = new(source, conversion, part, across), far = other == source ? default : new(other, conversion, part, across);
        Copier encoder = new(LinearSampler.Encoding(conversion), part);
        Vector128<float>* row = stackalloc Vector128<float>[part.Width], farRow = stackalloc Vector128<float>[part.Width];
        for (int y = 0; y < part.Height; y++)
        {
            double v = up.SourceAt(part.Y + y);
            near.Sample(v, new(row, part.Width));
            if (other != source)
            {
                far.Sample(v, new(farRow, part.Width));
                for (int x = 0; x < part.Width; x++)
                    row[x] = LinearSampler.Mix(row[x], farRow[x], 0.5f);
            }
            encoder.Copy(new((byte*)row, 0), target.From(y), new(part.Width, 1), TexelWrite.None, keep);
        }
    }
}
