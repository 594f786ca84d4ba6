using System.CommandLine;
using OpenGlClearIcd.Cli.Checking;
using OpenGlClearIcd.Cli.Launching;
using OpenGlClearIcd.Cli.Verifying;

namespace OpenGlClearIcd.Cli;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        // Or else Console would leave a terminal's keypad in another mode. This changes only the runtime's copy of the environment.
        if (!OperatingSystem.IsWindows())
            Environment.SetEnvironmentVariable("TERM", null);

        SplitArguments line = new(arguments is [] ? ["--help"] : arguments);
        RootCommand root = new("Exact OpenGL clears for unmodified programs: a standalone driver, and a layer over the system's.")
        {
            new RunCommand(line), new VerifyCommand(line), new CheckCommand(), new WorkerCommand(), new ProbeCommand(),
        };
        Command[] ofSystem =
            OperatingSystem.IsWindows() ? [new InstallCommand(), new UninstallCommand(), new CaretakerCommand()] : [new EnvCommand()];
        Array.ForEach(ofSystem, root.Add);
        root.Directives.Clear();
        try
        {
            int exitCode = line.Parse(root).Invoke(new() { EnableDefaultExceptionHandler = false });
            return arguments is [] ? (int)ExitCode.Usage : exitCode;
        }
        catch (Exception exception) when (exception is CommandException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"clearicd: {exception.Message}");
            return (int)((exception as CommandException)?.Code ?? ExitCode.Unable);
        }
    }
}
