namespace OpenGlClearIcd.Layer;

/// <summary>Writes by drawing: the one way that reaches windows, renderbuffers and samples, and that has write masks.</summary>
internal sealed class QuadWriter(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;

    public QuadState State => field ??= new(context);

    public QuadVertices Vertices { get; } = new(context);

    public SignedQuads Signed { get; } = new(context);

    /// <summary>Draws to the bound framebuffer. Conditional rendering applies, as it does to a clear.</summary>
    /// <param name="uncounted">Other work that the program's queries must not count.</param>
    public void Draw(in Quad quad, ReadOnlySpan<GLenum> drawBuffers, Action? uncounted = null)
    {
        if (!_features.Has(Feature.Shaders))
            throw new LayerLimitException("the context has no shaders");
        if (quad.IsSigned && !Signed.Work)
            throw new LayerLimitException("the driver does not draw negative values to a signed normalized buffer");
        using StateChanges.Scope scope = context.Changes.Begin();
        QuadProgram program = context.Programs.Use(quad);
        Vertices.Prepare();
        State.Apply(quad, drawBuffers);
        context.RequireNoError("the state for the layer's quad");

        context.Queries.Suspend();
        try
        {
            uncounted?.Invoke();
            for (int layer = 0; layer < quad.Layers; layer++)
            {
                program.SelectLayer(_gl, layer);
                Emit(quad.Area.Body);
                Emit(quad.Area.Right);
                Emit(quad.Area.Above);
            }
        }
        finally
        {
            context.Queries.Resume(drawBuffers);
        }
        context.RequireNoError("the layer's quad");

        // Zink compiles in threads of its own, which crash a program that exits meanwhile. A program that only clears starts none.
        if (!program.HasDrawn)
            _gl.glFinish();
        program.HasDrawn = true;
    }

    /// <summary>Keeps a blit out of the program's queries. Mesa draws any that is not a plain copy, and counts that draw.</summary>
    public void KeepUncounted(ReadOnlySpan<GLenum> drawBuffers, Action blit)
    {
        if (context.Queries.IsAnyActive())
            Draw(new Quad(default), drawBuffers, blit);
        else
            blit();
    }

    /// <summary>Draws to each layer of a box in an image, whatever is bound.</summary>
    public void Draw(in RealImage image, in Fill fill)
    {
        if (context.IsSelecting)
            throw new LayerLimitException("nothing can be drawn in selection or feedback mode");
        using StateChanges.Scope scope = context.Changes.Begin();
        ScratchFramebuffer framebuffer = new(context);
        Quad quad = new(new(Body: fill.Box.Area));
        quad.Add(image.Format, fill.Write, 0, _features);
        for (int layer = fill.Box.Z; layer < fill.Box.Z + fill.Box.Depth; layer++)
        {
            framebuffer.Attach(image, layer);
            Draw(quad, image.Format.IsColor ? [GL_COLOR_ATTACHMENT0] : []);
        }
    }

    /// <summary>Within <see cref="Draw(in Quad, ReadOnlySpan{GLenum}, Action)"/>: passes one pixel and writes nothing.</summary>
    public void DrawWitness(ReadOnlySpan<GLenum> drawBuffers)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        context.Condition.Suspend();
        ClearRegions.Lift(context);
        Quad witness = new(new(Body: new(1, 1)));
        State.Apply(witness, drawBuffers);
        Emit(witness.Area.Body);
    }

    private void Emit(Rect area)
    {
        if (area.IsEmpty)
            return;
        using StateChanges.Scope scope = context.Changes.Begin();
        State.SetViewport(area);
        Vertices.Emit();
        context.Programs.NoteDraw();
    }
}
