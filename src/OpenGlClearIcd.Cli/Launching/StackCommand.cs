using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>A command with the options that choose what a program runs on.</summary>
internal abstract class StackCommand : Command
{
    protected const string DumpOption = "--dump";

    private readonly Dictionary<Stack, Option<bool>> _stacks = new()
    {
        [Stack.Driver] = Flag("--driver", "The standalone driver, in place of the system's GL libraries"),
        [Stack.Icd] = Flag("--icd", "The standalone driver, as a vendor under the system's libglvnd"),
        [Stack.Replace] = Flag("--layer", "The layer: our clears on the system's driver (the default)"),
        [Stack.Supply] = Flag("--supply", "The layer, adding only the clears that the driver lacks"),
        [Stack.Verify] = Flag("--verify", "The layer, reporting where the driver's clears are wrong"),
    };

    private readonly Option<bool> _explain = Flag("--explain", "Say why a clear failed, did nothing or is undefined");
    private readonly Option<bool> _strict = Flag("--strict", "Abort on an unsupported call, a mismatch or a forwarded clear");
    private readonly Option<string> _dump = new(DumpOption) { HelpName = "DIR", Description = "Write the driver's frames there as PNGs" };

    protected StackCommand(string name, string description) : base(name, description)
    {
        foreach (Option option in (Option[])[.. _stacks.Values, _explain, _strict, _dump])
            Add(option);
    }

    protected StackChoice Choice(ParseResult parsed)
    {
        Stack[] chosen = [.. _stacks.Keys.Where(stack => parsed.GetValue(_stacks[stack]))];
        if (chosen.Length > 1)
            throw CommandException.Usage($"{string.Join(" and ", chosen.Select(stack => _stacks[stack].Name))} cannot be used together");
        string? dump = parsed.GetValue(_dump);
        if (dump is "" or ['-', '-', ..])
            throw CommandException.Usage($"{DumpOption} needs a folder");

        // The folder is made absolute, since the program may change its directory.
        StackChoice choice = new(
            chosen is [var one] ? one : null, parsed.GetValue(_explain), parsed.GetValue(_strict),
            dump is null || Path.IsPathRooted(dump) ? dump : Path.Join(Environment.CurrentDirectory, dump));
        if (choice.IsLayer && dump is not null)
            Log.Write($"the layer writes no frames; {DumpOption} is for --driver and --icd");
        return choice;
    }

    private static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };
}
