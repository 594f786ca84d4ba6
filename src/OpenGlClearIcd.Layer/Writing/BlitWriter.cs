namespace OpenGlClearIcd.Layer;

/// <summary>Writes whole texels to the bound framebuffer by blits from a <see cref="Strip"/> (section 18.3.1).</summary>
internal static class BlitWriter
{
    /// <summary>Whether every driver's blit gives exactly the fill, whether it copies, converts or stretches.</summary>
    public static bool IsExact(Features features, RealFramebuffer framebuffer, in BufferFill fill, ReadOnlySpan<BufferFill> fills)
    {
        if (fill.Slot is not (BufferSlot.Depth or BufferSlot.Stencil))
        {
            // A blit goes to every draw buffer, and in OpenGL ES it always encodes for one that holds sRGB.
            return framebuffer.DrawBuffers.Length == 1 && FramebufferWriter.IsWhole(fill) && framebuffer[fill.Slot] is { MayEncode: false }
                && fill.Format is { BaseFormat: GL_RGB or GL_RGBA, Layout.Type: ChannelType.UnsignedNormalized }
                && fill.Format.Bits(Channel.Red) == 8 && !(fill.Format.IsSrgb && features.IsES);
        }

        // Depth and stencil go together, as they usually share their texels.
        int whole = 0;
        foreach (ref readonly BufferFill other in fills)
        {
            if (FramebufferWriter.IsWhole(other)
                && (other.Slot == BufferSlot.Stencil || (other.Slot == BufferSlot.Depth && other.Value[Channel.Depth] is 0 or 1)))
            {
                whole++;
            }
        }

        // ANGLE's blit of stencil leaves out some pixels.
        return DepthFormat(framebuffer) is { } format && whole == (format.HasStencil ? 2 : 1) && !(format.HasStencil && features.IsES);
    }

    /// <summary>False if the driver refuses.</summary>
    /// <param name="fills">At most one of colour, one of depth, and with that one of stencil.</param>
    public static bool TryWrite(LayerContext context, RealFramebuffer framebuffer, ReadOnlySpan<BufferFill> fills, AreaParts area, Way way)
    {
        (RealGL gl, Features features) = (context.GL, context.Features);
        if (way == Way.BlitBgra && !features.Has(Feature.BgraTextures))
            return false;
        (StripImage? color, Format? depthFormat, TexelValue depthStencil, BufferMask buffers) = (null, null, default, BufferMask.None);
        foreach (ref readonly BufferFill fill in fills)
        {
            TexelValue value = fill.Format.Layout.Unpack(fill.Fill.Write.Value);
            if (fill.Slot == BufferSlot.Depth)
                (depthFormat, depthStencil, buffers) = (DepthOnlyFormat(fill.Format), value, buffers | BufferMask.Depth);
            else if (fill.Slot == BufferSlot.Stencil)
            {
                (depthFormat, buffers) = (DepthFormat(framebuffer), buffers | BufferMask.Stencil);
                depthStencil[Channel.Stencil] = value[Channel.Stencil];
            }
            else
                (color, buffers) = (ColorImage(features, value, way), buffers | BufferMask.Color);
        }

        using StateChanges.Scope scope = context.Changes.Begin();
        if (!context.Strip.TryBind(color, depthFormat is null ? null : DepthImage(features, depthFormat, depthStencil), area.Body.Width))
            return false;
        QuadState.DisableScissor(context);
        if (features.Has(Feature.SrgbControl) && !features.IsES)
            context.Changes.Enable(GL_FRAMEBUFFER_SRGB, false);
        Probe probe = context.Probe("whether the driver blits between those formats");
        for (int y = area.Body.Y; y < area.Body.Top; y += Strip.Rows)
            Blit(area.Body with { Y = y, Height = Math.Min(Strip.Rows, (int)area.Body.Top - y) });
        Blit(area.Right);
        Blit(area.Above);
        return !probe.Failed();

        void Blit(Rect part)
        {
            // Mesa stores windows from the top down. Rows that are all alike may be turned over, so that they need not be turned back.
            (int width, int rows) = (Math.Min(area.Body.Width, part.Width), Math.Min(Strip.Rows, part.Height));
            (int bottom, int top) = framebuffer.IsWindow ? (rows, 0) : (0, rows);
            if (!part.IsEmpty)
                gl.glBlitFramebuffer(0, bottom, width, top, part.X, part.Y, (int)part.Right, (int)part.Top, (uint)buffers, GL_NEAREST);
        }
    }

    /// <summary>The format has no size, so that the driver is free to store the channels in the order that they are given in.</summary>
    private static StripImage ColorImage(Features features, in TexelValue value, Way way)
    {
        ClientFormat client = ClientFormat.Get(way == Way.BlitBgra ? GL_BGRA : GL_RGBA, GL_UNSIGNED_BYTE);
        return new(features.IsES ? client.Format : GL_RGBA, client, client.Layout.Pack(value));
    }

    /// <summary>OpenGL ES has 32 bits of fixed-point depth only in OES_depth_texture, whose formats have no size.</summary>
    private static StripImage DepthImage(Features features, Format format, in TexelValue value)
    {
        ClientFormat client = NaturalClientFormat.Of(format);
        return new(features.IsES && format.Name == GL_DEPTH_COMPONENT32 ? client.Format : format.Name, client, client.Layout.Pack(value));
    }

    /// <summary>The format that a blit to the framebuffer's depth and stencil must come from, if there is one.</summary>
    private static Format? DepthFormat(RealFramebuffer framebuffer) =>
        (framebuffer[BufferSlot.Depth]?.Format, framebuffer[BufferSlot.Stencil]?.Format.Bits(Channel.Stencil)) switch
        {
            ({ } depth, null) => DepthOnlyFormat(depth),
            ({ IsFixedPoint: false }, 8) => FormatTable.Get(GL_DEPTH32F_STENCIL8),
            ({ } depth, 8) when depth.Bits(Channel.Depth) == 24 => FormatTable.Get(GL_DEPTH24_STENCIL8),
            _ => null,
        };

    private static Format? DepthOnlyFormat(Format depth) => FormatTable.FindSized(depth.Bits(Channel.Depth) switch
    {
        16 => GL_DEPTH_COMPONENT16,
        24 => GL_DEPTH_COMPONENT24,
        32 => depth.IsFixedPoint ? GL_DEPTH_COMPONENT32 : GL_DEPTH_COMPONENT32F,
        _ => GL_NONE,
    });
}
