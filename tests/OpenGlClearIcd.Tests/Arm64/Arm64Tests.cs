using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Arm64;

/// <summary>The arm64 driver under qemu-user. No other GL library for that processor is at hand, and no X library either.</summary>
internal static class Arm64Tests
{
    private static string Folder => Repository.Artifact("linux-arm64/driver");

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/rules" })]
    public static void TheRuleHolds(string source, string name)
    {
        Outcome outcome = Run(source, name);
        if (outcome.Errors.Contains("libX11.so.6: cannot open shared object file", StringComparison.Ordinal))
            Assert.Ignore("this framebuffer needs GLX, and so an arm64 libX11");
        Assert.That(outcome.AssertSuccess().Messages, Is.Empty);
    }

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/osmesa" })]
    public static void OSMesa(string source, string name) =>
        Assert.That(Run(source, name).AssertSuccess().Messages, Has.None.Contains("internal error"));

    [Test]
    public static void TheSamplesMakeTheScene([Values("headless", "osmesa")] string sample)
    {
        string picture = $"{Scratch.NewFolder()}/saved.png";
        Assert.That(Run($"samples/{sample}.c", picture).AssertSuccess().Output, Does.StartWith(Loadings.Renderer));
        Picture.AssertIsScene(picture);
    }

    private static Outcome Run(string source, string argument)
    {
        string[] libraries = ["-L", Folder, $"-Wl,-rpath,{Folder}", "-lOSMesa", "-lEGL", "-lGL", "-lm"];
        string program = CProgram.BuildWith("aarch64-linux-gnu-gcc", source, Path.GetFileNameWithoutExtension(source), libraries);
        return Shell.Run(["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", program, argument]);
    }
}
