namespace OpenGlClearIcd.Cli.Launching;

/// <summary>How this operating system gives a program our libraries, and starts it.</summary>
internal interface ILauncher
{
    static ILauncher Current { get; } = new LinuxLauncher();

    /// <summary>Makes the programs that we start from now on get the stack and its variables.</summary>
    void Apply(StackChoice choice);

    /// <summary>Runs the program as if the shell had. Where a process can become another, this returns only by throwing.</summary>
    int Run(SplitArguments line);
}
