namespace OpenGlClearIcd.Tests.Driver;

[FullRun]
internal static class PiglitTests
{
    [TestCaseSource(typeof(Piglit), nameof(Piglit.List), new object[] { "clear" })]
    public static void Clears(string test) => Piglit.AssertPasses(GLStack.Driver, test);

    [TestCaseSource(typeof(Piglit), nameof(Piglit.List), new object[] { "support" })]
    public static void Support(string test) => Piglit.AssertPasses(GLStack.Driver, test);

    [TestCaseSource(typeof(Piglit), nameof(Piglit.List), new object[] { "sweep" })]
    public static void Sweep(string test) => Piglit.AssertPasses(GLStack.Driver.With("CLEARICD_STRICT", "1"), test);

    [Test]
    public static void MesaCannotPassInOurPlace()
    {
        Piglit.AssertPasses(GLStack.Mesa, "masked-clear");
        Assert.That(Piglit.Verdict(Piglit.Run(GLStack.WithoutMesa, "masked-clear")), Is.Not.EqualTo("pass"));
    }
}
