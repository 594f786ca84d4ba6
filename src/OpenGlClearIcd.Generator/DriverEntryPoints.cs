using System.Reflection;
using OpenGlClearIcd.Driver;
using static OpenGlClearIcd.Generator.GeneratedFile;

namespace OpenGlClearIcd.Generator;

/// <summary>Writes the driver's gl* exports. Each finds the context, calls one typed method and lets no exception out.</summary>
internal sealed class DriverEntryPoints(Registry gl, ApiMembership apis, DriverCommands driver)
{
    private readonly Dictionary<string, Prototype> _byName = gl.Commands.ToDictionary(c => c.Name);

    public GeneratedFile Write() => CSharp("native-exports/Shared/Driver/GLExports.g.cs", $$"""
        using System.Runtime.InteropServices;
        using OpenGlClearIcd.Clears;
        using OpenGlClearIcd.Driver;

        namespace OpenGlClearIcd.Exports;

        public static unsafe class GLExports
        {
            {{Lines(gl.Commands.Select(EntryPoint), 4)}}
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
            (_, Support.Accepted) when IgnoredCommands.IsVertexState(command) => " { }\n",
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
        string admit = $"gl.{(Has<InsideBeginEndAttribute>() ? "AdmitAnywhere" : "Admit")}({name}, {ApisOf(command)});";
        string invoke = $"{call.Target}(gl{arguments})";
        string failure = method.GetCustomAttribute<FailsWithAttribute>() is { } fails ? $" GLenum.{fails.Result.Name()}"
            : command.Result.IsVoid ? "" : " default";

        List<string> body = [admit, command.Result.IsVoid ? $"{invoke};" : $"return {call.ConvertResult(invoke)};"];
        if (!Has<UnsharedAttribute>())
            body.Insert(1, "using ObjectLock held = gl.LockObjects();");
        if (Has<ListedAttribute>())
            body.Insert(0, $"if (gl.Lists.IsCompiling)\n{{\n    Compile(gl{arguments});\n    return;\n}}");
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
                }{{(Has<ListedAttribute>() ? Lines(["", Compile(name, admit, call)], 4) : "")}}
            }

            """;
    }

    /// <summary>A function of its own, or its closure would be allocated on every call.</summary>
    private static string Compile(string name, string admit, CommandCall call)
    {
        string parameters = "", copies = "", arguments = "";
        foreach (ParameterInfo parameter in call.Parameters)
        {
            (int n, bool isSpan) = (parameter.Position, CommandCall.IsSpan(parameter.ParameterType));
            parameters += $", {CommandCall.TypeName(parameter.ParameterType)} a{n}";
            copies += isSpan ? $"var copy{n} = a{n}.ToArray();\n    " : "";
            arguments += isSpan ? $", copy{n}" : $", a{n}";
        }
        return $$"""
            static void Compile(Context gl{{parameters}})
            {
                {{copies}}gl.Lists.Compile({{name}}, gl => { {{admit}} {{call.Target}}(gl{{arguments}}); });
            }
            """;
    }
}
