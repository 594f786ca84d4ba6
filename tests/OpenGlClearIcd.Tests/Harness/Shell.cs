using System.Diagnostics;

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>How a program ended. Death by signal n is exit code 128 + n.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>The lines that our libraries wrote.</summary>
    public string[] Messages => [.. Errors.Split('\n').Where(line => line.StartsWith("clearicd: ", StringComparison.Ordinal))];

    public Outcome AssertSuccess()
    {
        Assert.That(ExitCode, Is.Zero, ToString());
        return this;
    }

    /// <summary>The output of a program that must have succeeded.</summary>
    public string[] Lines() => AssertSuccess().Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public override string ToString() => $"exit code {ExitCode}\n{Output}\n{Errors}";
}

/// <summary>Runs programs.</summary>
internal static class Shell
{
    /// <summary>Only there to end a hang; no test measures time.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static Process Start(IEnumerable<string> command, IReadOnlyDictionary<string, string>? variables = null, string? folder = null)
    {
        ProcessStartInfo start = new(command.First(), command.Skip(1))
        {
            WorkingDirectory = folder ?? Scratch.NewFolder("cwd"),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string inherited in start.Environment.Keys.Where(name => name.StartsWith("CLEARICD_", StringComparison.Ordinal)).ToList())
            start.Environment.Remove(inherited);
        foreach ((string name, string value) in variables ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public static Outcome Run(IEnumerable<string> command, IReadOnlyDictionary<string, string>? variables = null, string? folder = null)
    {
        using Process process = Start(command, variables, folder);
        return Finish(process);
    }

    public static Outcome Finish(Process process)
    {
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{process.StartInfo.FileName} hung");
        }
        return new(process.ExitCode, output.Result, errors.Result);
    }
}
