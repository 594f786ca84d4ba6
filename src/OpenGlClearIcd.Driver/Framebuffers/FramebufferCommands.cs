namespace OpenGlClearIcd.Driver;

/// <summary>Framebuffer objects, their parameters and their status (sections 9.2, 9.4 and 17.4.4).</summary>
[Commands]
public static class FramebufferCommands
{
    public static void GenFramebuffers(Context gl, Span<uint> names) => gl.Framebuffers.Objects.Generate(names);

    public static void CreateFramebuffers(Context gl, Span<uint> names) => gl.Framebuffers.Objects.Generate(names, name => new(name, gl));

    public static bool IsFramebuffer(Context gl, uint name) => gl.Framebuffers.Objects.Find(name) is not null;

    public static void DeleteFramebuffers(Context gl, ReadOnlySpan<uint> names) =>
        gl.Framebuffers.Objects.Delete(names, gl, static (gl, deleted) =>
        {
            if (gl.Framebuffers.Draw == deleted)
                gl.Framebuffers.Draw = gl.Framebuffers.DefaultDraw;
            if (gl.Framebuffers.Read == deleted)
                gl.Framebuffers.Read = gl.Framebuffers.DefaultRead;
        });

    [Unshared, Implements(GLCommand.glBindFramebufferEXT)]
    public static void BindFramebuffer(Context gl, GLenum target, uint name)
    {
        Check.OneOf(target, [GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER]);
        Framebuffer? framebuffer = name == 0 ? null : gl.Framebuffers.Objects.Find(name) ?? CreateAtBinding(gl, name);
        if (target != GL_READ_FRAMEBUFFER)
            gl.Framebuffers.Draw = framebuffer ?? gl.Framebuffers.DefaultDraw;
        if (target != GL_DRAW_FRAMEBUFFER)
            gl.Framebuffers.Read = framebuffer ?? gl.Framebuffers.DefaultRead;
    }

    public static GLenum CheckFramebufferStatus(Context gl, ObjectRef which) => gl.Framebuffers.Select(which).Status;

    public static GLenum CheckNamedFramebufferStatus(Context gl, uint name, GLenum target) =>
        (Check.OneOf(target, [GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER]) == GL_READ_FRAMEBUFFER
            ? gl.Framebuffers.NamedForReading(name)
            : gl.Framebuffers.Named(name)).Status;

    [Implements(GLCommand.glNamedFramebufferParameteri)]
    public static void FramebufferParameteri(Context gl, ObjectRef which, GLenum pname, int value)
    {
        int? limit = pname switch
        {
            GL_FRAMEBUFFER_DEFAULT_WIDTH or GL_FRAMEBUFFER_DEFAULT_HEIGHT => Limits.ImageSize,
            GL_FRAMEBUFFER_DEFAULT_LAYERS => Limits.Layers,
            GL_FRAMEBUFFER_DEFAULT_SAMPLES => Limits.Samples,
            GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS => null,
            _ => throw GLException.InvalidEnum(pname),
        };
        gl.Framebuffers.SelectObject(which).SetDefault(pname, limit is { } most ? Check.Index(value, most + 1) : value != 0 ? 1 : 0);
    }

    [Implements(GLCommand.glGetNamedFramebufferParameteriv)]
    public static void GetFramebufferParameteriv(Context gl, ObjectRef which, GLenum pname, Answer answer)
    {
        if (pname is >= GL_FRAMEBUFFER_DEFAULT_WIDTH and <= GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS)
            answer.Set(gl.Framebuffers.SelectObject(which).GetDefault(pname));
        else if (!gl.IsES && FramebufferQueries.Parameter(gl.Framebuffers.Select(which), pname) is { } value)
            answer.Set(value);
        else
            throw GLException.InvalidEnum(pname);
    }

    /// <summary>Invalidated contents are undefined, so keeping them conforms.</summary>
    [Implements(GLCommand.glInvalidateNamedFramebufferData, GLCommand.glDiscardFramebufferEXT)]
    public static void InvalidateFramebuffer(Context gl, ObjectRef which, [Length("numAttachments")] ReadOnlySpan<GLenum> attachments)
    {
        bool isDefault = gl.Framebuffers.Select(which).IsDefault;
        foreach (GLenum attachment in attachments)
        {
            if (!isDefault)
                AttachCommands.SlotOf(attachment);
            else if (!IsWindowBuffer(attachment, gl.Api))
                throw GLException.InvalidEnum(attachment);
        }
    }

    [Implements(GLCommand.glInvalidateNamedFramebufferSubData)]
    public static void InvalidateSubFramebuffer(
        Context gl, ObjectRef which, [Length("numAttachments")] ReadOnlySpan<GLenum> attachments, int x, int y, int width, int height)
    {
        Check.Size(new Rect(x, y, width, height));
        InvalidateFramebuffer(gl, which, attachments);
    }

    private static bool IsWindowBuffer(GLenum attachment, GLApi api) => attachment switch
    {
        >= GL_FRONT_LEFT and <= GL_BACK_RIGHT => api != GLApi.ES,
        GL_ACCUM or (>= GL_AUX0 and <= GL_AUX3) => api == GLApi.Compatibility,
        _ => attachment is GL_COLOR or GL_DEPTH or GL_STENCIL,
    };

    private static FramebufferObject? CreateAtBinding(Context gl, uint name) =>
        gl.Framebuffers.Objects.ForBinding(name, gl.NeedsGeneratedNames, name => new(name, gl));
}
