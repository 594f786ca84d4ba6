namespace OpenGlClearIcd.Driver;

/// <summary>Renderbuffer objects (sections 9.2.4 to 9.2.6).</summary>
[Commands]
public static class RenderbufferCommands
{
    public static void GenRenderbuffers(Context gl, Span<uint> names) => gl.Shared.Renderbuffers.Generate(names);

    public static void CreateRenderbuffers(Context gl, Span<uint> names) =>
        gl.Shared.Renderbuffers.Generate(names, name => new(name, gl.Api));

    public static bool IsRenderbuffer(Context gl, uint name) => gl.Shared.Renderbuffers.Find(name) is not null;

    public static void DeleteRenderbuffers(Context gl, ReadOnlySpan<uint> names) =>
        gl.Shared.Renderbuffers.Delete(names, gl, static (gl, deleted) =>
        {
            GLObject.Unbind(ref gl.Framebuffers.Renderbuffer, deleted);
            gl.Framebuffers.Detach(deleted);
        });

    [Implements(GLCommand.glBindRenderbufferEXT)]
    public static void BindRenderbuffer(Context gl, GLenum target, uint name)
    {
        Check.OneOf(target, [GL_RENDERBUFFER]);
        GLObject.Assign(
            ref gl.Framebuffers.Renderbuffer, gl.Shared.Renderbuffers.ForBinding(name, gl.NeedsGeneratedNames, name => new(name, gl.Api)));
    }

    [Implements(GLCommand.glNamedRenderbufferStorage)]
    public static void RenderbufferStorage(Context gl, ObjectRef which, GLenum internalFormat, int width, int height) =>
        RenderbufferStorageMultisample(gl, which, 0, internalFormat, width, height);

    [Implements(GLCommand.glNamedRenderbufferStorageMultisample)]
    public static void RenderbufferStorageMultisample(
        Context gl, ObjectRef which, int samples, GLenum internalFormat, int width, int height)
    {
        Renderbuffer renderbuffer = Select(gl, which);
        Format format = Renderbuffer.FindFormat(internalFormat, gl.Api) ?? throw GLException.InvalidEnum(internalFormat);
        GLException.ThrowIfNegative(samples);
        Check.Index(width, Limits.ImageSize + 1);
        Check.Index(height, Limits.ImageSize + 1);
        renderbuffer.Replace(internalFormat, new(format, width, height, 1, ImageRules.RoundSamples(samples, gl.Api)));
        gl.Shared.ImagesChanged();
    }

    [Implements(GLCommand.glGetNamedRenderbufferParameteriv)]
    public static void GetRenderbufferParameteriv(Context gl, ObjectRef which, GLenum pname, Answer answer)
    {
        Renderbuffer renderbuffer = Select(gl, which);
        Image? image = renderbuffer.Image;
        answer.Set(pname switch
        {
            GL_RENDERBUFFER_WIDTH => image?.Width ?? 0,
            GL_RENDERBUFFER_HEIGHT => image?.Height ?? 0,
            GL_RENDERBUFFER_SAMPLES => image?.Samples ?? 0,
            GL_RENDERBUFFER_INTERNAL_FORMAT => (long)renderbuffer.InternalFormat,
            >= GL_RENDERBUFFER_RED_SIZE and <= GL_RENDERBUFFER_STENCIL_SIZE =>
                image?.Format.Bits((Channel)(pname - GL_RENDERBUFFER_RED_SIZE)) ?? 0,
            _ => throw GLException.InvalidEnum(pname),
        });
    }

    private static Renderbuffer Select(Context gl, ObjectRef which)
    {
        if (which.IsNamed)
            return gl.Shared.Renderbuffers.Require(which.Name);
        Check.OneOf(which.Target, [GL_RENDERBUFFER], "target");
        return gl.Framebuffers.Renderbuffer ?? throw GLException.InvalidOperation("no renderbuffer is bound");
    }
}
