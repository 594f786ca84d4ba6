using System.Text.Json;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>clearicd.exe check, through WGL under Wine.</summary>
[FullRun]
internal static class WindowsCheckTests
{
    [Test]
    public static void FindsTheSystemsSrgbFaultBesideOurDriverAndRepairCuresIt()
    {
        string program = Wine.Build("tests/c/windows/fixtures/srgb.c", Dll.None), command = InstallBesideOurDriver();
        Outcome alone = GLStack.Mesa.RunInWine(program, "is_encoded");
        Assume.That(alone.ExitCode, Is.Not.Zero, "this Mesa does not have the fault");
        Assert.That(alone.Errors, Does.Contain("is 204, not 231"));

        Outcome outcome = GLStack.Mesa.RunInWine(command, "check", "--json", "--sequences", "10");
        Assert.That(outcome.ExitCode, Is.EqualTo(1), outcome.ToString());
        JsonElement report = JsonElement.Parse(outcome.Output), cause = report.GetProperty("causes").EnumerateArray().Single();
        Assert.That(OfContexts(report, "name"), Is.EqualTo(["WGL core", "WGL", "WGL ES"]));
        Assert.That(OfContexts(report, "renderer"), Is.All.StartsWith("llvmpipe"));
        Assert.That(cause.GetProperty("cause").GetString(), Does.Contain("GL_FRAMEBUFFER_SRGB"));
        Assert.That(cause.GetProperty("repaired").GetBoolean());

        // With no word of checking again, so from the profile that the check has saved.
        Assert.That(GLStack.Mesa.RunInWine(command, "run", "--repair", "--", program, "is_encoded").AssertSuccess().Messages, Is.Empty);
        GLStack.Mesa.RunInWine(command, "install", "--repair", program).AssertSuccess();
        Assert.That(GLStack.Mesa.RunInWine(program, "is_encoded").AssertSuccess().Messages, Is.Empty);
    }

    [Test]
    public static void PassesOurDriver()
    {
        Outcome outcome = GLStack.WithoutMesa.RunInWine(Command, "check", "--driver", "--json", "--sequences", "10").AssertSuccess();
        JsonElement report = JsonElement.Parse(outcome.Output);
        Assert.That(OfContexts(report, "renderer"), Has.Length.EqualTo(3).And.All.Contain("OpenGlClearIcd"));
        Assert.That(report.GetProperty("passed").GetInt32(), Is.GreaterThan(1000));
    }

    [Test]
    public static void SaysWhenThereIsNoDriver()
    {
        Outcome outcome = GLStack.WithoutMesa.RunInWine(InstallBesideOurDriver(), "check");
        Assert.That(outcome.ExitCode, Is.EqualTo(3), outcome.ToString());
        Assert.That(outcome.Messages[^1], Does.Contain("found no OpenGL driver"));
    }

    private static string Command => Repository.Artifact("win-x64/bin/clearicd.exe");

    private static string[] OfContexts(JsonElement report, string member) =>
        [.. report.GetProperty("contexts").EnumerateArray().Select(context => context.GetProperty(member).GetString()!)];

    private static string InstallBesideOurDriver()
    {
        string root = Scratch.NewFolder(), bin = Directory.CreateDirectory($"{root}/bin").FullName;
        Directory.CreateSymbolicLink($"{root}/layer", Path.GetDirectoryName(Wine.PathOf(Dll.Layer))!);
        File.Copy(Wine.PathOf(Dll.Driver), $"{bin}/opengl32.dll");
        File.Copy(Command, $"{bin}/clearicd.exe");
        return $"{bin}/clearicd.exe";
    }
}
