namespace OpenGlClearIcd.Layer;

/// <summary>The values of CLEARICD_LAYER.</summary>
public enum LayerMode
{
    /// <summary>Our engine computes every clear, and the driver's clear commands are not used.</summary>
    Replace,

    /// <summary>Only the clears that the driver's profile names are replaced; those that it lacks are added.</summary>
    Repair,

    /// <summary>The driver's clears stay; those that it lacks are added.</summary>
    Supply,

    /// <summary>The driver clears, and the result is compared with ours.</summary>
    Verify,
}

/// <summary>The layer over one real driver. The program's calls come in through its groups of hooks.</summary>
public sealed class ClearLayer
{
    /// <param name="onMismatch">Takes the findings of verify mode in place of the log.</param>
    public ClearLayer(IWindowSystem windowSystem, LayerMode mode, Action<Mismatch>? onMismatch = null)
    {
        (WindowSystem, Mode) = (windowSystem, mode);
        GL = new(windowSystem) { KeepsAddresses = !windowSystem.ResolvesPerContext };
        Findings = new(onMismatch);
        Profiles = mode == LayerMode.Repair ? new() : null;
        Contexts = new(this);
        Clears = new(this);
        Extensions = new(this);
        Names = new(this);
        Objects = new(this);
        Queries = new(this);
        Lists = new(this);
        State = new(this);
    }

    public IWindowSystem WindowSystem { get; }

    public LayerMode Mode { get; }

    /// <summary>The driver below, without the layer.</summary>
    public RealGL GL { get; }

    public Findings Findings { get; }

    /// <summary>Only a check has one. Its window never changes size, and it compares whole images.</summary>
    internal SpareReader? SpareReader { get; set; }

    /// <summary>Null if the ways are timed.</summary>
    internal Way? ForcedWay { get; init; } = WayChooser.WayFromEnvironment();

    /// <summary>Null in every mode but repair.</summary>
    public ProfileSource? Profiles { get; }

    public ContextTable Contexts { get; }

    public ClearHooks Clears { get; }

    public ExtensionHooks Extensions { get; }

    public NameHooks Names { get; }

    public ObjectHooks Objects { get; }

    public QueryHooks Queries { get; }

    public ListHooks Lists { get; }

    public StateHooks State { get; }

    public static LayerMode ModeFromEnvironment()
    {
        switch (Settings.Text(Settings.LayerVariable))
        {
            case "repair":
                return LayerMode.Repair;
            case "supply":
                return LayerMode.Supply;
            case "verify":
                return LayerMode.Verify;
            case not (null or "replace"):
                Settings.ReportInvalid(Settings.LayerVariable, "replace, repair, supply and verify");
                break;
        }
        return LayerMode.Replace;
    }

    /// <summary>For an exception that reached the border with C.</summary>
    public static void ReportFault(GLCommand command, Exception exception)
    {
        Log.WriteOnce($"{command.Name()}: {(exception is LayerLimitException ? exception : GLException.From(exception)).Message}");
        Log.AbortIfStrict();
    }
}
