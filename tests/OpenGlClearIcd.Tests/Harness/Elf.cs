namespace OpenGlClearIcd.Tests.Harness;

/// <summary>Reads Linux libraries.</summary>
internal static class Elf
{
    /// <summary>The symbols that a library defines for others, each with its version if it has one.</summary>
    public static string[] Exports(string library) =>
        Shell.Run(["nm", "--dynamic", "--defined-only", "--format=just-symbols", library]).Lines();
}
