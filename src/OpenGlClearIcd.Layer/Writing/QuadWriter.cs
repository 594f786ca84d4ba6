namespace OpenGlClearIcd.Layer;

/// <summary>Writes by drawing: the one way that reaches windows, renderbuffers and samples, and that has write masks.</summary>
internal sealed unsafe class QuadWriter(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;

    public QuadState State => field ??= new(context);

    private static ReadOnlySpan<float> Corners => [-1, -1, 1, -1, -1, 1, 1, 1];

    /// <summary>Draws to the bound framebuffer. Conditional rendering applies, as it does to a clear.</summary>
    public void Draw(in Quad quad, ReadOnlySpan<GLenum> drawBuffers, SoftwareShortcut shortcut = default)
    {
        if (!_features.Has(Feature.Shaders))
            throw new LayerLimitException("the context has no shaders");
        using StateChanges.Scope scope = context.Changes.Begin();
        context.Programs.Use(quad);
        State.Apply(quad, drawBuffers);
        context.RequireNoError("the state for the layer's quad");

        context.Queries.Suspend();
        try
        {
            (Rect first, Rect right, Rect above) = shortcut.Split(quad.Area);
            Emit(first);
            Emit(right);
            Emit(above);
            Emit(shortcut.Spread(context, drawBuffers));
        }
        finally
        {
            context.Queries.Resume(drawBuffers);
        }
        context.RequireNoError("the layer's quad");
    }

    /// <summary>Draws to each layer of a box in an image, whatever is bound.</summary>
    public void Draw(in RealImage image, in Fill fill)
    {
        if (context.IsSelecting)
            throw new LayerLimitException("nothing can be drawn in selection or feedback mode");
        using StateChanges.Scope scope = context.Changes.Begin();
        ScratchFramebuffer framebuffer = new(context);
        Quad quad = new(fill.Box.Area);
        quad.Add(image.Format, fill.Write, 0, _features);
        for (int layer = fill.Box.Z; layer < fill.Box.Z + fill.Box.Depth; layer++)
        {
            framebuffer.Attach(image, layer);
            Draw(quad, image.Format.IsColor ? [GL_COLOR_ATTACHMENT0] : []);
        }
    }

    /// <summary>Within <see cref="Draw(in Quad, ReadOnlySpan{GLenum}, SoftwareShortcut)"/>: passes one pixel and writes nothing.</summary>
    public void DrawWitness(ReadOnlySpan<GLenum> drawBuffers)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        context.Condition.Suspend();
        Quad witness = new(new(1, 1));
        State.Apply(witness, drawBuffers);
        Emit(witness.Area);
    }

    private void Emit(Rect area)
    {
        if (area.IsEmpty)
            return;
        State.SetViewport(area);
        if (_features.IsCompatibility)
        {
            _gl.glRectf(-1, -1, 1, 1);
            return;
        }
        if (_features.Has(Feature.VertexArrays))
            context.Programs.BindEmptyVertexArray();
        if (_features.Version < 30)
            PointAtCorners();
        _gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }

    /// <summary>OpenGL ES 2 has no gl_VertexID, so attribute 0 is borrowed.</summary>
    private void PointAtCorners()
    {
        void* pointer = null;
        _gl.glGetVertexAttribPointerv(0, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
        if (Attribute(GL_VERTEX_ATTRIB_ARRAY_ENABLED) == 0)
            context.Changes.AtEnd(static (gl, _) => gl.glDisableVertexAttribArray(0), default);
        context.Changes.BindBuffer(GL_ARRAY_BUFFER, (uint)Attribute(GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING));
        Setting array = new((GLenum)Attribute(GL_VERTEX_ATTRIB_ARRAY_TYPE), Attribute(GL_VERTEX_ATTRIB_ARRAY_SIZE),
            Attribute(GL_VERTEX_ATTRIB_ARRAY_NORMALIZED), Attribute(GL_VERTEX_ATTRIB_ARRAY_STRIDE), (nuint)pointer);
        context.Changes.AtEnd(
            static (gl, s) => gl.glVertexAttribPointer(0, (int)s.A, s.Name, (byte)s.B, (int)s.C, (void*)(nuint)s.D), array);

        if (_features.Has(Feature.InstancedArrays))
        {
            context.Changes.Change(new(default, Attribute(GL_VERTEX_ATTRIB_ARRAY_DIVISOR)), default,
                static (gl, s) => gl.glVertexAttribDivisor(0, (uint)s.A));
        }
        context.Changes.BindBuffer(GL_ARRAY_BUFFER, 0);
        fixed (float* corners = Corners) // constant data, which never moves
            _gl.glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, corners);
        _gl.glEnableVertexAttribArray(0);
    }

    private int Attribute(GLenum name)
    {
        int value = 0;
        _gl.glGetVertexAttribiv(0, name, &value);
        return value;
    }
}
