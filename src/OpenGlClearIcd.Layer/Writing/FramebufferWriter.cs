namespace OpenGlClearIcd.Layer;

/// <summary>Writes the fills of a framebuffer clear, with one quad where that is possible.</summary>
internal static class FramebufferWriter
{
    public static void Write(LayerContext context, RealFramebuffer framebuffer, ReadOnlySpan<BufferFill> fills)
    {
        if (fills.IsEmpty || context.IsSelecting)
            return;
        Quad quad = new(fills[0].Fill.Box.Area);
        bool isNeeded = false;
        foreach (ref readonly BufferFill fill in fills)
        {
            if (fill.Slot == BufferSlot.Accum)
                AccumWriter.Write(context, framebuffer, fill);
            else if (framebuffer[fill.Slot] is { IsLayered: true, Image: { } image })
                context.Quads.Draw(image, fill.Fill);
            else if (SharesDrawBuffer(fill, fills))
                DrawAlone(context, framebuffer, fill);
            else
            {
                quad.Add(fill.Format, fill.Fill.Write, fill.DrawBuffer, context.Features);
                isNeeded = true;
            }
        }
        if (isNeeded)
            context.Quads.Draw(quad, framebuffer.DrawBuffers, SoftwareShortcut.For(context, framebuffer, quad));
    }

    /// <summary>Drivers differ on whether an output reaches all the buffers of GL_FRONT_AND_BACK, so each gets its own quad.</summary>
    public static void DrawAlone(LayerContext context, RealFramebuffer framebuffer, in BufferFill fill)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        ReadOnlySpan<GLenum> only = [RealFramebuffer.NameOf(fill.Slot)];
        context.Quads.State.SelectDrawBuffers(only, framebuffer.DrawBuffers);
        Quad quad = new(fill.Fill.Box.Area);
        quad.Add(fill.Format, fill.Fill.Write, 0, context.Features);
        context.Quads.Draw(quad, only);
    }

    private static bool SharesDrawBuffer(in BufferFill fill, ReadOnlySpan<BufferFill> fills)
    {
        foreach (ref readonly BufferFill other in fill.Slot < BufferSlot.Depth ? fills : [])
        {
            if (other.Slot < BufferSlot.Depth && other.Slot != fill.Slot && other.DrawBuffer == fill.DrawBuffer)
                return true;
        }
        return false;
    }
}
