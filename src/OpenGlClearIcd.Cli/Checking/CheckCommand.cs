using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Launching;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Checks whichever driver the environment and the options give to a program.</summary>
internal sealed class CheckCommand : Command
{
    private readonly StackOptions _stacks = new(Stack.Driver, Stack.Replace, Stack.Repair);
    private readonly Option<bool> _json = new("--json") { Description = "Print the report as JSON" };
    private readonly Option<bool> _verbose = new("--verbose") { Description = "Print faults as complete C, and list what was skipped" };
    private readonly Option<bool> _pedantic = new("--pedantic") { Description = "Also try corners that programs seldom reach" };

    private readonly Option<int> _sequences = new("--sequences")
    {
        HelpName = "N",
        Description = "Try this many random sequences of calls",
        DefaultValueFactory = _ => Scope.UsualSequences,
    };

    private readonly Option<int> _seed = new("--seed") { HelpName = "N", Description = "Start the random sequences from this seed" };

    public CheckCommand() : base("check", "Find the clears that this machine's driver gets wrong")
    {
        _stacks.AddTo(this);
        foreach (Option option in (Option[])[_json, _verbose, _pedantic, _sequences, _seed])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        Breadth breadth = parsed.GetValue(_pedantic) ? Breadth.Pedantic : Breadth.Full;
        Scope scope = new(breadth, parsed.GetValue(_sequences), parsed.GetValue(_seed));
        if (scope.Sequences < 0 || scope.Seed < 0)
            throw CommandException.Usage($"{_sequences.Name} and {_seed.Name} cannot be negative");
        Stack? stack = _stacks.Chosen(parsed);
        if (stack is not null)
        {
            StackChoice choice = new(stack);
            choice.Prepare();
            choice.Apply();
        }

        // Under the layer a faulty driver looks sound, which must not get into its profile.
        using Check check = new(WorkerSetting.AsItIs);
        Report report = check.Run(scope, repairs: stack is null && !WorkerSetting.IsUnderLayer, new());

        if (parsed.GetValue(_json))
        {
            Json readable = new(new(Json.Default.Options) { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
            Console.WriteLine(JsonSerializer.Serialize(report, readable.Report));
        }
        else
            new TextReport(report, Console.Out).Write(parsed.GetValue(_verbose));

        if (report is { Faults: [], Passed: 0 })
            throw new CommandException(ExitCode.Unable, "found no OpenGL driver to check; `clearicd run --driver` needs none");
        return (int)(report.Faults is [] ? ExitCode.Success : ExitCode.Faults);
    }
}
