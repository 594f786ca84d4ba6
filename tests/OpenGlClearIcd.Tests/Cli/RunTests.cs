using System.Diagnostics;
using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>clearicd run: the program gets the stack that was asked for, and is otherwise started as a shell would start it.</summary>
[FullRun]
internal static class RunTests
{
    [Test]
    public static void GivesTheDriver([Values("--driver", "--icd")] string stack, [Values("headless", "window")] string sample)
    {
        string program = CProgram.Build($"samples/{sample}.c", "-lEGL", "-lGL", "-lX11");
        string[] command = [Clearicd.Program, "run", stack, "--", program, sample == "window" ? "--once" : "picture.png"];
        Outcome outcome = GLStack.WithoutMesa.WithDisplay().Run(command).AssertSuccess();
        Assert.That(outcome.Output, Does.StartWith(Loadings.Renderer));
        Assert.That(outcome.Errors, Is.Empty);
    }

    [Test]
    public static void GivesTheLayerByDefault()
    {
        string picture = $"{Scratch.NewFolder()}/picture.png";
        FaultyDriver.Broken.Run(Clearicd.Program, "run", "--", Clearicd.Sample, picture).AssertSuccess();
        Picture.AssertIsScene(picture);
    }

    [Test]
    public static void VerifiesAndAbortsIfStrict()
    {
        Outcome outcome = FaultyDriver.Broken.Run(Clearicd.Program, "run", "--verify", "--strict", "--", Clearicd.Sample);
        Assert.That(outcome.Messages[0], Does.StartWith("clearicd: mismatch in glClear"));
        Assert.That(outcome.ExitCode, Is.EqualTo(128 + 6));
    }

    [TestCase("--layer", "verify", "replace")]
    [TestCase("--supply", "verify", "supply")]
    [TestCase("--explain", "verify", "verify")]
    [TestCase("--explain", "", "replace")]
    public static void ChoosesTheLayersMode(string option, string inherited, string mode) => Assert.That(
        GLStack.Mesa.With("CLEARICD_LAYER", inherited).Run(Clearicd.Program, "run", option, "printenv", "CLEARICD_LAYER").Lines(),
        Is.EqualTo([mode]));

    [TestCase("--driver", "", "0")]
    [TestCase("--icd", "", "0")]
    [TestCase("--driver", "opengl", "opengl")]
    [TestCase("--layer", "", "")]
    public static void SteersSdlsSoftwareWindowsAwayFromTheDriver(string option, string inherited, string given)
    {
        GLStack stack = GLStack.Mesa.With("SDL_FRAMEBUFFER_ACCELERATION", inherited);
        const string Script = """
            "$0" run "$1" printenv SDL_FRAMEBUFFER_ACCELERATION; eval "$("$0" env "$1")"; printenv SDL_FRAMEBUFFER_ACCELERATION
            """;
        Assert.That(stack.RunScript(Script, option).AssertSuccess().Output, Is.EqualTo($"{given}\n{given}\n"));
    }

    [Test]
    public static void KeepsTheLoadersVariablesAndRepeatsNothing([Values("layer", "driver")] string part)
    {
        string[] run = [Clearicd.Program, "run", $"--{part}", "--"];
        Outcome outcome = GLStack.Mesa.With("LD_PRELOAD", "libm.so.6 libdl.so.2").With("LD_LIBRARY_PATH", "/one:/t w o")
            .Run([.. run, .. run, "printenv", "LD_PRELOAD", "LD_LIBRARY_PATH"]);
        Assert.That(outcome.Lines()[0], part == "layer"
            ? Does.Match(@"^libm\.so\.6:libdl\.so\.2:/[^:]*/layer/libclearicd-layer\.so$")
            : Is.EqualTo("libm.so.6 libdl.so.2"));
        Assert.That(outcome.Lines()[1], part == "layer" ? Is.EqualTo("/one:/t w o") : Does.Match("^/[^:]*/driver:/one:/t w o$"));
    }

    [Test]
    public static void LeavesTheProgramsArgumentsAlone([Values("--", "--strict")] string last)
    {
        string[] arguments = ["--help", "--", "--driver", "@/dev/null", "[suggest]", "", "a 'b' \"c\"", "--version"];
        Assert.That(Clearicd.Run(["run", last, "printf", "<%s>\n", .. arguments]).Lines(), Is.EqualTo(arguments.Select(a => $"<{a}>")));
    }

    [Test]
    public static void PassesOnBytesThatAreNotUtf8AndStandardInput() => Assert.That(
        GLStack.Mesa.RunScript("""echo b | "$0" run -- sh -c 'printf %s "$0"; cat' "$(printf '\377')" | od -An -tx1""").Output.Trim(),
        Is.EqualTo("ff 62 0a"));

    [TestCase("exit 42", 42)]
    [TestCase("kill -USR1 $$", 128 + 10)]
    public static void EndsAsTheProgramDoes(string script, int exitCode) =>
        Assert.That(Clearicd.Run("run", "--", "sh", "-c", script).ExitCode, Is.EqualTo(exitCode));

    [Test]
    public static void ASignalReachesTheProgram()
    {
        using Process process = Shell.Start([Clearicd.Program, "run", "--", "sh", "-c", "trap 'exit 7' TERM; echo $$; read line"]);
        Assert.That(process.StandardOutput.ReadLine(), Is.EqualTo($"{process.Id}"));
        Shell.Run(["kill", $"{process.Id}"]).AssertSuccess();
        Assert.That(Shell.Finish(process).ExitCode, Is.EqualTo(7));
    }

    [Test]
    public static void SignalStateAndDescriptorsAreInherited([Values("--default-signal", "--ignore-signal", "--block-signal")] string state)
    {
        foreach (string[] probe in (string[][])[["grep", "^Sig[BI]", "/proc/self/status"], ["ls", "/proc/self/fd"]])
        {
            string[] direct = Shell.Run(["env", state, .. probe]).Lines();
            Assert.That(Shell.Run(["env", state, Clearicd.Program, "run", "--driver", "--", .. probe]).Lines(), Is.EqualTo(direct));
        }
    }

    [Test]
    public static void LeavesATerminalAsItWas() => Assert.That(
        GLStack.Mesa.With("TERM", "xterm").With("COMMAND", Clearicd.Program)
            .Run("script", "--quiet", "--command", """ "$COMMAND" --version; "$COMMAND" run printenv TERM""", "/dev/null").Output,
        Is.EqualTo($"{Product.Version}\r\nxterm\r\n"));

    [Test]
    public static void StartsUnderALimitOnAddressSpace() =>
        GLStack.WithoutMesa.RunScript("""ulimit -v 1048576 && exec "$0" run --driver -- "$1" """, Clearicd.Sample).AssertSuccess();

    [TestCase(127, "cannot run no-such-program: No such file", "run", "--", "no-such-program")]
    [TestCase(126, "cannot run /dev/null: Permission denied", "run", "--", "/dev/null")]
    [TestCase(2, "run needs a program", "run", "--driver", "--")]
    [TestCase(2, "run needs a program", "run")]
    [TestCase(2, "--driver and --verify cannot be used together", "run", "--verify", "--driver", "--", "true")]
    [TestCase(2, "--icd and --layer cannot be used together", "env", "--icd", "--layer")]
    [TestCase(2, "there is no option --drivre", "run", "--drivre", "--", "true")]
    [TestCase(2, "--dump", "run", "--driver", "--dump", "--", "true")]
    [TestCase(2, "--dump", "run", "--dump", "--driver", "--", "true")]
    [TestCase(2, "--dump needs a folder", "env", "--driver", "--dump", "")]
    [TestCase(2, "'walk'", "walk")]
    [TestCase(2, "'--jsn'", "check", "--jsn")]
    [TestCase(3, "cannot make the folder /dev/null/frames", "run", "--driver", "--dump", "/dev/null/frames", "--", "true")]
    public static void Refuses(int exitCode, string words, params string[] arguments) =>
        Clearicd.Run(arguments).AssertRefused(exitCode, words);

    [Test]
    public static void DumpsToARelativeFolderWhereverTheProgramGoes()
    {
        string folder = Scratch.NewFolder();
        string[] program = ["env", "--chdir", Scratch.NewFolder(), Clearicd.Sample];
        Shell.Run([Clearicd.Program, "run", "--driver", "--dump", "new/my frames", .. program], folder: folder).AssertSuccess();
        Picture.AssertIsScene($"{folder}/new/my frames/frame-000001.png");
    }

    [Test]
    public static void SaysThatTheLayerDumpsNothing() => Assert.That(
        Clearicd.Run("run", "--dump", "frames", "--", "true").AssertSuccess().Messages,
        Is.EqualTo(["clearicd: the layer writes no frames; --dump is for --driver and --icd"]));

    [Test]
    public static void HasHelpAndAVersion()
    {
        Assert.That(Clearicd.Run("--version").Lines(), Is.EqualTo([Product.Version]));
        Outcome help = Clearicd.Run("--help").AssertSuccess();
        Assert.That(help.Output, Does.Match(@"(?s)\n  run .*\n  check .*\n  env ").And.Not.Contain("worker"));
        Assert.That(Clearicd.Run("run", "--help").AssertSuccess().Output, Does.Contain("--dump <DIR>"));
        Assert.That(Clearicd.Run(), Is.EqualTo(help with { ExitCode = 2 }));
    }
}
