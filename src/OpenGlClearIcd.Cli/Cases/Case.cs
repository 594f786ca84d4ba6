using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Cases;

internal sealed record Call(GLCommand Command, params Operand[] Operands)
{
    public override string ToString() => $"{Command.Name()}({string.Join(", ", Operands.Select(operand => operand.Text))});";
}

/// <summary>A few GL calls, among them clears. The list that is run is the one that is printed, so a report reproduces its fault.</summary>
internal sealed class Case(GLApi api, string group, string title)
{
    private const int OldSize = 32768, OldByte = 0x3B;

    private int _setUpLength;

    /// <summary>Contents to clear over. In every format they are finite, and differ from what is cleared to.</summary>
    public static Operand Old { get; } = new Operand.Data("old", [.. Enumerable.Repeat((byte)OldByte, OldSize)]);

    /// <summary>What <see cref="Old"/> makes of a texel of any format.</summary>
    public static Texel OldTexel { get; } = new(OldByte * 0x0101010101010101ul, OldByte * 0x0101010101010101ul);

    public bool IsES => api == GLApi.ES;

    public string Group => group;

    public string Title => title;

    public List<Call> Calls { get; } = [];

    /// <summary>The calls that put the context back as it was.</summary>
    public Stack<Call> Undoing { get; } = [];

    public List<Operand.Variable> Variables { get; } = [];

    public bool NeedsWindow { get; init; }

    public Case Do(GLCommand command, params Operand[] operands)
    {
        Calls.Add(new(command, operands));
        return this;
    }

    public Case Undo(GLCommand command, params Operand[] operands)
    {
        Undoing.Push(new(command, operands));
        return this;
    }

    public Case Enable(GLenum capability) =>
        Do(glEnable, capability).Undo(capability == GL_FRAMEBUFFER_SRGB && IsES ? glEnable : glDisable, capability);

    public Operand.Variable New(string name, GLCommand generate, GLCommand delete)
    {
        bool isTaken = Variables.Exists(variable => variable.Text == name);
        Operand.Variable variable = new(isTaken ? $"{name}{Variables.Count}" : name, Variables.Count);
        Variables.Add(variable);
        Do(generate, 1, new Operand.AddressOf(variable)).Undo(delete, 1, new Operand.AddressOf(variable));
        return variable;
    }

    public Operand.Variable Program(ProgramSource source)
    {
        if (!Variables.Exists(variable => variable.Source == source))
            Variables.Add(new(source.Name, Variables.Count, source));
        return Variables.Find(variable => variable.Source == source)!;
    }

    /// <summary>Notes that the calls so far have only made something to clear.</summary>
    public Case EndSetUp()
    {
        _setUpLength = Calls.Count;
        return this;
    }

    /// <summary>The calls that follow the set-up, up to and including one.</summary>
    public List<string> GistAsC(int lastCall) => [.. Calls[Math.Min(_setUpLength, lastCall)..(lastCall + 1)].Select(call => $"{call}")];

    /// <summary>The body of a C function that makes the calls, up to and including one.</summary>
    public List<string> AsC(int lastCall)
    {
        List<Call> calls = Calls[..(lastCall + 1)];
        List<Operand> operands = [.. calls.SelectMany(call => call.Operands)];
        List<string> lines = [];
        if (operands.Contains(Old))
            lines.AddRange($"static GLubyte {Old.Text}[{OldSize}];", $"memset({Old.Text}, 0x{OldByte:X}, sizeof {Old.Text});");
        if (operands.OfType<Operand.AddressOf>().Select(address => address.Target.Text).ToList() is [_, ..] names)
            lines.Add($"GLuint {string.Join(", ", names)};");
        lines.AddRange(operands.OfType<Operand.Variable>().Distinct().SelectMany(variable => variable.Source?.AsC(IsES) ?? []));
        return [.. lines, .. calls.Select(call => $"{call}")];
    }
}
