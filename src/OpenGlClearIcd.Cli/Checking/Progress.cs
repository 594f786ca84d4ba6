namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Shows a check on standard error: on a terminal as one line that changes, and elsewhere as a line for each task.</summary>
/// <param name="onlyOnTerminal">For a check that the user has not asked for.</param>
internal sealed class Progress(bool onlyOnTerminal = false)
{
    private const int LineWidth = 60, MillisecondsPerUpdate = 50;

    private readonly bool _isTerminal = !Console.IsErrorRedirected;
    private string? _task;
    private long _shownAt;

    public void Show(string task, string count = "")
    {
        if (task == _task && (!_isTerminal || Environment.TickCount64 - _shownAt < MillisecondsPerUpdate))
            return;
        (_task, _shownAt) = (task, Environment.TickCount64);
        if (_isTerminal)
            Console.Error.Write($"\r{$"clearicd: {task}{count}",-LineWidth}");
        else if (!onlyOnTerminal)
            Console.Error.WriteLine($"clearicd: {task}{count}");
    }

    public void End()
    {
        if (_isTerminal)
            Console.Error.Write($"\r{"",LineWidth}\r");
    }
}
