using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>Blits from the other framebuffer to the bound one, or the other way.</summary>
/// <param name="Area">Null for all that both have.</param>
internal sealed record Blit(bool IsInward, BufferMask Buffers = Clearing.AllBuffers, Rect? Area = null) : Step
{
    public override Props Needs => Props.OtherFramebuffer;

    public override (Traits, Traits) Marks => (Traits.ThenCopied, Traits.AfterCopy);

    public override bool Take(Stage stage)
    {
        (Target from, Target to) = IsInward ? (stage.Other!, stage.Bound) : (stage.Bound, stage.Other!);

        // A window's depth and stencil may be packed in another way than a texture's.
        bool hasWindow = from.Images.Storage == Storage.Window || to.Images.Storage == Storage.Window;
        BufferMask buffers = hasWindow ? Buffers & BufferMask.Color : Buffers;
        if (to.Images.Storage == Storage.Multisample || buffers == BufferMask.None || stage.Controls.RasterizerDiscard)
            return false;

        Rect area = from.Bounds.Intersect(to.Bounds).Intersect(Area ?? to.Bounds);
        Operand[] corners = [area.X, area.Y, (int)area.Right, (int)area.Top];
        GLenum side = IsInward ? GL_READ_FRAMEBUFFER : GL_DRAW_FRAMEBUFFER;
        stage.Calls.Do(glBindFramebuffer, side, stage.Other!.Name).Do(glBlitFramebuffer, [.. corners, .. corners, buffers, GL_NEAREST])
            .Do(glBindFramebuffer, side, stage.Bound.Name);

        area = area.Intersect(stage.Controls.Scissor ?? area);
        Channels channels = Attachments.ChannelsOf(buffers);
        foreach (Picture picture in to.Images.Colors.Where((_, index) => to.Selected[index] != GL_NONE))
            picture.Copy(from.Images.Colors[0], area, channels);
        to.Images.Depth?.Copy(from.Images.Depth ?? to.Images.Depth, area, channels);
        return true;
    }
}

/// <summary>Copies colour from the bound framebuffer into the other's texture.</summary>
internal sealed record CopyToTexture : Step
{
    public override Props Needs => Props.OtherFramebuffer;

    public override (Traits, Traits) Marks => (Traits.ThenCopied, Traits.AfterCopy);

    public override bool Take(Stage stage)
    {
        (Picture from, Picture to) = (stage.Bound.Images.Colors[0], stage.Other!.Images.Colors[0]);

        // Versions of OpenGL differ on whether this decodes sRGB.
        if (from.Storage == Storage.Multisample || to.Storage != Storage.Texture || from.Format.IsSrgb)
            return false;
        Rect area = from.Size.Intersect(to.Size);
        stage.Calls.Do(glBindTexture, GL_TEXTURE_2D, to.Name!)
            .Do(glCopyTexSubImage2D, GL_TEXTURE_2D, 0, 0, 0, 0, 0, area.Width, area.Height);
        to.Copy(from, area, Channels.Rgba);
        return true;
    }
}

/// <summary>Uploads old contents to part of each of the bound framebuffer's textures.</summary>
internal sealed record Upload(Rect Area) : Step
{
    public override (Traits, Traits) Marks => (Traits.ThenUploaded, Traits.AfterUpload);

    public override bool Take(Stage stage)
    {
        if (stage.Bound.Images.Storage != Storage.Texture)
            return false;
        Rect area = Area.Intersect(stage.Bound.Bounds);
        foreach (Picture picture in stage.Bound.Images.All)
        {
            ClientFormat client = NaturalClientFormat.Of(picture.Format);
            stage.Calls.Do(glBindTexture, GL_TEXTURE_2D, picture.Name!)
                .Do(glTexSubImage2D, GL_TEXTURE_2D, 0, area.X, area.Y, area.Width, area.Height, client.Format, client.Type, Case.Old);
            picture.Write(area, new(Case.OldTexel));
        }
        return true;
    }
}
