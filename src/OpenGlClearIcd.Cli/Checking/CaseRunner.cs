using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Runs single cases. The layer's verifier judges each clear.</summary>
internal sealed class CaseRunner
{
    private readonly ClearLayer _verifier;
    private readonly Caller _caller;
    private readonly List<Mismatch> _mismatches = [];

    public CaseRunner(IWindowSystem platform)
    {
        _verifier = new(platform, LayerMode.Verify, _mismatches.Add);
        _caller = new(_verifier);
    }

    /// <param name="tell">Hears of each call before it is made, and of each wrong result.</param>
    /// <returns>Why some clear was not checked, or null.</returns>
    public string? Run(Case c, Action<Message> tell)
    {
        if (c.NeedsWindow && _verifier.WindowSystem.WindowBounds is null)
            return "the driver has no pbuffer to stand for a window";
        string? limit = null;
        string? obstacle = _caller.Run(c, (index, invocation) =>
        {
            IClearCall? clear = invocation.AsClear();
            tell(new() { Calling = new(index, invocation.Command, clear is null ? null : _caller.Context.Facts.Of(clear.Shape)) });
            if (clear is null)
                return false;
            string? unseen = Verify(clear);
            limit ??= unseen;
            if (_mismatches is [var first, ..])
                tell(new() { Wrong = new($"{first}", first.Format?.ToString(), first.Expected, first.Actual) });
            _mismatches.Clear();
            return true;
        });
        return limit ?? obstacle;
    }

    private string? Verify(IClearCall clear)
    {
        Findings findings = _verifier.Findings;
        (int checkedBefore, int skippedBefore) = (findings.Checked, findings.Skipped);
        _caller.Dispatch(clear);
        _verifier.Clears.glGetError(); // which the verifier has judged
        return findings.Skipped > skippedBefore ? findings.LastSkipReason
            : findings.Checked == checkedBefore ? "the driver does not answer queries" : null;
    }
}
