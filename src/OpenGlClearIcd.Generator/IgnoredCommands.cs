using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Generator;

/// <summary>What the driver accepts and ignores: evaluator maps, and hints that only drawing would heed.</summary>
internal static partial class IgnoredCommands
{
    public static bool Contains(Prototype command) => Names().IsMatch(command.Root);

    [GeneratedRegex("^gl(Map(Grid)?[12][fd]|TextureBarrier|BlendBarrier|ReleaseShaderCompiler)$")]
    private static partial Regex Names();
}
