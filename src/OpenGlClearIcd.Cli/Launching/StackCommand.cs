using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>A command with the options that choose what a program runs on.</summary>
internal abstract class StackCommand : Command
{
    private readonly StackOptions _stacks = new(Stack.Driver, Stack.Icd, Stack.Replace, Stack.Repair, Stack.Supply, Stack.Verify);
    private readonly Option<bool> _explain = StackOptions.Explain();
    private readonly Option<bool> _strict = StackOptions.Strict();
    private readonly PathOption _dump = PathOption.Folder("--dump", "Write the driver's frames there as PNGs");

    protected StackCommand(string name, string description) : base(name, description)
    {
        _stacks.AddTo(this);
        foreach (Option option in (Option[])[_explain, _strict, _dump])
            Add(option);
    }

    protected StackChoice Choice(ParseResult parsed)
    {
        StackChoice choice = new(_stacks.Chosen(parsed), parsed.GetValue(_explain), parsed.GetValue(_strict), _dump.Value(parsed));
        if (choice is { IsLayer: true, DumpFolder: not null })
            Log.Write($"the layer writes no frames; {_dump.Name} is for --driver{(OperatingSystem.IsWindows() ? "" : " and --icd")}");
        return choice;
    }

    /// <summary>The driver would make it too, but could only complain at the first frame.</summary>
    protected void CreateDumpFolder(StackChoice choice)
    {
        if (choice is { IsLayer: false, DumpFolder: { } folder })
            _dump.CreateFolder(folder);
    }
}
