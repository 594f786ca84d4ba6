namespace OpenGlClearIcd.Layer;

/// <summary>A call of glClear, glClearBuffer* or glClearNamedFramebuffer*.</summary>
internal readonly unsafe struct FramebufferCall(GLCommand command, GLenum buffer = GL_NONE, int drawBuffer = 0, void* value = null)
    : IClearCall
{
    public GLCommand Command { get; } = command;

    /// <summary>Null for the bound framebuffer.</summary>
    public uint? Framebuffer { get; init; }

    public BufferMask Mask { get; init; }

    public float Depth { get; init; }

    public int Stencil { get; init; }

    public CallShape Shape => Command == GLCommand.glClear
        ? new(Traits.Framebuffer | Traits.ByClear | CallShape.KindsOf(Mask))
        : new(Traits.Framebuffer | (Framebuffer is null ? Traits.ByClearBuffer : Traits.ByName) | CallShape.KindsOf(buffer))
        {
            Name = Framebuffer,
            DrawBuffer = drawBuffer,
            Color = buffer == GL_COLOR && Command is GLCommand.glClearBufferfv or GLCommand.glClearNamedFramebufferfv ? (nint)value : 0,
        };

    /// <summary>The request of any command but glClear, whose values are state.</summary>
    public ClearRequest Request(int maxDrawBuffers) => Command switch
    {
        GLCommand.glClearBufferfv or GLCommand.glClearNamedFramebufferfv =>
            ClearRequest.ClearBufferfv(buffer, drawBuffer, Values<float>(), maxDrawBuffers),
        GLCommand.glClearBufferiv or GLCommand.glClearNamedFramebufferiv =>
            ClearRequest.ClearBufferiv(buffer, drawBuffer, Values<int>(), maxDrawBuffers),
        GLCommand.glClearBufferuiv or GLCommand.glClearNamedFramebufferuiv =>
            ClearRequest.ClearBufferuiv(buffer, drawBuffer, Values<uint>(), maxDrawBuffers),
        _ => ClearRequest.ClearBufferfi(buffer, drawBuffer, Depth, Stencil),
    };

    /// <summary>The values that the call points to, in an array that never moves.</summary>
    public uint[]? CopyValues()
    {
        if (value == null)
            return null;
        uint[] copy = GC.AllocateArray<uint>(ClearRequest.ValueCount(GL_COLOR), pinned: true);
        Values<uint>().CopyTo(copy);
        return copy;
    }

    /// <param name="copy">What <see cref="CopyValues"/> gave. It must outlive the result.</param>
    public FramebufferCall Reading(uint[]? copy)
    {
        fixed (uint* values = copy)
            return new(Command, buffer, drawBuffer, values) { Framebuffer = Framebuffer, Mask = Mask, Depth = Depth, Stencil = Stencil };
    }

    public void Forward(RealGL gl)
    {
        uint name = Framebuffer ?? 0;
        switch (Command)
        {
            case GLCommand.glClear: gl.glClear((uint)Mask); break;
            case GLCommand.glClearBufferfv: gl.glClearBufferfv(buffer, drawBuffer, (float*)value); break;
            case GLCommand.glClearBufferiv: gl.glClearBufferiv(buffer, drawBuffer, (int*)value); break;
            case GLCommand.glClearBufferuiv: gl.glClearBufferuiv(buffer, drawBuffer, (uint*)value); break;
            case GLCommand.glClearBufferfi: gl.glClearBufferfi(buffer, drawBuffer, Depth, Stencil); break;
            case GLCommand.glClearNamedFramebufferfv: gl.glClearNamedFramebufferfv(name, buffer, drawBuffer, (float*)value); break;
            case GLCommand.glClearNamedFramebufferiv: gl.glClearNamedFramebufferiv(name, buffer, drawBuffer, (int*)value); break;
            case GLCommand.glClearNamedFramebufferuiv: gl.glClearNamedFramebufferuiv(name, buffer, drawBuffer, (uint*)value); break;
            default: gl.glClearNamedFramebufferfi(name, buffer, drawBuffer, Depth, Stencil); break;
        }
    }

    private Span<T> Values<T>() where T : unmanaged => ClientMemory.Span<T>(value, ClearRequest.ValueCount(buffer));
}
