namespace OpenGlClearIcd.Layer;

/// <summary>The colour, depth or stencil of one image, or a buffer object, with the fills that a clear should make in it.</summary>
internal sealed unsafe class Subject(string name, Format format, Channels part, Func<Snapshot> read)
{
    private readonly List<Expectation> _fills = [];

    public bool IsCleared => _fills.Count > 0;

    /// <summary>The area outside which the clear leaves the contents undefined, if there is one.</summary>
    public Rect? Defined { get; set; }

    public static Subject Of(LayerContext context, RealImage image, Channels part) =>
        new(image.ToString(), image.Format, part, () => ImageReader.Read(context, image, part));

    /// <summary>A colour mask, such as "RG-A".</summary>
    public static string Letters(Channels mask) =>
        string.Create(4, mask, static (letters, mask) =>
        {
            for (int i = 0; i < 4; i++)
                letters[i] = ((int)mask >> i & 1) != 0 ? "RGBA"[i] : '-';
        });

    public Snapshot Read() => read();

    public Subject Expecting(Expectation fill)
    {
        _fills.Add(fill);
        return this;
    }

    public Mismatch? FirstDifference(GLCommand command, Snapshot before, Snapshot after)
    {
        Box bounds = after.Bounds;
        if (bounds != before.Bounds)
            return null; // a window that was resized meanwhile
        Rect area = Defined?.Intersect(bounds.Area) ?? bounds.Area;
        int size = after.Layout.Size;

        // Images are mostly runs of one texel, so a run is judged once.
        (Texel Old, Texel New, Expectation? Fill) accepted = default;
        for (int z = bounds.Z; z < bounds.Z + bounds.Depth; z++)
        {
            for (int y = area.Y; y < area.Top; y++)
            {
                byte* oldRow = before.Row(y, z), newRow = after.Row(y, z);
                for (int x = area.X; x < area.Right; x++)
                {
                    long offset = (long)(x - bounds.X) * size;
                    Texel old = Texel.Load(oldRow + offset, size), now = Texel.Load(newRow + offset, size);
                    Expectation? fill = FillAt(x, y, z);
                    if (old == accepted.Old && now == accepted.New && fill == accepted.Fill)
                        continue;
                    if (Judge(after.Layout, old, now, fill) is var (expected, actual))
                        return new(command, name, format, "", (x, y, z), fill is not null, expected, actual);
                    accepted = (old, now, fill);
                }
            }
        }
        return null;
    }

    private Expectation? FillAt(int x, int y, int z)
    {
        foreach (Expectation fill in _fills)
        {
            if (fill.Fill.Box.Contains(new(x, y, z, 1, 1, 1)))
                return fill;
        }
        return null;
    }

    /// <summary>Null if the texel is right; otherwise the expected and actual values in words.</summary>
    private (string, string)? Judge(TexelLayout readAs, Texel old, Texel now, Expectation? fill)
    {
        TexelLayout stored = format.Layout;
        TexelValue actual = readAs.Unpack(now), previous = readAs.Unpack(old);
        bool isRight = true;
        foreach (Channel channel in stored.PresentChannels)
        {
            if (IsExamined(channel))
            {
                isRight &= fill is not null && fill.Writes(stored[channel])
                    ? fill.Allows(stored, channel, previous[channel], actual[channel])
                    : readAs[channel].Extract(old) == readAs[channel].Extract(now);
            }
        }
        if (isRight)
            return null;
        return (Words(fill is null ? previous : stored.Unpack(fill.Fill.Write.ApplyTo(stored.Pack(previous)))), Words(actual));
    }

    private bool IsExamined(Channel channel) => ((int)part >> (int)channel & 1) != 0;

    private string Words(in TexelValue value)
    {
        List<string> numbers = [];
        for (Channel channel = Channel.Red; channel <= Channel.Stencil; channel++)
        {
            if (IsExamined(channel) && format.Layout[channel] is { IsPresent: true } field)
                numbers.Add($"{"RGBADS"[(int)channel]}={value[channel].ToString(field.Bits <= 16 ? "G5" : "G10")}");
        }
        return $"({string.Join(' ', numbers)})";
    }
}
