using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Arm64;

/// <summary>The arm64 libraries under qemu-user. No other GL library for that processor is at hand, and no X library either.</summary>
[FullRun]
internal static class Arm64Tests
{
    private static string Folder => Repository.Artifact("linux-arm64/driver");

    private static IEnumerable<string> Routes => LayerPrograms.Names("routes");

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/rules" })]
    [TestCase("tests/c/performance/workers.c", "workers_are_few_however_many_are_allowed")]
    [TestCase("tests/c/guest/process.c", "rounding_stays_the_host_s")]
    [TestCase("tests/c/guest/process.c", "threads_end_with_their_contexts_current")]
    public static void Holds(string source, string name)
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

    /// <summary>The layer lies over our own driver here, which draws nothing, so only verify mode has work to show.</summary>
    [Test]
    public static void TheLayerCatchesEveryRoute([ValueSource(nameof(Routes))] string route, [Values] bool isPreloaded)
    {
        string layer = Repository.Artifact("linux-arm64/layer");
        string[] loading = isPreloaded ? [$"LD_PRELOAD={layer}/libclearicd-layer.so"] : [$"LD_LIBRARY_PATH={layer}:{Folder}"];
        Outcome outcome = Run("tests/c/layer/routes.c", route, ["CLEARICD_LAYER=verify", .. loading]).AssertSuccess();
        Assert.That(outcome.Messages, Is.EqualTo(["clearicd: verify: 1 clears checked, 0 wrong, 0 not fully checked"]));
    }

    private static Outcome Run(string source, string argument, params string[] variables)
    {
        string[] libraries = ["-L", Folder, .. source.Contains("osmesa") ? ["-lOSMesa"] : (string[])["-lEGL", "-lGL"], "-lm"];
        string program = CProgram.BuildWith("aarch64-linux-gnu-gcc", source, Path.GetFileNameWithoutExtension(source), libraries);
        IEnumerable<string> settings = variables.Prepend($"LD_LIBRARY_PATH={Folder}").SelectMany(variable => (string[])["-E", variable]);
        return Shell.Run(["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", .. settings, program, argument]);
    }
}
