using System.Diagnostics;
using System.Text;
using OpenGlClearIcd.Tests.Layer;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>How repair mode comes by its profile, and what it then asks of the driver.</summary>
[FullRun]
internal static class ProfileTests
{
    private const string Probing = "clearicd: checking the clears of llvmpipe", Case = "srgb_switched_on";

    /// <summary>The name and text of the file that a first run has left.</summary>
    private static readonly Lazy<(string Name, string Text)> Sound = new(() =>
    {
        GLStack driver = Driver;
        Outcome outcome = driver.Run(Clearicd.Program, "run", "--repair", Program, Case).AssertSuccess();
        Assert.That(outcome.Messages, Has.One.Items.And.All.StartWith(Probing));
        string path = Directory.GetFiles(driver.ProfileFolder()).Single(path => File.ReadAllText(path).Contains("api OpenGL\n"));
        return (Path.GetFileName(path), File.ReadAllText(path));
    });

    private static GLStack Driver => FaultyDriver.With(Fault.Counting).Briefly();

    private static string Program => CProgram.Build("tests/c/cli/repair.c", "-lEGL", "-lGL", "-lX11", "-lm");

    [Test]
    public static void AsksOnlyWhatTheConditionsNeed() =>
        Assert.That(With(Sound.Value.Text).UnderLayer("repair").Run(Program, "count_queries").Lines(), Is.EqualTo(["100"]));

    [Test]
    public static void AsksNothingWithACleanProfile()
    {
        string heading = Sound.Value.Text[..Sound.Value.Text.IndexOf("replace ", StringComparison.Ordinal)];
        ulong checksum = Encoding.UTF8.GetBytes(heading).Aggregate(0xCBF29CE484222325, (hash, next) => (hash ^ next) * 0x100000001B3);
        Outcome outcome = With($"{heading}end {checksum:x16}\n").UnderLayer("repair").Run(Program, "count_queries");
        Assert.That((outcome.Lines().Single(), outcome.Errors), Is.EqualTo(("0", "")));
    }

    /// <summary>The variable stands for a probe that has found nothing, so the layer is left with the file.</summary>
    [Test]
    public static void NeverMisreadsAProfile(
        [Values("empty", "half", "no end", "no condition", "other trait", "other version", "other driver", "trailer", "noise")]
        string damage)
    {
        string text = Sound.Value.Text, condition = text.Split('\n').Single(line => line.StartsWith("replace ", StringComparison.Ordinal));
        text = damage switch
        {
            "empty" => "",
            "half" => text[..(text.Length / 2)],
            "no end" => text[..text.IndexOf("end ", StringComparison.Ordinal)],
            "no condition" => text.Replace($"{condition}\n", ""),
            "other trait" => text.Replace("Color", "Depth"),
            "other version" => text.Replace(" profile ", " profile 9"),
            "other driver" => text.Replace("llvmpipe", "softpipe"),
            "trailer" => $"{text}more\n",
            _ => new string([.. Enumerable.Range(0, 100_000).Select(i => (char)(i * 7 % 251))]),
        };
        Outcome outcome = With(text).With("CLEARICD_PROFILES", " ").UnderLayer("repair").Run(Program, Case).AssertSuccess();
        Assert.That(outcome.Messages, Has.One.Items.And.All.Match("^clearicd: there is no profile for llvmpipe.* replaces every clear"));
    }

    [Test]
    public static void TwoProgramsAtOnceMakeADamagedProfileAgainWithoutTheCommand()
    {
        GLStack driver = With(Sound.Value.Text[..^5]).UnderLayer("repair");
        using Process first = Shell.Start([Program, Case], driver.Variables), second = Shell.Start([Program, Case], driver.Variables);
        string[] messages = [.. Shell.Finish(first).AssertSuccess().Messages, .. Shell.Finish(second).AssertSuccess().Messages];
        Assert.That(messages, Is.Not.Empty.And.All.StartWith(Probing));
        Assert.That(Directory.GetFiles(driver.ProfileFolder()), Has.Length.EqualTo(2).And.All.EndWith(".profile"));
        Assert.That(File.ReadAllText($"{driver.ProfileFolder()}/{Sound.Value.Name}"), Is.EqualTo(Sound.Value.Text));
        Assert.That(driver.Run(Program, Case).AssertSuccess().Errors, Is.Empty);
    }

    [Test]
    public static void WorksWhereNothingCanBeKept()
    {
        GLStack driver = Driver.With("XDG_CACHE_HOME", "").With("HOME", "/dev/null");
        Outcome outcome = driver.Run(Clearicd.Program, "run", "--repair", Program, "count_queries");
        Assert.That(outcome.Lines(), Is.EqualTo(["100"]));
        Assert.That(outcome.Messages, Has.Length.EqualTo(2).And.One.StartWith("clearicd: the profile is not kept"));
    }

    [Test]
    public static void SuppliesWhatTheDriverLacks() => FaultyDriver.Old.WithNewCache().With("CLEARICD_PROFILES", " ").UnderLayer("repair")
        .Run(Program, "converted_buffer_value").AssertSuccess();

    private static GLStack With(string profile)
    {
        GLStack driver = Driver;
        File.WriteAllText($"{Directory.CreateDirectory(driver.ProfileFolder()).FullName}/{Sound.Value.Name}", profile);
        return driver;
    }
}
