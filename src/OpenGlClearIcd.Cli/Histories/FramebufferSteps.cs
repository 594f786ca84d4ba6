using OpenGlClearIcd.Clears;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>Binds the other framebuffer.</summary>
internal sealed record Switch : Step
{
    public override Props Needs => Props.OtherFramebuffer;

    public override (Traits, Traits) Marks => (Traits.ThenSwitched, Traits.AfterSwitch);

    public override bool Take(Stage stage)
    {
        (stage.Bound, stage.Other) = (stage.Other!, stage.Bound);
        stage.Calls.Do(glBindFramebuffer, GL_FRAMEBUFFER, stage.Bound.Name);
        return true;
    }
}

/// <summary>Exchanges the bound framebuffer's images for the spare ones.</summary>
internal sealed record Reattach : Step
{
    public override Props Needs => Props.SpareImages;

    public override (Traits, Traits) Marks => (Traits.ThenAttached, Traits.AfterAttachment);

    public override bool Take(Stage stage)
    {
        if (stage.Spare is not { } spare)
            return false;
        (stage.Bound.Images, stage.Spare) = (spare, stage.Bound.Images);
        stage.Attach(spare);
        return true;
    }
}

/// <summary>Gives the bound framebuffer's images new storage while they stay attached.</summary>
/// <param name="Size">Null for the size that they have.</param>
internal sealed record Resize(Rect? Size) : Step
{
    public override (Traits, Traits) Marks => (Traits.ThenResized, Traits.AfterResize);

    public override bool Take(Stage stage)
    {
        if (stage.Bound.Images.Storage == Storage.Window)
            return false;
        foreach (Picture picture in stage.Bound.Images.All)
            stage.Allocate(picture, Size ?? picture.Size);
        return true;
    }
}

/// <param name="Area">Null for all of the bound framebuffer.</param>
internal sealed record Invalidate(BufferMask Buffers, Rect? Area = null) : Step
{
    public override (Traits, Traits) Marks => (Traits.ThenInvalidated, Traits.AfterInvalidation);

    public override bool Take(Stage stage)
    {
        if (!stage.Can.Invalidates)
            return false;
        Attachments images = stage.Bound.Images;
        bool isWindow = images.Storage == Storage.Window;
        List<GLenum> points = [];
        if (Buffers.HasFlag(BufferMask.Color))
            points.AddRange(images.Colors.Select((_, index) => isWindow ? GL_COLOR : GL_COLOR_ATTACHMENT0 + (uint)index));
        if (Buffers.HasFlag(BufferMask.Depth))
            points.Add(isWindow ? GL_DEPTH : GL_DEPTH_ATTACHMENT);
        if (Buffers.HasFlag(BufferMask.Stencil))
            points.Add(isWindow ? GL_STENCIL : GL_STENCIL_ATTACHMENT);

        if (Area is var (x, y, width, height))
            stage.Calls.Do(glInvalidateSubFramebuffer, GL_FRAMEBUFFER, points.Count, points.ToArray(), x, y, width, height);
        else
            stage.Calls.Do(glInvalidateFramebuffer, GL_FRAMEBUFFER, points.Count, points.ToArray());
        foreach (Picture picture in images.All)
            picture.Forget(Area ?? picture.Size, picture.Format.Layout.Mask(Attachments.ChannelsOf(Buffers)));
        return true;
    }
}

/// <param name="Command">glFlush, glFinish, or glReadPixels of one pixel.</param>
internal sealed record Flush(GLCommand Command) : Step
{
    public override (Traits, Traits) Marks => (Traits.ThenFlushed, Traits.AfterFlush);

    public override bool Take(Stage stage)
    {
        Picture picture = stage.Bound.Images.Colors[0];
        if (Command != glReadPixels)
            stage.Calls.Do(Command);
        else if (picture.Storage != Storage.Multisample && ReadFormat.Of(picture.Format, Channels.Rgba, stage.Calls.IsES) is var client)
            stage.Calls.Do(glReadPixels, 0, 0, 1, 1, client.Format, client.Type, new uint[4]);
        else
            return false;
        return true;
    }
}
