using System.Text.RegularExpressions;
using System.Xml.Linq;
using static OpenGlClearIcd.Generator.GeneratedFile;

namespace OpenGlClearIcd.Generator;

/// <summary>Writes the GLenum and GLCommand enums, and the commands' names.</summary>
internal static partial class NameTables
{
    private const string Folder = "src/OpenGlClearIcd.Common/Khronos";

    private static readonly string[] PreferredSuffixes = ["_OES", "_KHR", "_EXT", "_ARB", ""]; // the best last

    public static GeneratedFile Enums(Registry gl)
    {
        // Bit masks get enums of their own by hand. GL_RGBA8_OES is left out beside GL_RGBA8, so that a value prints by its usual name.
        (string Name, string Value)[] all =
        [
            .. from block in gl.Xml.Elements("enums")
               where (string?)block.Attribute("type") != "bitmask" && (string?)block.Attribute("namespace") == "GL"
               from entry in block.Elements("enum")
               where entry.Attribute("type") is null && entry.Attribute("api") is null
               select ((string)entry.Attribute("name")!, (string)entry.Attribute("value")!),
        ];
        IEnumerable<string> members = all
            .Where(entry => !entry.Value.StartsWith('-'))
            .GroupBy(entry => (VendorSuffix().Replace(entry.Name, ""), entry.Value))
            .Select(group => group.MaxBy(entry => Array.IndexOf(PreferredSuffixes, VendorSuffix().Match(entry.Name).Value)))
            .Select(entry => $"{entry.Name} = {entry.Value},");
        return CSharp($"{Folder}/GLenum.g.cs", $$"""
            namespace OpenGlClearIcd;

            public enum GLenum : uint
            {
                {{Lines(members, 4)}}
            }
            """);
    }

    public static GeneratedFile Commands(Registry gl)
    {
        List<int> starts = [0];
        foreach (Prototype command in gl.Commands)
            starts.Add(starts[^1] + command.Name.Length + 1);
        IEnumerable<string> text = gl.Commands.Chunk(100).Select(chunk => $"\"{string.Concat(chunk.Select(c => c.Name + "\\0"))}\"u8 +");
        return CSharp($"{Folder}/GLCommand.g.cs", $$"""
            namespace OpenGlClearIcd;

            /// <summary>Every GL command, in ordinal order of the names.</summary>
            public enum GLCommand : ushort
            {
                {{Lines(gl.Commands.Select(c => c.Name + ","), 4)}}
            }

            // Constant data, which costs no relocation and no start-up time.
            internal static class GLCommandNames
            {
                public static ReadOnlySpan<byte> Text =>
                    {{Lines(text, 8)}} ""u8;

                public static ReadOnlySpan<int> Starts =>
                [
                    {{Lines(starts.Chunk(20).Select(chunk => string.Join(", ", chunk) + ","), 8)}}
                ];
            }
            """);
    }

    [GeneratedRegex("_(ARB|EXT|OES|KHR|NV|NVX|AMD|ATI|APPLE|ANGLE|SGI|SGIS|SGIX|IBM|IMG|QCOM|MESA|INTEL|ARM)$")]
    private static partial Regex VendorSuffix();
}
