namespace OpenGlClearIcd.Cli;

internal enum ExitCode
{
    Success = 0,
    Faults = 1,
    Usage = 2,

    /// <summary>Something that the command needs is missing: a library, a folder, a driver to check or a clear to verify.</summary>
    Unable = 3,

    // As in a shell.
    NotExecutable = 126,
    NotFound = 127,
}

/// <summary>Ends the command with one line on standard error.</summary>
internal sealed class CommandException(ExitCode code, string message) : Exception(message)
{
    public ExitCode Code { get; } = code;

    public static CommandException Usage(string message) => new(ExitCode.Usage, $"{message}; see clearicd --help");
}
