using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Prints the variables that <see cref="RunCommand"/> would set.</summary>
internal sealed class EnvCommand : StackCommand
{
    private readonly Option<bool> _plain = new("--plain") { Description = "Print NAME=VALUE unquoted, for a CI job's environment file" };

    public EnvCommand() : base("env", "Print the same settings for a shell, as in: eval \"$(clearicd env --driver)\"")
    {
        Add(_plain);
        SetAction(Print);
    }

    private void Print(ParseResult parsed)
    {
        StackChoice choice = Choice(parsed);
        choice.Prepare();
        List<(string Name, string Value)> variables = choice.Variables();
        bool isPlain = parsed.GetValue(_plain);
        if (isPlain && variables.Find(variable => variable.Value.Contains('\n')).Name is { } broken)
            throw new CommandException(ExitCode.Unable, $"{broken} has a line break, which --plain cannot show");
        foreach ((string name, string value) in variables)
            Console.WriteLine(isPlain ? $"{name}={value}" : $"export {name}='{value.Replace("'", @"'\''")}'");
    }
}
