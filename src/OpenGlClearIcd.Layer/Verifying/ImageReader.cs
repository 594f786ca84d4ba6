namespace OpenGlClearIcd.Layer;

/// <summary>Reads back from the real driver, changing state in the current scope. Multisample images are resolved first.</summary>
internal static unsafe class ImageReader
{
    public static Snapshot Read(LayerContext context, RealImage image, Channels part)
    {
        ClientFormat client = Prepare(context, image.Format, part);
        return Fetch(context, new(client.Layout, image.Bounds), snapshot =>
        {
            if (image.IsTexture && image.Samples == 0 && !context.Features.IsES)
                ReadTexture(context, image, client, snapshot);
            else
                ReadLayers(context, image, client, snapshot);
        });
    }

    /// <summary>Reads a buffer whose image is out of reach, such as a window's, through its framebuffer.</summary>
    public static Snapshot ReadSlot(LayerContext context, uint framebuffer, BufferSlot slot, Format format, Channels part, Rect bounds)
    {
        Features features = context.Features;
        if (slot == BufferSlot.Accum)
            throw new LayerLimitException("the accumulation buffer cannot be read");
        if (bounds == features.LargestArea)
            throw new LayerLimitException("the driver does not tell the size of the framebuffer");
        if (framebuffer == 0 && !context.Layer.WindowSystem.ReadsOwnWindow)
            throw new LayerLimitException("the context reads from another window than it draws to");

        ClientFormat client = Prepare(context, format, part);
        if (features.Has(Feature.AttachmentQueries))
        {
            context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
            context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer); // which GL_SAMPLE_BUFFERS is about
        }
        if (part == Channels.Rgba && features.Since(10, 30))
            context.Changes.ReadBuffer(features.IsES && framebuffer == 0 ? GL_BACK : RealFramebuffer.NameOf(slot));
        if (framebuffer != 0 && context.GL.Flag(GL_SAMPLE_BUFFERS))
            Resolve(context, framebuffer, format, client, bounds);
        if (framebuffer == 0 && !PixelPath.Reaches(context, client, bounds))
            throw new LayerLimitException("the driver has yet to make or resize the window's buffer");
        return Fetch(context, new(client.Layout, new(bounds, 0, 1)), snapshot => ReadPixels(context, client, snapshot, 0));
    }

    public static Snapshot ReadBuffer(LayerContext context, uint name, Format format, Box texels)
    {
        GLenum target = RealBuffer.Bind(context, name).Target;
        return Fetch(context, new(format.Layout, texels), snapshot =>
            context.GL.glGetBufferSubData(target, 0, (nint)texels.Width * format.Layout.Size, snapshot.Layer(0)));
    }

    private static Snapshot Fetch(LayerContext context, Snapshot snapshot, Action<Snapshot> read)
    {
        try
        {
            read(snapshot);
            context.RequireNoError("to read the result back");
            return snapshot;
        }
        catch
        {
            snapshot.Dispose();
            throw;
        }
    }

    private static ClientFormat Prepare(LayerContext context, Format format, Channels part)
    {
        PixelPath.OpenForRead(context);
        if (context.Features.Has(Feature.SrgbControl))
            context.Changes.Enable(GL_FRAMEBUFFER_SRGB, false);
        return ReadFormat.Of(format, part, context.Features.IsES);
    }

    private static void ReadTexture(LayerContext context, in RealImage image, ClientFormat client, Snapshot snapshot)
    {
        RealTexture texture = RealTexture.Bind(context, image.Name) ?? throw new LayerLimitException("the texture has been deleted");
        bool isCube = image.Target == GL_TEXTURE_CUBE_MAP;
        for (int face = 0; face < (isCube ? 6 : 1); face++)
        {
            // A face of another size would overrun the snapshot.
            if (isCube && texture.Level(image.Level, face) != image)
                continue;
            byte* pixels = snapshot.Layer(image.Bounds.Z + face);
            context.GL.glGetTexImage(image.TargetOf(face), image.Level, client.Format, client.Type, pixels);
        }
    }

    private static void ReadLayers(LayerContext context, in RealImage image, ClientFormat client, Snapshot snapshot)
    {
        ScratchFramebuffer source = new(context);
        for (int layer = 0; layer < image.Bounds.Depth; layer++)
        {
            using StateChanges.Scope scope = context.Changes.Begin();
            source.Attach(image, layer);
            if (image.Samples > 0)
                Resolve(context, source.Name, image.Format, client, image.Bounds.Area);
            ReadPixels(context, client, snapshot, layer);
        }
    }

    /// <summary>Binds a single-sampled copy of a framebuffer's read buffer, or depth or stencil, for reading.</summary>
    private static void Resolve(LayerContext context, uint source, Format format, ClientFormat client, Rect area)
    {
        QuadState.DisableScissor(context);
        context.Condition.Suspend();
        context.Changes.Enable(GL_RASTERIZER_DISCARD, false);
        RealImage single = ScratchFramebuffer.NewRenderbuffer(context, format, area);
        ScratchFramebuffer resolved = new(context);
        resolved.Attach(single, 0);
        BufferMask buffers = client.IsColor ? BufferMask.Color : client.Format == GL_STENCIL_INDEX ? BufferMask.Stencil : BufferMask.Depth;
        ScratchFramebuffer.Copy(context, source, resolved.Name, area, buffers);
        context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, resolved.Name);
    }

    private static void ReadPixels(LayerContext context, ClientFormat client, Snapshot snapshot, int layer) =>
        context.GL.glReadPixels(0, 0, snapshot.Bounds.Width, snapshot.Bounds.Height, client.Format, client.Type, snapshot.Layer(layer));
}
