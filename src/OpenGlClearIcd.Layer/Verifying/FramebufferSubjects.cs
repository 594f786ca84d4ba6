namespace OpenGlClearIcd.Layer;

/// <summary>Lists the images behind a framebuffer, each with the fills that land in it.</summary>
internal static class FramebufferSubjects
{
    public static IEnumerable<Subject> Of(LayerContext context, RealFramebuffer framebuffer, ReadOnlySpan<BufferFill> fills)
    {
        // Several attachments may be layers of one image.
        Dictionary<(RealImage?, BufferSlot), Subject> subjects = [];
        for (BufferSlot slot = 0; slot < framebuffer.SlotLimit; slot++)
        {
            if (framebuffer[slot] is not { } attachment || (slot < BufferSlot.Depth && !IsDrawnTo(framebuffer, slot)))
                continue;
            if (attachment.Layer is null)
                attachment = new(attachment.Format); // to be read through the framebuffer
            bool isColorImage = attachment.Image is not null && slot >= BufferSlot.Color0;
            (RealImage?, BufferSlot) key = (attachment.Image, isColorImage ? BufferSlot.Color0 : slot);
            if (!subjects.TryGetValue(key, out Subject? subject))
                subject = subjects[key] = NewSubject(context, framebuffer, slot, attachment);
            foreach (BufferFill fill in fills)
            {
                if (fill.Slot != slot)
                    continue;
                Fill placed = fill.Fill with { Box = fill.Fill.Box with { Z = attachment.Layer.GetValueOrDefault() } };
                subject.Expecting(new(placed, fill.Value)
                {
                    IsUndefined = fill.IsUndefined,
                    IsEncoded = fill.Format.IsSrgb,
                    Alternative = attachment.MayEncode ? Encoded(placed, fill.Value) : null,
                });
                subject.Defined = framebuffer.Bounds; // section 9.2.1
            }
        }
        return subjects.Values;
    }

    private static Expectation Encoded(in Fill fill, TexelValue value)
    {
        value.EncodeSrgb();
        return new(fill, value) { IsEncoded = true };
    }

    /// <summary>Reading a window's other colour buffers could make the driver allocate or fetch them.</summary>
    private static bool IsDrawnTo(RealFramebuffer window, BufferSlot slot)
    {
        foreach (GLenum drawBuffer in window.DrawBuffers)
        {
            foreach (BufferSlot named in BufferSet.NamedBy(drawBuffer))
            {
                if (named == slot)
                    return true;
            }
        }
        return false;
    }

    private static Subject NewSubject(LayerContext context, RealFramebuffer framebuffer, BufferSlot slot, RealAttachment attachment)
    {
        Channels part = slot switch { BufferSlot.Depth => Channels.Depth, BufferSlot.Stencil => Channels.Stencil, _ => Channels.Rgba };
        if (attachment.Image is { } image)
            return Subject.Of(context, image, part);
        (uint name, Rect bounds) = (framebuffer.Name, framebuffer.Bounds);
        string place = part != Channels.Rgba ? $"{slot} buffer".ToLowerInvariant() : RealFramebuffer.NameOf(slot).Name();
        return new($"{place} of {(name == 0 ? "the window" : $"framebuffer {name}")}", attachment.Format, part, new(bounds, 0, 1),
            box => ImageReader.ReadSlot(context, name, slot, attachment.Format, part, bounds, box.Area));
    }
}
