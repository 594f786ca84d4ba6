namespace OpenGlClearIcd.Layer;

/// <summary>Chooses the few boxes that stand for a whole image, once a clear of the same kind has been compared in full.</summary>
internal static class Samples
{
    /// <summary>Below this many texels, what a reading costs is the call and not the texels.</summary>
    private const int Few = 128 * 128;

    /// <summary>A driver that clears too much rounds to its tiles or blocks, which are at least this large.</summary>
    private const int Margin = 8;

    private const int LongestRow = 8192;

    /// <summary>A small region and its margin, or a cross over a large one; and one row from anywhere in the image.</summary>
    /// <param name="turn">Moves the samples, so that repeats look at different texels.</param>
    public static List<Box> Of(Box image, Box cleared, int turn)
    {
        if ((long)image.Width * image.Height * image.Depth <= Few)
            return [image];
        List<Box> samples = [];
        if (!cleared.IsEmpty)
        {
            (int x, int y, int z) = PointIn(cleared, turn);
            Rect around = WithMargin(cleared.Area, image.Area);
            if ((long)around.Width * around.Height <= Few)
                samples.Add(new(around, z, 1));
            else if (around.Width > LongestRow)
                samples.AddRange(Row(around, around.X, y, z), Row(around, x, y, z), Row(around, (int)around.Right, y, z));
            else
                samples.Add(Row(around, x, y, z));
            if ((long)around.Width * around.Height > Few && around.Height > 1)
                samples.Add(new(x, around.Y, z, 1, around.Height, 1));
        }
        if (cleared != image)
        {
            (int x, int y, int z) = PointIn(image, turn);
            samples.Add(Row(image.Area, x, y, z));
        }
        return samples;
    }

    private static Rect WithMargin(Rect area, Rect image)
    {
        int left = Math.Min(Margin, area.X - image.X), right = (int)Math.Min(Margin, image.Right - area.Right);
        int below = Math.Min(Margin, area.Y - image.Y), above = (int)Math.Min(Margin, image.Top - area.Top);
        return new(area.X - left, area.Y - below, area.Width + left + right, area.Height + below + above);
    }

    /// <summary>A row of the area, or as much of it as may be read, around x.</summary>
    private static Box Row(Rect area, int x, int y, int z)
    {
        int width = Math.Min(area.Width, LongestRow);
        return new(Math.Clamp(x - width / 2, area.X, (int)area.Right - width), y, z, width, 1, 1);
    }

    /// <summary>The multiples of an irrational number fall evenly between 0 and 1, and never in step with a tiling.</summary>
    private static (int X, int Y, int Z) PointIn(Box box, int turn)
    {
        return (box.X + Step(Math.Sqrt(2), box.Width), box.Y + Step(Math.Sqrt(3), box.Height), box.Z + Step(Math.Sqrt(7), box.Depth));

        int Step(double irrational, int extent) => (int)(turn * irrational % 1 * extent);
    }
}
