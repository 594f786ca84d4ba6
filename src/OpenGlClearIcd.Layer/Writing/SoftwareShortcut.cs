namespace OpenGlClearIcd.Layer;

/// <summary>
/// A cheaper way to cover a large area on a software rasterizer, which shades a pixel ten times slower than it copies one, and is slower
/// still on triangles that reach far outside the framebuffer. The default takes no shortcut.
/// </summary>
/// <param name="Body">The part of the area, from its origin, that is likely to exist. A wrong guess costs only time.</param>
/// <param name="Copied">The buffers of the quad, if only the body's first rows need be drawn and the rest can be copied from them.</param>
internal readonly record struct SoftwareShortcut(Rect Body, BufferMask Copied)
{
    private const int SeedRows = 16;

    /// <summary>Below this, the extra calls cost more than the pixels.</summary>
    private const int FewestPixels = 128 * 128;

    public static SoftwareShortcut For(LayerContext context, RealFramebuffer framebuffer, in Quad quad)
    {
        if (!context.Features.IsSoftware)
            return default;

        // To ask for a window's size is a round trip to the X server. The viewport is nearly always the same.
        Rect body = quad.Area;
        if (framebuffer.Bounds == context.Features.LargestArea)
            body = body.Intersect(context.GL.Rectangle(GL_VIEWPORT));
        if (body.X != quad.Area.X || body.Y != quad.Area.Y || body.Height <= SeedRows || (long)body.Width * body.Height < FewestPixels)
            return default;
        return new(body, CanCopyWithin(context, framebuffer) ? WholeBuffers(framebuffer, quad) : BufferMask.None);
    }

    /// <summary>What to draw of the area; some may be empty.</summary>
    public (Rect First, Rect Right, Rect Above) Split(Rect area) => Body.IsEmpty ? (area, default, default) : (
        Copied == BufferMask.None ? Body : Body with { Height = SeedRows },
        area with { X = (int)Body.Right, Width = area.Width - Body.Width },
        Body with { Y = (int)Body.Top, Height = area.Height - Body.Height });

    /// <summary>Doubles the drawn rows until they fill the body, changing state in the current scope.</summary>
    /// <returns>What is left to draw.</returns>
    public Rect Spread(LayerContext context, ReadOnlySpan<GLenum> drawBuffers)
    {
        if (Copied == BufferMask.None)
            return default;
        uint framebuffer = context.GL.Name(GL_DRAW_FRAMEBUFFER_BINDING);
        context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        if (Copied.HasFlag(BufferMask.Color))
            context.Changes.ReadBuffer(drawBuffers[0]);
        if (framebuffer == 0 && !FitsInWindow(context))
            return Body with { Y = Body.Y + SeedRows, Height = Body.Height - SeedRows };

        (int x, int y, int right) = (Body.X, Body.Y, (int)Body.Right);
        for (int done = SeedRows; done < Body.Height; done *= 2)
        {
            int rows = Math.Min(done, Body.Height - done);
            context.GL.glBlitFramebuffer(x, y, right, y + rows, x, y + done, right, y + done + rows, (uint)Copied, GL_NEAREST);
        }
        return default;
    }

    /// <summary>A blit that must be clipped is no plain copy: llvmpipe draws it, which is slow and rounds depth.</summary>
    private bool FitsInWindow(LayerContext context)
    {
        GLenum format = Copied.HasFlag(BufferMask.Color) ? GL_RGBA : Copied == BufferMask.Stencil ? GL_STENCIL_INDEX : GL_DEPTH_COMPONENT;
        PixelPath.OpenForRead(context);
        return PixelPath.Reaches(context, ClientFormat.Get(format, GL_UNSIGNED_BYTE), Body);
    }

    /// <summary>OpenGL ES forbids a blit within one buffer, and a condition that does not wait may change between two commands.</summary>
    private static bool CanCopyWithin(LayerContext context, RealFramebuffer framebuffer) =>
        !context.Features.IsES && context.Features.Has(Feature.AttachmentQueries)
        && !context.Condition.IsActive && !context.GL.Flag(GL_SAMPLE_BUFFERS)
        && !ClearRegions.AreInUse(context)
        && (framebuffer.IsWindow ? context.Layer.WindowSystem.ReadsOwnWindow : HasOnlyRenderbuffers(framebuffer));

    /// <summary>Mesa's blit within some textures copies nothing, as in piglit's fbo-clearmipmap.</summary>
    private static bool HasOnlyRenderbuffers(RealFramebuffer framebuffer)
    {
        for (BufferSlot slot = BufferSlot.Depth; slot < framebuffer.SlotLimit; slot++)
        {
            if (framebuffer[slot] is { Image: not { IsTexture: false } })
                return false;
        }
        return true;
    }

    /// <summary>None unless the quad writes whole texels, of one colour buffer at most. Depth and stencil usually share theirs.</summary>
    private static BufferMask WholeBuffers(RealFramebuffer framebuffer, in Quad quad)
    {
        BufferMask buffers = BufferMask.None;
        if (quad.Outputs != default)
        {
            bool isPlain = framebuffer.DrawBuffers is [GL_BACK or GL_BACK_LEFT or >= GL_COLOR_ATTACHMENT0];
            if (!isPlain || quad.Masks[0] != Channels.Rgba)
                return BufferMask.None;
            buffers = BufferMask.Color;
        }
        if (quad is { Depth: null, Stencil: null })
            return buffers;
        Format? depth = framebuffer[BufferSlot.Depth]?.Format, stencil = framebuffer[BufferSlot.Stencil]?.Format;
        if (stencil is null && FormatTable.Find(depth?.Name ?? GL_NONE) is { HasStencil: true })
            return BufferMask.None;
        if (quad.Stencil?.Mask != stencil?.Layout[Channel.Stencil].Ones || (quad.Depth is null && depth is not null))
            return BufferMask.None;
        return buffers | (quad.Depth is null ? 0 : BufferMask.Depth) | (quad.Stencil is null ? 0 : BufferMask.Stencil);
    }
}
