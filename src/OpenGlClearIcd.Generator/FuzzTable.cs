using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Xml.Linq;
using static OpenGlClearIcd.Generator.GeneratedFile;

namespace OpenGlClearIcd.Generator;

/// <summary>Tells the fuzzer about every command that has a method in the driver, and about the enums that suit its parameters.</summary>
internal static class FuzzTable
{
    public static GeneratedFile Write(Registry gl, DriverCommands driver)
    {
        ILookup<string, string> values = (
            from entry in gl.Xml.Elements("enums").Elements("enum")
            from name in ((string?)entry.Attribute("group") ?? "").Split(',')
            let value = (string)entry.Attribute("value")!
            where name != "" && value.Length <= "0xFFFFFFFF".Length && value[0] != '-'
            select (name, value)).Distinct().ToLookup(pair => pair.name, pair => pair.value);
        Dictionary<string, XElement[]> declarations = gl.Xml.Elements("commands").Elements("command")
            .ToDictionary(command => command.Element("proto")!.Element("name")!.Value, command => command.Elements("param").ToArray());
        string GroupOf(XElement declaration) =>
            (string?)declaration.Attribute("group") is { } name && values.Contains(name) ? name : "None";

        Prototype[] commands = [.. gl.Commands.Where(command => CanSucceed(driver, command) && !TakesStrings(command))];
        IEnumerable<string> groups = commands.SelectMany(command => declarations[command.Name]).Select(GroupOf).Distinct()
            .Order(StringComparer.Ordinal).Select(name => $"GROUP({name}, {string.Join(", ", values[name].DefaultIfEmpty("0"))})");
        IEnumerable<string> rows = commands.Select(command => $"{{\"{command.Name}\", {{{string.Join(", ", command.Parameters
            .Zip(declarations[command.Name], (parameter, declaration) => Row(parameter, declaration, GroupOf(declaration)))
            .DefaultIfEmpty("{0}"))}}}}},");
        return C("tests/c/fuzz/commands.g.h", $$"""
            {{Lines(groups, 0)}}

            static const struct signature signatures[] = {
                {{Lines(rows, 4)}}
            };
            """);
    }

    private static bool CanSucceed(DriverCommands driver, Prototype command) => driver.SupportOf(command) != Support.Unsupported
        && driver.MethodOf(command) is { } method && !method.IsDefined(typeof(DoesNotReturnAttribute));

    /// <summary>The fuzzer makes no arrays of pointers.</summary>
    private static bool TakesStrings(Prototype command) =>
        command.Parameters.Any(p => p.Type is { Base: "GLchar" or "GLcharARB", Stars: 2 });

    private static string Row(Parameter parameter, XElement declaration, string group)
    {
        CType type = parameter.Type;
        string passing = type.Stars == 0 ? "VALUE" : declaration.Value.StartsWith("const", StringComparison.Ordinal) ? "INPUT" : "OUTPUT";
        string element = type.Stars > 1 ? "nint" : (type with { Stars = 0 }).Blittable;
        return $"{passing}({element}, {parameter.Name}, \"{parameter.Length}\", {group})";
    }
}
