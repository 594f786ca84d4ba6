using System.Diagnostics;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>The driver's opengl32.dll, under Wine. A process is slow to start there, so one runs all the cases of a file.</summary>
[FullRun]
internal static class WindowsDriverTests
{
    private const string Messages = "tests/c/windows/fixtures/messages.c";

    private static GLStack Alone => GLStack.WithoutMesa;

    [TestCaseSource(nameof(Files), new object[] { "tests/c/rules" })]
    public static void TheRulesHold(string source, string[] cases) =>
        Assert.That(Alone.RunInWine(source, Dll.Driver, cases).AssertSuccess().Messages, Is.Empty);

    [TestCaseSource(nameof(Files), new object[] { "tests/c/windows" })]
    public static void WglHolds(string source, string[] cases)
    {
        lock (Wine.Screen)
            TheRulesHold(source, cases);
    }

    [Test]
    public static void TheScreenShowsEachFrame()
    {
        string screenshot = CProgram.Build("tests/c/windows/fixtures/screenshot.c", "-lX11");
        string[] frames =
        [
            "479,269=000033 31,239=FF0000 331,121=FFFFFF", "799,449=000033 51,399=FF0000 551,201=FFFFFF", "9,90=8000FF 10,90=FF8000",
        ];
        lock (Wine.Screen)
        {
            using Process program = Alone.StartInWine(Wine.Build("tests/c/windows/fixtures/shown.c", Dll.Driver), "frames");
            List<Outcome> looks = [];
            while (program.StandardOutput.ReadLine() == "shown")
            {
                looks.Add(Alone.With("DISPLAY", Wine.Display).Run([screenshot, .. frames[looks.Count].Split(' ')]));
                program.StandardInput.WriteLine();
            }
            Shell.Finish(program).AssertSuccess();
            Assert.That(looks, Has.Count.EqualTo(frames.Length));
            looks.ForEach(look => look.AssertSuccess());
        }
    }

    [Test]
    public static void TheSampleMakesTheScene()
    {
        string frames = $"{Scratch.NewFolder()}/frames";
        lock (Wine.Screen)
        {
            Outcome outcome = Alone.With("CLEARICD_DUMP", $"Z:{frames}").RunInWine("samples/windows.c", Dll.Driver, "--once");
            Assert.That(outcome.AssertSuccess().Output, Does.StartWith(Loadings.Renderer));
            Assert.That(outcome.Errors, Is.Empty);
        }
        Picture.AssertIsScene($"{frames}/frame-000001.png");
    }

    [Test]
    public static void CanBeLoadedAndFreed() => Assert.That(
        Alone.RunInWine("tests/c/windows/fixtures/loader.c", Dll.Driver).AssertSuccess().Output.TrimEnd().Split('\n'),
        Has.Length.EqualTo(3).And.All.StartsWith(Loadings.Renderer));

    [Test]
    public static void MessagesGoToTheDebuggerToo()
    {
        Outcome outcome = Alone.With("CLEARICD_EXPLAIN", "1").RunInWine(Messages, Dll.Driver, "unsupported_calls", "masked_depth");
        Assert.That(outcome.AssertSuccess().Messages, Has.Length.EqualTo(4));
        Assert.That(outcome.Output, Does.Match("wglUseFontBitmapsA.*\n.*wglRealizeLayerPalette.*\n.*glDrawArrays.*\n.*glDepthMask"));
        Assert.That(outcome.Output.TrimEnd().Split('\n'), Is.EqualTo(outcome.Messages));
    }

    [Test]
    public static void StrictModeAborts()
    {
        string log = $"{Scratch.NewFolder()}/log.txt";
        Outcome outcome = Alone.With("CLEARICD_STRICT", "1").With("CLEARICD_LOG", $"Z:{log}")
            .RunInWine(Messages, Dll.Driver, "unsupported_calls");
        Assert.That((outcome.ExitCode, outcome.Errors), Is.EqualTo((3, "")));
        Assert.That(File.ReadAllText(log), Does.Match("^clearicd: wglUseFontBitmapsA .*\nclearicd: aborting"));
    }

    private static IEnumerable<TestCaseData> Files(string folder) =>
        from data in CProgram.CasesIn(folder)
        group (string)data.Arguments[1]! by (string)data.Arguments[0]! into file
        select new TestCaseData(file.Key, file.ToArray()).SetArgDisplayNames(Path.GetFileNameWithoutExtension(file.Key));
}
