namespace OpenGlClearIcd.Layer;

/// <summary>Shows the layer of an image in which a texel is wrong: as it should be, as it is, and where the two differ.</summary>
/// <param name="before">What is known of the image before the clear. The rest is taken to have been as it is now.</param>
internal sealed class Pictures(Subject subject, Snapshot[] before, Snapshot after, (int X, int Y, int Z) wrong)
{
    /// <summary>A larger image, or a long buffer object, is shown around the wrong texel.</summary>
    private const int LongestEdge = 4096;

    public static IReadOnlyList<string> Names { get; } = ["expected", "actual", "difference"];

    public static string PathOf(string start, string name) => $"{start}-{name}.png";

    public void Write(string pathStart)
    {
        Channel[] shown = ShownChannels();
        Write(PathOf(pathStart, Names[0]), (actual, correction) => Color(correction ?? actual, shown));
        Write(PathOf(pathStart, Names[1]), (actual, _) => Color(actual, shown));
        Write(PathOf(pathStart, Names[2]), (_, correction) => (correction is null ? (byte)0 : byte.MaxValue, 0, 0));
    }

    private void Write(string path, Func<TexelValue, TexelValue?, (byte, byte, byte)> color)
    {
        Box all = after.Bounds;
        int width = Math.Min(all.Width, LongestEdge), height = Math.Min(all.Height, LongestEdge);
        int left = Math.Clamp(wrong.X - width / 2, all.X, all.X + all.Width - width);
        int bottom = Math.Clamp(wrong.Y - height / 2, all.Y, all.Y + all.Height - height);
        File.WriteAllBytes(path, Png.Encode(width, height, (y, row) =>
        {
            for (int x = 0; x < width; x++)
                (row[3 * x], row[3 * x + 1], row[3 * x + 2]) = color(ActualAt(left + x, bottom + y), CorrectionAt(left + x, bottom + y));
        }));
    }

    /// <summary>Depth and stencil are shown in grey, and so is alpha if the colours agree.</summary>
    private Channel[] ShownChannels()
    {
        Channel[] colors = [Channel.Red, Channel.Green, Channel.Blue], alpha = [Channel.Alpha, Channel.Alpha, Channel.Alpha];
        TexelValue actual = ActualAt(wrong.X, wrong.Y), expected = CorrectionAt(wrong.X, wrong.Y) ?? actual;
        return subject.Part switch
        {
            Channels.Depth => [Channel.Depth, Channel.Depth, Channel.Depth],
            Channels.Stencil => [Channel.Stencil, Channel.Stencil, Channel.Stencil],
            _ => Color(actual, colors) == Color(expected, colors) && Color(actual, alpha) != Color(expected, alpha) ? alpha : colors,
        };
    }

    private TexelValue ActualAt(int x, int y) => after.Layout.Unpack(after[x, y, wrong.Z]);

    private TexelValue? CorrectionAt(int x, int y)
    {
        Snapshot earlier = after;
        foreach (Snapshot known in before)
            earlier = known.Bounds.Contains(new(x, y, wrong.Z, 1, 1, 1)) ? known : earlier;
        return subject.CorrectionAt(x, y, wrong.Z, after.Layout, earlier[x, y, wrong.Z], after[x, y, wrong.Z]);
    }

    private (byte, byte, byte) Color(TexelValue value, Channel[] shown)
    {
        bool isInteger = after.Layout.IsInteger || subject.Part == Channels.Stencil;
        return (Level(value[shown[0]]), Level(value[shown[1]]), Level(value[shown[2]]));

        byte Level(double number) => isInteger ? (byte)(long)number : (byte)Math.Round(TexelValue.Saturate(number) * byte.MaxValue);
    }
}
