namespace OpenGlClearIcd.Layer;

/// <summary>Turns fills of the bound framebuffer into quads, and selects the draw buffers for them.</summary>
internal readonly struct FramebufferQuads(LayerContext context, RealFramebuffer framebuffer)
{
    /// <summary>Drivers differ on whether an output reaches all the buffers of GL_FRONT_AND_BACK, so each gets its own quad.</summary>
    public void DrawAlone(in BufferFill fill)
    {
        Quad quad = new(AreaParts.Of(context, fill.Fill.Box.Area));
        quad.Add(fill, framebuffer[fill.Slot].GetValueOrDefault(), 0, context.Features);
        DrawTo([RealFramebuffer.NameOf(fill.Slot)], quad);
    }

    /// <param name="except">A bit for each fill that is left out.</param>
    public void Draw(ReadOnlySpan<BufferFill> fills, in AreaParts area, uint except)
    {
        // Zink plugs a gap among the draw buffers with an image that may lack the others' layers or samples. A draw then loses its
        // depth, or crashes. OpenGL ES ties each attachment to its place in the list, so there only an empty list is a way out.
        bool hasGaps = framebuffer.HasGaps, closesGaps = hasGaps && !context.Features.IsES;
        Span<GLenum> written = stackalloc GLenum[ColorMasks.Capacity];
        int colors = 0;
        Quad quad = new(area);
        for (int i = 0; i < fills.Length; i++)
        {
            if ((except >> i & 1) != 0)
                continue;
            ref readonly BufferFill fill = ref fills[i];
            RealAttachment attachment = framebuffer[fill.Slot].GetValueOrDefault();
            quad.Add(fill, attachment, closesGaps ? colors : fill.DrawBuffer, context.Features);
            if (fill.Format.IsColor)
                written[colors++] = RealFramebuffer.NameOf(fill.Slot);
            if (attachment.IsLayered)
                (quad.Layers, quad.Outputs.SelectsLayer) = (DrawableLayers(attachment), true);
        }

        if (hasGaps && colors == 0)
            DrawTo([GL_NONE], quad);
        else if (closesGaps)
            DrawTo(written[..colors], quad);
        else
            context.Quads.Draw(quad, framebuffer.DrawBuffers);
    }

    private void DrawTo(ReadOnlySpan<GLenum> drawBuffers, in Quad quad)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        context.Quads.State.SelectDrawBuffers(drawBuffers, framebuffer.DrawBuffers);
        context.Quads.Draw(quad, drawBuffers);
    }

    /// <summary>A geometry shader needs no name, but it reaches only the layers that all attachments have (section 9.8).</summary>
    private int DrawableLayers(in RealAttachment attachment)
    {
        bool isReached = attachment.Layers > 0 && context.Features.Has(Feature.GeometryShaders);
        for (BufferSlot slot = BufferSlot.Depth; isReached && slot < framebuffer.SlotLimit; slot++)
            isReached = !(framebuffer[slot]?.Layers < attachment.Layers);
        return isReached
            ? attachment.Layers
            : throw new LayerLimitException("a layered attachment cannot be reached by its name, and not all of its layers by drawing");
    }
}
