namespace OpenGlClearIcd.Layer;

/// <summary>A framebuffer object that is bound, and exists, until the scope ends.</summary>
internal readonly unsafe struct ScratchFramebuffer
{
    private readonly LayerContext _context;

    public ScratchFramebuffer(LayerContext context)
    {
        if (!context.Features.Has(Feature.AttachmentQueries))
            throw new LayerLimitException("the driver has no ARB_framebuffer_object");
        (_context, Name) = (context, ScratchNames.New(context, ObjectKind.Framebuffer));
        Bind();
    }

    public uint Name { get; }

    /// <summary>A single-sampled renderbuffer, which also lasts until the scope ends.</summary>
    public static RealImage NewRenderbuffer(LayerContext context, Format format, Rect size)
    {
        uint name = ScratchNames.New(context, ObjectKind.Renderbuffer);
        context.Changes.BindRenderbuffer(name);
        context.GL.glRenderbufferStorage(GL_RENDERBUFFER, format.Name, size.Width, size.Height);
        return new(GL_RENDERBUFFER, name, 0, format, new(size, 0, 1), 0);
    }

    /// <summary>Leaves the two framebuffers bound until the scope ends.</summary>
    public static void Copy(LayerContext context, uint from, uint to, Rect area, BufferMask buffers)
    {
        context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, from);
        context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
        (int right, int top) = ((int)area.Right, (int)area.Top);
        context.GL.glBlitFramebuffer(area.X, area.Y, right, top, area.X, area.Y, right, top, (uint)buffers, GL_NEAREST);
    }

    /// <summary>Binds it for drawing and reading.</summary>
    public void Bind()
    {
        _context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, Name);
        _context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, Name);
    }

    /// <summary>Makes one layer of an image the only attachment of the framebuffer, which must be bound.</summary>
    public void Attach(in RealImage image, int layer)
    {
        RealGL gl = _context.GL;
        GLenum point = image.Format switch
        {
            { HasDepth: true, HasStencil: true } => GL_DEPTH_STENCIL_ATTACHMENT,
            { HasDepth: true } => GL_DEPTH_ATTACHMENT,
            { HasStencil: true } => GL_STENCIL_ATTACHMENT,
            _ => GL_COLOR_ATTACHMENT0,
        };
        if (!image.IsTexture)
            gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, image.Name);
        else if (image.Target == GL_TEXTURE_1D)
            gl.glFramebufferTexture1D(GL_FRAMEBUFFER, point, image.Target, image.Name, image.Level);
        else if (image.Target is GL_TEXTURE_2D or GL_TEXTURE_RECTANGLE or GL_TEXTURE_2D_MULTISAMPLE or GL_TEXTURE_CUBE_MAP)
            gl.glFramebufferTexture2D(GL_FRAMEBUFFER, point, image.TargetOf(layer), image.Name, image.Level);
        else
            gl.glFramebufferTextureLayer(GL_FRAMEBUFFER, point, image.Name, image.Level, layer);

        GLenum color = image.Format.IsColor ? point : GL_NONE;
        gl.glDrawBuffers(1, &color);
        gl.glReadBuffer(color);
        if (gl.glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
            throw new LayerLimitException($"the driver cannot render to this {image.Format} image");
    }
}
