using OpenGlClearIcd.Cli.Checking;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>The driver in either form, or the layer in one of its modes.</summary>
internal enum Stack
{
    Driver,
    Icd,
    Replace,
    Repair,
    Supply,
    Verify,
}

/// <summary>What a program is to run on, and the variables that bring it about.</summary>
/// <param name="Stack">Null for the layer in the mode that the environment has already.</param>
internal sealed record StackChoice(Stack? Stack, bool Explain = false, bool Strict = false, string? DumpFolder = null)
{
    /// <summary>Once SDL finds a GL it presents its software windows by drawing, which on the driver leaves them black.</summary>
    private const string SdlAcceleration = "SDL_FRAMEBUFFER_ACCELERATION";

    /// <summary>Any further variables.</summary>
    public List<(string Name, string Value)> Extras { get; } = [];

    public bool IsLayer => Stack is not (Launching.Stack.Driver or Launching.Stack.Icd);

    /// <summary>The value for CLEARICD_LAYER.</summary>
    private string Mode => Stack?.ToString().ToLowerInvariant() ?? Settings.Text(Settings.LayerVariable) ?? "replace";

    public List<(string Name, string Value)> Variables()
    {
        List<(string, string)> variables = ILauncher.Current.LoaderVariablesFor(Stack);
        if (!IsLayer && Settings.Text(SdlAcceleration) is null)
            variables.Add((SdlAcceleration, "0"));
        return [.. variables, .. OwnSettings(), .. Extras];
    }

    /// <summary>The variables that stand for the options.</summary>
    public List<(string Name, string Value)> OwnSettings()
    {
        List<(string, string)> variables = IsLayer ? [(Settings.LayerVariable, Mode)] : [];
        if (Explain)
            variables.Add((Settings.ExplainVariable, "1"));
        if (Strict)
            variables.Add((Settings.StrictVariable, "1"));
        if (DumpFolder is not null)
            variables.Add((Settings.DumpVariable, DumpFolder));
        return variables;
    }

    /// <summary>Fails if the stack is not installed. Comes before <see cref="Apply"/>, while children get the system's GL.</summary>
    public void Prepare()
    {
        Variables();
        if (IsLayer && Mode == "repair")
            Extras.Add((Settings.ProfilesVariable, ProbeCommand.Profiles()));
    }

    /// <summary>Makes every program that we start from now on run on this stack.</summary>
    public void Apply() => Variables().ForEach(variable => ILauncher.Current.SetVariable(variable.Name, variable.Value));
}
