using System.CommandLine;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Sets the variables and becomes the program, so that signals and the exit code need no passing on.</summary>
internal sealed partial class RunCommand : StackCommand
{
    private const int NoSuchFile = 2;

    private readonly string[] _arguments;
    private readonly int _programIndex;

    /// <param name="arguments">The whole command line.</param>
    public RunCommand(string[] arguments) : base("run", "Run a program on the layer or the driver: run [options] -- PROGRAM ...")
    {
        int end = arguments is ["run", ..] ? EndOfOptions(arguments) : arguments.Length;
        (_arguments, OwnArguments) = (arguments, arguments[..end]);
        _programIndex = end < arguments.Length && arguments[end] == "--" ? end + 1 : end;
        TreatUnmatchedTokensAsErrors = false; // so that the help shows arguments after the options
        SetAction(Run);
    }

    /// <summary>The command line up to the program. The parser never sees the rest, since it would look for options there too.</summary>
    public string[] OwnArguments { get; }

    private static int EndOfOptions(string[] arguments)
    {
        int end = 1;
        while (end < arguments.Length && arguments[end] is ['-', _, ..] and not "--")
            end += arguments.AsSpan(end) is [DumpOption, not "--", ..] ? 2 : 1;
        return end;
    }

    private void Run(ParseResult parsed)
    {
        if (parsed.UnmatchedTokens is [var option, ..])
            throw CommandException.Usage($"there is no option {option}");
        StackChoice choice = Choice(parsed);
        if (_programIndex == _arguments.Length)
            throw CommandException.Usage("run needs a program, as in: clearicd run -- glxgears");

        foreach ((string name, string value) in choice.Variables())
        {
            if (setenv(name, value, overwrite: 1) != 0)
                throw new CommandException(ExitCode.Unable, $"cannot set {name}");
        }
        if (choice is { IsLayer: false, DumpFolder: { } folder })
            CreateDumpFolder(folder);

        int error = HandOver(_programIndex);
        string message = $"cannot run {_arguments[_programIndex]}: {Marshal.GetPInvokeErrorMessage(error)}";
        throw new CommandException(error == NoSuchFile ? ExitCode.NotFound : ExitCode.NotExecutable, message);
    }

    /// <summary>The driver would make it too, but could only complain at the first frame.</summary>
    private static void CreateDumpFolder(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(ExitCode.Unable, $"cannot make the folder {folder} for {DumpOption}: {exception.Message}");
        }
    }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int setenv(string name, string value, int overwrite);

    [LibraryImport("handover", EntryPoint = "clearicd_hand_over")]
    private static partial int HandOver(int first);
}
