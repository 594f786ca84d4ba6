namespace OpenGlClearIcd.Layer;

/// <summary>A call that clears a buffer object: the one bound to <paramref name="Target"/>, or else the one named.</summary>
internal readonly unsafe record struct BufferCall(
    GLCommand Command, GLenum? Target, uint Buffer, GLenum InternalFormat, ByteRange? Range, GLenum Format, GLenum Type, nint Data)
    : IClearCall
{
    /// <summary>EXT_direct_state_access makes the object if the name has none yet.</summary>
    public bool CreatesBuffer => Command is GLCommand.glClearNamedBufferDataEXT or GLCommand.glClearNamedBufferSubDataEXT;

    public CallShape Shape => new(Traits.BufferObject | (Target is null ? Traits.ByName : 0) | (Range is null ? 0 : Traits.InPart))
    {
        InternalFormat = InternalFormat,
        Data = Data == 0 ? null : (Format, Type),
    };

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
