namespace OpenGlClearIcd.Driver;

/// <summary>What the default framebuffer and framebuffer objects have in common (chapter 9).</summary>
public abstract class Framebuffer(uint name) : GLObject(name), IClearFramebuffer
{
    private readonly GLenum[] _drawBuffers = new GLenum[Limits.DrawBuffers];
    private int _drawBufferCount;

    /// <summary>Asking for it brings the other members up to date, so every command asks first.</summary>
    public abstract GLenum Status { get; }

    public abstract Rect Bounds { get; }

    public abstract int Samples { get; }

    public bool IsDefault => Name == 0;

    public string ReadLabel() => System.Text.Encoding.UTF8.GetString(Label);

    public ReadOnlySpan<GLenum> DrawBuffers
    {
        get => _drawBuffers.AsSpan(0, _drawBufferCount);
        set
        {
            value.CopyTo(_drawBuffers);
            _drawBufferCount = value.Length;
        }
    }

    public GLenum ReadBuffer { get; set; }

    /// <summary>The colour buffer that reads come from. A name for several means the first of them.</summary>
    public Image? ReadImage
    {
        get
        {
            BufferSet named = BufferSet.NamedBy(ReadBuffer);
            return named.MoveNext() ? this[named.Current] : null;
        }
    }

    /// <summary>The buffer's image; of a texture, just the attached layers.</summary>
    public abstract Image? this[BufferSlot slot] { get; }

    public virtual Image ForWriting(BufferSlot slot) => this[slot]!;

    public BufferShape? Describe(BufferSlot slot) =>
        this[slot] is { } image ? new(image.Format, image.Width, image.Height, image.Layers) : null;

    public GLenum DrawBuffer(int index) => index < _drawBufferCount ? _drawBuffers[index] : GL_NONE;

    /// <summary>The first buffer that a draw buffer names and that exists.</summary>
    public Image? DrawImage(int index)
    {
        foreach (BufferSlot slot in BufferSet.NamedBy(DrawBuffer(index)))
        {
            if (this[slot] is { } image)
                return image;
        }
        return null;
    }

    public void RequireComplete()
    {
        if (Status is var status and not GL_FRAMEBUFFER_COMPLETE)
            throw GLException.Incomplete(status);
    }

    public Image RequireReadImage() => ReadImage ?? throw GLException.InvalidOperation("the read buffer is GL_NONE or has no image");
}
