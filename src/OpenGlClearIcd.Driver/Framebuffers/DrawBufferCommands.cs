namespace OpenGlClearIcd.Driver;

/// <summary>Selecting buffers for writing (section 17.4.1) and for reading (section 18.2.1).</summary>
[Commands]
public static class DrawBufferCommands
{
    [Listed]
    public static void DrawBuffer(Context gl, GLenum buffer) => SetOne(gl, gl.Framebuffers.Draw, buffer);

    public static void NamedFramebufferDrawBuffer(Context gl, uint name, GLenum buffer) => SetOne(gl, gl.Framebuffers.Named(name), buffer);

    [Listed]
    public static void DrawBuffers(Context gl, ReadOnlySpan<GLenum> buffers) => SetMany(gl, gl.Framebuffers.Draw, buffers);

    public static void NamedFramebufferDrawBuffers(Context gl, uint name, [Length("n")] ReadOnlySpan<GLenum> buffers) =>
        SetMany(gl, gl.Framebuffers.Named(name), buffers);

    [Listed]
    public static void ReadBuffer(Context gl, GLenum buffer) =>
        gl.Framebuffers.Read.ReadBuffer = Validate(gl, gl.Framebuffers.Read, buffer);

    public static void NamedFramebufferReadBuffer(Context gl, uint name, GLenum buffer)
    {
        Framebuffer framebuffer = gl.Framebuffers.NamedForReading(name);
        framebuffer.ReadBuffer = Validate(gl, framebuffer, buffer);
    }

    private static void SetOne(Context gl, Framebuffer framebuffer, GLenum buffer) =>
        framebuffer.DrawBuffers = [Validate(gl, framebuffer, buffer)];

    private static void SetMany(Context gl, Framebuffer framebuffer, ReadOnlySpan<GLenum> buffers)
    {
        if (buffers.Length > Limits.DrawBuffers)
            throw GLException.InvalidValue($"there are {Limits.DrawBuffers} draw buffers");
        Span<GLenum> chosen = stackalloc GLenum[buffers.Length];
        buffers.CopyTo(chosen);
        foreach (ref GLenum buffer in chosen)
        {
            if (buffer is GL_FRONT or GL_LEFT or GL_RIGHT or GL_FRONT_AND_BACK)
                throw GLException.InvalidEnum(buffer);

            // Here GL_BACK is one buffer: the back left one, or the only one.
            if (buffer == GL_BACK && !gl.IsES && framebuffer.IsDefault && framebuffer[BufferSlot.BackLeft] is null)
                buffer = GL_FRONT_LEFT;
            Validate(gl, framebuffer, buffer);
        }
        for (int i = 0; i < chosen.Length; i++)
        {
            if (buffers[i] == GL_BACK && buffers.Length > 1)
                throw GLException.InvalidOperation("GL_BACK must be the only draw buffer");
            if (chosen[i] != GL_NONE && chosen[..i].Contains(chosen[i]))
                throw GLException.InvalidOperation($"{chosen[i].Name()} is named twice");
            if (gl.IsES && !framebuffer.IsDefault && chosen[i] != GL_NONE && chosen[i] != GL_COLOR_ATTACHMENT0 + (uint)i)
                throw GLException.InvalidOperation("in OpenGL ES, draw buffer i is GL_COLOR_ATTACHMENTi or GL_NONE");
        }
        if (gl.IsES && framebuffer.IsDefault && buffers.Length != 1)
            throw GLException.InvalidOperation("in OpenGL ES, the default framebuffer has one draw buffer");
        if (!gl.IsES && chosen is [GL_BACK] && framebuffer[BufferSlot.BackRight] is not null)
            chosen[0] = GL_BACK_LEFT;
        framebuffer.DrawBuffers = chosen;
    }

    private static GLenum Validate(Context gl, Framebuffer framebuffer, GLenum buffer)
    {
        BufferSet named = BufferSet.NamedBy(buffer);
        bool isAttachment = buffer is >= GL_COLOR_ATTACHMENT0 and <= GL_COLOR_ATTACHMENT31;
        bool isAux = gl.Api == GLApi.Compatibility && buffer is >= GL_AUX0 and <= GL_AUX3;
        if (buffer == GL_NONE)
            return buffer;
        if (gl.IsES ? !isAttachment && buffer != GL_BACK : named.IsEmpty && !isAux)
            throw GLException.InvalidEnum(buffer);
        if (!framebuffer.IsDefault && buffer - GL_COLOR_ATTACHMENT0 < Limits.DrawBuffers)
            return buffer;
        foreach (BufferSlot slot in named)
        {
            if (framebuffer is DefaultFramebuffer window && !isAttachment && (window[slot] is not null || window.Drawable is null))
                return buffer;
        }
        throw GLException.InvalidOperation($"the framebuffer has no buffer {buffer.Name()}");
    }
}
