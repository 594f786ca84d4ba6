namespace OpenGlClearIcd.Layer;

/// <summary>glClear, glClearBuffer* and glClearNamedFramebuffer* over the real driver.</summary>
internal sealed class FramebufferClears : IClears<FramebufferCall>
{
    private const uint CoverageBufferBit = 0x8000;

    private readonly LayerContext _context;
    private readonly RealFramebuffer _framebuffer;
    private readonly FramebufferWriter _writer;
    private readonly ClearPlan _plan = new();
    private ClearControls _controls;

    public FramebufferClears(LayerContext context)
    {
        (_context, _framebuffer) = (context, new(context));
        _writer = new(context, _framebuffer);
        State = new(context, _framebuffer);
    }

    public ClearState State { get; }

    public bool IsSupplied => false;

    public bool BypassesLists => false;

    public bool IsNative(in FramebufferCall call) => call.Command == GLCommand.glClear
        || (call.Framebuffer is null ? _context.Features.Has(Feature.ClearBuffer) : _context.Features.Has(Feature.DirectStateAccess));

    public void Plan(in FramebufferCall call)
    {
        Features features = _context.Features;
        if (!features.Has(Feature.Shaders))
            throw new LayerLimitException("the context is older than OpenGL 2.0 or OpenGL ES 2.0");
        if (features.Has(Feature.CoverageBuffer) && ((uint)call.Mask & CoverageBufferBit) != 0)
            throw new LayerLimitException("only a clear reaches the coverage buffer of NV_coverage_sample");
        _context.State.SetAside(Work.Clear);
        if (call.Framebuffer is { } name)
        {
            if (name != 0 && (name == _context.Strip.Name || _context.GL.glIsFramebuffer(name) == 0))
                throw GLException.InvalidOperation($"{name} is not the name of a framebuffer object");
            _context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, name);
        }

        bool isExamined = Settings.Explain || _context.Layer.Mode == LayerMode.Verify;
        _framebuffer.Refresh(needsSizes: isExamined);
        ClearRequest request = call.Command == GLCommand.glClear
            ? ClearRequest.Clear(call.Mask, State.Values(call.Mask), features.Api)
            : call.Request(features.MaxDrawBuffers);
        _controls = State.Controls(request.Buffers, needsCondition: isExamined);
        FramebufferClear.Plan(request, _controls, _framebuffer, _plan);
        foreach (string message in Settings.Explain ? ClearExplainer.Explain(call.Command, _plan, _framebuffer) : [])
            Log.Write(message);
    }

    public void Write() => _writer.Write(_plan.Fills);

    public IEnumerable<Subject> Subjects()
    {
        if (ClearRegions.AreInUse(_context) || (_controls.Scissor is not null && _framebuffer.IsMirrored))
            throw new LayerLimitException("an extension moves or narrows the cleared region");
        foreach (BufferFill fill in _plan.Fills)
        {
            if (_framebuffer[fill.Slot] is { IsFormatUnknown: true })
                throw new LayerLimitException("the driver does not tell the format of an attachment");
        }
        return FramebufferSubjects.Of(_context, _framebuffer, _context.IsSelecting ? [] : _plan.Fills);
    }

    public string DescribeState()
    {
        string scissor = _controls.Scissor is { } box ? $"{box.X},{box.Y} {box.Width}x{box.Height}" : "off", drawBuffers = "";
        for (int i = 0; i < _framebuffer.DrawBuffers.Length; i++)
            drawBuffers += $"{_framebuffer.DrawBuffers[i].Name()} mask {Subject.Letters(_controls.ColorMasks[i])}, ";
        return $"framebuffer {_framebuffer.Name}, scissor {scissor}, {drawBuffers}depth mask {OnOff(_controls.DepthMask)}, " +
            $"stencil mask 0x{_controls.StencilMask & 0xFFFF:X}, GL_FRAMEBUFFER_SRGB {OnOff(_controls.FramebufferSrgb)}" +
            (_controls.RasterizerDiscard ? ", GL_RASTERIZER_DISCARD on" : "") + (_controls.ConditionFailed ? ", condition failed" : "");

        static string OnOff(bool on) => on ? "on" : "off";
    }
}
