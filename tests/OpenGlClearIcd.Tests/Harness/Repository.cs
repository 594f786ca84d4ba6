using System.Reflection;

[assembly: Parallelizable(ParallelScope.Children)]

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>Where the tests find sources and build products.</summary>
internal static class Repository
{
    public static string Root { get; } =
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == "RepositoryRoot").Value!;

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A file or folder under artifacts/. A missing one fails the test, since the system's library would answer instead.</summary>
    public static string Artifact(string relative)
    {
        string path = PathOf($"artifacts/{relative}");
        return Path.Exists(path) ? path : throw new FileNotFoundException($"{relative} is not built; run ./build.sh test", path);
    }

    /// <summary>The lines of a list, without blanks and comments.</summary>
    public static IEnumerable<string> List(string relative) =>
        File.ReadLines(PathOf(relative)).Where(line => line.Length > 0 && line[0] != '#');
}
