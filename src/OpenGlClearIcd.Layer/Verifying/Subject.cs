namespace OpenGlClearIcd.Layer;

/// <summary>The colour, depth or stencil of one image, or a buffer object, with the fills that a clear should make in it.</summary>
/// <param name="read">Reads a box within the bounds.</param>
internal sealed unsafe class Subject(string name, Format format, Channels part, Box bounds, Func<Box, Snapshot> read)
{
    private readonly List<Expectation> _fills = [];

    public Box Bounds => bounds;

    public Channels Part => part;

    public bool IsCleared => _fills.Count > 0;

    /// <summary>False if the driver can only be asked for all of it.</summary>
    public bool CanBeSampled { get; init; } = true;

    /// <summary>The area outside which the clear leaves the contents undefined, if there is one.</summary>
    public Rect? Defined { get; set; }

    private (GLenum Target, int Level, int Samples) Storage { get; init; }

    public static Subject Of(LayerContext context, RealImage image, Channels part) =>
        new(image.ToString(), image.Format, part, image.Bounds, box => ImageReader.Read(context, image, part, box))
        {
            Storage = (image.Target, image.Level, image.Samples),
            CanBeSampled = ImageReader.CanReadPartOf(context, image),
        };

    /// <summary>A colour mask, such as "RG-A".</summary>
    public static string Letters(Channels mask) =>
        string.Create(4, mask, static (letters, mask) =>
        {
            for (int i = 0; i < 4; i++)
                letters[i] = ((int)mask >> i & 1) != 0 ? "RGBA"[i] : '-';
        });

    public Snapshot Read(Box box) => read(box);

    public Subject Expecting(Expectation fill)
    {
        _fills.Add(fill);
        return this;
    }

    /// <summary>Adds what may send a driver down another path. Values and positions are left out, since samples check those.</summary>
    public void AddKindTo(ref HashCode kind)
    {
        kind.Add((format.Name, part, bounds, Storage).GetHashCode());
        foreach (Expectation fill in _fills)
            kind.Add(HashCode.Combine(fill.Fill.Write.Keep, fill.Fill.Box.Area == bounds.Area, fill.Fill.Box.Depth, fill.IsEncoded));
    }

    public List<Box> Samples(int turn) => Layer.Samples.Of(bounds, IsCleared ? _fills[turn % _fills.Count].Fill.Box : default, turn);

    /// <summary>Whether the result in a box does not depend on what was there before.</summary>
    public bool Overwrites(Box box) => _fills.Exists(fill => fill.Fill.Box.Contains(box) && Overwrites(fill));

    /// <param name="before">The same box as <paramref name="after"/>.</param>
    public Mismatch? FirstDifference(GLCommand command, Snapshot before, Snapshot after)
    {
        Box box = after.Bounds;
        Rect area = Defined?.Intersect(box.Area) ?? box.Area;
        TexelLayout readAs = after.Layout;
        int size = readAs.Size;

        // Images are mostly runs of one texel, so a run is judged once.
        (Texel Old, Texel New, Expectation? Fill, bool IgnoresOld) accepted = default;
        for (int z = box.Z; z < box.Z + box.Depth; z++)
        {
            for (int y = area.Y; y < area.Top; y++)
            {
                byte* oldRow = before.Row(y, z), newRow = after.Row(y, z);
                for (int x = area.X; x < area.Right; x++)
                {
                    long offset = (long)(x - box.X) * size;
                    Texel old = Texel.Load(oldRow + offset, size), now = Texel.Load(newRow + offset, size);
                    Expectation? fill = FillAt(x, y, z);
                    bool isRun = fill == accepted.Fill && now == accepted.New && (accepted.IgnoresOld || old == accepted.Old);
                    if (isRun || (fill is null && old == now))
                        continue;
                    if (Correction(readAs, old, now, fill) is { } expected)
                        return new(command, name, format, "", (x, y, z), fill is not null, Words(expected), Words(readAs.Unpack(now)));
                    accepted = (old, now, fill, fill is not null && Overwrites(fill));
                }
            }
        }
        return null;
    }

    /// <summary>What a texel should hold, or null if it is right.</summary>
    public TexelValue? CorrectionAt(int x, int y, int z, TexelLayout readAs, Texel old, Texel now) =>
        Defined?.Contains(new(x, y, 1, 1)) == false ? null : Correction(readAs, old, now, FillAt(x, y, z));

    private bool Overwrites(Expectation fill) => (fill.Fill.Write.Keep & format.Layout.Mask(part)).IsZero;

    private Expectation? FillAt(int x, int y, int z)
    {
        foreach (Expectation fill in _fills)
        {
            if (fill.Fill.Box.Contains(new(x, y, z, 1, 1, 1)))
                return fill;
        }
        return null;
    }

    private TexelValue? Correction(TexelLayout readAs, Texel old, Texel now, Expectation? fill)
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
        return isRight ? null : fill is null ? previous : stored.Unpack(fill.Fill.Write.ApplyTo(stored.Pack(previous)));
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
