using System.Numerics;

namespace OpenGlClearIcd.Clears;

/// <summary>The rules of section 17.4.3: from a request and the state that governs it, to fills.</summary>
public readonly ref struct FramebufferClear
{
    private readonly ref readonly ClearRequest _request;
    private readonly ref readonly ClearControls _controls;
    private readonly IClearFramebuffer _framebuffer;
    private readonly ClearPlan _plan;
    private readonly Rect _bounds, _area;

    private FramebufferClear(in ClearRequest request, in ClearControls controls, IClearFramebuffer framebuffer, ClearPlan plan)
    {
        _request = ref request;
        _controls = ref controls;
        _framebuffer = framebuffer;
        _plan = plan;
        _bounds = framebuffer.Bounds;
        _area = controls.Scissor is { } scissor ? _bounds.Intersect(scissor) : _bounds;
    }

    /// <summary>Replaces the contents of <paramref name="plan"/>, or throws the GL error.</summary>
    public static void Plan(in ClearRequest request, in ClearControls controls, IClearFramebuffer framebuffer, ClearPlan plan)
    {
        plan.Reset();
        if (framebuffer.Status != GL_FRAMEBUFFER_COMPLETE)
            throw new IncompleteFramebufferException(framebuffer); // section 9.4.4; it holds under rasterizer discard too
        if (request.DrawBuffer is not null && framebuffer.Describe(BufferSlot.FrontLeft)?.Format.BaseFormat == GL_COLOR_INDEX)
            throw GLException.InvalidOperation("glClearBuffer cannot clear a colour-index buffer");
        if (request.Buffers != BufferMask.None)
            new FramebufferClear(request, controls, framebuffer, plan).PlanBuffers();
    }

    private void PlanBuffers()
    {
        if (_controls.RasterizerDiscard)
            _plan.Note(ClearCauses.RasterizerDiscard); // section 14.1
        if (_controls.ConditionFailed)
            _plan.Note(ClearCauses.ConditionFailed);
        if (_area.IsEmpty && !_bounds.IsEmpty)
            _plan.Note(ClearCauses.ScissorMisses);
        if (_plan.Causes != ClearCauses.None || _area.IsEmpty)
            return;

        if (_request.Buffers.HasFlag(BufferMask.Color))
            _plan.Note(PlanColor());
        if (_request.Buffers.HasFlag(BufferMask.Depth))
            _plan.Note(PlanDepth());
        if (_request.Buffers.HasFlag(BufferMask.Stencil))
            _plan.Note(PlanStencil());
        if (_request.Buffers.HasFlag(BufferMask.Accum))
            _plan.Note(PlanAccum());
    }

    /// <summary>Leaving out some draw buffers is normal, so there is a cause only if none is written.</summary>
    private ClearCauses PlanColor()
    {
        ClearCauses causes = ClearCauses.None;
        ReadOnlySpan<GLenum> drawBuffers = _framebuffer.DrawBuffers;
        int end = Math.Min(_request.DrawBuffer + 1 ?? ColorMasks.Capacity, drawBuffers.Length);
        for (int index = _request.DrawBuffer ?? 0; index < end; index++)
        {
            foreach (BufferSlot slot in BufferSet.NamedBy(drawBuffers[index]))
                causes |= _framebuffer.Describe(slot) is { } shape ? PlanColorBuffer(slot, index, shape) : ClearCauses.NoColorBuffer;
        }
        if (!_plan.Fills.IsEmpty)
            return causes & ClearCauses.WrongColorType;
        return causes switch
        {
            ClearCauses.None => ClearCauses.DrawBufferNone,
            ClearCauses.NoColorBuffer => causes,
            _ => causes & ~ClearCauses.NoColorBuffer,
        };
    }

    private ClearCauses PlanColorBuffer(BufferSlot slot, int drawBuffer, BufferShape shape)
    {
        TexelLayout layout = shape.Format.Layout;
        if (layout.Channels == Channels.Index)
        {
            TexelValue index = TexelValue.Of(Channel.Index, _request.Values.Index);
            return Add(slot, shape, index, layout[Channel.Index].Place(_controls.IndexMask), drawBuffer) ? default : ClearCauses.IndexMask;
        }

        ColorType type = ClearColor.TypeFor(shape.Format);
        bool isUndefined = type != _request.Values.Color.Type;
        TexelValue value = _request.Values.Color.As(type);
        if (shape.Format.IsSrgb && _controls.FramebufferSrgb)
            value.EncodeSrgb();
        if (!Add(slot, shape, value, layout.Mask(_controls.ColorMasks[drawBuffer]), drawBuffer, isUndefined))
            return ClearCauses.ColorMask;
        return isUndefined ? ClearCauses.WrongColorType : default;
    }

    private ClearCauses PlanDepth()
    {
        if (_framebuffer.Describe(BufferSlot.Depth) is not { } shape)
            return ClearCauses.NoDepthBuffer;
        Texel written = _controls.DepthMask ? shape.Format.Layout[Channel.Depth].Mask : default;
        return Add(BufferSlot.Depth, shape, TexelValue.Of(Channel.Depth, _request.Values.Depth), written) ? default : ClearCauses.DepthMask;
    }

    private ClearCauses PlanStencil()
    {
        if (_framebuffer.Describe(BufferSlot.Stencil) is not { } shape)
            return ClearCauses.NoStencilBuffer;
        Field field = shape.Format.Layout[Channel.Stencil];
        TexelValue value = TexelValue.Of(Channel.Stencil, (uint)_request.Values.Stencil & field.Ones);
        return Add(BufferSlot.Stencil, shape, value, field.Place(_controls.StencilMask)) ? default : ClearCauses.StencilMask;
    }

    /// <summary>No write mask applies to the accumulation buffer.</summary>
    private ClearCauses PlanAccum()
    {
        if (_framebuffer.Describe(BufferSlot.Accum) is not { } shape)
            return ClearCauses.NoAccumBuffer;
        Vector4 value = _request.Values.Accum;
        Add(BufferSlot.Accum, shape, new(value.X, value.Y, value.Z, value.W), Texel.AllOnes);
        return default;
    }

    /// <summary>False if the write mask leaves nothing to write.</summary>
    private bool Add(BufferSlot slot, BufferShape shape, in TexelValue value, Texel written, int drawBuffer = 0, bool isUndefined = false)
    {
        if (written.IsZero)
            return false;
        Rect whole = new(shape.Width, shape.Height);
        if (_area != (_controls.Scissor is { } scissor ? whole.Intersect(scissor) : whole))
            _plan.Note(ClearCauses.UnequalAttachments);
        Fill fill = new(new(_area, 0, shape.Layers), shape.Format.Layout.Write(value, written));
        _plan.Add(new(slot, drawBuffer, shape.Format, fill, value, isUndefined));
        return true;
    }
}
