namespace OpenGlClearIcd.Cli.Launching;

/// <summary>The folders beside the bin folder that this program is really in, whatever link it was started by.</summary>
internal static class Installation
{
    public static string Root { get; } = Path.GetFullPath("../..", Environment.ProcessPath!);

    /// <param name="file">Must be there, or else the system's GL would answer in silence.</param>
    public static string FolderOf(string part, string file)
    {
        string folder = Path.Join(Root, part), path = Path.Join(folder, file);
        return File.Exists(path) ? folder : throw new CommandException(ExitCode.Unable, $"the {part} is not installed: there is no {path}");
    }
}
