namespace OpenGlClearIcd.Cli.Launching;

/// <summary>How this operating system gives a program our libraries, and starts it.</summary>
internal interface ILauncher
{
    static ILauncher Current { get; } = OperatingSystem.IsWindows() ? new WindowsLauncher() : new LinuxLauncher();

    /// <summary>The variables that lead to a stack's libraries, which must be installed.</summary>
    List<(string Name, string Value)> LoaderVariablesFor(Stack? stack);

    /// <summary>For the programs that we start from now on.</summary>
    void SetVariable(string name, string value);

    /// <summary>Runs the program as if the shell had. Where a process can become another, this returns only by throwing.</summary>
    int Run(SplitArguments line);

    /// <summary>Starts the program as a child. From now on, a request to end is passed on to it, and does not end us.</summary>
    IProcessTree Start(SplitArguments line);

    /// <summary>The likely reason why no process of a program has called the layer.</summary>
    string WhyUnreached(string program, bool hasFailed);
}

/// <summary>A program, and every process that descends from it.</summary>
internal interface IProcessTree : IDisposable
{
    /// <summary>Whether any descendant still runs. Asked only once the program has ended.</summary>
    bool HasSurvivors { get; }

    /// <summary>Whether we have been asked to end, as by Ctrl-C.</summary>
    bool IsInterrupted { get; }

    Ending WaitForProgram();
}

/// <summary>How a program ended.</summary>
/// <param name="Status">As a shell would give it.</param>
/// <param name="Violence">The signal or exception that ended it, in words; null if it exited.</param>
internal readonly record struct Ending(int Status, string? Violence);
