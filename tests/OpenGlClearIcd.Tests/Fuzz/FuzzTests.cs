using System.Text.RegularExpressions;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Fuzz;

/// <summary>Short runs of the fuzzers. `./build.sh fuzz` makes long ones.</summary>
[FullRun]
internal static partial class FuzzTests
{
    [Test]
    public static void RandomCallsDoNoHarm()
    {
        string fuzzer = CProgram.Build("tests/c/fuzz/calls.c", "-L", Loadings.DriverFolder, "-lGL", "-lX11", "-lm");
        Match reach = Reach().Match(GLStack.Driver.WithDisplay().Run(fuzzer, "500000").AssertSuccess().Output);

        // A fuzzer whose calls are all refused would find nothing.
        Assert.That(int.Parse(reach.Groups[1].Value), Is.GreaterThan(0.9 * int.Parse(reach.Groups[2].Value)));
    }

    [Test]
    public static void RandomClearsDifferFromLlvmpipesOnlyOnPurpose()
    {
        const string Clears = "2500";
        string fuzzer = CProgram.Build("tests/c/fuzz/clears.c", "-lGL", "-lEGL", "-lm");
        string record = Path.Combine(Scratch.NewFolder("fuzz"), "llvmpipe.record");
        GLStack.Mesa.Run(fuzzer, "record", Clears, record).AssertSuccess();
        Outcome outcome = GLStack.Driver.Run(fuzzer, "compare", Clears, record).AssertSuccess();
        Assert.That(outcome.Output, Does.Contain($"{Clears} clears, 0 unexplained differences"));
        Assert.That(outcome.Messages, Is.Empty);
    }

    [GeneratedRegex(@"(\d+) of (\d+) GL commands succeeded")]
    private static partial Regex Reach();
}
