using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Marks a command whose options are followed by a program and its arguments.</summary>
internal interface ITakesProgram;

/// <summary>Splits our arguments at the program. The parser never sees the rest, since it would look for options there too.</summary>
internal sealed class SplitArguments(string[] arguments)
{
    /// <summary>The index of the program among the arguments.</summary>
    public int ProgramIndex { get; private set; } = arguments.Length;

    /// <summary>The program, and then its arguments.</summary>
    public string[] Program => arguments[ProgramIndex..];

    public ParseResult Parse(RootCommand root)
    {
        Command? command = root.Subcommands.FirstOrDefault(command => command is ITakesProgram && arguments[0] == command.Name);
        int end = command is null ? arguments.Length : EndOfOptions(command);
        ProgramIndex = arguments.AsSpan(end) is ["--", ..] ? end + 1 : end;
        command?.TreatUnmatchedTokensAsErrors = false; // so that the help shows arguments after the options

        ParseResult parsed = root.Parse(arguments[..end], new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors is [.., var error])
            throw CommandException.Usage(error.Message.TrimEnd('.'));
        if (command is not null && parsed.UnmatchedTokens is [var option, ..])
            throw CommandException.Usage($"there is no option {option}");
        return parsed;
    }

    public void RequireProgram()
    {
        if (ProgramIndex == arguments.Length)
        {
            string example = OperatingSystem.IsWindows() ? "game.exe" : "glxgears";
            throw CommandException.Usage($"{arguments[0]} needs a program, as in: clearicd {arguments[0]} -- {example}");
        }
    }

    private int EndOfOptions(Command command)
    {
        int end = 1;
        while (end < arguments.Length && arguments[end] is ['-', _, ..] and not "--" and var word)
        {
            bool takesValue = command.Options.Any(option => option is PathOption && option.Name == word);
            end += takesValue && arguments.AsSpan(end) is [_, not "--", ..] ? 2 : 1;
        }
        return end;
    }
}
