using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Sets the dynamic loader's variables and becomes the program, so that signals and the exit code need no passing on.</summary>
internal sealed partial class LinuxLauncher : ILauncher
{
    private const int NoSuchFile = 2;

    public void Apply(StackChoice choice)
    {
        foreach ((string name, string value) in choice.Variables())
        {
            Environment.SetEnvironmentVariable(name, value); // the runtime's own copy, which Process.Start passes on
            if (setenv(name, value, overwrite: 1) != 0)
                throw new CommandException(ExitCode.Unable, $"cannot set {name}");
        }
    }

    public int Run(SplitArguments line) => throw CannotRun(line, HandOver(line.ProgramIndex));

    private static CommandException CannotRun(SplitArguments line, int error) => new(
        error == NoSuchFile ? ExitCode.NotFound : ExitCode.NotExecutable,
        $"cannot run {line.Program[0]}: {Marshal.GetPInvokeErrorMessage(error)}");

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int setenv(string name, string value, int overwrite);

    [LibraryImport("handover", EntryPoint = "clearicd_hand_over")]
    private static partial int HandOver(int first);
}
