namespace OpenGlClearIcd.Cli.Launching;

/// <summary>The folders beside the bin folder that this program is really in, whatever link it was started by.</summary>
internal static class Installation
{
    private static readonly string Root = Path.GetFullPath("../..", Environment.ProcessPath!);

    /// <summary>A path, with none of the <paramref name="avoided"/> characters, to the folder of a part.</summary>
    /// <param name="file">Must be there, or else the system's GL would answer in silence.</param>
    public static string FolderOf(string part, string file, string avoided)
    {
        string folder = Path.Join(Root, part);
        if (!File.Exists($"{folder}/{file}"))
            throw new CommandException(ExitCode.Unable, $"the {part} is not installed: there is no {folder}/{file}");
        return Root.AsSpan().ContainsAny(avoided) ? Path.Join(PlainLink.To(Root, avoided), part) : folder;
    }
}
