using System.Runtime.CompilerServices;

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
        linear &= Math.Abs(across.Scale) != 1 || Math.Abs(up.Scale) != 1;
        if (PlaneCopy.AsFill(source, Footprint(source, area, across, up, linear ? 1 : 0), conversion, keep) is { } write)
        {
            target.Fill(area, write);
            return;
        }
        Mapping mapping = new(across, up, IsInPlace: source == target);
        JobSize size = mapping.SizeOf(area, conversion);
        if (linear)
            Painting.Run(new LinearPainter(source, source, area, mapping, conversion, keep), target, area, size);
        else
            Painting.Run(new NearestPainter(source, mapping, new(conversion, area, keep)), target, area, size);
    }

    /// <summary>Makes one layer of a mipmap level: the average of two layers of the level above, each reduced to fit.</summary>
    public static void Reduce(Plane first, Plane second, Rect from, Plane target, Rect area, in Conversion conversion)
    {
        (Texel? near, Texel? far) = (first.UniformTexel(from), second.UniformTexel(from));
        if (near is { } uniform && far == uniform)
        {
            target.Fill(area, new(uniform));
            return;
        }
        Mapping mapping = new(new(from.X, (int)from.Right, area.X, (int)area.Right), new(from.Y, (int)from.Top, area.Y, (int)area.Top));
        Painting.Run(new LinearPainter(first, second, area, mapping, conversion, default), target, area, mapping.SizeOf(from, conversion));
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

    /// <param name="IsInPlace">Whether the source is the target.</param>
    private readonly record struct Mapping(BlitAxis Across, BlitAxis Up, bool IsInPlace = false)
    {
        public JobSize SizeOf(Rect area, in Conversion conversion) =>
            new JobSize((long)area.Width * area.Height * (conversion.From.Size + conversion.To.Size), Effort: 8).AloneIf(IsInPlace);
    }

    /// <summary>Gathers each row of a strip onto the stack, once however often it repeats, and copies it from there.</summary>
    [SkipLocalsInit]
    private readonly struct NearestPainter(Plane source, Mapping mapping, Copier copier) : IPainter
    {
        private const int StripWidth = 512;

        public bool ReadsTarget => mapping.IsInPlace || !copier.Keep.IsZero;

        public TexelWrite? AsFill(Rect area) =>
            PlaneCopy.AsFill(source, Footprint(source, area, mapping.Across, mapping.Up, 0), copier.Conversion, copier.Keep);

        public void Paint(Rect area, Rows target, StoreMode mode)
        {
            Span<int> columns = stackalloc int[StripWidth];
            Texel* row = stackalloc Texel[StripWidth];
            for (int left = 0; left < area.Width; left += StripWidth)
            {
                int width = Math.Min(StripWidth, area.Width - left);
                for (int x = 0; x < width; x++)
                    columns[x] = (int)mapping.Across.SourceAt(area.X + left + x);
                for (int y = 0, gathered = -1; y < area.Height; y++)
                {
                    if ((int)mapping.Up.SourceAt(area.Y + y) is var sourceY && sourceY != gathered)
                        source.Gather(columns[..width], gathered = sourceY, (byte*)row);
                    copier.CopyBand(new((byte*)row, 0), target.Offset(left, y, copier.Conversion.To.Size), width, 1, TexelWrite.None, mode);
                }
            }
        }
    }

    /// <param name="other">A second layer to average with, or the source again.</param>
    [SkipLocalsInit]
    private readonly struct LinearPainter(Plane source, Plane other, Rect extent, Mapping mapping, Conversion conversion, Texel keep)
        : IPainter
    {
        private readonly Copier _decoder = new(LinearSampler.Decoding(conversion), extent);
        private readonly Copier _encoder = new(LinearSampler.Encoding(conversion), extent, keep);

        public bool ReadsTarget => mapping.IsInPlace || !_encoder.Keep.IsZero;

        public TexelWrite? AsFill(Rect area)
        {
            Rect under = Footprint(source, area, mapping.Across, mapping.Up, 1);
            return other == source || other.UniformTexel(under) == source.UniformTexel(under)
                ? PlaneCopy.AsFill(source, under, conversion, _encoder.Keep)
                : null;
        }

        public void Paint(Rect area, Rows target, StoreMode mode)
        {
            for (int left = 0; left < area.Width; left += LinearSampler.StripWidth)
            {
                Rect strip = area with { X = area.X + left, Width = Math.Min(LinearSampler.StripWidth, area.Width - left) };
                PaintStrip(strip, target.Offset(left, 0, conversion.To.Size));
            }
        }

        private void PaintStrip(Rect strip, Rows target)
        {
            LinearSampler near = new(source, _decoder, strip, mapping.Across);
            LinearSampler far = other == source ? default : new(other, _decoder, strip, mapping.Across);
            Texel* row = stackalloc Texel[LinearSampler.StripWidth], farRow = stackalloc Texel[LinearSampler.StripWidth];
            for (int y = 0; y < strip.Height; y++)
            {
                double v = mapping.Up.SourceAt(strip.Y + y);
                near.Sample(v, row);
                if (other != source)
                {
                    far.Sample(v, farRow);
                    near.MixRows(row, farRow, 0.5f, row);
                }
                _encoder.CopyBand(new((byte*)row, 0), target.From(y), strip.Width, 1, TexelWrite.None, StoreMode.Cached);
            }
        }
    }
}
