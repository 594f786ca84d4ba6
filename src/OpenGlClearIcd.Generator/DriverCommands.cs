using System.Reflection;
using System.Text.RegularExpressions;
using OpenGlClearIcd.Driver;

namespace OpenGlClearIcd.Generator;

internal enum Support { Implemented, Accepted, Unsupported }

/// <summary>Finds what the driver does about each GL command, from the attributes on its methods.</summary>
internal sealed class DriverCommands
{
    private readonly Dictionary<string, MethodInfo> _methods = [];

    public DriverCommands(Registry gl)
    {
        HashSet<string> known = [.. gl.Commands.Select(c => c.Name)];
        IEnumerable<MethodInfo> methods = typeof(Context).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(CommandsAttribute)))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static));
        foreach (MethodInfo method in methods)
        {
            IEnumerable<GLCommand> others = method.GetCustomAttributes<ImplementsAttribute>().SelectMany(a => a.Commands);
            Regex? family = CommandCall.FamilyOf(method);
            string[] names =
            [
                .. others.Select(c => c.Name()).Append($"gl{method.Name}").Where(known.Contains),
                .. family is null ? [] : known.Where(name => family.IsMatch(name)),
            ];
            if (names.Length == 0)
                throw new InvalidOperationException($"{method.DeclaringType}.{method.Name} is public but implements no GL command");
            foreach (string name in names)
                _methods.Add(name, method);
        }
    }

    /// <summary>The registry does not mark every OES form as an alias, though each that has a namesake is one.</summary>
    public MethodInfo? MethodOf(Prototype command) => _methods.GetValueOrDefault(command.Name) ?? _methods.GetValueOrDefault(command.Root)
        ?? (command.Name.EndsWith("OES", StringComparison.Ordinal) ? _methods.GetValueOrDefault(command.Name[..^3]) : null);

    public Support SupportOf(Prototype command) => MethodOf(command) switch
    {
        { } method when method.DeclaringType!.IsDefined(typeof(RefusedAttribute)) => Support.Unsupported,
        { } method => method.DeclaringType!.IsDefined(typeof(DrawingOnlyAttribute)) ? Support.Accepted : Support.Implemented,
        null => IgnoredCommands.Contains(command) ? Support.Accepted : Support.Unsupported,
    };
}
