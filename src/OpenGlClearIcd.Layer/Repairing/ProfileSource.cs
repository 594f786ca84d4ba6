namespace OpenGlClearIcd.Layer;

/// <summary>Gets the layer its profiles: from the command that started the program, from the cache, or else by a probe.</summary>
public sealed class ProfileSource
{
    /// <summary>Stands for a line break in CLEARICD_PROFILES, since not every way of passing variables can carry one.</summary>
    private const char Separator = '\t';

    private readonly Dictionary<DriverKey, Condition[]> _found = [];
    private readonly string? _command = ProbeProcess.FindCommand();

    /// <summary>What a probe has found. After one, another would find no more.</summary>
    private string? _probed = Settings.Text(Settings.ProfilesVariable)?.Replace(Separator, '\n');

    /// <summary>The value for CLEARICD_PROFILES, which is also what a probe prints. It is never empty.</summary>
    public static string Encode(IEnumerable<Profile> profiles) =>
        string.Concat(profiles.Select(profile => profile.Text).Prepend("\n")).Replace('\n', Separator);

    internal Condition[] ConditionsFor(DriverKey driver)
    {
        lock (_found)
            return _found.TryGetValue(driver, out Condition[]? conditions) ? conditions : _found[driver] = Find(driver);
    }

    private Condition[] Find(DriverKey driver)
    {
        Profile? profile = Profile.Find(_probed ?? "", driver) ?? ProfileCache.Load(driver)
            ?? Profile.Find(_probed ??= _command is null ? "" : ProbeProcess.Run(_command).Replace(Separator, '\n'), driver);
        if (profile is null)
            Log.WriteOnce($"there is no profile for {driver.Renderer}, so repair replaces every clear; `clearicd check` makes one");
        return profile?.Conditions ?? [Condition.Always];
    }
}
