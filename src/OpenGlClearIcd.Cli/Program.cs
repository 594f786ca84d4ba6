using System.CommandLine;
using OpenGlClearIcd.Cli.Checking;
using OpenGlClearIcd.Cli.Launching;

[assembly: System.Runtime.Versioning.SupportedOSPlatform("linux")]

namespace OpenGlClearIcd.Cli;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        // Or else Console would leave a terminal's keypad in another mode. This changes only the runtime's copy of the environment.
        Environment.SetEnvironmentVariable("TERM", null);

        RunCommand run = new(arguments);
        RootCommand root = new("Exact OpenGL clears for unmodified programs: a standalone driver, and a layer over the system's.")
        {
            run, new CheckCommand(), new EnvCommand(), new WorkerCommand(),
        };
        root.Directives.Clear();
        try
        {
            ParseResult parsed = root.Parse(arguments is [] ? ["--help"] : run.OwnArguments, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors is [.., var error])
                throw CommandException.Usage(error.Message.TrimEnd('.'));
            int exitCode = parsed.Invoke(new() { EnableDefaultExceptionHandler = false });
            return arguments is [] ? (int)ExitCode.Usage : exitCode;
        }
        catch (Exception exception) when (exception is CommandException or IOException)
        {
            Console.Error.WriteLine($"clearicd: {exception.Message}");
            return (int)((exception as CommandException)?.Code ?? ExitCode.Unable);
        }
    }
}
