namespace OpenGlClearIcd.Layer;

/// <summary>Makes uploads and reads move tightly packed client memory as it is, until the scope ends (sections 8.4 and 18.2).</summary>
internal static unsafe class PixelPath
{
    private static ReadOnlySpan<float> Identity => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

    /// <summary>False if the unpack buffer could not be put back.</summary>
    public static bool CanUpload(LayerContext context) =>
        !context.Features.Has(Feature.PixelBuffers) || context.Changes.CanRebind(ObjectKind.Buffer, GL_PIXEL_UNPACK_BUFFER_BINDING);

    public static void OpenForUpload(LayerContext context) => Open(context, Work.Upload, GL_PIXEL_UNPACK_BUFFER);

    public static void OpenForRead(LayerContext context) => Open(context, Work.Read, GL_PIXEL_PACK_BUFFER);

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

    private static void Open(LayerContext context, Work work, GLenum bufferTarget)
    {
        context.State.SetAside(work);
        if (context.Features.Has(Feature.PixelBuffers))
            context.Changes.BindBuffer(bufferTarget, 0);
        if (context.Features.Has(Feature.ColorMatrix))
            ResetColorMatrix(context);
    }

    private static void ResetColorMatrix(LayerContext context)
    {
        float* matrix = stackalloc float[Identity.Length];
        context.GL.glGetFloatv(GL_COLOR_MATRIX, matrix);
        if (Identity.SequenceEqual(new(matrix, Identity.Length)))
            return;
        float[] saved = new Span<float>(matrix, Identity.Length).ToArray();
        context.Changes.Change(GL_MATRIX_MODE, default, (long)GL_COLOR, static (gl, s) => gl.glMatrixMode((GLenum)s.A));
        context.GL.glLoadIdentity();
        context.Changes.AtEnd(Restore(saved), default);

        static Action<RealGL, Setting> Restore(float[] saved) => (gl, _) =>
        {
            fixed (float* values = saved)
                gl.glLoadMatrixf(values);
        };
    }
}
