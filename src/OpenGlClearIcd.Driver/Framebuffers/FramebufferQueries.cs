namespace OpenGlClearIcd.Driver;

/// <summary>Queries of a framebuffer's buffers (section 9.2.3) and of the state that depends on them.</summary>
[Commands]
public static class FramebufferQueries
{
    [Implements(GLCommand.glGetNamedFramebufferAttachmentParameteriv)]
    public static void GetFramebufferAttachmentParameteriv(Context gl, ObjectRef which, GLenum point, GLenum pname, Answer answer)
    {
        Framebuffer framebuffer = gl.Framebuffers.Select(which);
        BufferSlot slot = framebuffer.IsDefault ? WindowSlotOf(gl, point) : AttachCommands.SlotOf(point);
        Attachment attachment = (framebuffer as FramebufferObject)?.AttachmentAt(slot) ?? default;
        if (point == GL_DEPTH_STENCIL_ATTACHMENT && framebuffer is FramebufferObject both
            && (pname == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE || attachment != both.AttachmentAt(BufferSlot.Stencil)))
            throw GLException.InvalidOperation("the depth and stencil attachments have no one answer");

        Format? format = framebuffer.IsDefault ? framebuffer[slot]?.Format : attachment.Format;
        GLenum type = attachment.Source switch
        {
            Texture => GL_TEXTURE,
            Renderbuffer => GL_RENDERBUFFER,
            _ => format is null ? GL_NONE : GL_FRAMEBUFFER_DEFAULT,
        };
        bool isCube = attachment.Source is Texture { Kind.Faces: > 1 };
        long? value = pname switch
        {
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => (long)type,
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => type == GL_FRAMEBUFFER_DEFAULT ? null : attachment.Source?.Name ?? 0,
            >= GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE and <= GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE =>
                format?.Bits((Channel)(pname - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE)) ?? 0,
            GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => (long)ComponentType(format, slot, gl.Api),
            GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => (long)(format is { IsSrgb: true } ? GL_SRGB : GL_LINEAR),
            GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => attachment.Level,
            GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE =>
                isCube && !attachment.IsLayered ? (long)GL_TEXTURE_CUBE_MAP_POSITIVE_X + attachment.Layer : 0,
            GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER => isCube ? 0 : attachment.Layer,
            GL_FRAMEBUFFER_ATTACHMENT_LAYERED => attachment.IsLayered ? 1 : 0,
            _ => null,
        };
        if (value is not null && type == GL_NONE
            && pname is not (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE or GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME))
            throw GLException.InvalidOperation("nothing is attached there");
        bool isAboutTexture = pname is GL_FRAMEBUFFER_ATTACHMENT_LAYERED
            or (>= GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL and <= GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER);
        answer.Set(value is { } known && (type == GL_TEXTURE || !isAboutTexture) ? known : throw GLException.InvalidEnum(pname));
    }

    /// <summary>No sample is ever drawn to, so all lie at the centre.</summary>
    public static void GetMultisamplefv(Context gl, GLenum pname, uint index, Answer answer)
    {
        Check.OneOf(pname, [GL_SAMPLE_POSITION]);
        Check.Index(index, (int)Parameter(gl.Framebuffers.Draw, GL_SAMPLES)!);
        answer.Set(0.5, 0.5);
    }

    /// <summary>The values that glGet and glGetFramebufferParameteriv share, or null.</summary>
    internal static long? Parameter(Framebuffer framebuffer, GLenum pname)
    {
        Visual? visual = (framebuffer as DefaultFramebuffer)?.Drawable?.Visual;
        switch (pname)
        {
            case GL_DOUBLEBUFFER:
                return visual is { IsDoubleBuffered: true } ? 1 : 0;
            case GL_STEREO:
                return visual is { IsStereo: true } ? 1 : 0;
            case GL_SAMPLES or GL_SAMPLE_BUFFERS:
                int samples = framebuffer.Status == GL_FRAMEBUFFER_COMPLETE ? framebuffer.Samples : 0;
                return pname == GL_SAMPLES ? samples : Math.Sign(samples);
            case GL_IMPLEMENTATION_COLOR_READ_FORMAT or GL_IMPLEMENTATION_COLOR_READ_TYPE:
                if (framebuffer.Status != GL_FRAMEBUFFER_COMPLETE)
                    throw GLException.InvalidOperation("the read framebuffer is not complete");
                ClientFormat natural = NaturalClientFormat.Of(framebuffer.RequireReadImage().Format);
                return (long)(pname == GL_IMPLEMENTATION_COLOR_READ_FORMAT ? natural.Format : natural.Type);
            default:
                return null;
        }
    }

    /// <summary>The bit counts and modes that the core profile removed, or null.</summary>
    internal static long? LegacyParameter(Framebuffer framebuffer, GLenum pname, GLApi api)
    {
        _ = framebuffer.Status;
        int Bits(Image? image, Channel channel) => image?.Format.Bits(channel) ?? 0;
        int indexBits = Bits(framebuffer[BufferSlot.FrontLeft], Channel.Index);
        Image? color = framebuffer.DrawImage(0) ?? framebuffer[BufferSlot.FrontLeft];
        return pname switch
        {
            _ when api == GLApi.Core => null,
            >= GL_RED_BITS and <= GL_ALPHA_BITS => Bits(color, (Channel)(pname - GL_RED_BITS)),
            GL_DEPTH_BITS => Bits(framebuffer[BufferSlot.Depth], Channel.Depth),
            GL_STENCIL_BITS => Bits(framebuffer[BufferSlot.Stencil], Channel.Stencil),
            _ when api == GLApi.ES => null,
            >= GL_ACCUM_RED_BITS and <= GL_ACCUM_ALPHA_BITS => Bits(framebuffer[BufferSlot.Accum], (Channel)(pname - GL_ACCUM_RED_BITS)),
            GL_INDEX_BITS => indexBits,
            GL_INDEX_MODE => indexBits > 0 ? 1 : 0,
            GL_RGBA_MODE => indexBits > 0 ? 0 : 1,
            GL_RGBA_FLOAT_MODE_ARB => color?.Format.Layout.Type == ChannelType.Float ? 1 : 0,
            GL_RGBA_INTEGER_MODE_EXT => color is { Format.IsInteger: true } ? 1 : 0,
            GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => color is { Format.IsSrgb: true } ? 1 : 0,
            _ => null,
        };
    }

    /// <summary>EXT_packed_float: the channels that can be negative in the first draw buffer.</summary>
    internal static Channels SignedChannels(Framebuffer framebuffer) =>
        framebuffer.Status == GL_FRAMEBUFFER_COMPLETE && framebuffer.DrawImage(0)?.Format is { Name: not GL_R11F_G11F_B10F } format
            && format.Layout.Type is ChannelType.Float or ChannelType.SignedNormalized or ChannelType.SignedInteger
            ? format.BaseFormat switch
            {
                GL_INTENSITY or GL_LUMINANCE_ALPHA => Channels.Rgba,
                GL_LUMINANCE => Channels.Rgba & ~Channels.Alpha,
                _ => format.Channels,
            }
            : Channels.None;

    private static GLenum ComponentType(Format? format, BufferSlot slot, GLApi api) => format switch
    {
        null => GL_NONE,
        _ when slot == BufferSlot.Stencil || format.BaseFormat == GL_COLOR_INDEX => api == GLApi.Compatibility ? GL_INDEX : GL_UNSIGNED_INT,
        _ => format.ComponentType(slot == BufferSlot.Depth ? Channel.Depth : format.Layout.PresentChannels[0]),
    };

    /// <summary>Table 9.1.</summary>
    private static BufferSlot WindowSlotOf(Context gl, GLenum attachment) => attachment switch
    {
        GL_DEPTH => BufferSlot.Depth,
        GL_STENCIL => BufferSlot.Stencil,
        GL_BACK => BufferSlot.BackLeft,
        _ when gl.IsES => throw GLException.InvalidEnum(attachment),
        GL_FRONT or GL_FRONT_LEFT => BufferSlot.FrontLeft,
        GL_BACK_LEFT => BufferSlot.BackLeft,
        GL_FRONT_RIGHT => BufferSlot.FrontRight,
        GL_BACK_RIGHT => BufferSlot.BackRight,
        _ => throw GLException.InvalidEnum(attachment),
    };
}
