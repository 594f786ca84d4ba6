using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Runs cases on the current context. The layer's verifier judges each clear.</summary>
internal sealed unsafe class CaseRunner
{
    private readonly ClearLayer _layer;
    private readonly Features _features;
    private readonly List<Mismatch> _mismatches = [];

    public CaseRunner(IWindowSystem platform)
    {
        _layer = new(platform, LayerMode.Verify, _mismatches.Add);
        string version = _layer.GL.Text(GL_VERSION) ?? throw new NotSupportedException("the context does not tell its version");
        _features = new(new(platform), version);
        Driver = new(_features.Api, _layer.GL.Text(GL_VENDOR) ?? "", _layer.GL.Text(GL_RENDERER) ?? "", version);
    }

    public DriverIdentity Driver { get; }

    /// <param name="tell">Hears of each call before it is made, and of each wrong result.</param>
    /// <returns>Why some clear was not checked, or null.</returns>
    public string? Run(Case c, Action<Message> tell)
    {
        if (c.NeedsWindow && _layer.WindowSystem.WindowBounds is null)
            return "the driver has no pbuffer to stand for a window";
        uint* names = stackalloc uint[c.Variables.Count];
        string? limit = null;
        for (int i = 0; i < c.Calls.Count; i++)
        {
            tell(new() { Calling = i });
            (string? obstacle, bool goesOn) = Make(c.Calls[i], names);
            limit ??= obstacle;
            if (_mismatches is [var first, ..])
                tell(new() { Wrong = new($"{first}", first.Format?.ToString(), first.Expected, first.Actual) });
            _mismatches.Clear();
            if (!goesOn)
                break;
        }
        Undo(c, names);
        return limit;
    }

    private (string? Obstacle, bool GoesOn) Make(Call call, uint* names)
    {
        if (Requirements.Missing(call, _features) is { } feature)
            return ($"the driver lacks {feature}", false);
        if (_layer.WindowSystem.Resolve(call.Command) is not (not 0 and var function))
            return ($"the driver lacks {call.Command.Name()}", false);

        using Invocation invocation = new(call, names);
        (int checkedBefore, int skippedBefore) = (_layer.Findings.Checked, _layer.Findings.Skipped);
        if (invocation.TryClear(_layer.Clears))
        {
            _layer.Clears.glGetError(); // which the verifier has judged
            return (_layer.Findings.Skipped > skippedBefore ? _layer.Findings.LastSkipReason
                : _layer.Findings.Checked == checkedBefore ? "the driver does not answer queries" : null, true);
        }
        GLenum result = invocation.Make(function);
        if (_layer.GL.TakeError() is not GL_NO_ERROR and var error)
            return ($"the driver refuses {call.Command.Name()} with {error.Name()}", false);
        return call.Command == GLCommand.glCheckFramebufferStatus && result != GL_FRAMEBUFFER_COMPLETE
            ? ($"the driver does not render to it: {result.Name()}", false)
            : (null, true);
    }

    /// <summary>After a case that was cut short, this undoes what was never done, which is harmless.</summary>
    private void Undo(Case c, uint* names)
    {
        foreach (Call call in c.Undoing)
        {
            using Invocation invocation = new(call, names);
            if (_layer.WindowSystem.Resolve(call.Command) is not 0 and var function)
                invocation.Make(function);
        }
        _layer.GL.TakeError();
    }
}
