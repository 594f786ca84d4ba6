namespace OpenGlClearIcd.Layer;

/// <summary>Reads the state that governs a framebuffer clear from the driver.</summary>
internal sealed unsafe class ClearState(LayerContext context, RealFramebuffer framebuffer)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;
    private (ClearColor Color, Texel AsQueried)? _integerColor;

    /// <summary>
    /// Follows glClearColorI*EXT. No query tells that the colour is an integer one, so it counts as long as the driver gives the same
    /// answer for the clear colour as it does now.
    /// </summary>
    public void NoteIntegerColor(ClearColor color)
    {
        if (context.IsBetweenBeginAndEnd)
            return;
        using StateChanges.Scope scope = context.Unnoticed();
        if (!context.IsCompilingList)
            _integerColor = (color, QueryColor(unclamped: true));
    }

    public ClearValues Values(BufferMask buffers)
    {
        ClearValues values = new();
        if (buffers.HasFlag(BufferMask.Color))
            values.Color = Color();
        if (buffers.HasFlag(BufferMask.Depth))
            values.Depth = _gl.Doubles(GL_DEPTH_CLEAR_VALUE, _features).A;
        if (buffers.HasFlag(BufferMask.Stencil))
            values.Stencil = _gl.Integer(GL_STENCIL_CLEAR_VALUE);
        if (buffers.HasFlag(BufferMask.Accum) && _features.IsCompatibility)
            _gl.glGetFloatv(GL_ACCUM_CLEAR_VALUE, (float*)&values.Accum);
        return values;
    }

    /// <param name="needsCondition">A quad obeys conditional rendering by itself, and to ask is to wait.</param>
    public ClearControls Controls(BufferMask buffers, bool needsCondition)
    {
        ClearControls controls = new()
        {
            Scissor = _gl.IsEnabled(GL_SCISSOR_TEST) ? _gl.Rectangle(GL_SCISSOR_BOX) : null,
            DepthMask = _gl.Flag(GL_DEPTH_WRITEMASK),
            FramebufferSrgb = _features.Has(Feature.SrgbControl) ? _gl.IsEnabled(GL_FRAMEBUFFER_SRGB) : _features.IsES,
            RasterizerDiscard = _features.Has(Feature.RasterizerDiscard) && _gl.IsEnabled(GL_RASTERIZER_DISCARD),
            ConditionFailed = needsCondition && context.Condition.Fails,
        };
        for (int i = 0; i < framebuffer.DrawBuffers.Length; i++)
            controls.ColorMasks[i] = _gl.ColorMask(i, _features);
        if (buffers.HasFlag(BufferMask.Stencil))
        {
            QuadState.SelectFrontStencilFace(context);
            controls.StencilMask = context.StencilMasks.Read(GL_STENCIL_WRITEMASK);
        }
        return controls;
    }

    private ClearColor Color()
    {
        bool isUnitRange = true, isInteger = false;
        foreach (GLenum drawBuffer in framebuffer.DrawBuffers)
        {
            foreach (BufferSlot slot in BufferSet.NamedBy(drawBuffer))
            {
                isUnitRange &= framebuffer[slot]?.Format.Layout.Type is null or ChannelType.UnsignedNormalized;
                isInteger |= framebuffer[slot]?.Format.IsInteger == true;
            }
        }
        Texel bits = QueryColor(unclamped: !isUnitRange);
        float* color = (float*)&bits;
        if (isInteger && _integerColor is { } noted && noted.AsQueried == bits)
            return noted.Color;
        return ClearColor.Of(color[0], color[1], color[2], color[3]);
    }

    /// <summary>While fragment colours are clamped, so is the answer (section 22.1).</summary>
    private Texel QueryColor(bool unclamped)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        if (unclamped && _features.Has(Feature.ColorClamping))
            context.Changes.Unclamp(GL_CLAMP_FRAGMENT_COLOR);
        Texel bits = default;
        _gl.glGetFloatv(GL_COLOR_CLEAR_VALUE, (float*)&bits);
        return bits;
    }
}
