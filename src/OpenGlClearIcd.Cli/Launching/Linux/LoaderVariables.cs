namespace OpenGlClearIcd.Cli.Launching;

/// <summary>The variables that make the dynamic loader and libglvnd give a program our libraries.</summary>
[UnsupportedOSPlatform("windows")]
internal static class LoaderVariables
{
    private const string Preload = "LD_PRELOAD", LibraryPath = "LD_LIBRARY_PATH", LayerFile = "libclearicd-layer.so";
    private const string MangoHud = "libMangoHud", SanitizerOptions = "ASAN_OPTIONS", AnyLinkOrder = "verify_asan_link_order=0";

    // The dynamic loader splits its lists at these, expands what follows a $, and has no way of quoting.
    private const string SpecialInPreload = " :$", SpecialInLibraryPath = ":;$";

    public static List<(string Name, string Value)> For(Stack? stack) => stack switch
    {
        Stack.Driver => [SearchFirst(FolderOf("driver", "libGL.so.1", SpecialInLibraryPath))],
        Stack.Icd => ForIcd(),
        _ => ForLayer(),
    };

    /// <summary>The variables that now load the layer, in either form, with what is left of them without it.</summary>
    public static List<(string Name, string Value)> WithoutLayer()
    {
        return [.. Without(Preload, [':', ' '], entry => Path.GetFileName(entry) == LayerFile),
            .. Without(LibraryPath, [':', ';'], folder => File.Exists(Path.Join(folder, LayerFile)))];

        static (string, string)[] Without(string variable, char[] separators, Func<string, bool> isLayer) =>
            Entries(variable, separators) is var all && all.Any(isLayer) ? [(variable, string.Join(':', all.Where(e => !isLayer(e))))] : [];
    }

    private static List<(string, string)> ForIcd()
    {
        string folder = FolderOf("icd", "libGLX_clearicd.so.0", SpecialInLibraryPath);
        string manifest = $"{folder}/clearicd.json";
        return [SearchFirst(folder), ("__EGL_VENDOR_LIBRARY_FILENAMES", manifest), ("__GLX_VENDOR_LIBRARY_NAME", "clearicd")];
    }

    /// <summary>
    /// The layer goes after other tools, so that a tracer sees the program's own calls, but before MangoHud, whose dlsym would lead past
    /// it. One that is there already makes way.
    /// </summary>
    private static List<(string, string)> ForLayer()
    {
        string layer = $"{FolderOf("layer", LayerFile, SpecialInPreload)}/{LayerFile}";
        IEnumerable<string> others = Entries(Preload, ':', ' ').Where(entry => entry != "" && Path.GetFileName(entry) != LayerFile);
        ILookup<bool, string> goesAfter = others.ToLookup(entry => Path.GetFileName(entry).StartsWith(MangoHud, StringComparison.Ordinal));
        return [(Preload, string.Join(':', [.. goesAfter[false], layer, .. goesAfter[true]])), LetAddressSanitizerStart()];
    }

    /// <summary>The layer gives the same option as a default, but a program may have defaults of its own, which replace ours.</summary>
    private static (string, string) LetAddressSanitizerStart() =>
        (SanitizerOptions, string.Join(':', [AnyLinkOrder, .. Entries(SanitizerOptions, ':').Where(entry => entry != AnyLinkOrder)]));

    /// <summary>A path, with none of the <paramref name="avoided"/> characters, to the folder of a part.</summary>
    private static string FolderOf(string part, string file, string avoided)
    {
        string folder = Installation.FolderOf(part, file);
        return Installation.Root.AsSpan().ContainsAny(avoided) ? Path.Join(PlainLink.To(Installation.Root, avoided), part) : folder;
    }

    private static (string, string) SearchFirst(string folder) =>
        (LibraryPath, string.Join(':', [folder, .. Entries(LibraryPath, ':').Where(entry => entry != folder)]));

    private static string[] Entries(string variable, params char[] separators) => Settings.Text(variable)?.Split(separators) ?? [];
}
