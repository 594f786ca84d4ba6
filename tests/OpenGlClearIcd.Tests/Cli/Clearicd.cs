namespace OpenGlClearIcd.Tests.Cli;

/// <summary>The command as it was built, and copies of it elsewhere.</summary>
internal static class Clearicd
{
    public static string Folder => Repository.Artifact("linux-x64");

    public static string Program => Repository.Artifact("linux-x64/bin/clearicd");

    /// <summary>samples/headless.c, which prints the renderer and leaves headless.png.</summary>
    public static string Sample => CProgram.Build("samples/headless.c", "-lEGL", "-lGL");

    public static Outcome Run(params string[] arguments) => GLStack.Mesa.Run([Program, .. arguments]);

    /// <summary>Runs a script, in which "$0" is the command.</summary>
    public static Outcome RunScript(this GLStack stack, string script, params string[] arguments) =>
        stack.Run(["sh", "-c", script, Program, .. arguments]);

    /// <returns>The command in the copy.</returns>
    public static string CopyTo(string folderName, params string[] parts)
    {
        string folder = Scratch.NewFolder(folderName);
        Shell.Run(["cp", "--archive", .. parts.Append("bin").Select(part => $"{Folder}/{part}"), folder]).AssertSuccess();
        return $"{folder}/bin/clearicd";
    }

    public static void AssertRefused(this Outcome outcome, int exitCode, string words)
    {
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((exitCode, "")), outcome.ToString());
        Assert.That(outcome.Errors, Does.Match("^clearicd: [^\n]*\n$").And.Contain(words));
    }
}
