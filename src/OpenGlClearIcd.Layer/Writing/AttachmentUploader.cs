namespace OpenGlClearIcd.Layer;

/// <summary>Writes whole texels of a framebuffer by an upload to the texture that is attached.</summary>
internal static class AttachmentUploader
{
    /// <summary>False if the texture is out of reach, holds more than the fill, or takes no upload.</summary>
    public static bool TryWrite(LayerContext context, RealFramebuffer framebuffer, in BufferFill fill, Rect area)
    {
        if (framebuffer.IsWindow || framebuffer.IsMirrored || framebuffer.Measure() is not { } bounds
            || framebuffer[fill.Slot] is not { Image: { IsTexture: true, Samples: 0, Bounds.X: 0 } image, Layer: { } layer }
            || !HoldsJust(image.Format, fill))
        {
            return false;
        }
        Box box = new(bounds.Intersect(area), layer, fill.Fill.Box.Depth);
        if (box.IsEmpty)
            return true;
        using StateChanges.Scope scope = context.Changes.Begin();
        RealTexture.Bind(context, image.Target, image.Name);
        return TextureWriter.TryUpload(context, image, box, fill.Format.Layout, fill.Fill.Write.Value);
    }

    /// <summary>An upload writes every channel of a texel, so depth and stencil that share one are left to other ways.</summary>
    private static bool HoldsJust(Format stored, in BufferFill fill)
    {
        if (stored is { HasDepth: true, HasStencil: true } || stored.IsSrgb != fill.Format.IsSrgb
            || stored.Layout.Type != fill.Format.Layout.Type)
        {
            return false;
        }
        for (Channel channel = Channel.Red; channel <= Channel.Stencil; channel++)
        {
            if (stored.Bits(channel) != fill.Format.Bits(channel))
                return false;
        }
        return true;
    }
}
