using OpenGlClearIcd.Tests.Layer;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>From a fault to its cause, and from there to a program that works.</summary>
[FullRun]
internal static class RepairTests
{
    private static string Histories => CProgram.Build("tests/c/cli/repair.c", "-lEGL", "-lGL", "-lX11", "-lm");

    private static string Singles => CProgram.Build("tests/c/layer/faults.c", "-lEGL", "-lGL", "-lX11", "-lm");

    [Test]
    public static void CuresTheSampleOfTheReadme()
    {
        string sample = CProgram.Build("samples/srgb.c", "-lEGL", "-lGL");
        Outcome outcome = GLStack.Mesa.With("XDG_CACHE_HOME", Scratch.NewFolder())
            .Run(Repository.Artifact("linux-x64/bin/clearicd"), "run", "--repair", "--", sample);
        Assert.That(outcome.AssertSuccess().Output, Does.StartWith("red is 231"));
        Assert.That(outcome.Messages, Has.One.Items.And.All.Contain("checking the clears of llvmpipe"));
    }

    [TestCase(Fault.NamedFramebuffer, "by glClearNamed*")]
    [TestCase(Fault.AlphaOnly, "color clears under a mask of alpha alone")]
    [TestCase(Fault.ViewLayers, "of a view into a texture")]
    [TestCase(Fault.SrgbOnLinear, "under GL_FRAMEBUFFER_SRGB")]
    public static void CuresAFaultOfASingleClearAndPrintsCallsThatReproduceIt(Fault fault, string words)
    {
        GLStack driver = FaultyDriver.With(fault).Briefly();
        CheckReport.Reason cause = Check(driver).Single(cause => cause.Cause != CheckReport.MesasOwn);
        Assert.That(cause.Cause, Does.EndWith(words));
        AssertRepaired(driver, Singles, $"{fault}");

        string program = Replay(cause);
        Assert.That(driver.UnderLayer("verify").Run(program, "replay").Messages, Has.Some.Contain($"expected {cause.Expected}, actual "));
        Assert.That(GLStack.Mesa.UnderLayer("verify").Run(program, "replay").AssertSuccess().Messages,
            Has.One.Items.And.All.Match(@"[1-9] clears checked, 0 wrong"));
    }

    [TestCase(Fault.Deduplicated, "repeat an earlier one")]
    [TestCase(Fault.ZerosAndOnes, "to a color of zeros and ones")]
    [TestCase(Fault.Blending, "while blending is on")]
    [TestCase(Fault.StaleSize, "after a resize")]
    [TestCase(Fault.StaleMask, "write mask")]
    [TestCase(Fault.StaleDepth, "a draw")]
    [TestCase(Fault.StaleSample, "sampling")]
    [TestCase(Fault.AfterBlit, "after a blit")]
    [TestCase(Fault.AfterSwitch, "a switch of framebuffer")]
    public static void CuresAFaultWithAHistory(Fault fault, string words)
    {
        GLStack driver = FaultyDriver.With(fault).Briefly();
        CheckReport.Reason[] causes = Check(driver);
        Assert.That(causes.Select(cause => cause.Cause), Has.Some.Contain(words));
        AssertRepaired(driver, Histories, $"{fault}");
        GLStack.Mesa.Run(Histories, $"{fault}").AssertSuccess();
        GLStack.Mesa.Run(Replay(causes.First(cause => cause.Cause.Contains(words))), "replay").AssertSuccess();
    }

    [TestCase("llvmpipe", CheckReport.MesasOwn, "srgb_switched_on")]
    [TestCase("softpipe", "buffer-object clears whose value needs converting", "converted_buffer_value")]
    [TestCase("zink", "stencil clears under a partial write mask", "partial_stencil_mask")]
    public static void CuresMesasFaults(string name, string words, string program)
    {
        GLStack driver = GLStack.Gallium(name).Briefly();
        CheckReport.Reason[] causes = Check(driver);
        Assert.That(causes.Select(cause => cause.Cause), Has.One.EqualTo(words).And.One.EqualTo(CheckReport.MesasOwn));
        Assert.That(causes, Has.Length.AtMost(4));
        Assert.That(causes.Select(cause => cause.Replaces), Has.None.EqualTo("all clears").And.None.EqualTo("all framebuffer clears"));
        AssertRepaired(driver, Histories, program);
        AssertRepaired(driver, Histories, "srgb_switched_off");
    }

    /// <summary>An upload in place of the second clear would hide that softpipe loses the first.</summary>
    [Test]
    public static void BlameDoesNotDependOnTheLayersWayOfWriting() => Assert.That(
        Check(GLStack.Gallium("softpipe").Briefly().With("CLEARICD_LAYER_WRITE", "upload")).Select(cause => cause.Cause),
        Has.One.Contain("of an integer format").And.One.Contain("of a whole image"));

    /// <summary>Every cause must have been seen to be cured.</summary>
    private static CheckReport.Reason[] Check(GLStack driver)
    {
        CheckReport.Reason[] causes = CheckReport.Of(driver, exitCode: 1).Causes;
        Assert.That(causes.Select(cause => cause.Repaired), Has.All.True);
        return causes;
    }

    /// <summary>The check has left the profile, so nothing is said.</summary>
    private static void AssertRepaired(GLStack driver, string program, string name)
    {
        Assert.That(driver.Run(program, name).ExitCode, Is.EqualTo(1));
        Assert.That(driver.Run(Clearicd.Program, "run", "--repair", "--strict", "--", program, name).AssertSuccess().Messages, Is.Empty);
    }

    private static string Replay(CheckReport.Reason cause)
    {
        string calls = $"{Scratch.NewFolder()}/calls.h";
        File.WriteAllLines(calls, cause.Calls);
        return CProgram.Build("tests/c/cli/replay.c", $"-DCALLS=\"{calls}\"", "-lGL", "-lEGL");
    }
}
