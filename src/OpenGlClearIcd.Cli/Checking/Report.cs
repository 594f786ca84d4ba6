using System.Text.Json.Serialization;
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

/// <summary>The failures that have one cause, with the details of the plainest.</summary>
/// <param name="Repaired">Null if repair was not tried.</param>
/// <param name="Replaces">The clears that repair replaces because of it.</param>
internal sealed record CauseReport(
    string Cause, string? Renderer, List<string> Contexts, int Cases, bool? Repaired, string? Replaces,
    string Example, string Message, string? Expected, string? Actual, List<string> Calls)
{
    /// <summary>The calls without those that only make objects.</summary>
    [JsonIgnore]
    public List<string> Gist { get; init; } = [];
}

internal sealed record Skip(string Context, string Reason, List<string> Cases);

/// <summary>All that a check has found. Its properties are the members of the JSON form, which docs/check.md describes.</summary>
internal sealed class Report
{
    /// <summary>"pass", "fail", or "unchecked" if nothing could be tried.</summary>
    public string Result => Faults.Count > 0 ? "fail" : Passed > 0 ? "pass" : "unchecked";

    public int Passed => Contexts.Sum(context => context.Passed);

    public int Failed => Contexts.Sum(context => context.Failed);

    public int Skipped => Contexts.Sum(context => context.Skipped);

    public List<CauseReport> Causes { get; } = [];

    public List<ContextReport> Contexts { get; } = [];

    public List<Fault> Faults { get; } = [];

    public List<Skip> Skips { get; } = [];

    public ContextReport AddContext(Session session)
    {
        ContextReport context = new(session.Route switch
        {
            Route.Egl => "EGL",
            Route.Glx => "GLX",
            Route.EglES => "EGL ES",
            Route.WglCore => "WGL core",
            Route.Wgl => "WGL",
            _ => "WGL ES",
        });
        (context.Vendor, context.Renderer, context.Version) = (session.Driver?.Vendor, session.Driver?.Renderer, session.Driver?.Version);
        context.Unavailable = session.Unavailable;
        Contexts.Add(context);
        if (session.HasDiedAtOnce)
        {
            string words = $"{session.Unavailable} while making a context";
            Faults.Add(new(context.Name, "context", "", words, null, null, null, [], ["a new context"]));
            Causes.Add(new($"{words} on {context.Name}", null, [context.Name], 1, false, null, "a new context", words, null, null, []));
        }
        return context;
    }

    public void AddFault(Failure failure)
    {
        (string context, string command, Symptom symptom) = (failure.Sweep.Context.Name, failure.Call.Command.Name(), failure.Symptom);
        (string group, string title) = failure.Sweep.Repertoire.NameOf(failure.Trial);

        // A crash is not to hide behind a wrong value.
        Fault? fault = Faults.Find(other => (other.Context, other.Group, other.Command) == (context, group, command)
            && other.Expected is null == symptom.Expected is null);
        if (fault is null)
        {
            (Case c, int lastCall) = failure.Calls;
            List<string> calls = c.AsC(lastCall);
            Faults.Add(new(context, group, command, symptom.Words, symptom.Format, symptom.Expected, symptom.Actual, calls, [title]));
        }
        else if (fault.Cases[^1] != title)
            fault.Cases.Add(title);
    }

    public void AddSkip(ContextReport context, string title, string reason)
    {
        context.Skipped++;
        if (Skips.Find(other => other.Context == context.Name && other.Reason == reason) is not { } skip)
            Skips.Add(skip = new(context.Name, reason, []));
        skip.Cases.Add(title);
    }
}
