namespace OpenGlClearIcd.Driver;

/// <summary>Attaching images to framebuffer objects (sections 9.2.7 and 9.2.8).</summary>
[Commands]
public static class AttachCommands
{
    [Implements(GLCommand.glNamedFramebufferRenderbuffer)]
    public static void FramebufferRenderbuffer(Context gl, ObjectRef which, GLenum attachment, GLenum renderbufferTarget, uint name)
    {
        FramebufferObject framebuffer = gl.Framebuffers.SelectObject(which);
        Check.OneOf(renderbufferTarget, [GL_RENDERBUFFER]);
        Attach(framebuffer, attachment, new(gl.Shared.Renderbuffers.Optional(name)));
    }

    [Implements(GLCommand.glNamedFramebufferTexture)]
    public static void FramebufferTexture(Context gl, ObjectRef which, GLenum attachment, uint name, int level)
    {
        FramebufferObject framebuffer = gl.Framebuffers.SelectObject(which);
        Texture? texture = gl.Shared.Textures.Optional(name, ErrorCode.InvalidValue);
        if (texture is { Kind.IsBuffer: true })
            throw GLException.InvalidOperation("a buffer texture cannot be attached");
        Attach(framebuffer, attachment, texture is null ? default : new(texture, Level(texture, level), 0, texture.Kind.HasLayers));
    }

    public static void FramebufferTexture1D(Context gl, ObjectRef which, GLenum attachment, GLenum target, uint name, int level) =>
        AttachImage(gl, 1, which, attachment, target, name, level, 0);

    public static void FramebufferTexture2D(Context gl, ObjectRef which, GLenum attachment, GLenum target, uint name, int level) =>
        AttachImage(gl, 2, which, attachment, target, name, level, 0);

    public static void FramebufferTexture3D(
        Context gl, ObjectRef which, GLenum attachment, GLenum target, uint name, int level, int layer) =>
        AttachImage(gl, 3, which, attachment, target, name, level, layer);

    [Implements(GLCommand.glNamedFramebufferTextureLayer)]
    public static void FramebufferTextureLayer(Context gl, ObjectRef which, GLenum attachment, uint name, int level, int layer)
    {
        FramebufferObject framebuffer = gl.Framebuffers.SelectObject(which);
        Texture? texture = gl.Shared.Textures.Optional(name);
        if (texture is not null && (!texture.Kind.HasLayers || (gl.IsES && texture.Kind.Faces > 1)))
            throw GLException.InvalidOperation("the texture has no layers");
        Attach(framebuffer, attachment, texture is null ? default : new(texture, Level(texture, level), Layer(texture, layer)));
    }

    /// <summary>Table 9.2. GL_DEPTH_STENCIL_ATTACHMENT gives the depth slot.</summary>
    internal static BufferSlot SlotOf(GLenum attachment) => attachment switch
    {
        GL_DEPTH_ATTACHMENT or GL_DEPTH_STENCIL_ATTACHMENT => BufferSlot.Depth,
        GL_STENCIL_ATTACHMENT => BufferSlot.Stencil,
        _ when attachment - GL_COLOR_ATTACHMENT0 < Limits.DrawBuffers => BufferSlot.Color0 + (int)(attachment - GL_COLOR_ATTACHMENT0),
        >= GL_COLOR_ATTACHMENT0 and <= GL_COLOR_ATTACHMENT31 =>
            throw GLException.InvalidOperation($"there are {Limits.DrawBuffers} colour attachments"),
        _ => throw GLException.InvalidEnum(attachment),
    };

    private static void AttachImage(
        Context gl, int axes, ObjectRef which, GLenum attachment, GLenum target, uint name, int level, int layer)
    {
        FramebufferObject framebuffer = gl.Framebuffers.SelectObject(which);
        if (gl.Shared.Textures.Optional(name) is not { } texture)
        {
            Attach(framebuffer, attachment, default);
            return;
        }
        int? face = TextureKind.FaceOf(target);
        TextureKind kind = TextureKind.Require(face is null ? target : GL_TEXTURE_CUBE_MAP, gl.Api);

        // Mesa takes a 2D array here as its layer 0, and piglit's OpenGL ES tests read arrays that way.
        bool isRefusedArray = kind.IsArray && !(gl.IsES && target == GL_TEXTURE_2D_ARRAY);
        if (kind != texture.Kind || kind.Axes != axes || isRefusedArray || kind.IsBuffer || target == GL_TEXTURE_CUBE_MAP)
            throw GLException.InvalidOperation($"{target.Name()} does not suit the command or the texture");
        Attach(framebuffer, attachment, new(texture, Level(texture, level), face ?? Layer(texture, layer)));
    }

    private static int Level(Texture texture, int level) =>
        Check.Index(level, texture.IsImmutable ? texture.View.Levels : texture.Kind.Levels);

    private static int Layer(Texture texture, int layer) =>
        Check.Index(layer, texture.Kind.Faces > 1 ? texture.Kind.Faces : texture.Kind.Axes == 3 ? Limits.Texture3DSize : Limits.Layers);

    private static void Attach(FramebufferObject framebuffer, GLenum point, Attachment attachment)
    {
        framebuffer.Attach(SlotOf(point), attachment);
        if (point == GL_DEPTH_STENCIL_ATTACHMENT)
            framebuffer.Attach(BufferSlot.Stencil, attachment);
    }
}
