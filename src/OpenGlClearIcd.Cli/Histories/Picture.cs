using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>What one image of the driver must hold. Bits that the specification leaves undefined are not compared.</summary>
/// <param name="name">Null for a buffer of the window.</param>
internal sealed unsafe class Picture(Format format, Storage storage, Operand.Variable? name)
{
    /// <summary>Draws and blits round too, so histories look for gross errors. The single cases see to the last bit.</summary>
    private const double ColorTolerance = 0.02, DepthTolerance = 0.002;

    private Texel[] _values = [], _known = [];

    public Format Format => format;

    public Storage Storage => storage;

    public Operand.Variable? Name => name;

    public Rect Size { get; private set; }

    /// <summary>Gives it new storage, of which nothing is known.</summary>
    public void Reset(Rect size) =>
        (Size, _values, _known) = (size, new Texel[size.Width * size.Height], new Texel[size.Width * size.Height]);

    /// <summary>Null unless all of the channels are known.</summary>
    public TexelValue? Read(int x, int y, Channels channels) =>
        (format.Layout.Mask(channels) & ~_known[At(x, y)]).IsZero ? format.Layout.Unpack(_values[At(x, y)]) : null;

    public void Write(Rect area, TexelWrite write) => Each(area, at =>
        (_values[at], _known[at]) = (write.ApplyTo(_values[at]), _known[at] | ~write.Keep));

    public void Forget(Rect area, Texel bits) => Each(area, at => _known[at] &= ~bits);

    /// <param name="source">Has the same format, and all of the area.</param>
    public void Copy(Picture source, Rect area, Channels channels)
    {
        Texel copied = format.Layout.Mask(channels);
        Each(area, at =>
        {
            int from = source.At(at % Size.Width, at / Size.Width);
            _values[at] = _values[at] & ~copied | source._values[from] & copied;
            _known[at] = _known[at] & ~copied | source._known[from] & copied;
        });
    }

    public bool Knows(Channels part) => format.Layout.Mask(part) is var bits && Array.Exists(_known, known => !(known & bits).IsZero);

    /// <summary>The first texel of the colour, depth or stencil that differs from what was read back, if any does.</summary>
    public (int X, int Y, string Expected, string Actual)? FirstDifference(Snapshot snapshot, Channels part)
    {
        (Texel Value, Texel Known, Texel Read) accepted = default;
        for (int at = 0; at < _values.Length; at++)
        {
            Texel read = Texel.Load(snapshot.Layer(0) + at * snapshot.Layout.Size, snapshot.Layout.Size);
            if (accepted == (_values[at], _known[at], read))
                continue;
            TexelValue actual = snapshot.Layout.Unpack(read);
            TexelValue expected = format.Layout.Unpack(_values[at] & _known[at] | format.Layout.Pack(actual) & ~_known[at]);
            foreach (Channel channel in ChannelsOf(part))
            {
                bool isNear = Math.Abs(expected[channel] - actual[channel]) <= Tolerance(channel);
                if (!isNear && format.Layout[channel].Extract(_known[at]) != 0)
                    return (at % Size.Width, at / Size.Width, Words(expected, part), Words(actual, part));
            }
            accepted = (_values[at], _known[at], read);
        }
        return null;
    }

    public override string ToString() => name?.Text ?? "the window";

    private double Tolerance(Channel channel) => channel == Channel.Stencil || format.IsInteger ? 0
        : Math.Max(channel == Channel.Depth ? DepthTolerance : ColorTolerance, 1.5 / format.Layout[channel].Ones);

    private IEnumerable<Channel> ChannelsOf(Channels part) =>
        format.Layout.PresentChannels.ToArray().Where(channel => ((int)part >> (int)channel & 1) != 0);

    private string Words(TexelValue value, Channels part) =>
        $"({string.Join(' ', ChannelsOf(part).Select(channel => $"{"RGBADS"[(int)channel]}={value[channel]:G3}"))})";

    private int At(int x, int y) => y * Size.Width + x;

    private void Each(Rect area, Action<int> visit)
    {
        area = area.Intersect(Size);
        for (int y = area.Y; y < area.Top; y++)
        {
            for (int x = area.X; x < area.Right; x++)
                visit(At(x, y));
        }
    }
}
