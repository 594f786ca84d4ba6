namespace OpenGlClearIcd.Layer;

/// <summary>A call that clears a buffer object: the one bound to <paramref name="Target"/>, or else the one named.</summary>
internal readonly unsafe record struct BufferCall(
    GLCommand Command, GLenum? Target, uint Buffer, GLenum InternalFormat, ByteRange? Range, GLenum Format, GLenum Type, nint Data)
    : IClearCall
{
    /// <summary>EXT_direct_state_access makes the object if the name has none yet.</summary>
    public bool CreatesBuffer => Command is GLCommand.glClearNamedBufferDataEXT or GLCommand.glClearNamedBufferSubDataEXT;

    public void Forward(RealGL gl)
    {
        void* data = (void*)Data;
        (nint offset, nint size) = ((nint)(Range?.Offset ?? 0), (nint)(Range?.Size ?? 0));
        switch (Target, Range)
        {
            case ({ } target, null): gl.glClearBufferData(target, InternalFormat, Format, Type, data); break;
            case ({ } target, _): gl.glClearBufferSubData(target, InternalFormat, offset, size, Format, Type, data); break;
            case (_, null): gl.glClearNamedBufferData(Buffer, InternalFormat, Format, Type, data, Command); break;
            default: gl.glClearNamedBufferSubData(Buffer, InternalFormat, offset, size, Format, Type, data, Command); break;
        }
    }
}

/// <summary>The buffer-object clears over the real driver.</summary>
internal sealed unsafe class BufferClears(LayerContext context) : IClears<BufferCall>
{
    private RealBuffer _buffer;
    private RangeFill _planned;

    public bool IsSupplied => context.Supplied.ClearBufferObject;

    /// <summary>Commands on buffer objects are never compiled into a list (section 21.4.1).</summary>
    public bool BypassesLists => true;

    public bool IsNative(in BufferCall call) => context.Features.ClearBufferObject;

    public void Plan(in BufferCall call)
    {
        _buffer = call.Target is { } target ? Bound(target) : Named(call);
        _planned = BufferClear.Plan(
            _buffer.Shape, call.InternalFormat, call.Range, call.Format, call.Type, (void*)call.Data, context.Features.Api);
    }

    public void Write() => BufferWriter.Write(context, _buffer, _planned.Range, _planned.Texel, _planned.Format.Layout.Size);

    public IEnumerable<Subject> Subjects()
    {
        (Format format, ByteRange range, Texel texel) = _planned;
        long texels = _buffer.Shape.Size / format.Layout.Size;
        if (texels > int.MaxValue)
            throw new LayerLimitException("the buffer is too large to read back");
        uint name = _buffer.Name;
        Box whole = new((int)texels, 1, 1), part = new((int)(range.Offset / format.Layout.Size), 0, 0, (int)(range.Size / format.Layout.Size), 1, 1);
        Subject subject = new($"buffer {name}", format, Channels.Rgba, () => ImageReader.ReadBuffer(context, name, format, whole));
        return [subject.Expecting(new(new(part, new(texel)), format.Layout.Unpack(texel)) { IsRounded = true })];
    }

    public string DescribeState() => $"offset {_planned.Range.Offset}, size {_planned.Range.Size}";

    private RealBuffer Bound(GLenum target)
    {
        RealBuffer buffer = new(context, target);
        uint name = RealBuffer.BindingOf(target) == GL_NONE ? throw GLException.InvalidEnum(target) : buffer.Name;
        if (context.GL.TakeError() != GL_NO_ERROR)
            throw GLException.InvalidEnum(target); // one that this driver lacks
        return name != 0 ? buffer : throw BufferClear.NothingBound(target);
    }

    private RealBuffer Named(in BufferCall call)
    {
        if (call.Buffer == 0 || (!call.CreatesBuffer && context.GL.glIsBuffer(call.Buffer) == 0))
            throw BufferClear.NoSuchBuffer(call.Buffer);
        RealBuffer buffer = RealBuffer.Bind(context, call.Buffer);
        return context.GL.TakeError() == GL_NO_ERROR ? buffer : throw BufferClear.NoSuchBuffer(call.Buffer);
    }
}
