namespace OpenGlClearIcd.Layer;

/// <summary>Fills a snapshot of a whole image that the driver has refused to read. An image with no name is the window's.</summary>
internal delegate void SpareReader(LayerContext context, RealImage image, Channels part, Snapshot snapshot);

/// <summary>Reads back from the real driver, changing state in the current scope. Multisample images are resolved first.</summary>
internal static unsafe class ImageReader
{
    public static bool CanReadPartOf(LayerContext context, in RealImage image) => !IsReadAsTexture(context, image)
        || (image.Bounds.X == 0 && (context.Features.Since(45) || context.Features.Has("GL_ARB_get_texture_sub_image")));

    /// <param name="box">Null for the whole image.</param>
    public static Snapshot Read(LayerContext context, RealImage image, Channels part, Box? box = null)
    {
        ClientFormat client = Prepare(context, image.Format, part);
        return Fetch(context, new(client.Layout, box ?? image.Bounds), OrElse(context, image, part, snapshot =>
        {
            if (!IsReadAsTexture(context, image))
                ReadLayers(context, image, client, snapshot);
            else if (snapshot.Bounds == image.Bounds)
                ReadTexture(context, image, client, snapshot);
            else
                ReadPartOfTexture(context, image, client, snapshot);
        }));
    }

    /// <summary>Reads a buffer whose image is out of reach, such as a window's, through its framebuffer.</summary>
    /// <param name="area">Null for all of the framebuffer's bounds.</param>
    public static Snapshot ReadSlot(
        LayerContext context, uint framebuffer, BufferSlot slot, Format format, Channels part, Rect bounds, Rect? area = null)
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
            Resolve(context, framebuffer, format, client, area ?? bounds);
        if (framebuffer == 0 && context.Layer.SpareReader is null && !PixelPath.Reaches(context, client, bounds))
            throw new LayerLimitException("the driver has yet to make or resize the window's buffer");
        Action<Snapshot> read = snapshot => ReadPixels(context, client, snapshot, 0);
        RealImage window = new(GL_NONE, 0, 0, format, new(bounds, 0, 1), 0);
        return Fetch(context, new(client.Layout, new(area ?? bounds, 0, 1)), framebuffer == 0 ? OrElse(context, window, part, read) : read);
    }

    public static Snapshot ReadBuffer(LayerContext context, uint name, Format format, Box texels)
    {
        GLenum target = RealBuffer.Bind(context, name).Target;
        nint size = format.Layout.Size;
        return Fetch(context, new(format.Layout, texels), snapshot =>
            context.GL.glGetBufferSubData(target, texels.X * size, texels.Width * size, snapshot.Layer(0)));
    }

    private static bool IsReadAsTexture(LayerContext context, in RealImage image) =>
        image.IsTexture && image.Samples == 0 && !context.Features.IsES;

    private static Action<Snapshot> OrElse(LayerContext context, RealImage image, Channels part, Action<Snapshot> read) =>
        context.Layer.SpareReader is not { } spare ? read : snapshot =>
        {
            try
            {
                using StateChanges.Scope scope = context.Changes.Begin();
                read(snapshot);
                context.RequireNoError("to read the result back");
            }
            catch (LayerLimitException)
            {
                context.GL.TakeError();
                spare(context, image, part, snapshot);
            }
        };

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

    private static void ReadPartOfTexture(LayerContext context, in RealImage image, ClientFormat client, Snapshot snapshot)
    {
        (int x, int y, int z, int width, int height, int depth) = RealImage.SwapLayers(image.Target, snapshot.Bounds);
        context.GL.glGetTextureSubImage(
            image.Name, image.Level, x, y, z, width, height, depth, client.Format, client.Type,
            width * height * depth * client.Layout.Size, snapshot.Layer(snapshot.Bounds.Z));
    }

    private static void ReadLayers(LayerContext context, in RealImage image, ClientFormat client, Snapshot snapshot)
    {
        ScratchFramebuffer source = new(context);
        for (int layer = snapshot.Bounds.Z; layer < snapshot.Bounds.Z + snapshot.Bounds.Depth; layer++)
        {
            using StateChanges.Scope scope = context.Changes.Begin();
            source.Attach(image, layer);
            if (image.Samples > 0)
                Resolve(context, source.Name, image.Format, client, snapshot.Bounds.Area);
            ReadPixels(context, client, snapshot, layer);
        }
    }

    /// <summary>Binds a single-sampled copy of a framebuffer's read buffer, or depth or stencil, for reading.</summary>
    private static void Resolve(LayerContext context, uint source, Format format, ClientFormat client, Rect area)
    {
        QuadState.DisableScissor(context);
        context.Condition.Suspend();
        context.Changes.Enable(GL_RASTERIZER_DISCARD, false);
        RealImage single = ScratchFramebuffer.NewRenderbuffer(context, format, new((int)area.Right, (int)area.Top));
        ScratchFramebuffer resolved = new(context);
        resolved.Attach(single, 0);
        BufferMask buffers = client.IsColor ? BufferMask.Color : client.Format == GL_STENCIL_INDEX ? BufferMask.Stencil : BufferMask.Depth;
        ScratchFramebuffer.Copy(context, source, resolved.Name, area, buffers);
        context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, resolved.Name);
    }

    private static void ReadPixels(LayerContext context, ClientFormat client, Snapshot snapshot, int layer)
    {
        (int x, int y, int width, int height) = snapshot.Bounds.Area;
        context.GL.glReadPixels(x, y, width, height, client.Format, client.Type, snapshot.Layer(layer));
    }
}
