using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>Turns fills of the bound framebuffer into quads, and selects the draw buffers for them.</summary>
internal readonly struct FramebufferQuads(LayerContext context, RealFramebuffer framebuffer)
{
    /// <summary>Drivers differ on whether an output reaches all the buffers of GL_FRONT_AND_BACK, so each gets its own quad.</summary>
    public void DrawAlone(in BufferFill fill)
    {
        Quad quad = new(AreaParts.Of(context, fill.Fill.Box.Area));
        Add(ref quad, fill, 0);
        DrawTo([RealFramebuffer.NameOf(fill.Slot)], quad);
    }

    /// <summary>
    /// Zink plugs a gap among the draw buffers with an image that may lack the others' layers or samples, and a draw then crashes or
    /// leaves depth and stencil unwritten. OpenGL ES ties each attachment to its place in the list, so there those go separately.
    /// </summary>
    /// <param name="chosen">A bit for each fill that is to be drawn.</param>
    public void Draw(ReadOnlySpan<BufferFill> fills, uint chosen, in AreaParts area)
    {
        if (!framebuffer.HasGaps)
            DrawInPlace(fills, chosen, area);
        else if (!context.Features.IsES)
            DrawWithoutGaps(fills, chosen, area);
        else
        {
            uint colors = 0;
            for (int i = 0; i < fills.Length; i++)
                colors |= fills[i].Format.IsColor ? 1u << i : 0;
            if ((chosen & colors) != 0)
                DrawInPlace(fills, chosen & colors, area);
            if ((chosen & ~colors) != 0)
                DrawWithoutGaps(fills, chosen & ~colors, area);
        }
    }

    private void DrawInPlace(ReadOnlySpan<BufferFill> fills, uint chosen, in AreaParts area)
    {
        Quad quad = new(area);
        for (; chosen != 0; chosen &= chosen - 1)
        {
            ref readonly BufferFill fill = ref fills[BitOperations.TrailingZeroCount(chosen)];
            Add(ref quad, fill, fill.DrawBuffer);
        }
        if (quad.Outputs.SelectsLayer && framebuffer.HasGaps)
            throw new LayerLimitException("a layered attachment cannot be reached by its name, nor safely beside an empty draw buffer");
        context.Quads.Draw(quad, framebuffer.DrawBuffers);
    }

    private void DrawWithoutGaps(ReadOnlySpan<BufferFill> fills, uint chosen, in AreaParts area)
    {
        Span<GLenum> drawBuffers = stackalloc GLenum[ColorMasks.Capacity];
        int count = 0;
        Quad quad = new(area);
        for (; chosen != 0; chosen &= chosen - 1)
        {
            ref readonly BufferFill fill = ref fills[BitOperations.TrailingZeroCount(chosen)];
            Add(ref quad, fill, count);
            if (fill.Format.IsColor)
                drawBuffers[count++] = RealFramebuffer.NameOf(fill.Slot);
        }
        DrawTo(count > 0 ? drawBuffers[..count] : [GL_NONE], quad);
    }

    private void Add(ref Quad quad, in BufferFill fill, int drawBuffer)
    {
        RealAttachment attachment = framebuffer[fill.Slot].GetValueOrDefault();
        quad.Add(fill, attachment, drawBuffer, context.Features);
        if (attachment.IsLayered)
            (quad.Layers, quad.Outputs.SelectsLayer) = (DrawableLayers(attachment), true);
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
