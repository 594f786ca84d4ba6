namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Replace mode, over a driver whose clears do nothing: whatever is cleared, the layer has cleared.</summary>
internal static class ReplaceTests
{
    private static IEnumerable<string> LargeCases => LayerPrograms.Names("large");

    private static GLStack Repaired => FaultyDriver.Broken.UnderLayer();

    [TestCaseSource(typeof(LayerPrograms), nameof(LayerPrograms.Cases),
        new object[] { "state activity targets large contexts lists names extensions" })]
    public static void ClearsUnnoticed(string program, string name, string context) =>
        Assert.That(Repaired.RunCase(program, name, context).AssertSuccess().Messages, Is.Empty);

    [FullRun, TestCaseSource(typeof(Piglit), nameof(Piglit.List), new object[] { "layer" })]
    public static void PassesPiglit(string test) => Piglit.AssertPasses(Repaired.Strictly(), test);

    /// <summary>Left to itself, the layer picks a way by timing, and so would not try each in every run.</summary>
    [Test]
    public static void EachWayOfWritingIsRight([Values("quad", "upload", "blit")] string way, [ValueSource(nameof(LargeCases))] string name)
    {
        Outcome outcome = Repaired.With("CLEARICD_LAYER_WRITE", way).RunCase("large", name, "glx-compat");
        Assert.That(outcome.AssertSuccess().Messages, Is.Empty);
    }

    /// <summary>Here a call that is meant to fail is not safe, so the layer may try nothing.</summary>
    [Test]
    public static void WorksWithoutErrorChecks(
        [Values("gl3_one_layer", "gl3_multisample_texture", "desktop_one_layer_of_a_cube_map_array")] string name,
        [Values("egl-compat", "egl-core")] string context) =>
        Repaired.Strictly().With("MESA_NO_ERROR", "1").RunCase("targets", name, context).AssertSuccess();

    [TestCase("egl-core")]
    [TestCase("glx-compat")]
    public static void TheBrokenDriverFailsAlone(string context) =>
        Assert.That(FaultyDriver.Broken.RunCase("reports", "plain", context).Errors, Does.Contain("read_pixel(GL_RGBA, 0, 0) is"));

    [Test]
    public static void GlxgearsLooksAsOnMesa()
    {
        string[] onMesa = Gears(GLStack.Mesa);
        Assert.That(onMesa.Distinct().Count(), Is.GreaterThan(20), "the gears are shaded");
        Assert.That(Gears(Repaired), Is.EqualTo(onMesa));
        Assert.That(Gears(FaultyDriver.Broken.UnderDropIn()), Is.EqualTo(onMesa));
        Assert.That(Gears(FaultyDriver.Broken), Is.Not.EqualTo(onMesa));
    }

    private static string[] Gears(GLStack stack)
    {
        string grabber = CProgram.Build("tests/c/layer/fixtures/frame-grabber.c", "-shared", "-fPIC", "-lX11");
        Outcome outcome = stack.Prepending("LD_PRELOAD", grabber).WithDisplay().Run("glxgears").AssertSuccess();
        return [.. outcome.Output.Split('\n').Where(line => line.StartsWith("pixel ", StringComparison.Ordinal))];
    }
}
