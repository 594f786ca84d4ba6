namespace OpenGlClearIcd.Tests.Packages;

/// <summary>A machine that has every package never runs the build's set-up, so here it runs against a mock of apt-get.</summary>
internal static class SetUpTests
{
    [TestCase(0, "")]
    [TestCase(1000, "sudo ")]
    public static void OnlyMissingPackagesAreInstalled(int user, string viaSudo)
    {
        string mocks = Scratch.NewFolder("mocks");
        Mock($"{mocks}/id", $"echo {user}");
        Mock($"{mocks}/sudo", "printf 'sudo '; exec \"$@\"");
        Mock($"{mocks}/apt-get", "echo apt-get \"$@\"");
        string script = "Set-StrictMode -Version Latest; . ./build/Tools.ps1; Install-DebianPackages coreutils, absent-one, absent-two";
        Dictionary<string, string> variables = new() { ["PATH"] = $"{mocks}:{Environment.GetEnvironmentVariable("PATH")}" };

        Outcome outcome = Shell.Run(["dotnet", "tool", "run", "pwsh", "--", "-NoProfile", "-Command", script], variables, Repository.Root);

        string[] expected =
        [
            "Installing Debian packages with apt-get: absent-one absent-two",
            $"{viaSudo}apt-get -qq update",
            $"{viaSudo}apt-get -qq install --yes --no-install-recommends absent-one absent-two",
        ];
        Assert.That(outcome.Lines(), Is.EqualTo(expected));
    }

    private static void Mock(string path, string body)
    {
        File.WriteAllText(path, $"#!/bin/sh\n{body}\n");
        Shell.Run(["chmod", "+x", path]).AssertSuccess();
    }
}
