namespace OpenGlClearIcd.Windowing;

/// <summary>An EGLConfig, a GLXFBConfig or a pixel format: a set of buffers that a window system offers.</summary>
/// <param name="id">Counts from 1 in its list.</param>
public class Config(int id, Visual visual)
{
    /// <summary>The depth and stencil buffers on offer, the most wanted first.</summary>
    public static Format?[] DepthStencilFormats =>
    [
        FormatTable.Get(GL_DEPTH24_STENCIL8), null, FormatTable.Get(GL_DEPTH_COMPONENT24), FormatTable.Get(GL_DEPTH_COMPONENT16),
        FormatTable.Get(GL_DEPTH_COMPONENT32),
    ];

    public static ReadOnlySpan<int> SampleCounts => [0, 2, 4, 8, Limits.Samples];

    public int Id { get; } = id;

    public Visual Visual { get; } = visual;

    /// <summary>Made when the program first sees the config.</summary>
    public nint Handle => field != 0 ? field : field = Handles.Add(this);

    public bool IsColorIndex => Visual.Color.Channels == Channels.Index;

    public bool IsFloat => Visual.Color.Layout.Type == ChannelType.Float;

    public int BufferBits => Bits(Channel.Red) + Bits(Channel.Green) + Bits(Channel.Blue) + Bits(Channel.Alpha) + Bits(Channel.Index);

    public int Bits(Channel channel) =>
        (channel is Channel.Depth or Channel.Stencil ? Visual.DepthStencil : Visual.Color)?.Bits(channel) ?? 0;

    public int AccumBits(Channel channel) => Visual.FormatOf(BufferSlot.Accum)?.Bits(channel) ?? 0;

    /// <summary>The kind of colour is the same, and so is the size of each buffer that both have (GLX 1.4, section 2.1).</summary>
    public bool IsCompatibleWith(Config other)
    {
        foreach (Channel channel in (ReadOnlySpan<Channel>)[Channel.Red, Channel.Green, Channel.Alpha, Channel.Depth, Channel.Stencil])
        {
            if (Bits(channel) != 0 && other.Bits(channel) != 0 && Bits(channel) != other.Bits(channel))
                return false;
        }
        return IsColorIndex == other.IsColorIndex && IsFloat == other.IsFloat;
    }
}
