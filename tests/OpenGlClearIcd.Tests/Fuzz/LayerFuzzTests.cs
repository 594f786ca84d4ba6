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
    public static void OnMesa(string driver, string firstEpisode) => AssertClean(GLStack.Gallium(driver), "run", "2000", firstEpisode);

    [Test, FullRun]
    public static void OnAngle() => AssertClean(GLStack.Angle, "--es", "run", "2000", "0");

    /// <summary>In these steps a bound texture loses its name, which ANGLE would then hand to the layer for its strip.</summary>
    [Test, FullRun]
    public static void AngleKeepsABindingWhoseNameIsFree() => Assert.That(
        Replay(GLStack.Angle, "--es replay 15 1230 1445 3091 3211 3486 3487"),
        Does.Contain("in the sharing context").And.Contain("glClear("));

    /// <summary>In these steps the layer tries whether a pipeline of its own keeps a deleted program, while another is bound.</summary>
    [Test, FullRun]
    public static void AngleKeepsItsPipeline() =>
        Assert.That(Replay(GLStack.Angle, "--es replay 3113 3186 3330 3344 3357"), Does.Contain("glBindProgramPipeline(1)"));

    /// <summary>The step clears a 32-bit buffer in OpenGL ES, where no copy helps. Softpipe rounds depth down.</summary>
    [Test, FullRun]
    public static void ASmallDepthIsWithinOneStep() =>
        Assert.That(Replay(GLStack.Gallium("softpipe"), "replay 3150 118"), Does.Contain("depth 32").And.Contain("glClearDepthf(0.001"));

    /// <summary>These steps clear all layers of a deleted texture, beside a draw buffer whose image has been detached.</summary>
    [Test, FullRun]
    public static void ZinkSurvivesLayersBesideAGapInTheDrawBuffers() => Assert.That(
        Replay(GLStack.Gallium("zink"), "replay 45 695 887 1055 1180"), Does.Contain("attach layer -1").And.Not.Contain("forwarded"));

    /// <summary>The same in OpenGL ES, where the gap cannot be closed.</summary>
    [Test, FullRun]
    public static void LayersBesideAGapAreForwardedInES() =>
        Assert.That(Replay(GLStack.Gallium("zink"), "replay 2091 111 161 637 907 912"), Does.Contain("beside an empty draw buffer"));

    /// <summary>These steps bring softpipe to a state in which its blit turns a 32-bit depth of 1 into 0.</summary>
    [Test, FullRun]
    public static void TheFarPlaneDoesNotWrapAround() => GLStack.Gallium("softpipe").UnderLayer()
        .Run([Fuzzer, "replay", "112", .. Enumerable.Range(2000, 799).Select(step => $"{step}")]).AssertSuccess();

    /// <summary>After a draw with GL_LINE_SMOOTH on, softpipe's blit of colour writes zeros too.</summary>
    [Test, FullRun]
    public static void SoftpipeIsNotAskedToBlit() => Assert.That(
        Replay(GLStack.Gallium("softpipe"), "replay 141 1629 2096 2113 2251"), Does.Contain("WRITE=blit").And.Not.Contain("forwarded"));

    /// <summary>The step clears the accumulation buffer inside a query, which would count softpipe's blits.</summary>
    [Test, FullRun]
    public static void SoftpipeClearsItsOwnAccumulationBuffer() =>
        Assert.That(Replay(GLStack.Gallium("softpipe"), "replay 86 10"), Does.Contain("colours cannot be put aside"));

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

    private static string Replay(GLStack driver, string arguments) =>
        driver.WithDisplay().UnderLayer().Run([Fuzzer, .. arguments.Split(' ')]).AssertSuccess().Output;

    private static void AssertClean(GLStack driver, params string[] arguments)
    {
        Match summary = Summary().Match(driver.WithDisplay().UnderLayer().Run([Fuzzer, .. arguments]).AssertSuccess().Output);

        // A model that took every result as undefined would find nothing.
        Assert.That(long.Parse(summary.Groups["values"].Value), Is.GreaterThan(long.Parse(summary.Groups["clears"].Value)));
    }

    [GeneratedRegex(@"(?<clears>\d+) clears in .* (?<values>\d+) cleared values compared, 0 findings")]
    private static partial Regex Summary();
}
