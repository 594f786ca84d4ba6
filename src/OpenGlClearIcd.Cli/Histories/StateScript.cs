using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>Sets state as a careful program does: only where it changes. So a clear that spoils some state shows in what follows.</summary>
internal sealed class StateScript(Case calls)
{
    /// <summary>The initial state, where it has to be put back.</summary>
    private static readonly Dictionary<GLCommand, Call> Initial = ((Call[])
    [
        new(glColorMask, true, true, true, true), new(glDepthMask, true), new(glStencilMask, -1), new(glUseProgram, 0),
        new(glDepthFunc, GL_LESS), new(glStencilFunc, GL_ALWAYS, 0, -1), new(glStencilOp, GL_KEEP, GL_KEEP, GL_KEEP),
        new(glBlendFunc, GL_ONE, GL_ZERO), new(glViewport, 0, 0, Objects.Width, Objects.Height), new(glCullFace, GL_BACK),
        new(glDepthRange, 0.0, 1.0), new(glDepthRangef, 0f, 1f), new(glPolygonMode, GL_FRONT_AND_BACK, GL_FILL), new(glLogicOp, GL_COPY),
        new(glPolygonOffset, 0f, 0f), new(glSampleCoverage, 1f, false), new(glSampleMaski, 0, -1), new(glAlphaFunc, GL_ALWAYS, 0f),
    ]).ToDictionary(call => call.Command);

    private readonly Dictionary<GLCommand, Call> _current = [];
    private readonly Dictionary<GLenum, bool> _switches = [];

    public void Set(GLCommand command, params Operand[] operands) => Set(new Call(command, operands));

    public void Set(Call call)
    {
        Call? initial = Initial.GetValueOrDefault(call.Command);
        if ((_current.GetValueOrDefault(call.Command) ?? initial)?.Operands.SequenceEqual(call.Operands) == true)
            return;
        if (initial is not null && !_current.ContainsKey(call.Command))
            calls.Undoing.Push(initial);
        calls.Calls.Add(_current[call.Command] = call);
    }

    public void Reset(GLCommand command) => Set(Initial[command]);

    public bool IsOn(GLenum capability) => _switches.TryGetValue(capability, out bool isOn) ? isOn
        : capability is GL_DITHER or GL_MULTISAMPLE || (capability == GL_FRAMEBUFFER_SRGB && calls.IsES);

    public void Switch(GLenum capability, bool on)
    {
        if (IsOn(capability) == on)
            return;
        if (!_switches.ContainsKey(capability))
            calls.Undo(on ? glDisable : glEnable, capability);
        _switches[capability] = on;
        calls.Do(on ? glEnable : glDisable, capability);
    }
}
