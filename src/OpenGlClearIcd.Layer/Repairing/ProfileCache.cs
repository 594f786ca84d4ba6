namespace OpenGlClearIcd.Layer;

/// <summary>The folder of profiles. Whatever goes wrong with it means only that there is no profile.</summary>
public static class ProfileCache
{
    private const int LargestFile = 1 << 16;

    /// <summary>Null if the user has no home. The XDG specification has a relative path ignored.</summary>
    public static string? Folder => Below(
        OperatingSystem.IsWindows() ? Absolute("LOCALAPPDATA") : Absolute("XDG_CACHE_HOME") ?? Below(Absolute("HOME"), ".cache"),
        "clearicd");

    public static Profile? Load(DriverKey driver)
    {
        try
        {
            // A pipe or a device has no length, and might never end.
            if (PathFor(driver) is not { } path
                || new FileInfo(path) is not { Exists: true, Length: > 0 and < LargestFile, LinkTarget: null })
                return null;
            string text = File.ReadAllText(path);
            return Profile.Find(text, driver) is { } profile && profile.Text == text ? profile : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>The file appears whole, so that a reader or another writer may come at any time.</summary>
    /// <returns>Why it could not be saved, or null.</returns>
    public static string? Save(Profile profile)
    {
        if (PathFor(profile.Driver) is not { } path)
            return "there is no folder for caches";
        string draft = $"{path}.{Environment.ProcessId}-{Environment.TickCount64}";
        try
        {
            Directory.CreateDirectory(Folder!);
            File.WriteAllText(draft, profile.Text);
            File.Move(draft, path, overwrite: true);
            return null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            return exception.Message;
        }
    }

    private static string? PathFor(DriverKey driver) => Below(Folder, Profile.FileNameFor(driver));

    private static string? Absolute(string variable) => Settings.Text(variable) is { } path && Path.IsPathRooted(path) ? path : null;

    private static string? Below(string? folder, string name) => folder is null ? null : Path.Join(folder, name);
}
