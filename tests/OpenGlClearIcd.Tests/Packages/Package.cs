using System.Collections.Concurrent;
using System.IO.Compression;

namespace OpenGlClearIcd.Tests.Packages;

/// <summary>The packages, each unpacked once into a path with a space, outside the checkout.</summary>
internal static class Package
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Unpacked = [];

    /// <summary>The top folder.</summary>
    public static string For(string runtime) => Unpacked.GetOrAdd(runtime, _ => new(() =>
    {
        string name = $"{Product.Name}-{Product.Version}-{runtime}", folder = Scratch.NewFolder("my tools");
        if (runtime == "win-x64")
            ZipFile.ExtractToDirectory(Repository.Artifact($"packages/{name}.zip"), folder);
        else
            Shell.Run(["tar", "--extract", "--file", Repository.Artifact($"packages/{name}.tar.gz")], folder: folder).AssertSuccess();
        return Directory.GetFileSystemEntries(folder).Single(entry => Path.GetFileName(entry) == name);
    })).Value;

    /// <summary>Configures and builds tests/cmake against a package, in a new folder.</summary>
    public static (Outcome Outcome, string Folder) BuildWithCMake(string runtime, string source, params string[] options)
    {
        string folder = Scratch.NewFolder("cmake");
        string[] settings = [$"-DCMAKE_PREFIX_PATH={For(runtime)}", $"-DSOURCE={source}", .. options];
        Outcome configured = Shell.Run(["cmake", "-S", Repository.PathOf("tests/cmake"), "-B", folder, .. settings]);
        return (configured.ExitCode != 0 ? configured : Shell.Run(["cmake", "--build", folder]), folder);
    }
}
