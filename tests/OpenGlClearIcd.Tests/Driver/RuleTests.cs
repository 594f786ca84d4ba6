namespace OpenGlClearIcd.Tests.Driver;

/// <summary>The C programs that check each rule and each error, on the driver.</summary>
internal static class RuleTests
{
    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/rules" })]
    public static void Holds(string source, string name) =>
        GLStack.Driver.Run(CProgram.Build(source, "-lGL", "-lEGL", "-lm"), name).AssertSuccess();
}
