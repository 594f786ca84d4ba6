namespace OpenGlClearIcd.Cli.Launching;

/// <summary>The driver in either form, or the layer in one of its modes.</summary>
internal enum Stack
{
    Driver,
    Icd,
    Replace,
    Supply,
    Verify,
}

/// <summary>What a program is to run on, and the variables that bring it about.</summary>
/// <param name="Stack">Null for the layer in the mode that the environment has already.</param>
internal sealed record StackChoice(Stack? Stack, bool Explain, bool Strict, string? DumpFolder)
{
    private const string Preload = "LD_PRELOAD", LibraryPath = "LD_LIBRARY_PATH", LayerFile = "libclearicd-layer.so";

    // The dynamic loader splits its lists at these, expands what follows a $, and has no way of quoting.
    private const string SpecialInPreload = " :$", SpecialInLibraryPath = ":;$";

    public bool IsLayer => Stack is not (Launching.Stack.Driver or Launching.Stack.Icd);

    public List<(string Name, string Value)> Variables()
    {
        List<(string, string)> variables = IsLayer ? ForLayer() : Stack == Launching.Stack.Icd ? ForIcd() : ForDriver();
        if (Explain)
            variables.Add((Settings.ExplainVariable, "1"));
        if (Strict)
            variables.Add((Settings.StrictVariable, "1"));
        if (DumpFolder is not null)
            variables.Add((Settings.DumpVariable, DumpFolder));
        return variables;
    }

    private static List<(string, string)> ForDriver() => [SearchFirst(Installation.FolderOf("driver", "libGL.so.1", SpecialInLibraryPath))];

    private static List<(string, string)> ForIcd()
    {
        string folder = Installation.FolderOf("icd", "libGLX_clearicd.so.0", SpecialInLibraryPath);
        string manifest = $"{folder}/clearicd.json";
        return [SearchFirst(folder), ("__EGL_VENDOR_LIBRARY_FILENAMES", manifest), ("__GLX_VENDOR_LIBRARY_NAME", "clearicd")];
    }

    /// <summary>The layer goes last, since it calls the system's libraries directly. One that is there already makes way.</summary>
    private List<(string, string)> ForLayer()
    {
        string layer = $"{Installation.FolderOf("layer", LayerFile, SpecialInPreload)}/{LayerFile}";
        IEnumerable<string> others = Entries(Preload, ':', ' ').Where(entry => entry != "" && Path.GetFileName(entry) != LayerFile);
        string mode = Stack?.ToString().ToLowerInvariant() ?? Settings.Text(Settings.LayerVariable) ?? "replace";
        return [(Preload, string.Join(':', [.. others, layer])), (Settings.LayerVariable, mode)];
    }

    private static (string, string) SearchFirst(string folder) =>
        (LibraryPath, string.Join(':', [folder, .. Entries(LibraryPath, ':').Where(entry => entry != folder)]));

    private static string[] Entries(string variable, params char[] separators) => Settings.Text(variable)?.Split(separators) ?? [];
}
