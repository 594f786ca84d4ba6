using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Shows a sweep on standard error: on a terminal as one line that changes, and elsewhere as a line for each group.</summary>
internal sealed class Progress(string context, List<Case> cases) : IDisposable
{
    private const int LineWidth = 60;

    private readonly bool _isTerminal = !Console.IsErrorRedirected;

    public void Show(int index)
    {
        string line = $"clearicd: checking {context}: {cases[index].Group} ({index + 1}/{cases.Count})";
        if (_isTerminal)
            Console.Error.Write($"\r{line,-LineWidth}");
        else if (index == 0 || cases[index].Group != cases[index - 1].Group)
            Console.Error.WriteLine(line);
    }

    public void Dispose()
    {
        if (_isTerminal)
            Console.Error.Write($"\r{"",LineWidth}\r");
    }
}
