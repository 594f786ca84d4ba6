using OpenGlClearIcd.Tests.Layer;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>The layer's opengl32.dll, over Wine's own and the test drivers below that.</summary>
[FullRun]
internal static class WindowsLayerTests
{
    private const string Drawing = "tests/c/windows/fixtures/drawing.c", Messages = "tests/c/windows/fixtures/messages.c";

    private static readonly string[] Cases =
        ["draws_in_a_window", "draws_in_shared_contexts", "clears_a_texture", "clears_in_a_core_context"];

    [Test]
    public static void ReplaceRepairsABrokenDriver()
    {
        Assert.That(FaultyDriver.Broken.RunInWine(Drawing, Dll.None, Cases).Errors, Does.Contain("pixel 0, 0 is"));
        Assert.That(FaultyDriver.Broken.Strictly().RunInWine(Drawing, Dll.Layer, Cases).AssertSuccess().Messages, Is.Empty);
    }

    [Test]
    public static void SupplyAddsWhatAnOldDriverLacks()
    {
        Assert.That(FaultyDriver.Old.RunInWine(Drawing, Dll.None, "clears_a_texture").Errors, Does.Contain("GL_ARB_clear_texture"));
        Assert.That(In("supply", FaultyDriver.Old).RunInWine(Drawing, Dll.Layer, Cases).AssertSuccess().Messages, Is.Empty);
    }

    [Test]
    public static void KnowsThatAnOldContextSkipsValidation() => Assert.That(
        GLStack.Mesa.With("MESA_GL_VERSION_OVERRIDE", "2.1").RunInWine(Drawing, Dll.Layer, "clears_a_texture_without_error_checks")
            .AssertSuccess().Messages,
        Has.One.Items.And.All.Contain("KHR_no_error context"));

    [Test]
    public static void VerifyAcceptsMesa() => Assert.That(
        In("verify", GLStack.Mesa).RunInWine(Drawing, Dll.Layer, Cases).AssertSuccess().Messages,
        Is.EqualTo(["clearicd: verify: 9 clears checked, 0 wrong, 0 not fully checked"]));

    [Test]
    public static void VerifyCatchesABrokenDriverAndLogsIt()
    {
        string log = $"{Scratch.NewFolder()}/log.txt";
        Outcome outcome = In("verify", FaultyDriver.Broken).With("CLEARICD_LOG", $"Z:{log}").RunInWine(Drawing, Dll.Layer, Cases[0]);
        Assert.That(outcome.Messages, Is.Empty);
        Assert.That(File.ReadAllText(log), Does.Match("(?s)^clearicd: mismatch.*\nclearicd: verify: 1 clears checked, 1 wrong"));
    }

    [Test]
    public static void ExplainsToTheDebuggerToo([Values("replace", "supply", "verify")] string mode)
    {
        Outcome outcome = In(mode, GLStack.Mesa).With("CLEARICD_EXPLAIN", "1").RunInWine(Messages, Dll.Layer, "masked_depth");
        Assert.That(outcome.AssertSuccess().Messages[0], Does.Contain("glClear cleared no depth: glDepthMask"));
        Assert.That(outcome.Output.TrimEnd().Split('\n'), Is.EqualTo(outcome.Messages).And.Length.EqualTo(mode == "verify" ? 2 : 1));
    }

    [Test]
    public static void KeepsTheFunctionsOfTwoDriversApart()
    {
        const string Source = "tests/c/windows/fixtures/two-drivers.c", Case = "each_context_gets_its_own_drivers_functions";
        Assert.That(In("supply", GLStack.Mesa).RunInWine(Source, Dll.Layer, Case).AssertSuccess().Messages, Is.Empty);
    }

    [Test]
    public static void CanBeLoadedAndFreed()
    {
        Outcome outcome = In("verify", GLStack.Mesa).RunInWine("tests/c/windows/fixtures/loader.c", Dll.Layer).AssertSuccess();
        Assert.That(outcome.Output.TrimEnd().Split('\n'), Has.Length.EqualTo(3).And.All.StartsWith("llvmpipe"));
        Assert.That(outcome.Messages, Has.Length.EqualTo(1).And.All.StartsWith("clearicd: verify: 0 clears"));
    }

    private static GLStack In(string mode, GLStack stack) => stack.With("CLEARICD_LAYER", mode);
}
