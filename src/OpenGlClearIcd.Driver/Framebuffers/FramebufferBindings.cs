namespace OpenGlClearIcd.Driver;

/// <summary>A context's framebuffers, which are not shared, and its renderbuffer binding.</summary>
public sealed class FramebufferBindings : IDisposable
{
    public Renderbuffer? Renderbuffer;

    private readonly Context _gl;
    private bool _hasHadDrawable;

    public FramebufferBindings(Context gl)
    {
        _gl = gl;
        Draw = DefaultDraw = new(gl.Api);
        Read = DefaultRead = new(gl.Api);
    }

    public NameTable<FramebufferObject> Objects { get; } = new("framebuffer");

    public DefaultFramebuffer DefaultDraw { get; }

    public DefaultFramebuffer DefaultRead { get; }

    public Framebuffer Draw { get; set; }

    public Framebuffer Read { get; set; }

    public bool ReadsWhatItDraws => Draw == Read || (Draw.IsDefault && Read.IsDefault && DefaultDraw.Drawable == DefaultRead.Drawable);

    public void SetDrawables(Drawable? draw, Drawable? read)
    {
        DefaultDraw.Attach(draw);
        DefaultRead.Attach(read);
    }

    /// <summary>The first drawable gives the viewport and scissor boxes their size (section 13.8.1).</summary>
    public void TakeFirstSize(Drawable? draw)
    {
        if (draw is null || _hasHadDrawable)
            return;
        lock (draw.Lock)
        {
            draw.ExpectResize();
            draw.UpdateSize();
            _gl.Viewports.Reset(draw.Bounds);
        }
        _hasHadDrawable = true;
    }

    /// <summary>Name 0 is the default draw framebuffer.</summary>
    public Framebuffer Named(uint name) => name == 0 ? DefaultDraw : Objects.Require(name);

    /// <summary>Name 0 is the default read framebuffer.</summary>
    public Framebuffer NamedForReading(uint name) => name == 0 ? DefaultRead : Objects.Require(name);

    public Framebuffer Select(ObjectRef which) => which.IsNamed ? Named(which.Name) : which.Target switch
    {
        GL_FRAMEBUFFER or GL_DRAW_FRAMEBUFFER => Draw,
        GL_READ_FRAMEBUFFER => Read,
        _ => throw GLException.InvalidEnum(which.Target, "target"),
    };

    public FramebufferObject SelectObject(ObjectRef which) =>
        Select(which) as FramebufferObject ?? throw GLException.InvalidOperation("the default framebuffer cannot be changed");

    /// <summary>A deleted object leaves the bound framebuffers only (section 5.1.2).</summary>
    public void Detach(GLObject deleted)
    {
        (Draw as FramebufferObject)?.Detach(deleted);
        (Read as FramebufferObject)?.Detach(deleted);
    }

    public void Dispose()
    {
        (Draw, Read) = (DefaultDraw, DefaultRead);
        Objects.DeleteAll();
        GLObject.Assign(ref Renderbuffer, null);
    }
}
