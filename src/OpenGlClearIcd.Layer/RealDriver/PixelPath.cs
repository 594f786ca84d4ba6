namespace OpenGlClearIcd.Layer;

/// <summary>Makes uploads and reads move tightly packed client memory as it is, until the scope ends (sections 8.4 and 18.2).</summary>
internal static unsafe class PixelPath
{
    private static ReadOnlySpan<GLenum> Scales => [GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE];

    private static ReadOnlySpan<GLenum> Biases =>
    [
        GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS,
        GL_INDEX_SHIFT, GL_INDEX_OFFSET, GL_MAP_COLOR, GL_MAP_STENCIL,
    ];

    private static ReadOnlySpan<GLenum> ImagingStages =>
    [
        GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE,
        GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_HISTOGRAM, GL_MINMAX,
    ];

    public static void OpenForUpload(LayerContext context)
    {
        Open(context, GL_PIXEL_UNPACK_BUFFER, GL_UNPACK_ALIGNMENT);
        Store(context, 0, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES);
        if (!context.Features.IsES)
            Store(context, 0, GL_UNPACK_SWAP_BYTES);
    }

    public static void OpenForRead(LayerContext context)
    {
        Features features = context.Features;
        Open(context, GL_PIXEL_PACK_BUFFER, GL_PACK_ALIGNMENT);
        if (features.Since(10, 30) || features.Has("GL_NV_pack_subimage"))
            Store(context, 0, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS);
        if (!features.IsES)
            Store(context, 0, GL_PACK_SWAP_BYTES, GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES);
        if (features.Has("GL_MESA_pack_invert"))
            Store(context, 0, GL_PACK_INVERT_MESA);
        if (features.Has("GL_ANGLE_pack_reverse_row_order"))
            Store(context, 0, GL_PACK_REVERSE_ROW_ORDER_ANGLE);
        if (features.Since(30) || features.ColorClamping)
            context.Changes.Unclamp(GL_CLAMP_READ_COLOR);
    }

    /// <summary>
    /// Whether the read framebuffer has the far corner of an area; the path must be open. Drivers leave the memory for a pixel outside
    /// alone, so readings over zeros and over ones tell.
    /// </summary>
    public static bool Reaches(LayerContext context, ClientFormat client, Rect area)
    {
        bool reaches = Overwrites(Texel.AllOnes) || Overwrites(default);
        context.RequireNoError("to read a pixel");
        return reaches;

        bool Overwrites(Texel before)
        {
            Texel after = before;
            context.GL.glReadPixels((int)area.Right - 1, (int)area.Top - 1, 1, 1, client.Format, client.Type, &after);
            return after != before;
        }
    }

    private static void Open(LayerContext context, GLenum bufferTarget, GLenum alignment)
    {
        Store(context, 1, alignment);
        if (context.Features.PixelBuffers)
            context.Changes.BindBuffer(bufferTarget, 0);
        if (!context.Features.IsCompatibility)
            return;
        Transfer(context, 1, Scales);
        Transfer(context, 0, Biases);
        foreach (GLenum stage in context.Features.Has("GL_ARB_imaging") ? ImagingStages : [])
            context.Changes.Enable(stage, false);
    }

    private static void Store(LayerContext context, int value, params ReadOnlySpan<GLenum> names)
    {
        foreach (GLenum name in names)
            context.Changes.Change(name, name, value, static (gl, s) => gl.glPixelStorei(s.Name, (int)s.A));
    }

    private static void Transfer(LayerContext context, float value, ReadOnlySpan<GLenum> names)
    {
        foreach (GLenum name in names)
            context.Changes.Change(context.GL.Floats(name), new(name, value), static (gl, s) => gl.glPixelTransferf(s.Name, (float)s.A));
    }
}
