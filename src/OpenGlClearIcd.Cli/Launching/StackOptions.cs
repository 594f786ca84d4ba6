using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>An option for each stack that a command offers. At most one may be given.</summary>
internal sealed class StackOptions(params Stack[] offered)
{
    private readonly Dictionary<Stack, Option<bool>> _options =
        offered.Where(stack => stack != Stack.Icd || !OperatingSystem.IsWindows()).ToDictionary(stack => stack, OptionFor);

    private static Option<bool> OptionFor(Stack stack) => stack switch
    {
        Stack.Driver => Flag("--driver", "The standalone driver, in place of the system's GL libraries"),
        Stack.Icd => Flag("--icd", "The standalone driver, as a vendor under the system's libglvnd"),
        Stack.Replace => Flag("--layer", "The layer: our clears on the system's driver"),
        Stack.Repair => Flag("--repair", "The layer, replacing only the clears that this driver gets wrong"),
        Stack.Supply => Flag("--supply", "The layer, adding only the clears that the driver lacks"),
        _ => Flag("--verify", "The layer, reporting where the driver's clears are wrong"),
    };

    /// <summary>An option that takes no value, so that a program's name may follow it.</summary>
    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<bool> Explain() => Flag("--explain", "Say why a clear failed, did nothing or is undefined");

    public static Option<bool> Strict() => Flag("--strict", "Abort on an unsupported call, a mismatch or a forwarded clear");

    public void AddTo(Command command)
    {
        foreach (Option option in _options.Values)
            command.Add(option);
    }

    public Stack? Chosen(ParseResult parsed) => _options.Keys.Where(stack => parsed.GetValue(_options[stack])).ToArray() switch
    {
        [] => null,
        [var one] => one,
        var many => throw CommandException.Usage(
            $"{string.Join(" and ", many.Select(stack => _options[stack].Name))} cannot be used together"),
    };
}
