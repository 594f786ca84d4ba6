using System.Text.RegularExpressions;
using OpenGlClearIcd.Tests.Cli;
using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Packages;

/// <summary>What someone who downloads a package does with it.</summary>
[FullRun]
internal static partial class PackageTests
{
    private static string Top => Package.For("linux-x64");

    [TestCase("linux-x64", "bin driver icd layer")]
    [TestCase("linux-arm64", "bin driver icd layer")]
    [TestCase("win-x64", "bin driver layer")]
    public static void HasOneTopFolderWithItsParts(string runtime, string parts)
    {
        string top = Package.For(runtime);
        Assert.That(Directory.GetFileSystemEntries(Path.GetDirectoryName(top)!), Is.EqualTo([top]));
        Assert.That(Directory.GetDirectories(top).Select(Path.GetFileName), Is.EquivalentTo($"{parts} docs lib samples".Split(' ')));
        Assert.That(File.ReadAllText($"{top}/LICENSE"), Is.EqualTo(File.ReadAllText(Repository.PathOf("LICENSE"))));
        Assert.That(File.ReadAllText($"{top}/THIRD-PARTY-NOTICES"), Does.Contain(".NET"));
    }

    [Test]
    public static void RunsASampleByTheCommand([Values("--driver", "--icd", "--layer")] string option) => AssertPaints(
        option == "--layer" ? FaultyDriver.Broken : GLStack.WithoutMesa, $"{Top}/bin/clearicd", "run", option, "--", Clearicd.Sample);

    [Test]
    public static void BuildsASampleByPkgConfig()
    {
        string program = $"{Scratch.NewFolder()}/headless";
        GLStack shell = GLStack.Mesa.With("PKG_CONFIG_PATH", $"{Top}/lib/pkgconfig");
        Assert.That(shell.Run("pkg-config", "--modversion", "clearicd").Lines(), Is.EqualTo([Product.Version]));
        const string Compile = """eval cc '"$0"' -o '"$1"' "$(pkg-config --cflags --libs clearicd)" """;
        shell.Run("sh", "-c", Compile, $"{Top}/samples/headless.c", program).AssertSuccess();
        AssertPaints(GLStack.WithoutMesa, program);
    }

    [Test]
    public static void BuildsASampleByFindPackage()
    {
        (Outcome outcome, string folder) = Package.BuildWithCMake("linux-x64", $"{Top}/samples/headless.c", "-DWANTED=0.1");
        Assert.That(outcome.Lines(), Has.Member(Product.Version));
        AssertPaints(GLStack.WithoutMesa, $"{folder}/program");
    }

    [Test]
    public static void FindPackageRefusesANewerVersion() => Assert.That(
        Package.BuildWithCMake("linux-x64", $"{Top}/samples/headless.c", "-DWANTED=99").Outcome.Errors,
        Does.Contain($"version: {Product.Version}"));

    [Test]
    public static void NeedsOnlyTheGlibcThatTheManualNames([Values("linux-x64", "linux-arm64")] string runtime)
    {
        string top = Package.For(runtime);
        string[] binaries = [.. Directory.GetFiles(top, "*.so*", SearchOption.AllDirectories), $"{top}/bin/clearicd"];
        string needs = Shell.Run(["readelf", "--wide", "--dynamic", "--version-info", .. binaries]).AssertSuccess().Output;
        Version newest = SymbolVersion().Matches(needs).Max(match => Version.Parse(match.Groups[1].Value))!;
        Assert.That(File.ReadAllText(Repository.PathOf("docs/packages.md")), Does.Match($@"-{runtime}\.tar\.gz` .* glibc {newest} "));
        Assert.That(NeededLibrary().Matches(needs).Select(match => match.Groups[1].Value),
            Is.Not.Empty.And.All.Match(@"^(libc|libm|ld-linux.*)\.so"));
    }

    /// <summary>An empty environment hides .NET but for its standard place, so the loader's trace must show none of it too.</summary>
    private static void AssertPaints(GLStack stack, params string[] command)
    {
        string picture = $"{Scratch.NewFolder()}/picture.png";
        IEnumerable<string> variables = stack.With("LD_DEBUG", "files").With("TMPDIR", Scratch.NewFolder()).With("PATH", "/nonexistent")
            .With("DOTNET_ROOT", "/nonexistent").Variables.Select(variable => $"{variable.Key}={variable.Value}");
        Outcome outcome = Shell.Run(["env", "--ignore-environment", .. variables, .. command, picture]).AssertSuccess();
        Assert.That(outcome.Errors, Does.Contain("file=libc.so.6").And.Not.Match("hostfxr|coreclr|libSystem\\.|clearicd: "));
        Assert.That(outcome.Errors, Does.Not.Contain(Repository.PathOf("artifacts")));
        Picture.AssertIsScene(picture);
    }

    [GeneratedRegex(@"GLIBC_(\d+(\.\d+)+)")]
    private static partial Regex SymbolVersion();

    [GeneratedRegex(@"\(NEEDED\).*\[(.*)\]")]
    private static partial Regex NeededLibrary();
}
