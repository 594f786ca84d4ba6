using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Gives programs our libraries by the dynamic loader's variables, and starts them through handover.c.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed partial class LinuxLauncher : ILauncher
{
    private const int NoSuchFile = 2;

    public List<(string Name, string Value)> LoaderVariablesFor(Stack? stack) => LoaderVariables.For(stack);

    public void SetVariable(string name, string value)
    {
        Environment.SetEnvironmentVariable(name, value); // the runtime's own copy, which Process.Start passes on
        if (setenv(name, value, overwrite: 1) != 0)
            throw new CommandException(ExitCode.Unable, $"cannot set {name}");
    }

    public int Run(SplitArguments line) => throw CannotRun(line, HandOver(line.ProgramIndex));

    public IProcessTree Start(SplitArguments line) =>
        StartChild(line.ProgramIndex) is not 0 and var error ? throw CannotRun(line, error) : new ProcessTree();

    public string WhyUnreached(string program, bool hasFailed) => ElfProgram.ObstacleIn(program) ?? (hasFailed
        ? "the program failed before it reached OpenGL"
        : "no process reached the layer; the program may not use OpenGL, may bring its own (as browsers do), may pass its work to a "
            + "copy that was already running, or may drop its environment or enter a sandbox");

    private static CommandException CannotRun(SplitArguments line, int error) => new(
        error == NoSuchFile ? ExitCode.NotFound : ExitCode.NotExecutable,
        $"cannot run {line.Program[0]}: {Marshal.GetPInvokeErrorMessage(error)}");

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int setenv(string name, string value, int overwrite);

    [LibraryImport("handover", EntryPoint = "clearicd_hand_over")]
    private static partial int HandOver(int first);

    [LibraryImport("handover", EntryPoint = "clearicd_start_child")]
    private static partial int StartChild(int first);

    [LibraryImport("handover", EntryPoint = "clearicd_wait_for_child")]
    private static partial int WaitForChild(out int signal);

    [LibraryImport("handover", EntryPoint = "clearicd_has_descendants")]
    private static partial int HasDescendants();

    [LibraryImport("handover", EntryPoint = "clearicd_is_interrupted")]
    private static partial int WasInterrupted();

    [LibraryImport("libc")]
    private static partial nint strsignal(int number);

    private sealed class ProcessTree : IProcessTree
    {
        public bool HasSurvivors => HasDescendants() != 0;

        public bool IsInterrupted => WasInterrupted() != 0;

        public Ending WaitForProgram() =>
            new(WaitForChild(out int signal), signal == 0 ? null : $"signal {signal} ({Marshal.PtrToStringUTF8(strsignal(signal))})");

        public void Dispose()
        {
        }
    }
}
