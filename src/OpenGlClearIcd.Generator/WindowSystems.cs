namespace OpenGlClearIcd.Generator;

/// <summary>The window systems that the driver exports.</summary>
internal static class WindowSystems
{
    public static IEnumerable<GeneratedFile> Write(Registry glx) =>
    [
        new WindowSystemEntryPoints("Egl", "egl")
        {
            Prologue = "EglErrors.BeginCall();",
            Route = names => names switch
            {
                ["display", ..] => ["ByDisplay", "display"],
                ["device", ..] => ["ByDevice", "device"],
                _ => null,
            },
        }.Write(),
    ];
}
