namespace OpenGlClearIcd.Layer;

/// <summary>Writes whole texels to the bound framebuffer by blits from a strip that is uploaded for the purpose (section 18.3.1).</summary>
internal static unsafe class BlitWriter
{
    private const int StripBytes = 96 * 1024;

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
        return DepthFormat(framebuffer) is { } format && whole == (format.HasStencil ? 2 : 1);
    }

    /// <summary>False if the driver refuses.</summary>
    public static bool TryWriteColor(LayerContext context, RealFramebuffer framebuffer, in BufferFill fill, in AreaParts area, bool isBgra)
    {
        if (isBgra && !context.Features.Has(Feature.BgraTextures))
            return false;

        // Without a size, the driver is free to store the texels in the order that they are given in.
        ClientFormat client = ClientFormat.Get(isBgra ? GL_BGRA : GL_RGBA, GL_UNSIGNED_BYTE);
        Strip strip = new(FormatTable.Get(GL_RGBA8), isBgra && context.Features.IsES ? GL_BGRA : GL_RGBA, client, BufferMask.Color);
        return TryWrite(context, framebuffer, strip, ValueOf(fill), area);
    }

    /// <summary>Writes depth, and stencil too if it is given. False if the driver refuses.</summary>
    public static bool TryWriteDepth(
        LayerContext context, RealFramebuffer framebuffer, in BufferFill depth, int? stencil, in AreaParts area)
    {
        if ((stencil is null ? DepthOnlyFormat(depth.Format) : DepthFormat(framebuffer)) is not { } format)
            return false;
        TexelValue value = ValueOf(depth);
        value[Channel.Stencil] = stencil.GetValueOrDefault();

        // OpenGL ES has 32 bits of depth only in OES_depth_texture, whose formats have no size.
        GLenum storage = context.Features.IsES && format.Name == GL_DEPTH_COMPONENT32 ? GL_DEPTH_COMPONENT : format.Name;
        Strip strip = new(format, storage, NaturalClientFormat.Of(format), BufferMask.Depth | (stencil is null ? 0 : BufferMask.Stencil));
        return TryWrite(context, framebuffer, strip, value, area);
    }

    private static TexelValue ValueOf(in BufferFill fill) => fill.Format.Layout.Unpack(fill.Fill.Write.Value);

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

    private static bool TryWrite(LayerContext context, RealFramebuffer framebuffer, in Strip strip, in TexelValue value, in AreaParts area)
    {
        (RealGL gl, Rect body, TexelLayout layout) = (context.GL, area.Body, strip.Client.Layout);
        int width = body.Width, rows = Math.Clamp(StripBytes / layout.Size / width, 1, body.Height);
        using StateChanges.Scope scope = context.Changes.Begin();
        QuadState.DisableScissor(context);
        if (context.Features.Has(Feature.SrgbControl) && !context.Features.IsES)
            context.Changes.Enable(GL_FRAMEBUFFER_SRGB, false);
        PixelPath.OpenForUpload(context);
        ScratchFramebuffer source = new(context);
        uint texture = RealTexture.BindScratch(context);

        Probe probe = context.Probe("whether the driver blits from a texture of that format");
        using (Pattern pattern = new(layout.Pack(value), layout.Size, (long)width * rows * layout.Size))
            gl.glTexImage2D(GL_TEXTURE_2D, 0, (int)strip.Storage, width, rows, 0, strip.Client.Format, strip.Client.Type, pattern.Start);
        if (!source.TryAttach(new(GL_TEXTURE_2D, texture, 0, strip.Format, new(width, rows, 1), 0), 0))
        {
            probe.Failed();
            return false;
        }
        context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer.Name);

        // Mesa stores windows from the top down. Rows that are all alike may be turned over, so that they need not be turned back.
        (uint buffers, bool isTurned) = ((uint)strip.Buffers, framebuffer.IsWindow);
        for (int y = body.Y; y < body.Top; y += rows)
            Blit(body with { Y = y, Height = Math.Min(rows, (int)body.Top - y) });
        Blit(area.Right);
        Blit(area.Above);
        return !probe.Failed();

        void Blit(Rect part)
        {
            (int right, int top) = (Math.Min(width, part.Width), Math.Min(rows, part.Height));
            if (!part.IsEmpty)
            {
                gl.glBlitFramebuffer(
                    0, isTurned ? top : 0, right, isTurned ? 0 : top, part.X, part.Y, (int)part.Right, (int)part.Top, buffers, GL_NEAREST);
            }
        }
    }

    /// <param name="Storage">The internal format that is asked for.</param>
    private readonly record struct Strip(Format Format, GLenum Storage, ClientFormat Client, BufferMask Buffers);
}
