using System.Text.Json;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>What `clearicd check --json` prints.</summary>
internal sealed record CheckReport(
    string Result, int Passed, int Failed, int Skipped,
    CheckReport.Reason[] Causes, CheckReport.Context[] Contexts, CheckReport.Finding[] Faults, CheckReport.Skip[] Skips)
{
    /// <summary>The one fault that plain check finds in llvmpipe 22.3, and so in every driver that is made from it.</summary>
    public const string MesasOwn = "color clears of an sRGB image after GL_FRAMEBUFFER_SRGB is switched, in a new context";

    public static CheckReport Of(GLStack stack, int exitCode, params string[] options)
    {
        Outcome outcome = stack.Run([Clearicd.Program, "check", "--json", .. options]);
        Assert.That(outcome.ExitCode, Is.EqualTo(exitCode), outcome.ToString());
        return JsonSerializer.Deserialize<CheckReport>(outcome.Output, JsonSerializerOptions.Web)!;
    }

    public sealed record Reason(string Cause, bool? Repaired, string? Replaces, string? Expected, string[] Calls);

    public sealed record Context(string? Renderer, string? Unavailable);

    public sealed record Finding(string Context, string Group, string Command, string Message, string? Expected, string[] Calls);

    public sealed record Skip(string Reason, string[] Cases);
}

/// <summary>Keeps checks out of the user's cache, and short.</summary>
internal static class CheckStacks
{
    private static readonly string Shaders = Scratch.NewFolder("shaders");

    /// <summary>With no profile yet. Mesa's compiled shaders are kept for the whole run.</summary>
    public static GLStack WithNewCache(this GLStack stack) =>
        stack.With("XDG_CACHE_HOME", Scratch.NewFolder("cache")).With("MESA_SHADER_CACHE_DIR", Shaders);

    /// <summary>Leaves a check one context that is worth the name.</summary>
    public static GLStack Briefly(this GLStack stack) =>
        stack.WithNewCache().With("DISPLAY", "").With("MESA_GLES_VERSION_OVERRIDE", "2.0").With("LP_NUM_THREADS", "0");

    public static string ProfileFolder(this GLStack stack) => $"{stack.Variables["XDG_CACHE_HOME"]}/clearicd";
}
