using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>Runs Debian's unmodified piglit programs. The lists are in tests/piglit.</summary>
internal static partial class Piglit
{
    private const string Folder = "/usr/lib/x86_64-linux-gnu/piglit";

    public static IEnumerable<string> List(string name) => Repository.List($"tests/piglit/{name}.txt");

    public static Outcome Run(GLStack stack, string commandLine)
    {
        string[] words = commandLine.Split(' ');
        return stack.WithDisplay().With("PIGLIT_PLATFORM", "glx").With("PIGLIT_SOURCE_DIR", Folder)
            .Run([$"{Folder}/bin/{words[0]}", .. words[1..], "-auto"]);
    }

    /// <summary>"pass", "fail", "skip", "warn" or "crash".</summary>
    public static string Verdict(Outcome outcome) =>
        outcome.ExitCode < 128 && Result().Matches(outcome.Output) is [.., var last] ? last.Groups[1].Value : "crash";

    /// <summary>A skip is a failure.</summary>
    public static Outcome AssertPasses(GLStack stack, string commandLine)
    {
        Outcome outcome = Run(stack, commandLine);
        Assert.That(Verdict(outcome), Is.EqualTo("pass"), outcome.ToString());
        return outcome;
    }

    [GeneratedRegex("\"result\": \"(\\w+)\"")]
    private static partial Regex Result();
}
