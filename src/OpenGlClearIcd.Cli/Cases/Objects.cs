using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Adds to a case the calls that make something to clear.</summary>
internal static class Objects
{
    /// <summary>Odd, so that rows end inside a driver's tiles and vectors.</summary>
    public const int Width = 19, Height = 13;

    /// <summary>The layers of an array, which for cube maps are two cubes.</summary>
    public const int Layers = 12;

    /// <summary>In the coordinates of the texture commands.</summary>
    public static Box Extent(GLenum target) => target switch
    {
        GL_TEXTURE_1D => new(Width, 1, 1),
        GL_TEXTURE_1D_ARRAY => new(Width, Layers, 1),
        GL_TEXTURE_CUBE_MAP => new(Height, Height, 6),
        GL_TEXTURE_CUBE_MAP_ARRAY => new(Height, Height, Layers),
        GL_TEXTURE_2D_ARRAY or GL_TEXTURE_3D or GL_TEXTURE_2D_MULTISAMPLE_ARRAY => new(Height, 7, Layers),
        _ => new(Width, Height, 1),
    };

    /// <summary>One level, with old contents unless it has samples.</summary>
    public static Operand Texture(this Case c, Format format, GLenum target = GL_TEXTURE_2D, int samples = 4, int? layers = null)
    {
        Operand texture = c.BoundTexture(target);
        (_, _, _, int width, int height, int depth) = Extent(target);
        ClientFormat client = NaturalClientFormat.Of(format);
        Operand[] contents = [0, client.Format, client.Type, Case.Old];
        switch (target)
        {
            case GL_TEXTURE_1D:
                c.Do(glTexImage1D, [target, 0, format.Name, width, .. contents]);
                break;
            case GL_TEXTURE_CUBE_MAP:
                for (GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X; face <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z; face++)
                    c.Do(glTexImage2D, [face, 0, format.Name, width, height, .. contents]);
                break;
            case GL_TEXTURE_2D_MULTISAMPLE:
                c.Do(glTexImage2DMultisample, target, samples, format.Name, width, height, true);
                break;
            case GL_TEXTURE_2D_MULTISAMPLE_ARRAY:
                c.Do(glTexImage3DMultisample, target, samples, format.Name, width, height, depth, true);
                break;
            default:
                Operand[] size = depth > 1 ? [width, height, layers ?? depth] : [width, height];
                c.Do(depth > 1 ? glTexImage3D : glTexImage2D, [target, 0, format.Name, .. size, .. contents]);
                break;
        }
        c.EndSetUp();
        return texture;
    }

    /// <summary>An immutable 2D array of two levels, with old contents.</summary>
    public static Operand Storage(this Case c, Format format)
    {
        const int Edge = 12;
        Operand texture = c.BoundTexture(GL_TEXTURE_2D_ARRAY);
        ClientFormat client = NaturalClientFormat.Of(format);
        c.Do(glTexStorage3D, GL_TEXTURE_2D_ARRAY, 2, format.Name, Edge, Edge, Layers);
        for (int level = 0, edge = Edge; level < 2; level++, edge /= 2)
            c.Do(glTexSubImage3D, GL_TEXTURE_2D_ARRAY, level, 0, 0, 0, edge, edge, Layers, client.Format, client.Type, Case.Old);
        c.EndSetUp();
        return texture;
    }

    public static Operand Buffer(this Case c, int size)
    {
        Operand buffer = c.New("buffer", glGenBuffers, glDeleteBuffers);
        c.Do(glBindBuffer, GL_ARRAY_BUFFER, buffer).Do(glBufferData, GL_ARRAY_BUFFER, size, Case.Old, GL_STATIC_DRAW).EndSetUp();
        return buffer;
    }

    /// <summary>Binds a new framebuffer, with an attachment that <paramref name="attach"/> makes.</summary>
    /// <param name="attach">The command, whose first two arguments are given here.</param>
    public static Operand Framebuffer(this Case c, Format format, GLCommand attach, params Operand[] image)
    {
        Operand framebuffer = c.New("framebuffer", glGenFramebuffers, glDeleteFramebuffers);
        c.Do(glBindFramebuffer, GL_FRAMEBUFFER, framebuffer).Do(attach, [GL_FRAMEBUFFER, PointFor(format), .. image]);
        if (!format.IsColor && !c.IsES)
            c.Do(glDrawBuffer, GL_NONE).Do(glReadBuffer, GL_NONE); // which completeness needs before OpenGL 4.1
        c.RequireCompleteness();
        return framebuffer;
    }

    public static Operand TextureFramebuffer(this Case c, Format format) =>
        c.Framebuffer(format, glFramebufferTexture2D, GL_TEXTURE_2D, c.Texture(format), 0);

    public static Operand RenderbufferFramebuffer(this Case c, Format format, int samples = 0, int width = Width, int height = Height)
    {
        Operand renderbuffer = c.New("renderbuffer", glGenRenderbuffers, glDeleteRenderbuffers);
        c.Do(glBindRenderbuffer, GL_RENDERBUFFER, renderbuffer);
        if (samples == 0)
            c.Do(glRenderbufferStorage, GL_RENDERBUFFER, format.Name, width, height);
        else
            c.Do(glRenderbufferStorageMultisample, GL_RENDERBUFFER, samples, format.Name, width, height);
        return c.Framebuffer(format, glFramebufferRenderbuffer, GL_RENDERBUFFER, renderbuffer);
    }

    public static Case RequireCompleteness(this Case c) => c.Do(glCheckFramebufferStatus, GL_FRAMEBUFFER).EndSetUp();

    /// <summary>A single-buffered window is cleared as its left buffer. What a pbuffer calls its own is among the corner cases.</summary>
    public static Case DrawToWindow(this Case c, Abilities can) =>
        can.IsDoubleBuffered ? c : c.Do(glDrawBuffer, GL_LEFT).Undo(glDrawBuffer, GL_BACK);

    public static GLenum PointFor(Format format) => format.BaseFormat switch
    {
        GL_DEPTH_STENCIL => GL_DEPTH_STENCIL_ATTACHMENT,
        GL_DEPTH_COMPONENT => GL_DEPTH_ATTACHMENT,
        GL_STENCIL_INDEX => GL_STENCIL_ATTACHMENT,
        _ => GL_COLOR_ATTACHMENT0,
    };

    private static Operand.Variable BoundTexture(this Case c, GLenum target)
    {
        Operand.Variable texture = c.New("texture", glGenTextures, glDeleteTextures);
        c.Do(glBindTexture, target, texture);
        return texture;
    }
}
