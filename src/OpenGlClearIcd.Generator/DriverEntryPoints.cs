using System.Reflection;
using OpenGlClearIcd.Driver;
using static OpenGlClearIcd.Generator.GeneratedFile;

namespace OpenGlClearIcd.Generator;

/// <summary>Writes the driver's gl* exports. Each finds the context, calls one typed method and lets no exception out.</summary>
internal sealed class DriverEntryPoints(Registry gl, ApiMembership apis, DriverCommands driver)
{
    private readonly Dictionary<string, Prototype> _byName = gl.Commands.ToDictionary(c => c.Name);

    // By name. Each serves all the commands of one method, which keeps the library small.
    private readonly SortedDictionary<string, string> _compilers = new(StringComparer.Ordinal);

    public GeneratedFile Write() => CSharp("native-exports/Shared/Driver/GLExports.g.cs", $$"""
        using System.Runtime.InteropServices;
        using OpenGlClearIcd.Clears;
        using OpenGlClearIcd.Driver;

        namespace OpenGlClearIcd.Exports;

        public static unsafe class GLExports
        {
            {{Lines(gl.Commands.Select(EntryPoint), 4)}}
            {{Lines(_compilers.Values, 4)}}
            public static nint AddressOf(GLCommand command) => command switch
            {
                {{Lines(gl.Commands.Select(c => $"GLCommand.{c.Name} => (nint)({c.PointerType})&{c.Name},"), 8)}}
                _ => 0,
            };
        }
        """);

    private string EntryPoint(Prototype command)
    {
        // An alias takes its root's parameter names and lengths, which are the better kept.
        Prototype root = _byName.GetValueOrDefault(command.Root, command);
        if (root.Parameters.Count == command.Parameters.Count)
            command = command with { Parameters = [.. command.Parameters.Zip(root.Parameters, Renamed)] };

        string head = $"[UnmanagedCallersOnly(EntryPoint = \"{command.Name}\")]\npublic static {command.Declaration}";
        string name = $"GLCommand.{command.Name}";
        return head + (driver.MethodOf(command), driver.SupportOf(command)) switch
        {
            ({ } method, _) => Implemented(command, new(command, method)),
            (_, Support.Accepted) => $" => UnimplementedCall.Accept({name}, {ApisOf(command)});\n",
            _ when command.Result.IsVoid => $" => UnimplementedCall.Refuse({name});\n",
            _ => $" {{ UnimplementedCall.Refuse({name}); return default; }}\n",
        };
    }

    private static Parameter Renamed(Parameter own, Parameter model) => model with { Type = own.Type };

    private string ApisOf(Prototype command) => string.Join(" | ", apis[command].ToString().Split(", ").Select(api => $"GLApi.{api}"));

    private string Implemented(Prototype command, CommandCall call)
    {
        MethodInfo method = call.Method;
        bool Has<T>() => method.IsDefined(typeof(T)) || method.DeclaringType!.IsDefined(typeof(T));
        string name = $"GLCommand.{command.Name}", arguments = string.Concat(call.Arguments.Select(a => $", {a}"));
        string admit = Has<InsideBeginEndAttribute>() ? "gl.AdmitAnywhere" : "gl.Admit", identity = $"{name}, {ApisOf(command)}";
        string invoke = $"{call.Target}(gl{arguments})";
        string failure = method.GetCustomAttribute<FailsWithAttribute>() is { } fails ? $" ({command.Result.Blittable})({fails.Result})"
            : command.Result.IsVoid ? "" : " default";

        List<string> body = [$"{admit}({identity});", command.Result.IsVoid ? $"{invoke};" : $"return {call.ConvertResult(invoke)};"];
        if (!Has<UnsharedAttribute>())
            body.Insert(1, "using ObjectLock held = gl.LockObjects();");
        if (Has<ListedAttribute>())
            body.Insert(0, $"if (gl.Lists.IsCompiling)\n{{\n    {Compiler(admit, call)}(gl, {identity}{arguments});\n    return;\n}}");
        return $$"""

            {
                if (Context.Current is not { } gl)
                    return{{failure}};
                try
                {
                    {{Lines(body, 8)}}
                }
                catch (Exception exception)
                {
                    gl.Errors.Raise({{name}}, exception);
                    return{{failure}};
                }
            }

            """;
    }

    /// <summary>Adds the function that compiles a call, and returns its name. Inline, its closure would cost every call.</summary>
    private string Compiler(string admit, CommandCall call)
    {
        string name = $"Compile{call.Target.Replace(".", "")}", parameters = "", copies = "", arguments = "";
        foreach (ParameterInfo parameter in call.Parameters)
        {
            (int n, bool isSpan) = (parameter.Position, CommandCall.IsSpan(parameter.ParameterType));
            parameters += $", {CommandCall.TypeName(parameter.ParameterType)} a{n}";
            copies += isSpan ? $"var copy{n} = a{n}.ToArray();\n    " : "";
            arguments += isSpan ? $", copy{n}" : $", a{n}";
        }
        _compilers[name] = $$"""
            private static void {{name}}(Context gl, GLCommand command, GLApi apis{{parameters}})
            {
                {{copies}}gl.Lists.Compile(command, gl => { {{admit}}(command, apis); {{call.Target}}(gl{{arguments}}); });
            }

            """;
        return name;
    }
}
