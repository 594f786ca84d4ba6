using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>clearicd check: on sound drivers, on faulty ones, and where there is none. RepairTests has the causes of more faults.</summary>
[FullRun]
internal static class CheckTests
{
    [Test]
    public static void FindsNothingOnOurDriver([Values] Loading loading)
    {
        CheckReport report = CheckReport.Of(loading.Stack().WithNewCache(), exitCode: 0, "--pedantic");
        Assert.That((report.Result, report.Failed, report.Skipped, report.Causes.Length), Is.EqualTo(("pass", 0, 0, 0)));
        Assert.That(report.Passed, Is.GreaterThan(2500));
        Assert.That(report.Contexts.Select(context => context.Renderer), Has.Exactly(3).EqualTo(Loadings.Renderer));
    }

    [Test]
    public static void ChecksOurDriverOnRequest() => Assert.That(
        CheckReport.Of(GLStack.Mesa.Briefly(), exitCode: 0, "--driver", "--sequences", "0").Contexts[0].Renderer,
        Is.EqualTo(Loadings.Renderer));

    [Test]
    public static void LeadsWithMesasOneCauseAndSaysWhatItLeftOut()
    {
        Outcome outcome = GLStack.Mesa.WithNewCache().With("DISPLAY", "").Run(Clearicd.Program, "check");
        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Output, Does.Match($@"^llvmpipe.* has 1 fault:\n\n1\. C{CheckReport.MesasOwn[1..]}\.\n.* Repair cures it\.\n"));
        Assert.That(outcome.Output, Does.Contain("glEnable(GL_FRAMEBUFFER_SRGB);\n").And.Contain("clearicd run --repair -- PROGRAM"));
        Assert.That(outcome.Output, Does.Match(@"\nEGL +\d{4} +\d+ .*llvmpipe.*\nGLX +0 +0 +0 +not checked: .*\nEGL ES +\d{3} "));
        Assert.That(outcome.Output, Does.Match(@"\n1 fault: \d+ cases passed, \d+ failed, \d+ skipped\.\n$"));
        Assert.That(outcome.Messages, Has.Some.StartWith("clearicd: checking EGL: views ("));
    }

    [Test]
    public static void DoesNotBlameClearsForAFaultThatComesAndGoes()
    {
        CheckReport report = CheckReport.Of(FaultyDriver.With(Fault.FlakyDraw).Briefly(), exitCode: 1);
        Assert.That(report.Causes.Select(cause => cause.Cause), Is.EqualTo([CheckReport.MesasOwn]));
        Assert.That(report.Skips.Single(skip => skip.Reason.Contains("without the driver's clears")).Cases, Has.Some.Contain("blended"));
    }

    /// <summary>docs/check.md has these, each with its section of the specification.</summary>
    [Test]
    public static void FindsOnlyTheKnownCornersOnMesaAndRepairsThem()
    {
        CheckReport report = CheckReport.Of(GLStack.Mesa.Briefly(), exitCode: 1, "--pedantic", "--sequences", "0");
        Assert.That(report.Faults.Select(f => f.Group).Distinct(),
            Is.EquivalentTo(["huge scissor", "pbuffer", "unequal layers", "pixel store", "new contexts"]));
        Assert.That(report.Causes.Select(cause => cause.Repaired), Has.All.True);
    }

    [Test]
    public static void FindsEveryGroupAndContextOfABrokenDriverToBeOneCause()
    {
        Outcome outcome = FaultyDriver.Broken.WithNewCache().WithDisplay().Run(Clearicd.Program, "check", "--verbose");
        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Output, Does.Match(@"has 1 fault:\n\n1\. All clears\.\n.* Repair cures it\.\n"));
        string[] tried =
            [.. outcome.Messages.Where(line => line.Contains("checking")).Select(line => line.Split("checking ")[1].Split(" (")[0])];
        Assert.That(tried, Has.Member("EGL: layers").And.Member("GLX: window").And.Member("EGL ES: histories"));
        foreach (string group in tried)
            Assert.That(outcome.Output, Does.Match($@"\n{group.Replace(":", " +")} +glClear"));
    }

    [Test]
    public static void FindsNothingUnderTheLayerAndKeepsNoProfileOfIt([Values] bool byOption)
    {
        GLStack broken = FaultyDriver.Broken.Briefly();
        string[] options = byOption ? ["--layer", "--pedantic"] : ["--sequences", "0"];
        CheckReport report = CheckReport.Of(byOption ? broken : broken.UnderDropIn(), exitCode: 0, options);
        Assert.That(report.Passed, Is.GreaterThan(2500));
        Assert.That(report.Skipped, Is.LessThan(100));
        Assert.That(broken.ProfileFolder(), Does.Not.Exist);
    }

    [Test]
    public static void SkipsWhatAnOldDriverLacks()
    {
        CheckReport report = CheckReport.Of(FaultyDriver.Old.Briefly(), exitCode: 1, "--sequences", "0");
        Assert.That(report.Causes.Select(cause => cause.Cause), Is.EqualTo([CheckReport.MesasOwn]));
        Assert.That(report.Skips.Select(skip => skip.Reason), Is.SupersetOf(
            ["the driver lacks texture clears", "the driver lacks buffer-object clears", "the driver lacks direct state access"]));
        Assert.That(report.Skipped, Is.GreaterThan(100).And.EqualTo(report.Skips.Sum(skip => skip.Cases.Length)));
    }

    [Test]
    public static void SkipsMostOfTheSweepOnOpenGL21()
    {
        GLStack ancient = GLStack.Mesa.Briefly().With("MESA_GL_VERSION_OVERRIDE", "2.1").With("MESA_EXTENSION_MAX_YEAR", "2005");
        Assert.That(CheckReport.Of(ancient, exitCode: 0).Skips.Select(skip => skip.Reason),
            Is.SupersetOf(["the driver lacks glClearBuffer", "the driver lacks rasterizer discard"]));
    }

    [Test]
    public static void WorksWithChildSignalsIgnoredAndNoStandardInput() =>
        GLStack.Driver.Briefly().RunScript("""exec timeout 300 env --ignore-signal=CHLD "$0" check <&-""").AssertSuccess();

    [Test]
    public static void OutlivesAPreloadedLibraryThatPrints()
    {
        string library = CProgram.BuildWith("cc", "tests/c/cli/chatty.c", "libchatty.so", "-shared", "-fPIC");
        Outcome outcome = GLStack.Driver.Briefly().With("LD_PRELOAD", library).Run(Clearicd.Program, "check");
        Assert.That(outcome.Lines()[^1], Does.Match(@"^No faults: \d+ cases passed, 0 failed, 0 skipped\.$"));
        Assert.That(outcome.Errors, Does.Contain("{ loaded"));
    }

    [TestCase(Fault.Crashing, "glClearBufferuiv: the driver crashed (Segmentation fault)")]
    [TestCase(Fault.Hanging, "glClearBufferfi: the driver hung for 30 seconds")]
    public static void OutlivesTheDriver(Fault fault, string message)
    {
        CheckReport report = CheckReport.Of(FaultyDriver.With(fault).Briefly(), exitCode: 1, "--sequences", "0");
        CheckReport.Finding finding = report.Faults.Single(finding => finding.Group != "new contexts");
        Assert.That(finding.Message, Is.EqualTo(message));
        Assert.That(finding.Calls[^1], Does.StartWith(message.Split(':')[0]));
        Assert.That(report.Causes.Select(cause => (cause.Cause, cause.Repaired)), Has.Member(("clears by glClearBuffer*", true)));
        Assert.That(report.Skips.Select(skip => skip.Reason), Has.Some.EndWith("has crashed or hung the driver before"));
        Assert.That(report.Passed, Is.GreaterThan(2000));
    }

    [Test]
    public static void ReportsADriverThatCrashesAtOnceAndSweepsGlxInstead()
    {
        string library = CProgram.BuildWith("cc", "tests/c/cli/aborting.c", "libEGL.so.1", "-shared", "-fPIC");
        GLStack stack = GLStack.Mesa.Briefly().WithDisplay().With("LD_LIBRARY_PATH", Path.GetDirectoryName(library)!);
        CheckReport report = CheckReport.Of(stack, exitCode: 1, "--sequences", "0");
        Assert.That(report.Faults.Select(f => f.Message), Has.Exactly(2).EqualTo("the driver crashed (Aborted) while making a context"));
        Assert.That(report.Passed, Is.GreaterThan(2500));
    }

    [Test]
    public static void DoesNotPassAMachineWithoutADriver()
    {
        CheckReport report = CheckReport.Of(GLStack.WithoutMesa.WithNewCache().WithDisplay(), exitCode: 3);
        Assert.That(report.Result, Is.EqualTo("unchecked"));
        Assert.That(report.Contexts.Select(context => context.Unavailable), Has.Exactly(3).Not.Null);
    }

    [Test]
    public static void RefusesBadOptions()
    {
        Clearicd.Run("check", "--sequences", "-1").AssertRefused(2, "cannot be negative");
        Clearicd.Run("check", "--driver", "--repair").AssertRefused(2, "cannot be used together");
    }
}
