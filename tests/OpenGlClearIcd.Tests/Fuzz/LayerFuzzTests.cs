using System.Text.RegularExpressions;
using OpenGlClearIcd.Tests.Layer;

namespace OpenGlClearIcd.Tests.Fuzz;

/// <summary>Short runs of the layer's fuzzer. `./build.sh fuzz-layer` makes long ones.</summary>
internal static partial class LayerFuzzTests
{
    private static string Fuzzer => CProgram.Build("tests/c/fuzz/layer/main.c", "-lepoxy", "-lX11", "-lm");

    [Test]
    public static void OnTheBrokenDriver() => AssertClean(FaultyDriver.Broken, "run", "800", "0");

    [FullRun]
    [TestCase("llvmpipe", "100")]
    [TestCase("softpipe", "0")]
    [TestCase("zink", "0")]
    public static void OnMesa(string driver, string firstEpisode) =>
        AssertClean(GLStack.Mesa.With("GALLIUM_DRIVER", driver).With("LIBGL_ALWAYS_SOFTWARE", "1"), "run", "2000", firstEpisode);

    [Test, FullRun]
    public static void OnAngle()
    {
        string folder = Repository.PathOf("artifacts/angle");
        if (!Directory.Exists(folder))
            Assert.Ignore("ANGLE is not there; ./build.sh angle downloads it");
        GLStack angle = GLStack.Mesa.With("LD_LIBRARY_PATH", folder).With("VK_ICD_FILENAMES", $"{folder}/vk_swiftshader_icd.json")
            .With("ANGLE_DEFAULT_PLATFORM", "swiftshader");
        AssertClean(angle, "--es", "run", "2000", "0");
    }

    /// <summary>These steps bring softpipe to a state in which its blit turns a 32-bit depth of 1 into 0.</summary>
    [Test, FullRun]
    public static void TheFarPlaneDoesNotWrapAround() => GLStack.Mesa.With("GALLIUM_DRIVER", "softpipe").UnderLayer()
        .Run([Fuzzer, "replay", "112", .. Enumerable.Range(2000, 799).Select(step => $"{step}")]).AssertSuccess();

    /// <summary>The step clears the accumulation buffer inside a query, which would count softpipe's blits.</summary>
    [Test, FullRun]
    public static void SoftpipeClearsItsOwnAccumulationBuffer() => Assert.That(
        GLStack.Mesa.With("GALLIUM_DRIVER", "softpipe").WithDisplay().UnderLayer().Run(Fuzzer, "replay", "86", "10").AssertSuccess().Output,
        Does.Contain("colours cannot be put aside"));

    /// <summary>In this no-error OpenGL 2.1 context, finding a texture's target by trial would change a binding.</summary>
    [Test, FullRun]
    public static void AnOldContextIsKnownToSkipValidation() =>
        GLStack.Mesa.UnderLayer().Run([Fuzzer, "replay", "44", .. Enumerable.Range(0, 2719).Select(step => $"{step}")]).AssertSuccess();

    [Test]
    public static void NoticesThatTheLayerIsMissing() =>
        Assert.That(GLStack.Mesa.Run(Fuzzer, "replay", "0").Output, Does.Contain("the layer did not answer"));

    [Test, FullRun]
    public static void FindsADriversFaultAndShrinksIt()
    {
        Outcome outcome = FaultyDriver.Broken.Run(Fuzzer, "--bare", "shrink", "0");
        Assert.That((outcome.ExitCode, outcome.Output.Contains("a wrong value")), Is.EqualTo((1, true)), outcome.ToString());
        Assert.That(outcome.Output, Does.Match(@"^replay 0( \d+){1,4}\n"));
    }

    private static void AssertClean(GLStack driver, params string[] arguments)
    {
        Match summary = Summary().Match(driver.WithDisplay().UnderLayer().Run([Fuzzer, .. arguments]).AssertSuccess().Output);

        // A model that took every result as undefined would find nothing.
        Assert.That(long.Parse(summary.Groups["values"].Value), Is.GreaterThan(long.Parse(summary.Groups["clears"].Value)));
    }

    [GeneratedRegex(@"(?<clears>\d+) clears in .* (?<values>\d+) cleared values compared, 0 findings")]
    private static partial Regex Summary();
}
