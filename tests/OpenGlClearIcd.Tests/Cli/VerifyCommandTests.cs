using System.Diagnostics;
using System.Text.Json.Nodes;
using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>clearicd verify: one summary and one status for a whole tree of processes, however it ends.</summary>
internal static class VerifyCommandTests
{
    private static string Faults => CProgram.Build("tests/c/layer/faults.c", "-lEGL", "-lGL", "-lX11", "-lm");

    private static string Repeats => CProgram.Build("tests/c/layer/repeats.c", "-lEGL", "-lGL", "-lX11", "-lm");

    private static IEnumerable<string> RepeatedCases => LayerPrograms.Names("repeats");

    /// <summary>In the scripts, "$0" AlphaOnly makes two clears, of which the faulty driver gets one wrong.</summary>
    [TestCase(false, """ "$0" AlphaOnly """, 0, "2 clears checked, 0 wrong")]
    [TestCase(false, """ "$0" AlphaOnly; exit 42 """, 42, "2 clears checked, 0 wrong")]
    [TestCase(true, """ "$0" AlphaOnly 2>/dev/null & "$0" AlphaOnly 2>/dev/null; wait; exit 0 """, 1, "4 clears checked, 2 wrong")]
    [TestCase(false, """ "$0" AlphaOnly; kill -KILL $$ """, 128 + 9, "2 clears checked, 0 wrong")]
    [TestCase(false, """ setsid sh -c 'sleep 0.3; exec "$0" AlphaOnly' "$0" & """, 0, "2 clears checked, 0 wrong")]
    public static void EndsWithOneSummary(bool isFaulty, string script, int status, string summary)
    {
        Outcome outcome = (isFaulty ? FaultyDriver.With(Fault.AlphaOnly) : GLStack.Mesa).Verify("--", "sh", "-c", script, Faults);
        Assert.That(outcome.ExitCode, Is.EqualTo(status), outcome.ToString());
        Assert.That(outcome.Errors, Does.EndWith($"clearicd: verify: {summary}, 0 not fully checked\n"));
        Assert.That(outcome.Messages, Has.One.Contain("clears checked"));
    }

    [Test]
    public static void CountsTheClearsOfAProcessThatAborts()
    {
        Outcome outcome = FaultyDriver.With(Fault.AlphaOnly).Verify("--strict", Faults, "AlphaOnly");
        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Errors, Does.Contain("was ended by signal 6").And.Contain("2 clears checked, 1 wrong"));
    }

    [Test]
    public static void PassesOnARequestToEnd()
    {
        using Process process = Shell.Start(
            [Clearicd.Program, "verify", "sh", "-c", """trap 'exit 7' TERM; "$0" AlphaOnly; echo ready; read line""", Faults]);
        Assert.That(process.StandardOutput.ReadLine(), Is.EqualTo("ready"));
        Shell.Run(["kill", $"{process.Id}"]).AssertSuccess();
        process.WaitForExit();
        Outcome outcome = Shell.Finish(process);
        Assert.That((outcome.ExitCode, outcome.Messages[^1].Contains("2 clears checked")), Is.EqualTo((7, true)), outcome.ToString());
    }

    [Test]
    public static void TakesTheProgramAlongWhenItIsKilled()
    {
        string[] command = [Clearicd.Program, "verify", "sh", "-c", "echo ready; read line; echo survived"];
        using Process process = Shell.Start(command, GLStack.Mesa.With("TMPDIR", Scratch.NewFolder()).Variables);
        Assert.That(process.StandardOutput.ReadLine(), Is.EqualTo("ready"));
        process.Kill();
        process.WaitForExit();
        Assert.That(Shell.Finish(process).Output, Is.Empty);
    }

    [FullRun, Test]
    public static void DoesNotWaitForADaemon()
    {
        Outcome outcome = GLStack.Mesa.Verify("sh", "-c", """ sleep 900 >/dev/null 2>&1 & echo $!; "$0" AlphaOnly """, Faults);
        Shell.Run(["kill", outcome.Lines()[0]]).AssertSuccess();
        Assert.That(outcome.Messages, Has.Length.EqualTo(2).And.One.Contain("are not waited for"));
    }

    [TestCase("true", "no process reached the layer")]
    [TestCase("false", "the program failed before it reached OpenGL")]
    [TestCase("/sbin/ldconfig", "is linked statically")]
    public static void SaysWhyItSawNoClear(string program, string reason)
    {
        Outcome outcome = GLStack.Mesa.Verify(program, "--version");
        Assert.That(outcome.ExitCode, Is.EqualTo(3));
        Assert.That(outcome.Messages[^1], Does.StartWith("clearicd: verify: 0 clears checked").And.Contain(reason));
    }

    [TestCase(127, "cannot run no-such-program", "no-such-program")]
    [TestCase(2, "verify needs a program", "--full")]
    [TestCase(2, "there is no option --driver", "--driver", "true")]
    [TestCase(3, "cannot make the file /dev/null/a.json for --json", "--json", "/dev/null/a.json", "echo", "ran")]
    [TestCase(3, "cannot make the folder /dev/null/a for --images", "--images", "/dev/null/a", "echo", "ran")]
    public static void Refuses(int status, string words, params string[] arguments) =>
        GLStack.Mesa.Verify(arguments).AssertRefused(status, words);

    [Test]
    public static void GivesTheProgramItsSignalsAndDescriptorsAndLeavesNoFile([Values("--ignore-signal", "--block-signal")] string state)
    {
        string temporary = Scratch.NewFolder();
        foreach (string[] probe in (string[][])[["grep", "^Sig[BI]", "/proc/self/status"], ["ls", "/proc/self/fd"]])
        {
            Outcome outcome = GLStack.Mesa.With("TMPDIR", temporary).Run(["env", state, Clearicd.Program, "verify", "--", .. probe]);
            Assert.That(outcome.Output, Is.EqualTo(Shell.Run(["env", state, .. probe]).Output));
        }
        Assert.That(Directory.GetFileSystemEntries(temporary), Is.Empty);
    }

    [Test]
    public static void WritesTheFindingsAndTheirPictures()
    {
        string folder = Scratch.NewFolder();
        Outcome outcome = FaultyDriver.With(Fault.AlphaOnly)
            .Verify("--json", $"{folder}/a.json", "--images", $"{folder}/b", Faults, "AlphaOnly");
        JsonNode report = JsonNode.Parse(File.ReadAllText($"{folder}/a.json"))!, cause = report["causes"]!.AsArray().Single()!;
        Assert.That($"{report["result"]} {report["checked"]} {report["wrong"]} {report["programStatus"]}", Is.EqualTo("fail 2 1 1"));
        Assert.That(outcome.Messages, Has.Member($"clearicd: cause 1: {cause["condition"]} (1 wrong)"));
        Assert.That($"{cause["first"]!["expected"]} {cause["first"]!["caller"]}", Does.Match(@"^\(R=1 G=0.2 B=0 A=1\) \w+ \(faults\+0x"));

        // The box at 2,3 has lost its colour; the corner is untouched.
        Assert.That(Pixels("expected"), Is.EqualTo(("FF3300", "FF3300")));
        Assert.That(Pixels("actual"), Is.EqualTo(("000000", "FF3300")));
        Assert.That(Pixels("difference"), Is.EqualTo(("FF0000", "000000")));

        (string, string) Pixels(string name)
        {
            Assert.That($"{cause["images"]![name]}", Is.EqualTo($"{folder}/b/cause-1-{name}.png"));
            Picture picture = new($"{folder}/b/cause-1-{name}.png");
            return (picture[2, picture.Height - 4], picture[0, 0]);
        }
    }

    [FullRun, TestCaseSource(nameof(RepeatedCases))]
    public static void SamplesTellRightRepeatsFromWrongOnes(string name)
    {
        const string Sampled = "0 not fully checked; 8 repeats were compared at samples";
        Assert.That(GLStack.Mesa.Verify(Repeats, name).Messages, Is.EqualTo([$"clearicd: verify: 12 clears checked, 0 wrong, {Sampled}"]));
        Assert.That(FaultyDriver.Broken.Verify(Repeats, name).Messages[^1], Does.EndWith($"12 clears checked, 12 wrong, {Sampled}"));
    }

    [Test]
    public static void ComparesEveryRepeatInFullIfAsked() => Assert.That(
        GLStack.Mesa.Verify("--full", Repeats, "small_boxes").Messages,
        Is.EqualTo(["clearicd: verify: 12 clears checked, 0 wrong, 0 not fully checked"]));

    private static Outcome Verify(this GLStack stack, params string[] arguments) =>
        stack.With("TEST_CONTEXT", "egl-core").Run([Clearicd.Program, "verify", .. arguments]);
}
