using System.Diagnostics;

namespace OpenGlClearIcd.Layer;

/// <summary>The ways to write a framebuffer. A quad can write anything; the others leave to it what they cannot.</summary>
internal enum Way
{
    Quad,

    /// <summary>Uploads to the attached textures.</summary>
    Upload,

    /// <summary>Blits from a strip of the right texels.</summary>
    Blit,

    /// <summary>The same with blue first, as most windows have it. A blit is a plain copy only between equal formats.</summary>
    BlitBgra,
}

/// <summary>Clears that are likely to cost the same.</summary>
/// <param name="Uploadable">With <paramref name="Blittable"/>, a bit for each fill that can be written that way.</param>
/// <param name="Magnitude">The logarithm of the pixels, to base 4.</param>
internal readonly record struct ClearKind(bool IsWindow, Format FirstFormat, int Fills, uint Uploadable, uint Blittable, int Magnitude)
{
    public bool Allows(Way way) => way switch { Way.Quad => true, Way.Upload => Uploadable != 0, _ => Blittable != 0 };
}

/// <summary>
/// Finds the cheapest way for each kind of clear in a context. A graphics processor draws faster than it does anything else, while a
/// software rasterizer copies a pixel ten times faster than it shades one. A clear may be written twice, so the ways are timed on it.
/// </summary>
/// <param name="forced">The way to take wherever it applies, with no timing.</param>
internal sealed class WayChooser(RealGL gl, Way? forced)
{
    /// <summary>A trial waits for the driver, so a clear that is made once has none. Later ones make up for a busy machine.</summary>
    private const int FirstTrial = 2, TrialSpacing = 64;

    private const int Rounds = 3, MostRepeats = 16;

    /// <summary>A timing writes about this square: enough that the wait at its end does not hide it, too little to stall a frame.</summary>
    private const int TimedEdge = 512;

    /// <summary>A timing misses what a copy costs a graphics processor in broken render passes, so it must win clearly.</summary>
    private const double Margin = 0.75;

    private readonly Dictionary<ClearKind, History> _histories = [];

    /// <param name="write">Writes a part of the clear in one way. It is false if the driver does not take that way.</param>
    public Way Choose(in ClearKind kind, Rect area, Func<Way, AreaParts, bool> write)
    {
        if (forced is { } way)
            return kind.Allows(way) ? way : Way.Quad;
        History history = _histories.TryGetValue(kind, out History? known) ? known : _histories[kind] = new();
        if (++history.Clears == history.NextTrial)
        {
            history.NextTrial *= TrialSpacing;
            history.Best = Trial(kind, area.Intersect(area with { Width = TimedEdge, Height = TimedEdge }), history.Times, write);
        }
        return history.Best;
    }

    public static Way? WayFromEnvironment()
    {
        string? text = Settings.Text(Settings.WriteVariable);
        Way? way = text switch { "quad" => Way.Quad, "upload" => Way.Upload, "blit" => Way.Blit, _ => null };
        if (way is null && text is not (null or "fastest"))
            Settings.ReportInvalid(Settings.WriteVariable, "fastest, quad, upload and blit");
        return way;
    }

    /// <param name="times">The shortest time for a pixel in each way so far.</param>
    private Way Trial(in ClearKind kind, Rect part, double[] times, Func<Way, AreaParts, bool> write)
    {
        int repeats = Math.Min(TimedEdge * TimedEdge / (part.Width * part.Height), MostRepeats);
        Way best = Way.Quad;
        gl.glFinish();
        for (int round = 0; round < Rounds; round++)
        {
            for (Way way = Way.Quad; way <= Way.BlitBgra; way++)
            {
                // The first round may include the compilation of shaders, so a way is dropped only for the last.
                if (!kind.Allows(way) || (round == Rounds - 1 && times[(int)way] > 2 * times[(int)best]))
                    continue;
                long start = Stopwatch.GetTimestamp();
                bool works = true;
                for (int i = 0; works && i < repeats; i++)
                    works = write(way, new(part));
                gl.glFinish();
                double time = Stopwatch.GetElapsedTime(start).TotalSeconds / repeats / (part.Width * part.Height);
                time *= way == Way.Quad ? Margin : 1;
                times[(int)way] = works ? Math.Min(times[(int)way], time) : double.PositiveInfinity;
                best = (Way)Array.IndexOf(times, times.Min());
            }
        }
        return best;
    }

    private sealed class History
    {
        public readonly double[] Times = [.. Enum.GetValues<Way>().Select(_ => double.PositiveInfinity)];
        public long Clears, NextTrial = FirstTrial;
        public Way Best;
    }
}
