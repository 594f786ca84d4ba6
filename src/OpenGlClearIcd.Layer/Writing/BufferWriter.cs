namespace OpenGlClearIcd.Layer;

/// <summary>Repeats a texel over a range of a buffer object: by upload, or by copy where the storage takes none.</summary>
internal static unsafe class BufferWriter
{
    public static void Write(LayerContext context, RealBuffer buffer, ByteRange range, Texel texel, int texelSize)
    {
        if (range.Size == 0)
            return;
        using StateChanges.Scope scope = context.Changes.Begin();
        long step = Math.Min(range.Size, Pattern.PreferredSize);
        using Pattern pattern = new(texel, texelSize, step);
        GLenum source = buffer.AcceptsUploads ? GL_NONE : RealBuffer.IdleTarget(context, taken: buffer.Target);
        if (source != GL_NONE)
            RealBuffer.BindScratch(context, source, step, pattern.Start);
        for (long offset = range.Offset; offset < range.End; offset += step)
        {
            nint size = (nint)Math.Min(step, range.End - offset);
            if (source == GL_NONE)
                context.GL.glBufferSubData(buffer.Target, (nint)offset, size, pattern.Start);
            else
                context.GL.glCopyBufferSubData(source, buffer.Target, 0, (nint)offset, size);
        }
        context.RequireNoError("a write to the buffer");
    }
}
