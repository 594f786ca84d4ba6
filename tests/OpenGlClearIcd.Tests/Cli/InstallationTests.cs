using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>The command finds its libraries wherever it is put, and `env` prints what `run` sets.</summary>
[FullRun]
internal static class InstallationTests
{
    [Test]
    public static void WorksThroughALinkFromAnyFolder([Values("plain", "with space", "co:lon;", "it's $HOME é")] string name)
    {
        string link = $"{Scratch.NewFolder()}/gl";
        File.CreateSymbolicLink(link, Clearicd.CopyTo(name, "driver", "icd", "layer"));
        string links = Scratch.NewFolder();
        foreach (string script in (string[])["""exec "$0" run "$1" -- "$2" "$3" """, """eval "$("$0" env "$1")" && exec "$2" "$3" """])
        {
            // Only ours can paint the scene on these.
            foreach (string option in (string[])["--driver", "--icd", "--layer"])
            {
                string picture = $"{Scratch.NewFolder()}/picture.png";
                GLStack stack = (option == "--layer" ? FaultyDriver.Broken : GLStack.WithoutMesa).With("XDG_RUNTIME_DIR", links);
                Assert.That(stack.Run("sh", "-c", script, link, option, Clearicd.Sample, picture).AssertSuccess().Messages, Is.Empty);
                Picture.AssertIsScene(picture);
            }
        }
        Assert.That(Directory.GetDirectories(links), Has.Length.EqualTo(name == "plain" ? 0 : 1));
    }

    [Test]
    public static void PutsNoLinkWhereOthersCanWrite()
    {
        (string open, string next) = (Scratch.NewFolder(), Scratch.NewFolder());
        Shell.Run(["sh", "-c", "mkdir -m 777 clearicd-$(id -u)"], folder: open).AssertSuccess();
        Outcome outcome = GLStack.Mesa.With("XDG_RUNTIME_DIR", open).With("TMPDIR", next).Run(Clearicd.CopyTo("a b", "layer"), "env");
        Assert.That(outcome.Lines()[0], Does.StartWith($"export LD_PRELOAD='{next}/clearicd-"));
    }

    [Test]
    public static void SaysWhichPartIsMissing([Values("driver", "icd", "layer")] string part) =>
        Shell.Run([Clearicd.CopyTo("alone"), "run", $"--{part}", "--", "true"]).AssertRefused(3, $"the {part} is not installed");

    [Test]
    public static void EnvPrintsWhatRunSets([Values("--driver", "--icd", "--supply")] string option)
    {
        const string Folder = "/it's \"$HOME\" `a` \\ *";
        string[] options = [option, "--explain", "--strict", "--dump", Scratch.NewFolder() + Folder];
        string[] set = Variables(Clearicd.Run(["run", .. options, "env"]));
        Assert.That(set, Has.Member("CLEARICD_EXPLAIN=1").And.Member("CLEARICD_STRICT=1").And.Member($"CLEARICD_DUMP={options[^1]}"));
        Assert.That(Variables(GLStack.Mesa.RunScript("""eval "$("$0" env "$@")" && exec env""", options)), Is.EquivalentTo(set));
        Assert.That(Clearicd.Run(["env", "--plain", .. options]).Lines(), Is.SubsetOf(set).And.Length.GreaterThan(3));

        static string[] Variables(Outcome env) =>
            [.. env.Lines().Where(line => line.Split('_') is ["CLEARICD" or "LD" or "SDL" or "ASAN", ..] or ["", "", ..])];
    }

    [Test]
    public static void PlainFormRefusesALineBreak() =>
        Clearicd.Run("env", "--driver", "--plain", "--dump", "a\nb").AssertRefused(3, "CLEARICD_DUMP has a line break");
}
