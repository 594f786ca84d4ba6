namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Verify mode is silent where the driver is right, and says what is wrong where it is not.</summary>
internal static class VerifyTests
{
    private static GLStack OnMesa => GLStack.Mesa.UnderLayer("verify");

    /// <summary>Mesa applies pixel store to buffer clears.</summary>
    private static IEnumerable<TestCaseData> CasesThatMesaPasses =>
        LayerPrograms.Cases("state activity targets contexts").Where(data => data.Arguments[1] is not "desktop_buffer");

    [FullRun, TestCaseSource(typeof(Piglit), nameof(Piglit.List), new object[] { "layer" })]
    public static void AcceptsMesaInPiglit(string test) => AssertAccepted(Piglit.AssertPasses(OnMesa, test));

    [FullRun, TestCaseSource(nameof(CasesThatMesaPasses))]
    public static void ChecksUnnoticed(string program, string name, string context) =>
        AssertAccepted(OnMesa.RunCase(program, name, context).AssertSuccess());

    [TestCase("pixel_store_in_a_buffer_clear", "expected (R=7), actual (R=8)")]
    [TestCase("scissor_box_past_int_max", "first texel (0, 6, 0), inside")]
    public static void CatchesAFaultOfMesaIfThisVersionHasIt(string name, string words)
    {
        bool isReported = OnMesa.RunCase("faults", name).Errors.Contains(words);
        Assert.That(isReported, Is.EqualTo(GLStack.Mesa.RunCase("faults", name).ExitCode != 0));
        GLStack.Mesa.UnderLayer("replace").RunCase("faults", name).AssertSuccess();
    }

    [TestCase(Fault.NamedFramebuffer, "glClearNamedFramebufferfv", "GL_COLOR_ATTACHMENT0 mask RGBA",
        "(0, 0, 0), inside the cleared region: expected (R=1 G=0.2 B=0 A=1), actual (R=0 G=0 B=0 A=1)")]
    [TestCase(Fault.AlphaOnly, "glClear", "scissor 2,3 4x5, GL_COLOR_ATTACHMENT0 mask ---A",
        "(2, 3, 0), inside the cleared region: expected (R=1 G=0.2 B=0 A=1), actual (R=0 G=0 B=0 A=1)")]
    [TestCase(Fault.ViewLayers, "glClearTexSubImage", "region 0,0,1 8x8x1",
        "(0, 0, 0), outside the cleared region: expected (R=0 G=0 B=0 A=0), actual (R=1 G=0.2 B=0 A=1)")]
    [TestCase(Fault.SrgbOnLinear, "glClear", "GL_FRAMEBUFFER_SRGB on",
        "(0, 0, 0), inside the cleared region: expected (R=1 G=0.2 B=0 A=1), actual (R=1 G=0.48627 B=0 A=1)")]
    public static void CatchesAFaultThatReplaceRepairs(Fault fault, string call, string state, string texel)
    {
        GLStack driver = FaultyDriver.With(fault);
        Assert.That(driver.RunCase("faults", $"{fault}").ExitCode, Is.EqualTo(1));
        driver.UnderLayer("replace").RunCase("faults", $"{fault}").AssertSuccess();
        AssertAccepted(OnMesa.RunCase("faults", $"{fault}").AssertSuccess());

        string[] messages = driver.UnderLayer("verify").RunCase("faults", $"{fault}").Messages;
        Assert.That(messages, Has.Length.EqualTo(2));
        Assert.That(messages[0], Does.StartWith($"clearicd: mismatch in {call}:").And.Contain("format GL_RGBA8").And.Contain(state));
        Assert.That(messages[0], Does.EndWith($"first texel {texel}"));
        Assert.That(messages[1], Does.Match("^clearicd: verify: [12] clears checked, 1 wrong, 0 not fully checked$"));
    }

    [TestCase("state", "window", "egl-es3", "GL_BACK_LEFT of the window")]
    [TestCase("state", "window", "glx-core", "depth buffer of the window")]
    [TestCase("state", "gl3_multisample_framebuffer", "egl-core", "expected (S=165)")]
    [TestCase("state", "gl3_layered_framebuffer", "egl-es3", "texture 1 level 0")]
    [TestCase("state", "desktop_buffer", "egl-compat", "glClearBufferSubData: buffer 1")]
    [TestCase("state", "pending_error", "egl-compat", "the error: expected GL_INVALID_VALUE")]
    public static void ReachesEveryKindOfTarget(string program, string name, string context, string words) => Assert.That(
        FaultyDriver.Broken.UnderLayer("verify").RunCase(program, name, context).Messages,
        Has.Some.StartWith("clearicd: mismatch").And.Contain(words));

    [Test]
    public static void CallsAFormatByItsUsualName() => Assert.That(
        FaultyDriver.Broken.UnderLayer("verify").RunCase("targets", "gl3_floats_are_not_clamped").Messages[0],
        Does.Contain("format GL_RGBA32F;"));

    /// <summary>Section 9.8 has all layers cleared; Mesa 22.3 stops at the count of the smallest attachment.</summary>
    [FullRun, Test]
    public static void CatchesMesaLeavingLayersOutIfThisVersionDoes()
    {
        const string Test = "gl-3.2-layered-rendering-clear-color-mismatched-layer-count";
        Outcome verified = Piglit.Run(OnMesa, Test);
        Assert.That(verified.Errors.Contains("clearicd: mismatch"), Is.EqualTo(Piglit.Verdict(verified) != "pass"));
        Piglit.AssertPasses(GLStack.Mesa.UnderLayer("replace"), Test);
    }

    private static void AssertAccepted(Outcome outcome)
    {
        Assert.That(outcome.Messages, Has.None.StartWith("clearicd: mismatch").And.None.Contain("internal error"));
        Assert.That(outcome.Messages[^1], Does.Match(@"^clearicd: verify: \d+ clears checked, 0 wrong"));
    }
}
