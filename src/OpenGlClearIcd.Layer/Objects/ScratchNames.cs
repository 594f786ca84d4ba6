namespace OpenGlClearIcd.Layer;

/// <summary>Names for the objects that the layer needs only for a moment.</summary>
internal static unsafe class ScratchNames
{
    /// <summary>Bounds the cost where a sharing context has freed a great many names.</summary>
    private const int MostPassedOver = 256;

    /// <summary>
    /// The name is deleted when the scope ends. ANGLE then unbinds whatever has that name, so one that a sharing context has deleted,
    /// and that may still be bound here, is passed over.
    /// </summary>
    public static uint New(LayerContext context, ObjectKind kind)
    {
        for (int passedOver = 0; ; passedOver++)
        {
            uint name = Generate(context.GL, kind);
            context.Changes.AtEnd(static (gl, s) => Delete(gl, (ObjectKind)s.B, (uint)s.A), new(default, name, (int)kind));
            if (passedOver == MostPassedOver || !context.Names.WasDeletedByAnother(kind, name))
                return name;
        }
    }

    private static uint Generate(RealGL gl, ObjectKind kind)
    {
        uint name = 0;
        if (kind == ObjectKind.Texture)
            gl.glGenTextures(1, &name);
        else if (kind == ObjectKind.Renderbuffer)
            gl.glGenRenderbuffers(1, &name);
        else if (kind == ObjectKind.Buffer)
            gl.glGenBuffers(1, &name);
        else
            gl.glGenFramebuffers(1, &name);
        return name;
    }

    private static void Delete(RealGL gl, ObjectKind kind, uint name)
    {
        if (kind == ObjectKind.Texture)
            gl.glDeleteTextures(1, &name);
        else if (kind == ObjectKind.Renderbuffer)
            gl.glDeleteRenderbuffers(1, &name);
        else if (kind == ObjectKind.Buffer)
            gl.glDeleteBuffers(1, &name);
        else
            gl.glDeleteFramebuffers(1, &name);
    }
}
