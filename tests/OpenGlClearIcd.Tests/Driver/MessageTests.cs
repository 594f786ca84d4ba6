namespace OpenGlClearIcd.Tests.Driver;

/// <summary>What the driver says about the programs in tests/c/messages.c, and the variables that govern it.</summary>
internal static class MessageTests
{
    private const int Aborted = 128 + 6;

    [TestCase("depth_mask", "glDepthMask")]
    [TestCase("stencil_mask", "glStencilMask")]
    [TestCase("color_mask", "glColorMask")]
    [TestCase("index_mask", "glIndexMask")]
    [TestCase("scissor_misses", "scissor box")]
    [TestCase("rasterizer_discard", "GL_RASTERIZER_DISCARD")]
    [TestCase("failed_condition", "conditional rendering")]
    [TestCase("draw_buffer_none", "draw buffer is GL_NONE")]
    [TestCase("absent_color", "no color buffer")]
    [TestCase("absent_depth", "no depth buffer")]
    [TestCase("absent_stencil", "no stencil buffer")]
    [TestCase("absent_accum", "no accumulation buffer")]
    [TestCase("float_color_for_integers", "GL_RGBA8UI.*use glClearBufferuiv")]
    [TestCase("unsigned_variant_for_signed_integers", "glClearNamedFramebufferuiv.*use glClearBufferiv")]
    [TestCase("unequal_attachments", "unequal size")]
    [TestCase("incomplete_framebuffer", "GL_INVALID_FRAMEBUFFER_OPERATION.*MISSING_ATTACHMENT")]
    [TestCase("texture_error", "glClearTexImage: GL_INVALID_OPERATION.*integer data")]
    public static void ExplainNamesTheCauseOnceAndOnlyWhenAsked(string program, string cause)
    {
        Assert.That(Run(program, ("CLEARICD_EXPLAIN", "1")).AssertSuccess().Messages, Has.Length.EqualTo(1).And.All.Match(cause));
        Assert.That(Run(program, ("CLEARICD_STRICT", "1")).AssertSuccess().Errors, Is.Empty);
    }

    [Test]
    public static void ASoundProgramPrintsNothing() =>
        Assert.That(Run("sound", ("CLEARICD_EXPLAIN", "1"), ("CLEARICD_STRICT", "1")).AssertSuccess().Errors, Is.Empty);

    [Test]
    public static void AnUnsupportedCallIsReportedOnceByName()
    {
        string[] messages = Run("unsupported_calls").AssertSuccess().Messages;
        Assert.That(messages.Select(line => line.Split(": ")[1]), Is.EqualTo((string[])["glDrawArrays", "glCompileShader", "glVertex2f"]));
        Assert.That(messages[0], Does.Contain("layer"));
        Assert.That(messages[1..], Has.All.EndWith("not supported"));
    }

    [Test]
    public static void ShadersFailWithAnInfoLogThatNamesTheLayer() =>
        Assert.That(Run("failing_shader").AssertSuccess().Output, Does.Match("^created\n(.*does not draw.*layer.*\n){2}$"));

    [Test]
    public static void StrictAbortsWhereAShaderIsCompiled()
    {
        Outcome outcome = Run("failing_shader", ("CLEARICD_STRICT", "1"));
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((Aborted, "created\n")), outcome.ToString());
        Assert.That(outcome.Errors, Does.Contain("glCompileShader"));
    }

    [Test]
    public static void StrictAbortsAtTheFirstUnsupportedCall()
    {
        Outcome outcome = Run("unsupported_calls", ("CLEARICD_STRICT", "1"));
        Assert.That(outcome.ExitCode, Is.EqualTo(Aborted), outcome.ToString());
        Assert.That(outcome.Errors, Does.Contain("glDrawArrays").And.Contain("CLEARICD_STRICT").And.Not.Contain("glCompileShader"));
    }

    [Test]
    public static void TheLogFileTakesTheMessagesOfEachRun()
    {
        string file = Path.Combine(Scratch.NewFolder(), "log.txt");
        Assert.That(Run("depth_mask", ("CLEARICD_LOG", file), ("CLEARICD_EXPLAIN", "1")).AssertSuccess().Errors, Is.Empty);
        Assert.That(Run("unsupported_calls", ("CLEARICD_LOG", file), ("CLEARICD_STRICT", "1")).Errors, Is.Empty);
        Assert.That(File.ReadAllText(file), Does.Match("^clearicd: .*glDepthMask.*\nclearicd: glDrawArrays.*\nclearicd: aborting.*\n$"));
    }

    [Test]
    public static void ALogFileThatCannotBeWrittenLosesNoMessage()
    {
        string file = Path.Combine(Scratch.NewFolder(), "missing", "log.txt");
        Outcome outcome = Run("unsupported_calls", ("CLEARICD_LOG", file)).AssertSuccess();
        Assert.That(outcome.Messages, Has.Length.EqualTo(4).And.One.Contain(file).And.One.Contain("glDrawArrays"));
    }

    [TestCase("CLEARICD_EXPLAIN")]
    [TestCase("CLEARICD_STRICT")]
    public static void ABadSettingListsTheValidOnes(string variable) =>
        Assert.That(Run("sound", (variable, "yes")).AssertSuccess().Messages, Has.Length.EqualTo(1).And.All.Match($"{variable}.*0 and 1"));

    [Test]
    public static void MessagesAlsoGoToDebugOutput()
    {
        string log = Run("debug_output", ("CLEARICD_EXPLAIN", "1")).AssertSuccess().Output;
        Assert.That(log, Does.Match("^.*glDepthMask.*\nglDrawArrays.*\n$"));
    }

    private static Outcome Run(string program, params (string Name, string Value)[] variables) =>
        variables.Aggregate(GLStack.Driver, (stack, variable) => stack.With(variable.Name, variable.Value))
            .Run(CProgram.Build("tests/c/messages.c", "-lGL", "-lEGL", "-lm"), program);
}
