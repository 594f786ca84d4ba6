namespace OpenGlClearIcd.Tests.Layer;

/// <summary>How the layer gets between a program and its driver.</summary>
internal static class LoadingTests
{
    private static readonly string[] Links = ["-lGL -lEGL", "-lEGL -lOpenGL", "-lEGL -lGLESv2", "-DLINKED_TO_NOTHING"];

    private static IEnumerable<string> Routes => LayerPrograms.Names("routes");

    [Test, FullRun]
    public static void CatchesEveryRoute([ValueSource(nameof(Routes))] string route, [ValueSource(nameof(Links))] string link)
    {
        string program = CProgram.Build("tests/c/layer/routes.c", link.Split(' '));
        GLStack broken = FaultyDriver.Broken;
        foreach (GLStack stack in (GLStack[])[broken.UnderLayer(), broken.UnderDropIn(), broken.UnderDropIn().UnderLayer()])
            Assert.That(stack.Run(program, route).AssertSuccess().Messages, Is.Empty);
        Assert.That(broken.Run(program, route).Errors, Does.Contain("pixel is"));
    }

    [Test]
    public static void OneFileBesideTheProgramIsEnough()
    {
        string program = CProgram.Build("tests/c/layer/reports.c", "-lGL", "-lEGL", "-lX11", "-lm", "-Wl,-rpath,$ORIGIN");
        File.Copy(Repository.Artifact("linux-x64/layer/libGL.so.1"), Path.Combine(Path.GetDirectoryName(program)!, "libGL.so.1"));
        foreach (string context in (string[])["glx-compat", "egl-core"])
            FaultyDriver.Broken.WithDisplay().With("TEST_CONTEXT", context).Run(program, "plain").AssertSuccess();
    }

    [FullRun]
    [TestCase("state", "scissor_and_masks", "glx-compat")]
    [TestCase("activity", "desktop_counting_queries", "egl-core")]
    [TestCase("contexts", "glx_and_egl_in_turn", "glx-core")]
    [TestCase("contexts", "a_thread_for_each_context", "egl-es3")]
    public static void TheDropInForwardsAllElse(string program, string name, string context) =>
        FaultyDriver.Broken.UnderDropIn().Strictly().RunCase(program, name, context).AssertSuccess();

    [TestCaseSource(typeof(LayerPrograms), nameof(LayerPrograms.Names), new object[] { "bystander" })]
    public static void LeavesABystanderAlone(string name) =>
        Assert.That(GLStack.Mesa.UnderLayer().Run(CProgram.Build("tests/c/layer/bystander.c"), name).AssertSuccess().Messages, Is.Empty);

    [Test]
    public static void AShellSaysNothingEvenOfABadSetting() =>
        Assert.That(GLStack.Mesa.UnderLayer("bad").Run("bash", "-c", "ls / | cat").AssertSuccess().Errors, Is.Empty);
}
