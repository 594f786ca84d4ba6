using System.Text.Json;
using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>clearicd check: on sound drivers, on faulty ones, and where there is none.</summary>
[FullRun]
internal static class CheckTests
{
    [Test]
    public static void FindsNothingOnOurDriver([Values] Loading loading)
    {
        Report report = Check(loading.Stack(), exitCode: 0, "--pedantic");
        Assert.That((report.Result, report.Failed, report.Skipped), Is.EqualTo(("pass", 0, 0)));
        Assert.That(report.Passed, Is.GreaterThan(700));
        Assert.That(report.Contexts.Select(context => context.Renderer), Has.Exactly(3).EqualTo(Loadings.Renderer));
    }

    [Test]
    public static void PassesMesaWithoutADisplayAndSaysWhatItLeftOut()
    {
        Outcome outcome = GLStack.Mesa.With("DISPLAY", "").Run(Clearicd.Program, "check").AssertSuccess();
        Assert.That(outcome.Output, Does.Match(@"\nEGL +\d{3} +0 .*llvmpipe.*\nGLX +0 +0 +0 +not checked: .*\nEGL ES +\d\d +0 "));
        Assert.That(outcome.Lines()[^1], Does.Match(@"^No faults: \d+ cases passed, 0 failed, \d+ skipped\.$"));
        Assert.That(outcome.Messages, Has.Some.StartWith("clearicd: checking EGL: views ("));
    }

    /// <summary>docs/clearicd.md has these, each with its section of the specification.</summary>
    [Test]
    public static void FindsOnlyTheKnownCornersOnMesaAndNoneUnderTheLayer()
    {
        Outcome outcome = GLStack.Mesa.Run(Clearicd.Program, "check", "--json", "--pedantic");
        Assert.That(Parse(outcome).Faults.Select(f => f.Group), Is.SubsetOf(["huge scissor", "pbuffer", "unequal layers", "pixel store"]));
        Check(GLStack.Mesa.UnderLayer(), exitCode: 0, "--pedantic");
    }

    [TestCase(Fault.NamedFramebuffer, "named forms", "glClearNamedFramebufferfv")]
    [TestCase(Fault.AlphaOnly, "masks", "glClear")]
    [TestCase(Fault.AlphaOnly, "masks", "glClearBufferfv")]
    [TestCase(Fault.ViewLayers, "views", "glClearTexImage")]
    [TestCase(Fault.ViewLayers, "views", "glClearTexSubImage")]
    [TestCase(Fault.SrgbOnLinear, "sRGB", "glClear")]
    [TestCase(Fault.Broken, "buffers", "glClearBufferSubData")]
    [TestCase(Fault.Broken, "samples", "glClearBufferuiv")]
    public static void FindsAFaultAndPrintsCallsThatReproduceIt(Fault fault, string group, string command)
    {
        GLStack driver = FaultyDriver.With(fault);
        Finding finding = Check(driver, exitCode: 1).Faults.Single(f => (f.Context, f.Group, f.Command) == ("EGL", group, command));
        string calls = $"{Scratch.NewFolder()}/calls.h";
        File.WriteAllLines(calls, finding.Calls);
        string program = CProgram.Build("tests/c/cli/replay.c", $"-DCALLS=\"{calls}\"", "-lGL", "-lEGL");

        Assert.That(driver.UnderLayer("verify").Run(program, "replay").Messages,
            Has.Some.StartWith($"clearicd: mismatch in {command}:").And.Contain($"expected {finding.Expected}, actual "));
        Assert.That(GLStack.Mesa.UnderLayer("verify").Run(program, "replay").AssertSuccess().Messages,
            Has.One.Items.And.All.Match(@"[1-9] clears checked, 0 wrong"));
    }

    [Test]
    public static void PrintsATableForEveryGroupAndContextOfABrokenDriver()
    {
        Outcome outcome = FaultyDriver.Broken.WithDisplay().Run(Clearicd.Program, "check");
        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Output, Does.Contain("\n    glClear(GL_COLOR_BUFFER_BIT);\n").And.Match(@"\n\d+ faults: .*\n$"));
        string[] tried = [.. outcome.Messages.Select(line => line["clearicd: checking ".Length..].Split(" (")[0])];
        Assert.That(tried, Has.Member("EGL: layers").And.Member("GLX: window").And.Member("EGL ES: masks"));
        foreach (string group in tried)
            Assert.That(outcome.Output, Does.Match($@"\n\d+ +{group.Replace(":", " +")} +glClear"));
    }

    [Test]
    public static void TheLayerRepairsWhatItFinds() =>
        Assert.That(Check(FaultyDriver.Broken.UnderLayer(), exitCode: 0).Passed, Is.GreaterThan(600));

    [Test]
    public static void SkipsWhatAnOldDriverLacks()
    {
        Report report = Check(FaultyDriver.Old, exitCode: 0);
        Assert.That(report.Skips.Select(skip => skip.Reason), Is.SupersetOf(
            ["the driver lacks texture clears", "the driver lacks buffer-object clears", "the driver lacks direct state access"]));
        Assert.That(report.Skipped, Is.GreaterThan(100).And.EqualTo(report.Skips.Sum(skip => skip.Cases.Length)));
    }

    [Test]
    public static void SkipsMostOfTheSweepOnOpenGL21()
    {
        GLStack ancient = GLStack.Mesa.With("MESA_GL_VERSION_OVERRIDE", "2.1").With("MESA_EXTENSION_MAX_YEAR", "2005");
        Assert.That(Check(ancient, exitCode: 0).Skips.Select(skip => skip.Reason),
            Is.SupersetOf(["the driver lacks glClearBuffer", "the driver lacks rasterizer discard"]));
    }

    [Test]
    public static void WorksWithChildSignalsIgnoredAndNoStandardInput() =>
        GLStack.Driver.RunScript("""exec timeout 300 env --ignore-signal=CHLD "$0" check <&-""").AssertSuccess();

    [Test]
    public static void OutlivesAPreloadedLibraryThatPrints()
    {
        string library = CProgram.BuildWith("cc", "tests/c/cli/chatty.c", "libchatty.so", "-shared", "-fPIC");
        Outcome outcome = GLStack.Driver.With("LD_PRELOAD", library).Run(Clearicd.Program, "check");
        Assert.That(outcome.Lines()[^1], Does.StartWith("No faults"));
        Assert.That(outcome.Errors, Does.Contain("{ loaded"));
    }

    [TestCase(Fault.Crashing, "glClearBufferuiv: the driver crashed (Segmentation fault)")]
    [TestCase(Fault.Hanging, "glClearBufferfi: the driver hung for 30 seconds")]
    public static void OutlivesTheDriver(Fault fault, string message)
    {
        // Without OpenGL ES, so that there is only one hang to wait for.
        Report report = Check(FaultyDriver.With(fault).With("DISPLAY", "").With("MESA_GLES_VERSION_OVERRIDE", "2.0"), exitCode: 1);
        Assert.That(report.Faults.Select(finding => finding.Message), Is.EqualTo([message]));
        Assert.That(report.Faults[0].Calls[^1], Does.StartWith(message.Split(':')[0]));
        Assert.That(report.Skips.Select(skip => skip.Reason), Has.Some.EndWith("has crashed or hung the driver before"));
        Assert.That(report.Passed, Is.GreaterThan(400));
    }

    [Test]
    public static void ReportsADriverThatCrashesAtOnceAndSweepsGlxInstead()
    {
        string library = CProgram.BuildWith("cc", "tests/c/cli/aborting.c", "libEGL.so.1", "-shared", "-fPIC");
        Report report = Check(GLStack.Mesa.WithDisplay().With("LD_LIBRARY_PATH", Path.GetDirectoryName(library)!), exitCode: 1);
        Assert.That(report.Faults.Select(f => f.Message), Has.Exactly(2).EqualTo("the driver crashed (Aborted) while making a context"));
        Assert.That(report.Failed, Is.Zero);
        Assert.That(report.Passed, Is.GreaterThan(600));
    }

    [Test]
    public static void DoesNotPassAMachineWithoutADriver()
    {
        Outcome outcome = GLStack.WithoutMesa.WithDisplay().Run(Clearicd.Program, "check", "--json");
        Assert.That((outcome.ExitCode, Parse(outcome).Result), Is.EqualTo((3, "unchecked")));
        Assert.That(Parse(outcome).Contexts.Select(context => context.Unavailable), Has.Exactly(3).Not.Null);
        Assert.That(outcome.Messages, Has.One.StartWith("clearicd: found no OpenGL driver"));
    }

    private static Report Check(GLStack stack, int exitCode, params string[] options)
    {
        Outcome outcome = stack.Run([Clearicd.Program, "check", "--json", .. options]);
        Assert.That(outcome.ExitCode, Is.EqualTo(exitCode), outcome.ToString());
        return Parse(outcome);
    }

    private static Report Parse(Outcome outcome) => JsonSerializer.Deserialize<Report>(outcome.Output, JsonSerializerOptions.Web)!;

    private sealed record Report(string Result, int Passed, int Failed, int Skipped, Context[] Contexts, Finding[] Faults, Skip[] Skips);

    private sealed record Context(string? Renderer, string? Unavailable);

    private sealed record Finding(string Context, string Group, string Command, string Message, string? Expected, string[] Calls);

    private sealed record Skip(string Reason, string[] Cases);
}
