namespace OpenGlClearIcd.Cli.Launching;

/// <summary>How this operating system gives a program our libraries, and starts it.</summary>
internal interface ILauncher
{
    static ILauncher Current { get; } = new LinuxLauncher();

    /// <summary>Makes the programs that we start from now on get the stack and its variables.</summary>
    void Apply(StackChoice choice);

    /// <summary>Runs the program as if the shell had. Where a process can become another, this returns only by throwing.</summary>
    int Run(SplitArguments line);

    /// <summary>Starts the program as a child. From now on, a request to end is passed on to it, and does not end us.</summary>
    IProcessTree Start(SplitArguments line);

    /// <summary>Why the program cannot have had the layer, if its file tells.</summary>
    string? ObstacleIn(string program);
}

/// <summary>A program, and every process that descends from it.</summary>
internal interface IProcessTree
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
