using System.CommandLine;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Leaves our DLL and its settings beside a program that something else starts, and that so cannot be given variables.</summary>
internal sealed class InstallCommand : StackCommand
{
    private readonly Argument<string> _program = new("PROGRAM.exe");

    public InstallCommand() : base("install", "Put the layer (the default) or the driver beside a program that a launcher starts")
    {
        Add(_program);
        SetAction(Install);
    }

    private void Install(ParseResult parsed)
    {
        StackChoice choice = Choice(parsed);
        string program = WindowsProgram.Find(parsed.GetValue(_program)!);
        ProgramFolder folder = new(Path.GetDirectoryName(program)!);
        WineOverrides.WarnIfMissing(program);
        CreateDumpFolder(choice);
        choice.Prepare();

        // The settings that have no option stay as the user has written them.
        IEnumerable<(string Name, string Value)> kept =
            from setting in SettingsFile.Read(folder.SettingsPath).Values
            where setting.Key is Settings.LogVariable or Settings.ThreadsVariable or Settings.FullVariable
            select (setting.Key, setting.Value);
        string[] lines =
        [
            $"# Settings for the opengl32.dll of {Product.Name} in this folder. `clearicd uninstall` removes both files.",
            $"# To have its messages in a file, add: {Settings.LogVariable}=clearicd.log",
            .. choice.OwnSettings().Concat(kept).Select(setting => $"{setting.Name}={setting.Value}"),
        ];
        folder.Install(WindowsLauncher.DllOf(choice.Stack), string.Concat(lines.Select(line => line + Environment.NewLine)));
        string part = choice.IsLayer ? "layer" : "driver";
        Console.WriteLine($"Installed the {part} as {folder.Dll}, with its settings in {SettingsFile.Name}.");
    }
}

/// <summary>Undoes <see cref="InstallCommand"/>.</summary>
internal sealed class UninstallCommand : Command
{
    private readonly Argument<string> _program = new("PROGRAM.exe") { Description = "The program, or its folder" };

    public UninstallCommand() : base("uninstall", "Remove our opengl32.dll and its settings from beside a program")
    {
        Add(_program);
        SetAction(parsed => Uninstall(parsed.GetValue(_program)!));
    }

    private static void Uninstall(string program)
    {
        ProgramFolder folder = new(
            Directory.Exists(program) ? Path.GetFullPath(program) : Path.GetDirectoryName(WindowsProgram.Locate(program))!);
        List<string> removed = folder.Uninstall();
        Console.WriteLine(removed is [] ? $"Nothing of ours is in {folder.Location}." : $"Removed {string.Join(" and ", removed)}.");
        if (File.Exists(folder.Dll))
            Console.WriteLine($"{folder.Dll} is not ours, and is left as it is.");
    }
}
