namespace OpenGlClearIcd.Tests.Driver;

/// <summary>The C programs that check each rule and each error, on the driver.</summary>
internal static class RuleTests
{
    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/rules" })]
    public static void Holds(string source, string name)
    {
        Outcome outcome = GLStack.Driver.WithDisplay().Run(CProgram.Build(source, "-lGL", "-lEGL", "-lm"), name).AssertSuccess();

        // An unsupported call or an internal fault is GL_INVALID_OPERATION too, and must not pass for the specification's error.
        Assert.That(outcome.Messages, Is.Empty);
    }
}
