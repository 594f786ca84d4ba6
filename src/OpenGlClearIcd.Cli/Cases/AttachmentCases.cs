using OpenGlClearIcd.Clears;
using static OpenGlClearIcd.Cli.Cases.Catalogue;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Clears that must find the right part of their storage: a draw buffer, a layer, a level, all samples, or a view.</summary>
internal static class AttachmentCases
{
    public static void AddTo(Catalogue list)
    {
        DrawBuffers(list);
        Layers(list);
        Samples(list);
        Views(list);
    }

    private static void DrawBuffers(Catalogue list)
    {
        Three("all at once").Clear(BufferMask.Color, Paint.Plain);
        Three("a mask for each").ColorMask(Channels.Red, 0).ColorMask(Channels.Alpha, 2).Clear(BufferMask.Color, Paint.Plain);
        for (int i = 0; i < 3; i++)
            Three($"draw buffer {i} alone").ClearBuffer(Rgba8, Paint.Plain, i);

        Case Three(string title)
        {
            Case c = list.Add("draw buffers", title);
            c.TextureFramebuffer(Rgba8);
            c.Do(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, c.Texture(Rgba8), 0);
            c.Do(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT2, GL_TEXTURE_2D, c.Texture(FormatTable.Get(GL_RGBA16F)), 0);
            return c.Do(glDrawBuffers, 3, new[] { GL_COLOR_ATTACHMENT0, GL_NONE, GL_COLOR_ATTACHMENT2 }).RequireCompleteness();
        }
    }

    private static void Layers(Catalogue list)
    {
        foreach (Format format in (Format[])[Rgba8, FormatTable.Get(GL_RGBA32UI), DepthStencil])
        {
            foreach (GLenum target in (GLenum[])[GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_ARRAY])
            {
                if (target == GL_TEXTURE_3D && !format.IsColor)
                    continue;
                Case all = list.Add("layers", $"{format}, all of a {target.Name()}");
                all.Framebuffer(format, glFramebufferTexture, all.Texture(format, target), 0);
                WholeThenPart(all, format);

                Case one = list.Add("layers", $"{format}, layer 3 of a {target.Name()}");
                if (target == GL_TEXTURE_CUBE_MAP)
                    one.Framebuffer(format, glFramebufferTexture2D, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, one.Texture(format, target), 0);
                else
                    one.Framebuffer(format, glFramebufferTextureLayer, one.Texture(format, target), 0, 3);
                WholeThenPart(one, format);
            }
            Case level = list.Add("layers", $"{format}, layer 3 of level 1");
            level.Framebuffer(format, glFramebufferTextureLayer, level.Storage(format), 1, 3);
            WholeThenPart(level, format);
        }
    }

    private static void Samples(Catalogue list)
    {
        foreach (Format format in list.Representatives)
        {
            foreach (int samples in (int[])[2, 4, 8, 16])
            {
                Case c = list.Add("samples", $"{format} renderbuffer of {samples} samples");
                c.RenderbufferFramebuffer(format, samples);
                WholeThenPart(c, format);
            }
        }
        foreach (Format format in (Format[])[Rgba8, DepthStencil])
        {
            foreach (GLenum target in (GLenum[])[GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY])
            {
                Case c = list.Add("samples", $"{format} {target.Name()}");
                c.Framebuffer(format, glFramebufferTexture, c.Texture(format, target), 0);
                WholeThenPart(c, format);
            }
        }
    }

    private static void Views(Catalogue list)
    {
        (Format Stored, Format Viewed)[] pairs = [(Rgba8, Rgba8), (Rgba8, Srgb8), (Srgb8, Rgba8), (Rgba8, FormatTable.Get(GL_R32UI))];
        (GLenum Target, int Level, int Layer, int Count)[] parts =
            [(GL_TEXTURE_2D, 0, 5, 1), (GL_TEXTURE_2D_ARRAY, 0, 2, 3), (GL_TEXTURE_2D_ARRAY, 1, 4, 2), (GL_TEXTURE_CUBE_MAP, 0, 6, 6)];
        foreach ((Format stored, Format viewed) in pairs.Append((DepthStencil, DepthStencil)))
        {
            foreach ((GLenum target, int level, int layer, int count) in stored == viewed ? parts : parts[1..2])
            {
                (Case c, Operand view) = View("attached");
                c.Framebuffer(viewed, glFramebufferTexture, view, 0);
                WholeThenPart(c.Enable(GL_FRAMEBUFFER_SRGB), viewed);

                (c, view) = View("cleared whole");
                c.ClearTexture(view, Clearing.Data(viewed, Paint.Plain));

                (c, view) = View("cleared in part");
                c.ClearTexture(view, Clearing.Data(viewed, Paint.Plain), new(1, 2, count - 1, 4, 3, 1));

                (Case, Operand) View(string use)
                {
                    Case c = list.Add("views", $"{stored} from level {level} and layer {layer} as a {viewed} {target.Name()}, {use}");
                    Operand original = c.Storage(stored), view = c.New("view", glGenTextures, glDeleteTextures);
                    return (c.Do(glTextureView, view, target, original, viewed.Name, level, 1, layer, count), view);
                }
            }
        }
    }

    /// <summary>Drivers have one path for a whole clear, and another for the rest.</summary>
    private static void WholeThenPart(Case c, Format format) =>
        c.Clear(format, Paint.Plain).Scissor(InnerBox).MaskPart(format).Clear(format, Paint.Extreme);
}
