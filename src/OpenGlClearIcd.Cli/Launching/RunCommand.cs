using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Runs a program on the chosen stack, and ends as it does.</summary>
internal sealed class RunCommand : StackCommand, ITakesProgram
{
    private readonly SplitArguments _line;

    public RunCommand(SplitArguments line) : base("run", "Run a program on the layer (the default) or the driver: run [options] -- PROGRAM")
    {
        _line = line;
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        StackChoice choice = Choice(parsed);
        _line.RequireProgram();
        CreateDumpFolder(choice);
        choice.Prepare();
        choice.Apply();
        return ILauncher.Current.Run(_line);
    }
}
