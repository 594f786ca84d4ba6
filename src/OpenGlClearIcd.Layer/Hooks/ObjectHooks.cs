namespace OpenGlClearIcd.Layer;

/// <summary>Follows what no query tells of objects: which names were deleted, what was attached since, and unmapping.</summary>
public sealed unsafe class ObjectHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;

    public void glDeleteTextures(int count, uint* names, GLCommand via = GLCommand.glDeleteTextures)
    {
        NoteDeletions(ObjectKind.Texture, count, names);
        _gl.glDeleteTextures(count, names, via);
    }

    public void glDeleteRenderbuffers(int count, uint* names, GLCommand via = GLCommand.glDeleteRenderbuffers)
    {
        NoteDeletions(ObjectKind.Renderbuffer, count, names);
        _gl.glDeleteRenderbuffers(count, names, via);
    }

    public void glDeleteBuffers(int count, uint* names, GLCommand via = GLCommand.glDeleteBuffers)
    {
        try
        {
            NoteDeletions(ObjectKind.Buffer, count, names);
        }
        finally
        {
            _gl.glDeleteBuffers(count, names, via);
        }
    }

    public void glDeleteFramebuffers(int count, uint* names, GLCommand via = GLCommand.glDeleteFramebuffers)
    {
        NoteDeletions(ObjectKind.Framebuffer, count, names);
        _gl.glDeleteFramebuffers(count, names, via);
    }

    public byte glUnmapBuffer(GLenum target, GLCommand via = GLCommand.glUnmapBuffer) => AfterUnmapping(_gl.glUnmapBuffer(target, via));

    public byte glUnmapNamedBuffer(uint buffer, GLCommand via = GLCommand.glUnmapNamedBuffer) =>
        AfterUnmapping(_gl.glUnmapNamedBuffer(buffer, via));

    public void glFramebufferRenderbuffer(GLenum target, GLenum point, GLenum kind, uint name, GLCommand via)
    {
        using Attaching attaching = Attach(target, 0, point, ObjectKind.Renderbuffer, name);
        _gl.glFramebufferRenderbuffer(target, point, kind, name, via);
    }

    public void glFramebufferTexture(GLenum target, GLenum point, uint name, int level, GLCommand via)
    {
        using Attaching attaching = Attach(target, 0, point, ObjectKind.Texture, name, level);
        _gl.glFramebufferTexture(target, point, name, level, via);
    }

    public void glFramebufferTexture1D(GLenum target, GLenum point, GLenum kind, uint name, int level, GLCommand via) =>
        glFramebufferTexture2D(target, point, kind, name, level, via);

    public void glFramebufferTexture2D(GLenum target, GLenum point, GLenum kind, uint name, int level, GLCommand via)
    {
        using Attaching attaching = Attach(target, 0, point, ObjectKind.Texture, name);
        _gl.glFramebufferTexture2D(target, point, kind, name, level, via);
    }

    public void glFramebufferTexture3D(GLenum target, GLenum point, GLenum kind, uint name, int level, int layer, GLCommand via)
    {
        using Attaching attaching = Attach(target, 0, point, ObjectKind.Texture, name);
        _gl.glFramebufferTexture3D(target, point, kind, name, level, layer, via);
    }

    public void glFramebufferTextureLayer(GLenum target, GLenum point, uint name, int level, int layer, GLCommand via)
    {
        using Attaching attaching = Attach(target, 0, point, ObjectKind.Texture, name);
        _gl.glFramebufferTextureLayer(target, point, name, level, layer, via);
    }

    public void glFramebufferTextureMultiviewOVR(GLenum target, GLenum point, uint name, int level, int first, int views, GLCommand via)
    {
        using Attaching attaching = Attach(target, 0, point, ObjectKind.Texture, name);
        _gl.glFramebufferTextureMultiviewOVR(target, point, name, level, first, views, via);
    }

    public void glNamedFramebufferRenderbuffer(uint framebuffer, GLenum point, GLenum kind, uint name, GLCommand via)
    {
        using Attaching attaching = Attach(null, framebuffer, point, ObjectKind.Renderbuffer, name);
        _gl.glNamedFramebufferRenderbuffer(framebuffer, point, kind, name, via);
    }

    public void glNamedFramebufferTexture(uint framebuffer, GLenum point, uint name, int level, GLCommand via)
    {
        using Attaching attaching = Attach(null, framebuffer, point, ObjectKind.Texture, name, level);
        _gl.glNamedFramebufferTexture(framebuffer, point, name, level, via);
    }

    public void glNamedFramebufferTextureLayer(uint framebuffer, GLenum point, uint name, int level, int layer, GLCommand via)
    {
        using Attaching attaching = Attach(null, framebuffer, point, ObjectKind.Texture, name);
        _gl.glNamedFramebufferTextureLayer(framebuffer, point, name, level, layer, via);
    }

    private void NoteDeletions(ObjectKind kind, int count, uint* names)
    {
        if (names == null || count <= 0 || layer.Contexts.Current is not { } context)
            return;
        foreach (uint name in new ReadOnlySpan<uint>(names, count))
        {
            if (kind == ObjectKind.Framebuffer)
            {
                layer.Names.GiveUpFramebuffer(name);
                context.Names.ForgetFramebuffer(name);
            }
            else if (name != 0)
                context.Names.NoteDeletion(kind, name);
            if (kind == ObjectKind.Buffer && PendingFills.Any)
                context.Group.PendingFills.Settle(context, doomed: name);
        }
    }

    private byte AfterUnmapping(byte result)
    {
        if (PendingFills.Any && layer.Contexts.Current is { } context)
            context.Group.PendingFills.Settle(context);
        return result;
    }

    /// <summary>Most attachments need no note, and cost the driver no query: a name that was never deleted is not in doubt.</summary>
    /// <param name="target">Null if the framebuffer is named.</param>
    private Attaching Attach(GLenum? target, uint framebuffer, GLenum point, ObjectKind kind, uint name, int? layeredLevel = null)
    {
        layer.Names.GiveUpFramebuffer(framebuffer);
        if (name == 0 || !(DeletedNames.AnyImage || layeredLevel is not null) || layer.Contexts.Current is not { } context
            || (layeredLevel is null && context.Group.Deleted.TimeOf(kind, name) == 0))
        {
            return default;
        }
        context.Errors.Hold();
        return new(context, target, framebuffer, point, kind, name, layeredLevel);
    }

    /// <summary>Notes the attachment at its end, unless the driver has refused it.</summary>
    private readonly struct Attaching(
        LayerContext? context, GLenum? target, uint framebuffer, GLenum point, ObjectKind kind, uint name, int? layeredLevel) : IDisposable
    {
        public void Dispose()
        {
            if (context?.Errors.Hold() != GL_NO_ERROR)
                return;
            GLenum binding = target == GL_READ_FRAMEBUFFER ? GL_READ_FRAMEBUFFER_BINDING : GL_DRAW_FRAMEBUFFER_BINDING;
            context.Names.NoteAttached(target is null ? framebuffer : context.GL.Name(binding), point, kind, name, layeredLevel);
        }
    }
}
