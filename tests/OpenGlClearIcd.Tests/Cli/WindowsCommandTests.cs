using System.Diagnostics;
using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;
using OpenGlClearIcd.Tests.Windows;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>clearicd.exe under Wine: run, verify, install and uninstall, and what they leave in a program's folder.</summary>
[FullRun]
internal static class WindowsCommandTests
{
    private const string Tenant = "tests/c/windows/fixtures/tenant.c";

    private static string Command => Repository.Artifact("win-x64/bin/clearicd.exe");

    [Test]
    public static void RunLendsTheLayer()
    {
        string program = Wine.Build(Tenant, Dll.None);
        Assert.That(FaultyDriver.Broken.RunInWine(program, "clears").ExitCode, Is.EqualTo(1));
        Assert.That(FaultyDriver.Broken.RunInWine(Command, "run", "--", program, "clears").Lines(), Is.EqualTo(["cleared"]));
        AssertIsAlone(program);
    }

    [Test]
    public static void RunLendsTheDriver()
    {
        string program = Wine.Build(Tenant, Dll.Driver); // which fails unless GL_RENDERER is ours
        File.Delete(DllBeside(program));
        Outcome outcome = GLStack.Mesa.RunInWine(Command, "run", "--driver", "--explain", program[..^".exe".Length], "clears_in_vain");
        Assert.That(outcome.AssertSuccess().Messages.Single(), Does.Match(@"glColorMask.*; called from tenant\.exe\+0x[0-9a-f]+$"));
        AssertIsAlone(program);
    }

    [Test]
    public static void RunDumpsTheDriversFrames()
    {
        string program = Wine.Build("samples/windows.c", Dll.None), frames = $"{Scratch.NewFolder("with space")}/frames";
        lock (Wine.Screen)
            GLStack.WithoutMesa.RunInWine(Command, "run", "--driver", "--dump", $"Z:{frames}", "--", program, "--once").AssertSuccess();
        Picture.AssertIsScene($"{frames}/frame-000001.png");
    }

    [TestCase("crashes", 5)] // the low byte of STATUS_ACCESS_VIOLATION
    [TestCase("is_terminated", 42)]
    public static void NothingIsLeftWhenTheProgramDies(string death, int status)
    {
        string program = Wine.Build(Tenant, Dll.None);
        Outcome outcome = GLStack.Mesa.RunInWine(Command, "verify", program, "clears", death);
        Assert.That(outcome.ExitCode, Is.EqualTo(status), outcome.ToString());
        Assert.That(outcome.Errors, Does.EndWith("clearicd: verify: 1 clears checked, 0 wrong, 0 not fully checked\n"));
        AssertIsAlone(program);
    }

    [Test]
    public static void NothingIsLeftWhenTheCommandIsKilled()
    {
        string program = Wine.Build(Tenant, Dll.None);
        using Process command = StartWaiting(program);
        command.Kill();
        Assert.That(command.StandardOutput.ReadToEnd(), Is.Empty, "the program ends with the command");
        AssertIsAlone(program, isLate: true);
    }

    [Test]
    public static void TheNextRunTakesBackWhatAPowerCutLeft()
    {
        string program = Wine.Build(Tenant, Dll.Layer);
        File.Copy(Wine.PathOf(Dll.Driver), DllBeside(program), overwrite: true);
        File.WriteAllText($"{Path.GetDirectoryName(program)}/clearicd-1-1.lease", "");
        GLStack.Mesa.RunInWine(Command, "run", program, "clears").AssertSuccess();
        AssertIsAlone(program);
    }

    [Test]
    public static void RunsShareAFolder()
    {
        string program = Wine.Build(Tenant, Dll.None);
        using Process first = StartWaiting(program);
        FaultyDriver.Broken.RunInWine(Command, "run", program, "clears").AssertSuccess();
        GLStack.Mesa.RunInWine(Command, "run", "--driver", program, "clears").AssertRefused(3, "another run is using");
        GLStack.Mesa.RunInWine(Command, "install", program).AssertRefused(3, "is in use by");
        Shell.Finish(first).AssertSuccess();
        AssertIsAlone(program);
    }

    [Test]
    public static void TheDllStaysForAChildThatOutlivesTheProgram()
    {
        string program = Wine.Build(Tenant, Dll.None);
        using Process command = FaultyDriver.Broken.StartInWine(Command, "run", program, "leaves_a_child");
        Assert.That(command.WaitForExit(TimeSpan.FromMinutes(5)));
        command.StandardInput.WriteLine("go");
        Assert.That(Shell.Finish(command).Output, Does.Contain("cleared"));
        AssertIsAlone(program, isLate: true);
    }

    [Test]
    public static void VerifyFollowsAChildAndWritesItsFindings()
    {
        (string program, string folder) = (Wine.Build(Tenant, Dll.None), Scratch.NewFolder());
        Outcome outcome = FaultyDriver.Broken
            .RunInWine(Command, "verify", "--json", $"{folder}/a.json", "--images", folder, program, "leaves_a_child");
        Assert.That((outcome.ExitCode, outcome.Messages[^1].Contains("1 clears checked, 1 wrong")), Is.EqualTo((1, true)), $"{outcome}");
        Assert.That(File.ReadAllText($"{folder}/a.json"), Does.Contain("\"result\": \"fail\""));
        Assert.That(new Windowing.Picture($"{folder}/cause-1-expected.png")[0, 0], Is.EqualTo("00FF00"));
        Assert.That(GLStack.Mesa.RunInWine(Command, "verify", program, "waits").ExitCode, Is.EqualTo(3));
    }

    [Test]
    public static void AnInstalledProgramNeedsNoVariables()
    {
        string program = Wine.Build(Tenant, Dll.None), folder = Path.GetDirectoryName(program)!;
        GLStack.Mesa.RunInWine(Command, "install", "--driver", program).AssertSuccess();
        GLStack.Mesa.RunInWine(Command, "run", program, "clears").AssertRefused(3, "remove it with `clearicd uninstall`");
        File.AppendAllText($"{folder}/clearicd.ini", " log = my game.log\r\n");
        GLStack.Mesa.RunInWine(Command, "install", "--explain", program).AssertSuccess();
        File.AppendAllText($"{folder}/clearicd.ini", "colour=blue");

        Assert.That(FaultyDriver.Broken.RunInWine(program, "clears", "clears_in_vain").AssertSuccess().Messages, Is.Empty);
        Assert.That(File.ReadAllText($"{folder}/my game.log"), Does.Match("^clearicd: .*line 6.*no setting colour\n.*glColorMask.*\n$"));
        File.Delete($"{folder}/my game.log");

        // The environment comes first, and a run leaves what it has not lent.
        Assert.That(FaultyDriver.Broken.RunInWine(Command, "verify", program, "clears").Errors, Does.Contain("1 clears checked, 1 wrong"));
        File.Delete($"{folder}/my game.log");
        Assert.That(DllBeside(program), Does.Exist);
        GLStack.Mesa.RunInWine(Command, "uninstall", program).AssertSuccess();
        AssertIsAlone(program);
    }

    [Test]
    public static void SomeoneElsesDllIsNeverTouched()
    {
        string program = Wine.Build(Tenant, Dll.None);
        File.WriteAllText(DllBeside(program), "theirs");
        foreach (string verb in (string[])["run", "verify", "install"])
            GLStack.Mesa.RunInWine(Command, verb, program).AssertRefused(3, "opengl32.dll is not ours");
        Assert.That(GLStack.Mesa.RunInWine(Command, "uninstall", program).AssertSuccess().Output, Does.Contain("is not ours"));
        Assert.That(File.ReadAllText(DllBeside(program)), Is.EqualTo("theirs"));
        File.Delete(DllBeside(program));
        AssertIsAlone(program);
    }

    [Test]
    public static void RefusesWhatCannotLoadOurDll()
    {
        string[] flags = ["--target=i686-pc-windows-msvc", "-g0", "-nostdlib", "-fuse-ld=lld", "-Wl,/entry:main,/subsystem:console"];
        string program = CProgram.BuildWith("clang", "tests/c/windows/fixtures/narrow.c", "narrow.exe", flags);
        foreach (string verb in (string[])["run", "verify", "install"])
            GLStack.Mesa.RunInWine(Command, verb, program).AssertRefused(3, "narrow.exe is a 32-bit program");
        Assert.That(DllBeside(program), Does.Not.Exist);
        GLStack.Mesa.RunInWine(Command, "run", Repository.PathOf(Tenant)).AssertRefused(126, "is not a Windows program");
        GLStack.Mesa.RunInWine(Command, "run", "no-such-program").AssertRefused(127, "cannot find the program no-such-program");
    }

    private static Process StartWaiting(string program)
    {
        Process command = GLStack.Mesa.StartInWine(Command, "run", program, "waits");
        Assert.That(command.StandardOutput.ReadLine(), Is.EqualTo("waiting"));
        Assert.That(DllBeside(program), Does.Exist);
        return command;
    }

    private static string DllBeside(string program) => $"{Path.GetDirectoryName(program)}/opengl32.dll";

    /// <param name="isLate">The caretaker tidies up, after the command has ended.</param>
    private static void AssertIsAlone(string program, bool isLate = false)
    {
        string[] Files() => Directory.GetFileSystemEntries(Path.GetDirectoryName(program)!);
        if (isLate)
            Assert.That(Files, Has.Length.EqualTo(1).After(5).Minutes.PollEvery(100).MilliSeconds);
        Assert.That(Files(), Is.EqualTo([program]));
    }
}
