using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

internal sealed class ContextReport(string name)
{
    public string Name => name;

    public string? Vendor { get; set; }

    public string? Renderer { get; set; }

    public string? Version { get; set; }

    /// <summary>Why the context could not be had.</summary>
    public string? Unavailable { get; set; }

    public int Passed { get; set; }

    public int Failed { get; set; }

    public int Skipped { get; set; }
}

/// <summary>The cases of one group in which one command went wrong, with the details of the first.</summary>
internal sealed record Fault(
    string Context, string Group, string Command, string Message, string? Format, string? Expected, string? Actual,
    List<string> Calls, List<string> Cases);

internal sealed record Skip(string Context, string Reason, List<string> Cases);

/// <summary>All that a check has found. Its properties are the members of the JSON form, which docs/clearicd.md describes.</summary>
internal sealed class Report
{
    /// <summary>"pass", "fail", or "unchecked" if nothing could be tried.</summary>
    public string Result => Faults.Count > 0 ? "fail" : Passed > 0 ? "pass" : "unchecked";

    public int Passed => Contexts.Sum(context => context.Passed);

    public int Failed => Contexts.Sum(context => context.Failed);

    public int Skipped => Contexts.Sum(context => context.Skipped);

    public List<ContextReport> Contexts { get; } = [];

    public List<Fault> Faults { get; } = [];

    public List<Skip> Skips { get; } = [];

    public ContextReport AddContext(Route route)
    {
        Contexts.Add(new(route switch { Route.Egl => "EGL", Route.Glx => "GLX", _ => "EGL ES" }));
        return Contexts[^1];
    }

    public void AddFault(ContextReport context, string group, string command, string title, Symptom symptom, List<string> calls)
    {
        // A crash is not to hide behind a wrong value.
        Fault? fault = Faults.Find(other => (other.Context, other.Group, other.Command) == (context.Name, group, command)
            && other.Expected is null == symptom.Expected is null);
        if (fault is null)
            Faults.Add(new(context.Name, group, command, symptom.Words, symptom.Format, symptom.Expected, symptom.Actual, calls, [title]));
        else if (fault.Cases[^1] != title)
            fault.Cases.Add(title);
    }

    public void AddSkip(ContextReport context, Case c, string reason)
    {
        context.Skipped++;
        if (Skips.Find(other => other.Context == context.Name && other.Reason == reason) is not { } skip)
            Skips.Add(skip = new(context.Name, reason, []));
        skip.Cases.Add($"{c.Group}: {c.Title}");
    }
}
