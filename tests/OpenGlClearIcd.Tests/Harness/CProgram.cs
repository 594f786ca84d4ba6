using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>Compiles C sources, once per run, against the system's headers and libraries: as an unmodified program is.</summary>
internal static partial class CProgram
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Built = [];

    /// <param name="source">Relative to the repository's root.</param>
    public static string Build(string source, params string[] flags) =>
        BuildWith("cc", source, Path.GetFileNameWithoutExtension(source), flags);

    public static string BuildWith(string compiler, string source, string outputName, params string[] flags) =>
        Built.GetOrAdd(string.Join(' ', [compiler, source, outputName, .. flags]), _ => new(() =>
        {
            string output = Path.Combine(Scratch.NewFolder("c"), outputName);
            string[] common = ["-O1", "-g", "-Wall", "-Wextra", "-Werror", "-I", Repository.PathOf("tests/c")];
            Outcome compiled = Shell.Run([compiler, .. common, Repository.PathOf(source), "-o", output, .. flags]);
            return compiled.ExitCode == 0 ? output : throw new InvalidOperationException($"{source} does not compile: {compiled}");
        })).Value;

    /// <summary>A test (source, case name) for each CASE of each C file in the folder; see tests/c/check.h.</summary>
    public static IEnumerable<TestCaseData> CasesIn(string folder) =>
        from path in Directory.GetFiles(Repository.PathOf(folder), "*.c").Order()
        from match in Case().Matches(File.ReadAllText(path))
        let name = match.Groups[1].Value
        select new TestCaseData(Path.GetRelativePath(Repository.Root, path), name)
            .SetArgDisplayNames(Path.GetFileNameWithoutExtension(path), name);

    [GeneratedRegex(@"^CASE\((\w+)\)", RegexOptions.Multiline)]
    private static partial Regex Case();
}
