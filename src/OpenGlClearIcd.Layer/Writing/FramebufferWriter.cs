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
            RealAttachment attachment = framebuffer[fill.Slot].GetValueOrDefault();
            if (fill.Slot == BufferSlot.Accum)
                AccumWriter.Write(context, framebuffer, fill);
            else if (attachment is { IsLayered: true, Image: { } image } && !framebuffer.IsMirrored)
                context.Quads.Draw(image, fill.Fill with { Box = fill.Fill.Box with { Z = attachment.Layer.GetValueOrDefault() } });
            else if (SharesDrawBuffer(fill, fills))
                DrawAlone(context, framebuffer, fill);
            else
            {
                quad.Add(fill, attachment, fill.DrawBuffer, context.Features);
                if (attachment.IsLayered)
                    (quad.Layers, quad.Outputs.SelectsLayer) = (DrawableLayers(context, framebuffer, attachment), true);
                isNeeded = true;
            }
        }
        if (isNeeded)
            context.Quads.Draw(quad, framebuffer.DrawBuffers, quad.Layers > 1 ? default : SoftwareShortcut.For(context, framebuffer, quad));
    }

    /// <summary>Drivers differ on whether an output reaches all the buffers of GL_FRONT_AND_BACK, so each gets its own quad.</summary>
    public static void DrawAlone(LayerContext context, RealFramebuffer framebuffer, in BufferFill fill)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        ReadOnlySpan<GLenum> only = [RealFramebuffer.NameOf(fill.Slot)];
        context.Quads.State.SelectDrawBuffers(only, framebuffer.DrawBuffers);
        Quad quad = new(fill.Fill.Box.Area);
        quad.Add(fill, framebuffer[fill.Slot].GetValueOrDefault(), 0, context.Features);
        context.Quads.Draw(quad, only);
    }

    /// <summary>A geometry shader needs no name, but it reaches only the layers that all attachments have (section 9.8).</summary>
    private static int DrawableLayers(LayerContext context, RealFramebuffer framebuffer, in RealAttachment attachment)
    {
        bool isReached = attachment.Layers > 0 && context.Features.Has(Feature.GeometryShaders);
        for (BufferSlot slot = BufferSlot.Depth; isReached && slot < framebuffer.SlotLimit; slot++)
            isReached = !(framebuffer[slot]?.Layers < attachment.Layers);
        return isReached
            ? attachment.Layers
            : throw new LayerLimitException("a layered attachment cannot be reached by its name, and not all of its layers by drawing");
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
