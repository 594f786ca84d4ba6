namespace OpenGlClearIcd.Tests.Layer;

/// <summary>The extensions that the layer adds to an old driver.</summary>
internal static class SupplyTests
{
    [FullRun, TestCaseSource(typeof(Piglit), nameof(Piglit.List), new object[] { "supply" })]
    public static void PassesPiglit(string test)
    {
        Assert.That(Piglit.Verdict(Piglit.Run(FaultyDriver.Old, test)), Is.EqualTo("skip"));
        Piglit.AssertPasses(FaultyDriver.Old.UnderLayer("supply").Strictly(), test);
        Piglit.AssertPasses(FaultyDriver.Old.UnderLayer("replace").Strictly(), test);
    }

    [TestCaseSource(typeof(LayerPrograms), nameof(LayerPrograms.Cases), new object[] { "supply" })]
    [TestCase("state", "desktop_buffer", "egl-compat")]
    [TestCase("state", "gl3_texture", "egl-es3")]
    [TestCase("targets", "gl3_multisample_texture", "egl-core")]
    [TestCase("activity", "gl3_debug_output", "egl-core")]
    public static void AddsWhatIsMissing(string program, string name, string context) =>
        Assert.That(FaultyDriver.Old.UnderLayer("supply").RunCase(program, name, context).AssertSuccess().Messages, Is.Empty);

    [Test]
    public static void AddsNothingTwice([Values("egl-compat", "egl-es3")] string context) =>
        GLStack.Mesa.UnderLayer("supply").RunCase("supply", "gl3_extensions_are_listed_once", context).AssertSuccess();

    [Test]
    public static void LeavesTheDriversClears([Values(Fault.AlphaOnly, Fault.ViewLayers)] Fault fault) =>
        Assert.That(FaultyDriver.With(fault).UnderLayer("supply").RunCase("faults", $"{fault}").ExitCode, Is.EqualTo(1));
}
