namespace OpenGlClearIcd.Tests.Packages;

/// <summary>A machine that has every package never runs the build's set-up, so here it runs against a mock of apt-get.</summary>
[FullRun]
internal static class SetUpTests
{
    [TestCase(0, "")]
    [TestCase(1000, "sudo ")]
    public static void OnlyMissingPackagesAreInstalled(int user, string viaSudo)
    {
        string[] expected =
        [
            "Installing Debian packages with apt-get: absent-one absent-two",
            $"{viaSudo}apt-get -qq update",
            $"{viaSudo}apt-get -qq install --yes --no-install-recommends absent-one absent-two",
        ];
        Assert.That(Install(user, "echo apt-get \"$@\"").Lines(), Is.EqualTo(expected));
    }

    [Test]
    public static void AnotherAptIsWaitedFor()
    {
        const string LockedOnce = """
            if mkdir "$0.$2" 2>/dev/null; then echo 'E: Could not get lock /var/lib/apt/lists/lock' >&2; exit 100; fi
            echo did $2
            """;
        const string Waiting = "Waiting for another apt to finish";
        Assert.That(Install(0, LockedOnce).Lines()[1..], Is.EqualTo([Waiting, "did update", Waiting, "did install"]));
    }

    [Test]
    public static void OtherFailuresOfAptEndTheBuild()
    {
        Outcome outcome = Install(0, "echo 'E: No space left' >&2; exit 100");
        Assert.That(outcome.ExitCode, Is.Not.Zero);
        Assert.That(outcome.Output, Does.Contain("E: No space left"));
    }

    private static Outcome Install(int user, string aptGet)
    {
        string mocks = Scratch.NewFolder("mocks");
        Mock($"{mocks}/id", $"echo {user}");
        Mock($"{mocks}/sudo", "printf 'sudo '; exec \"$@\"");
        Mock($"{mocks}/apt-get", aptGet);
        string script = "Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'; . ./build/Tools.ps1; "
            + "Install-DebianPackages coreutils, absent-one, absent-two";
        Dictionary<string, string> variables = new() { ["PATH"] = $"{mocks}:{Environment.GetEnvironmentVariable("PATH")}" };
        return Shell.Run(["dotnet", "tool", "run", "pwsh", "--", "-NoProfile", "-Command", script], variables, Repository.Root);
    }

    private static void Mock(string path, string body)
    {
        File.WriteAllText(path, $"#!/bin/sh\n{body}\n");
        Shell.Run(["chmod", "+x", path]).AssertSuccess();
    }
}
