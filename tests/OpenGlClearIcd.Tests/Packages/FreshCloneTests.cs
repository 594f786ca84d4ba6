using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Packages;

[FullRun]
internal static class FreshCloneTests
{
    /// <summary>The origin is a new repository of the files as they are now, so that uncommitted work is what gets tested.</summary>
    [Test]
    public static void TheDemoBuildsAndRuns()
    {
        string origin = Scratch.NewFolder("origin"), clone = $"{Scratch.NewFolder("my projects")}/clone";
        string[] snapshot = [$"--git-dir={origin}", $"--work-tree={Repository.Root}"];
        Git("init", "--bare", origin);
        Git([.. snapshot, "add", "--all"]);
        Git([.. snapshot, "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "--message=Snapshot"]);
        Git("clone", $"file://{origin}", clone);

        // A build server that outlived the build would hold its output open.
        GLStack machine = GLStack.WithoutMesa.With("MSBUILDDISABLENODEREUSE", "1").With("UseSharedCompilation", "false");
        Assert.That(machine.Run($"{clone}/build.sh", "demo").Lines()[^1], Does.StartWith(Loadings.Renderer));
        Picture.AssertIsScene($"{clone}/artifacts/demo/demo.png");
        Assert.That(Git("-C", clone, "status", "--porcelain").Output, Is.Empty);
    }

    /// <summary>Without the user's configuration, or the variables that point a hook at its own repository.</summary>
    private static Outcome Git(params string[] arguments) =>
        Shell.Run(["env", "-i", $"PATH={Environment.GetEnvironmentVariable("PATH")}", "git", .. arguments]).AssertSuccess();
}
