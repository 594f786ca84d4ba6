namespace OpenGlClearIcd.Layer;

/// <summary>The buffer-object clears over the real driver.</summary>
internal sealed unsafe class BufferClears(LayerContext context) : IClears<BufferCall>
{
    private RealBuffer _buffer;
    private RangeFill _planned;

    public bool IsSupplied => context.Supplied.ClearBufferObject;

    /// <summary>Commands on buffer objects are never compiled into a list (section 21.4.1).</summary>
    public bool BypassesLists => true;

    public bool IsNative(in BufferCall call) => context.Features.Has(Feature.ClearBufferObject);

    public void Plan(in BufferCall call)
    {
        _buffer = call.Target is { } target ? Bound(target) : Named(call);
        _planned = BufferClear.Plan(
            _buffer.Shape, call.InternalFormat, call.Range, call.Format, call.Type, (void*)call.Data, context.Features.Api);
    }

    public void Write()
    {
        if (_buffer.AcceptsUploads || !_buffer.IsMapped)
        {
            BufferWriter.Write(context, _buffer, _planned.Range, _planned.Texel, _planned.Format.Layout.Size);
            return;
        }
        (uint name, BufferObjectShape shape) = (_buffer.Name, _buffer.Shape);
        if (context.GL.glIsBuffer(name) == 0 || RealBuffer.Bind(context, name) is var named && named.Shape != shape)
            throw new LayerLimitException("the buffer is mapped, takes no uploads, and has lost its name");

        // The copy will need a second target. Later it would be too late to forward the clear.
        _ = RealBuffer.IdleTarget(context, taken: named.Target);
        context.Group.PendingFills.Add(name, _planned);
    }

    public IEnumerable<Subject> Subjects()
    {
        (Format format, ByteRange range, Texel texel) = _planned;
        long size = format.Layout.Size, texels = _buffer.Shape.Size / size;
        if (texels > int.MaxValue)
            throw new LayerLimitException("the buffer is too large to read back");
        uint name = _buffer.Name;
        Box whole = new((int)texels, 1, 1), part = new((int)(range.Offset / size), 0, 0, (int)(range.Size / size), 1, 1);
        Subject subject = new($"buffer {name}", format, Channels.Rgba, whole, box => ImageReader.ReadBuffer(context, name, format, box));
        return [subject.Expecting(new(new(part, new(texel)), format.Layout.Unpack(texel)) { IsRounded = true })];
    }

    public string DescribeState() => $"offset {_planned.Range.Offset}, size {_planned.Range.Size}";

    private RealBuffer Bound(GLenum target)
    {
        RealBuffer buffer = new(context, target);
        Probe probe = context.Probe("whether the driver has a buffer target");
        uint name = BufferTarget.BindingOf(target) == GL_NONE ? throw GLException.InvalidEnum(target) : buffer.Name;
        if (probe.Failed())
            throw GLException.InvalidEnum(target);
        return name != 0 ? buffer : throw BufferClear.NothingBound(target);
    }

    private RealBuffer Named(in BufferCall call)
    {
        if (call.Buffer == 0 || (!call.CreatesBuffer && context.GL.glIsBuffer(call.Buffer) == 0))
            throw BufferClear.NoSuchBuffer(call.Buffer);
        Probe probe = context.Probe("whether a name may become a buffer");
        RealBuffer buffer = RealBuffer.Bind(context, call.Buffer);
        return probe.Failed() ? throw BufferClear.NoSuchBuffer(call.Buffer) : buffer;
    }
}
