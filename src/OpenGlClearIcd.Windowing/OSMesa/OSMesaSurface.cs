using static OpenGlClearIcd.Windowing.OSMesa.OSMesaToken;

namespace OpenGlClearIcd.Windowing.OSMesa;

/// <summary>How a program lays out its buffer: OSMesaPixelStore.</summary>
/// <param name="RowLength">In pixels; 0 for the width.</param>
public readonly record struct BufferOrder(int RowLength, bool IsYUp);

/// <summary>
/// A single-buffered surface over the program's memory. A flush writes the buffer. Between frames the program may write to it too,
/// so the first command after a flush reads it in again.
/// </summary>
public sealed unsafe class OSMesaSurface(Visual visual, TexelLayout pixel, GLenum type, (int Width, int Height) size)
    : Surface(SurfaceKind.Pbuffer, visual, size, null)
{
    private NativeBlock _depthCopy;
    private BufferOrder _order;
    private bool _isBufferNewer = true;

    public required byte* Buffer { get; init; }

    public GLenum Type { get; } = type;

    public BufferOrder Order
    {
        get => _order;
        set
        {
            _order = value;
            ExpectBufferChange();
        }
    }

    /// <summary>Depth is in the low bits, as it was in Mesa.</summary>
    public TexelLayout? DepthPixel => field ??= Visual.DepthStencil?.Name switch
    {
        GL_DEPTH24_STENCIL8 => new("d24s8", ChannelType.UnsignedNormalized),
        GL_DEPTH_COMPONENT24 => new("d24x8", ChannelType.UnsignedNormalized),
        _ => this[BufferSlot.Depth]?.Format.Layout,
    };

    /// <summary>The format to store and the program's own pixel, or null if the two do not go together.</summary>
    public static (Format Color, TexelLayout Pixel)? FormatsOf(OSMesaToken format, GLenum type)
    {
        string order = format switch
        {
            OSMESA_BGRA => "bgra",
            OSMESA_ARGB => "argb",
            OSMESA_RGB => "rgb",
            OSMESA_BGR => "bgr",
            _ => "rgba",
        };
        bool hasAlpha = order.Length == 4;
        GLenum stored = (format, type) switch
        {
            (OSMESA_COLOR_INDEX, GL_UNSIGNED_BYTE) => GL_COLOR_INDEX8_EXT,
            (OSMESA_COLOR_INDEX, GL_UNSIGNED_SHORT) => GL_COLOR_INDEX16_EXT,
            (OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5) => GL_RGB565,
            (OSMESA_COLOR_INDEX or OSMESA_RGB_565, _) => GL_NONE,
            (_, GL_UNSIGNED_BYTE) => hasAlpha ? GL_RGBA8 : GL_RGB8,
            (_, GL_UNSIGNED_SHORT) => hasAlpha ? GL_RGBA16 : GL_RGB16,
            (_, GL_FLOAT) => hasAlpha ? GL_RGBA32F : GL_RGB32F,
            _ => GL_NONE,
        };
        if (FormatTable.FindSized(stored) is not { } color)
            return null;
        string fields = string.Concat(order.Select(letter => $"{letter}{color.Bits(Channel.Red)}"));
        return (color, order[0] == 'r' ? color.Layout : new(fields, color.Layout.Type));
    }

    /// <summary>Has the next command read the buffer, unless there are clears to write to it first.</summary>
    public void ExpectBufferChange()
    {
        _isBufferNewer = !IsFrontChanged;
        ExpectResize();
    }

    /// <summary>A copy of the depth buffer, which each flush from now on brings up to date.</summary>
    public byte* MapDepth()
    {
        if (!_depthCopy.IsAllocated)
            _depthCopy = new((long)Bounds.Width * Bounds.Height * DepthPixel!.Size);
        Flush();
        return _depthCopy.Start;
    }

    /// <summary>Depth, stencil and accumulation belong to the context, so they outlast a change of colour buffer.</summary>
    public void TakeAncillaryBuffers(OSMesaSurface previous)
    {
        foreach (BufferSlot slot in (ReadOnlySpan<BufferSlot>)[BufferSlot.Depth, BufferSlot.Stencil, BufferSlot.Accum])
        {
            if (previous[slot] is { } from && this[slot] is { } to)
                PlaneCopy.Copy(from[0], from.Bounds.Intersect(Bounds), to[0], 0, 0, Conversion.OfBits(to.Format.ElementSize));
        }
    }

    /// <summary>Gives up unflushed clears. The program is done with the buffer, and may have freed it.</summary>
    public void Abandon() => IsFrontChanged = false;

    public override void Flush()
    {
        base.Flush();
        if (_depthCopy.IsAllocated && this[BufferSlot.Depth] is { } depth)
            depth[0].Read(Bounds, RowsOf(_depthCopy.Start, Bounds.Width, DepthPixel!), new(depth.Format.Layout, DepthPixel!));
        ExpectBufferChange();
    }

    public override void Dispose()
    {
        _depthCopy.Dispose();
        _depthCopy = default;
        base.Dispose();
    }

    protected override (int Width, int Height)? QuerySize()
    {
        if (_isBufferNewer)
            this[BufferSlot.FrontLeft]![0].Write(Visible, BufferRows, new(pixel, Visual.Color.Layout));
        _isBufferNewer = false;
        return null;
    }

    protected override void Present(Image front)
    {
        front[0].Read(Visible, BufferRows, new(Visual.Color.Layout, pixel));
        base.Present(front);
    }

    private int RowLength => _order.RowLength > 0 ? _order.RowLength : Bounds.Width;

    /// <summary>Rows that are shorter than the image cut it off, so that nothing is written past the buffer.</summary>
    private Rect Visible => Bounds with { Width = Math.Min(Bounds.Width, RowLength) };

    private Rows BufferRows => RowsOf(Buffer, RowLength, pixel);

    private Rows RowsOf(byte* start, int length, TexelLayout layout)
    {
        Rows rows = new(start, (nint)length * layout.Size);
        return _order.IsYUp ? rows : rows.Flipped(Bounds.Height);
    }
}
