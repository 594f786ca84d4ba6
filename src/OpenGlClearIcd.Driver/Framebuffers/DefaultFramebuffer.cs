namespace OpenGlClearIcd.Driver;

/// <summary>A context's view of its draw or read drawable. The draw and read buffers belong to the context.</summary>
public sealed class DefaultFramebuffer(GLApi api) : Framebuffer(0)
{
    private GLenum _initialBuffer = GL_NONE;

    public Drawable? Drawable { get; private set; }

    public override GLenum Status
    {
        get
        {
            Drawable?.UpdateSize();
            return Drawable is null ? GL_FRAMEBUFFER_UNDEFINED : GL_FRAMEBUFFER_COMPLETE;
        }
    }

    public override Rect Bounds => Drawable?.Bounds ?? default;

    public override int Samples => Drawable?.Visual.Samples ?? 0;

    public override Image? this[BufferSlot slot] => Drawable?[Actual(slot)];

    /// <summary>Draw and read buffers that the program has left alone follow the drawable's buffering.</summary>
    public void Attach(Drawable? drawable)
    {
        Drawable = drawable;
        if (drawable is null)
            return;
        drawable.ExpectResize();
        GLenum initial = api == GLApi.ES || drawable.Visual.IsDoubleBuffered ? GL_BACK : GL_FRONT;
        if (DrawBuffers.Length <= 1 && DrawBuffer(0) == _initialBuffer)
            DrawBuffers = [initial];
        if (ReadBuffer == _initialBuffer)
            ReadBuffer = initial;
        _initialBuffer = initial;
    }

    public override Image ForWriting(BufferSlot slot)
    {
        Drawable!.MarkWritten(Actual(slot));
        return this[slot]!;
    }

    /// <summary>In OpenGL ES, GL_BACK is also the only buffer of a single-buffered surface.</summary>
    private BufferSlot Actual(BufferSlot slot) =>
        api == GLApi.ES && slot == BufferSlot.BackLeft && Drawable is { Visual.IsDoubleBuffered: false } ? BufferSlot.FrontLeft : slot;
}
