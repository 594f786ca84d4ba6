using System.Reflection;
using System.Text.RegularExpressions;
using OpenGlClearIcd.Driver;

namespace OpenGlClearIcd.Generator;

/// <summary>Matches a C prototype with the typed method that implements it, and spells the conversion of each argument.</summary>
internal sealed partial class CommandCall
{
    private readonly Prototype _command;

    /// <param name="command">Its parameters have the names that <see cref="LengthAttribute"/> uses.</param>
    public CommandCall(Prototype command, MethodInfo method)
    {
        (_command, Method) = (command, method);
        Parameters = method.GetParameters()[1..];
        if (FamilyOf(method) is { } family)
        {
            Arguments = [.. FamilyArguments(family.Match(command.Root))];
            return;
        }

        // A method with fewer parameters leaves out the counts, which its spans carry.
        Parameter[] passed = [.. command.Parameters.Where(p => command.Parameters.Count == Parameters.Length || !IsCount(p))];
        if (passed.Length != Parameters.Length)
            throw new InvalidOperationException($"{method.DeclaringType}.{method.Name} does not match {command.Declaration}");
        Arguments = [.. passed.Zip(Parameters, Convert)];
    }

    public MethodInfo Method { get; }

    /// <summary>The method's parameters after the context.</summary>
    public ParameterInfo[] Parameters { get; }

    public string[] Arguments { get; }

    public string Target => $"{Method.DeclaringType!.Name}.{Method.Name}";

    public static Regex? FamilyOf(MethodInfo method) => method.IsDefined(typeof(FamilyAttribute))
        ? new($"^gl({string.Join('|', method.GetCustomAttributes<FamilyAttribute>().Select(family => family.Pattern))})$")
        : null;

    public static bool IsSpan(Type type) => type.Name is "Span`1" or "ReadOnlySpan`1";

    public static string TypeName(Type type) =>
        type.IsPointer ? $"{TypeName(type.GetElementType()!)}*"
        : IsSpan(type) ? $"{type.Name[..^2]}<{TypeName(type.GenericTypeArguments[0])}>"
        : type.Name switch
        {
            "Void" => "void",
            "Boolean" => "bool",
            "Byte" => "byte",
            "Int16" => "short",
            "UInt16" => "ushort",
            "Int32" => "int",
            "UInt32" => "uint",
            "Int64" => "long",
            "UInt64" => "ulong",
            "Single" => "float",
            "Double" => "double",
            "IntPtr" => "nint",
            _ => type.Name,
        };

    public string ConvertResult(string call) =>
        Method.ReturnType == typeof(bool)
            ? $"{call} ? (byte)1 : (byte)0"
            : Cast(call, TypeName(Method.ReturnType), _command.Result.Blittable);

    private static string Cast(string value, string from, string to) => from == to ? value : $"({to}){value}";

    private bool IsCount(Parameter parameter) => _command.Parameters.Select(p => p.Length)
        .Concat(Parameters.Select(p => p.GetCustomAttribute<LengthAttribute>()?.Expression))
        .Any(length => length?.Split('*')[0] == parameter.Name);

    private IEnumerable<string> FamilyArguments(Match name)
    {
        Queue<Parameter> sources = new(_command.Parameters);
        foreach (ParameterInfo target in Parameters)
        {
            yield return name.Groups[target.Name!] is { Success: true } group ? group.Value
                : target.ParameterType == typeof(Numbers) ? Gather([.. sources], target)
                : Convert(sources.Dequeue(), target);
        }
    }

    /// <summary>Several scalars or one array, of any type, as <see cref="Numbers"/>.</summary>
    private string Gather(Parameter[] sources, ParameterInfo target)
    {
        CType type = sources[0].Type;
        string element = (type with { Stars = 0 }).Blittable;
        string values = type.Stars == 0
            ? string.Join(", ", sources.Select(source => source.Identifier))
            : $"ClientMemory.Span<{element}>({sources[0].Identifier}, {LengthOf(sources[0], target)})";
        bool isNormalized = target.IsDefined(typeof(NormalizedAttribute)) && element is not ("float" or "double");
        return type.IsFixed ? $"Numbers.OfFixed({values})"
            : $"Numbers.Of<{element}>({values}){(isNormalized ? $".Normalized({element}.MaxValue)" : "")}";
    }

    private string Convert(Parameter source, ParameterInfo target)
    {
        Type type = target.ParameterType;
        string Span(string element) => $"ClientMemory.Span<{element}>({source.Identifier}, {LengthOf(source, target)})";
        if (IsSpan(type))
            return Span(TypeName(type.GenericTypeArguments[0]));
        if (type == typeof(bool))
            return $"{source.Identifier} != 0";
        if (source.Type.IsFixed && type == typeof(Numbers))
            return $"Numbers.OfFixed({(source.Type.Stars > 0 ? Span("int") : source.Identifier)})";
        if (source.Type.IsFixed && (type == typeof(float) || type == typeof(double)))
            return $"({TypeName(type)})({source.Identifier} / Numbers.FixedOne)";
        if (type.IsPrimitive || type.IsEnum || type.IsPointer)
            return Cast(source.Identifier, source.Type.Blittable, TypeName(type));
        if (type == typeof(Numbers) && source.Type.Stars > 0)
            return $"new Numbers({Span(source.Type.Blittable[..^1])})";
        return $"new {type.Name}({source.Identifier})";
    }

    private string LengthOf(Parameter source, ParameterInfo target) =>
        target.GetCustomAttribute<LengthAttribute>()?.Expression
        ?? (source.Length is { } length && SimpleLength().IsMatch(length)
            ? length.Contains('*') ? $"{length}L" : length
            : throw new InvalidOperationException($"{Target}: {target.Name} needs a [Length] for {_command.Name}"));

    [GeneratedRegex(@"^\w+(\*\d+)?$")]
    private static partial Regex SimpleLength();
}
