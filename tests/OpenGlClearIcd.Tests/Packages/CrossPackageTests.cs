using System.Diagnostics;
using OpenGlClearIcd.Tests.Windowing;
using OpenGlClearIcd.Tests.Windows;

namespace OpenGlClearIcd.Tests.Packages;

/// <summary>The packages for other systems, under qemu-user and Wine.</summary>
[FullRun]
internal static class CrossPackageTests
{
    private static string[] Arm64Command(params string[] arguments) =>
    [
        "qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", "-E", $"LD_LIBRARY_PATH={Package.For("linux-arm64")}/driver",
        $"{Package.For("linux-arm64")}/bin/clearicd", .. arguments,
    ];

    [Test]
    public static void TheArm64CommandFindsItsLibraries() => Assert.That(
        Shell.Run(Arm64Command("env", "--icd", "--plain")).Lines(),
        Has.Member($"__EGL_VENDOR_LIBRARY_FILENAMES={Package.For("linux-arm64")}/icd/clearicd.json"));

    /// <summary>An emulated program cannot start another, so the test is the worker's parent.</summary>
    [Test]
    public static void TheArm64WorkerPassesTheArm64Driver()
    {
        const int Cases = 600;
        const string Trial = """{"source":0,"breadth":1,"number":%g}""";
        string script = $"seq --format '{Trial}' 0 {Cases - 1} | \"$@\"";
        string[] answers = Shell.Run(["sh", "-c", script, "sh", .. Arm64Command("check-worker", "Egl")]).Lines();
        Assert.That(answers[0], Does.Contain(Loadings.Renderer));
        Assert.That(answers[1..].Where(line => !line.Contains("calling")).ToList(), Has.Count.EqualTo(Cases).And.All.EndWith("{}"));
    }

    [Test]
    public static void FindPackagePutsTheWindowsDriverBesideAProgram()
    {
        string[] mingw = ["-DCMAKE_SYSTEM_NAME=Windows", "-DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc"];
        string[] options = [.. mingw, $"-DCMAKE_C_FLAGS=-I\"{Repository.PathOf("tests/c")}\""];
        (Outcome built, string folder) = Package.BuildWithCMake("win-x64", Repository.PathOf("tests/c/rules/clear.c"), options);
        built.AssertSuccess();

        // The case fails unless GL_RENDERER is ours.
        using Process program = GLStack.WithoutMesa.StartInWine($"{folder}/program.exe", "each_bit_clears_only_its_buffer");
        Shell.Finish(program).AssertSuccess();
    }

    [Test]
    public static void TheWindowsCommandFindsItsDlls()
    {
        string program = Wine.Build("tests/c/windows/fixtures/tenant.c", Dll.None);
        Outcome outcome = GLStack.Mesa.RunInWine($"{Package.For("win-x64")}/bin/clearicd.exe", "verify", program, "clears");
        Assert.That(outcome.AssertSuccess().Errors, Does.Contain("1 clears checked"));
    }

    [Test]
    public static void PkgConfigNamesTheWindowsDlls([Values(Dll.Driver, Dll.Layer)] Dll dll)
    {
        string path = GLStack.Mesa.With("PKG_CONFIG_PATH", $"{Package.For("win-x64")}/lib/pkgconfig")
            .Run("pkg-config", $"--variable={dll}".ToLowerInvariant(), "clearicd").Lines()[0].Replace(@"\ ", " ");
        Assert.That(File.ReadAllBytes(path).AsSpan().SequenceEqual(File.ReadAllBytes(Wine.PathOf(dll))));
    }
}
