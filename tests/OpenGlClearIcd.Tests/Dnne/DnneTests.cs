using OpenGlClearIcd.Tests.Cli;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Dnne;

/// <summary>The DNNE build is the same driver, on the installed runtime.</summary>
[FullRun]
internal static class DnneTests
{
    private static readonly string[] CaseFolders = ["tests/c/rules", "tests/c/windowing", "tests/c/osmesa"];

    private static string Folder => Repository.PathOf("artifacts/linux-x64/dnne");

    private static bool IsBuilt => File.Exists($"{Folder}/libGL.so.1");

    /// <summary>Without the build, one skipped case stands for them all.</summary>
    private static IEnumerable<TestCaseData> Cases => CaseFolders.SelectMany(CProgram.CasesIn).Take(IsBuilt ? int.MaxValue : 1);

    [SetUp]
    public static void RequireTheBuild()
    {
        if (!IsBuilt)
            Assert.Ignore("the DNNE package is not restored by default; run ./build.sh dnne [FOLDER] first");
    }

    [Test]
    public static void ExportsTheSameSymbols()
    {
        foreach (string library in Directory.GetFiles(Loadings.DriverFolder))
            Assert.That(Elf.Exports($"{Folder}/{Path.GetFileName(library)}"), Is.Not.Empty.And.EqualTo(Elf.Exports(library)), library);
    }

    [TestCaseSource(nameof(Cases))]
    public static void PassesTheCTests(string source, string name)
    {
        string program = CProgram.Build(source, "-Wl,--as-needed", "-lOSMesa", "-lGL", "-lEGL", "-lX11", "-lm");
        Outcome outcome = GLStack.WithoutMesa.With("LD_LIBRARY_PATH", Folder).WithDisplay().Run(program, name).AssertSuccess();
        Assert.That(outcome.Messages, source.Contains("rules") ? Is.Empty : Has.None.Contains("internal error"));
    }

    [Test]
    public static void RunsOnTheInstalledRuntimeByARelativePath()
    {
        string picture = $"{Scratch.NewFolder()}/picture.png";
        GLStack stack = GLStack.WithoutMesa.With("LD_LIBRARY_PATH", ".").With("LD_DEBUG", "files");
        Assert.That(Shell.Run([Clearicd.Sample, picture], stack.Variables, Folder).AssertSuccess().Errors, Does.Contain("libcoreclr.so"));
        Picture.AssertIsScene(picture);
        Assert.That($"{Folder}/OpenGlClearIcd.Clears.pdb", Does.Exist);
    }

    [Test]
    public static void ItsHeaderServesACProgram()
    {
        string program = CProgram.Build("tests/c/dnne/header.c", "-I", Folder, "-L", Folder, $"-Wl,-rpath,{Folder}", "-lGL");
        GLStack.WithoutMesa.Run(program, "clears_to_magenta").AssertSuccess();
    }
}
