namespace OpenGlClearIcd.Generator;

/// <summary>The window systems that the driver exports.</summary>
internal static class WindowSystems
{
    /// <summary>libglvnd's libGL.so.1 exports these too.</summary>
    private static readonly string[] GlxNamesOutsideTheRegistry =
        ["glXAllocateMemoryNV", "glXFreeMemoryNV", "glXGetDriverConfig", "glXGetRefreshRateSGI", "glXGetScreenDriver"];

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
        new WindowSystemEntryPoints("Glx", "glX")
        {
            RequiredNames = glx.Commands.Select(command => command.Name).Concat(GlxNamesOutsideTheRegistry)
                .Where(name => !name.StartsWith("glXGetProcAddress", StringComparison.Ordinal)),
            Route = names => names switch
            {
                ["display", "drawable", ..] => ["ByDrawable", "display", "drawable"],
                ["display", ..] => null,
                _ => ["ByCurrentContext"],
            },
        }.Write(),
        new WindowSystemEntryPoints("OSMesa", "OSMesa").Write(),
    ];
}
