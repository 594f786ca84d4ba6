namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>The driver's libraries as files: their names, their symbols and their one state.</summary>
[FullRun]
internal static class LibraryTests
{
    private const string SystemFolder = "/usr/lib/x86_64-linux-gnu";

    [Test]
    public static void EachExportsWhatTheSystemsDoes(
        [Values("libGL.so.1", "libEGL.so.1", "libGLX.so.0", "libOpenGL.so.0", "libGLESv2.so.2", "libOSMesa.so.8")] string name)
    {
        string[] expected = Exports($"{SystemFolder}/{name}");
        Assert.That(expected, Is.Not.Empty);
        Assert.That(expected.Except(Exports($"{Loadings.DriverFolder}/{name}")), Is.Empty);
    }

    [Test]
    public static void EachGetProcAddressResolvesEveryExport()
    {
        string resolver = CProgram.Build("tests/c/toolkits/resolver.c", "-L", Loadings.DriverFolder, "-lEGL", "-lGLX", "-lOSMesa");
        Assert.That(GLStack.Driver.Run([resolver, .. Exports($"{Loadings.DriverFolder}/libGL.so.1")]).Lines(), Is.Empty);
    }

    [Test]
    public static void AnySubsetLinks([Values("-lGL", "-lEGL -lGLESv2", "-lOpenGL -lEGL")] string libraries)
    {
        string program = CProgram.Build("samples/headless.c", ["-L", Loadings.DriverFolder, .. libraries.Split(' ')]);
        Assert.That(GLStack.Driver.Run(program).AssertSuccess().Output, Does.StartWith(Loadings.Renderer));
    }

    [TestCase("libGLESv2.so.2 libOpenGL.so.0 libGL.so.1")]
    [TestCase("libGL.so libOSMesa.so.8")]
    [TestCase("libGLX.so.0")]
    public static void OpenedByPathTheyShareOneStateAndLeaveXAlone(string names)
    {
        string[] libraries = names.Split(' ');
        string loader = CProgram.Build("tests/c/toolkits/loader.c");
        Outcome outcome = GLStack.WithoutMesa.WithDisplay().Run([loader, Loadings.DriverFolder, .. libraries]);
        Assert.That(outcome.Lines(), Is.EqualTo([.. libraries.Select(_ => Loadings.Renderer), "without libX11"]));
    }

    [Test]
    public static void TheIcdWorksFromAnyFolderByOneVariable()
    {
        string folder = Scratch.NewFolder("moved icd");
        foreach (string file in Directory.GetFiles(Repository.Artifact("linux-x64/icd")))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        GLStack stack = GLStack.WithoutMesa.With("__EGL_VENDOR_LIBRARY_FILENAMES", $"{folder}/clearicd.json");
        Outcome outcome = stack.Run(CProgram.Build("samples/headless.c", "-lEGL", "-lGL"));
        Assert.That(outcome.AssertSuccess().Output, Does.StartWith(Loadings.Renderer));
    }

    [Test]
    public static void TheIcdDoesNotPoseAsLibGL()
    {
        string library = Repository.Artifact("linux-x64/icd/libGLX_clearicd.so.0");
        Assert.That(Shell.Run(["readelf", "--dynamic", library]).Output, Does.Contain("soname: [libGLX_clearicd.so.0]"));
        Assert.That(Exports(library), Is.Empty);
    }

    private static string[] Exports(string library) =>
        [.. Elf.Exports(library).Select(symbol => symbol.Split('@')[0]).Where(symbol => symbol[0] != '_')];
}
