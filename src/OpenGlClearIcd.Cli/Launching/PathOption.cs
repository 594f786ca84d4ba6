using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>An option that names a file or a folder to write to.</summary>
internal sealed class PathOption : Option<string>
{
    private readonly string _kind;

    private PathOption(string name, string kind) : base(name) => _kind = kind;

    public static PathOption Folder(string name, string description) => new(name, "folder") { HelpName = "DIR", Description = description };

    public static PathOption File(string name, string description) => new(name, "file") { HelpName = "FILE", Description = description };

    /// <summary>The path is made absolute, since a program may change its directory.</summary>
    public string? Value(ParseResult parsed) => parsed.GetValue(this) switch
    {
        null => null,
        "" or ['-', '-', ..] => throw CommandException.Usage($"{Name} needs a {_kind}"),
        var path when OperatingSystem.IsWindows() => Path.GetFullPath(path),
        var path => Path.Combine(Path.IsPathRooted(path) ? "" : Environment.CurrentDirectory, path), // ".." may follow a link
    };

    public void CreateFolder(string path) => Create(path, Directory.CreateDirectory);

    public FileStream CreateFile(string path) => Create(path, path => new FileStream(path, FileMode.Create, FileAccess.Write));

    private T Create<T>(string path, Func<string, T> create)
    {
        try
        {
            return create(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(ExitCode.Unable, $"cannot make the {_kind} {path} for {Name}: {exception.Message}");
        }
    }
}
