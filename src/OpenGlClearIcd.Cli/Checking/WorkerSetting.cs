using OpenGlClearIcd.Cli.Launching;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>How a worker's environment differs from ours.</summary>
/// <param name="Variables">An empty value removes its variable.</param>
/// <param name="IsSilent">What the driver prints is dropped.</param>
internal sealed record WorkerSetting(List<(string Name, string Value)> Variables, bool IsSilent)
{
    private static readonly (string, string)[] Unobserved =
        [(Settings.ExplainVariable, ""), (Settings.StrictVariable, ""), (Settings.LogVariable, ""), (Settings.DumpVariable, "")];

    /// <summary>The driver that a program would get in our environment.</summary>
    public static WorkerSetting AsItIs { get; } = new([], IsSilent: false);

    /// <summary>The same without the layer, which would hide the driver's faults.</summary>
    public static WorkerSetting Bare => new([.. WithoutLayer, .. Unobserved], IsSilent: true);

    public static bool IsUnderLayer => WithoutLayer is not [];

    private static List<(string, string)> WithoutLayer =>
        OperatingSystem.IsWindows() ? WindowsLauncher.WithoutLayer() : LoaderVariables.WithoutLayer();

    /// <summary>The layer's way of writing is fixed, so that the verdict does not depend on how busy the machine is.</summary>
    /// <exception cref="CommandException">The layer is not installed.</exception>
    public static WorkerSetting Repairing(IEnumerable<Profile> profiles) => new(
        [
            .. Bare.Variables, .. new StackChoice(Stack.Repair).Variables(), (Settings.ProfilesVariable, ProfileSource.Encode(profiles)),
            (Settings.WriteVariable, "quad"),
        ],
        IsSilent: true);
}
