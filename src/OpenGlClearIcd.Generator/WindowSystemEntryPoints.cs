using System.Reflection;
using System.Text.RegularExpressions;
using OpenGlClearIcd.Windowing;
using static OpenGlClearIcd.Generator.GeneratedFile;

namespace OpenGlClearIcd.Generator;

/// <summary>Writes the exports of one window system, from the classes that are marked [EntryPoints] with its prefix.</summary>
/// <param name="system">Names the namespace, the generated class, and the class that takes exceptions: Egl, EglExports, EglErrors.</param>
internal sealed partial class WindowSystemEntryPoints(string system, string prefix)
{
    public string Folder { get; init; } = $"native-exports/Linux/Driver/{system}";

    /// <summary>Names that must link. Those without a method report that they are unsupported, and return 0.</summary>
    public IEnumerable<string> RequiredNames { get; init; } = [];

    /// <summary>The method that does that.</summary>
    public string Refusal { get; init; } = "WindowSystem.Refuse";

    /// <summary>The statement that starts each call, if any.</summary>
    public string? Prologue { get; init; }

    /// <summary>
    /// For a system that libglvnd dispatches: given the names of an extension function's parameters, the method of the system's Vendor
    /// class that finds its owner, with the arguments that it needs. Null if libglvnd dispatches the function itself.
    /// </summary>
    public Func<string[], string[]?>? Route { get; init; }

    public GeneratedFile Write()
    {
        Export[] exports =
        [
            .. from type in typeof(WindowSystem).Assembly.GetTypes()
               where type.GetCustomAttribute<EntryPointsAttribute>()?.Prefix == prefix
               from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
               from suffix in new[] { "", method.GetCustomAttribute<AliasAttribute>()?.Suffix }.OfType<string>()
               select new Export(prefix + method.Name + suffix, method),
        ];
        exports = [.. exports.OrderBy(export => export.Name, StringComparer.Ordinal)];
        string[] unsupported = [.. RequiredNames.Except(exports.Select(export => export.Name)).Order(StringComparer.Ordinal)];
        Export[] routed = [.. exports.Where(export => ExtensionSuffix().IsMatch(export.Name) && Route?.Invoke(export.Names) is not null)];
        IEnumerable<string> addresses = exports.Select(export => Address(export.Name, export.PointerType, export.Name))
            .Concat(unsupported.Select(name => Address(name, "delegate* unmanaged<nint>", name)));
        string dispatchers = Route is null ? "" : $$"""

            /// <summary>A function that passes an extension call on to whichever libglvnd vendor it is for.</summary>
            public static nint DispatcherOf(string name) => name switch
            {
                {{Lines(routed.Select(export => Address(export.Name, export.PointerType, $"Dispatch_{export.Name}")), 4)}}
                _ => 0,
            };
            """;
        return CSharp($"{Folder}/{system}Exports.g.cs", $$"""
            using System.Runtime.InteropServices;
            using OpenGlClearIcd.Windowing;
            using OpenGlClearIcd.Windowing.{{system}};

            namespace OpenGlClearIcd.Exports;

            public static unsafe class {{system}}Exports
            {
                {{Lines([.. exports.Select(Implemented), .. unsupported.Select(Unsupported), .. routed.Select(Dispatcher)], 4)}}
                public static nint AddressOf(string name) => name switch
                {
                    {{Lines(addresses, 8)}}
                    _ => 0,
                };{{Lines(["", dispatchers], 4).TrimEnd()}}
            }
            """);
    }

    private static string Address(string name, string pointerType, string method) => $"\"{name}\" => (nint)({pointerType})&{method},";

    private string Unsupported(string name) => $$"""
        [UnmanagedCallersOnly(EntryPoint = "{{name}}")]
        public static nint {{name}}() => {{Refusal}}("{{name}}");

        """;

    private string Implemented(Export export)
    {
        MethodInfo method = export.Method;
        string call = $"{method.DeclaringType!.Name}.{method.Name}({string.Join(", ", export.Names)})";
        List<string> body = [export.IsVoid ? $"{call};" : $"return {call}{(method.ReturnType == typeof(bool) ? " ? 1 : 0" : "")};"];
        if (!method.IsDefined(typeof(UnlockedAttribute)))
            body = ["lock (WindowSystem.Lock)", $"    {body[0]}"];
        List<string> failure = [$"{system}Errors.Raise(\"{export.Name}\", exception);"];
        if (!export.IsVoid)
            failure.Add($"return {export.Failure};");
        return $$"""
            [UnmanagedCallersOnly(EntryPoint = "{{export.Name}}")]
            public static {{export.Result}} {{export.Name}}({{export.Parameters}})
            {
                try
                {
                    {{Lines(Prologue is null ? body : [Prologue, .. body], 8)}}
                }
                catch (Exception exception)
                {
                    {{Lines(failure, 8)}}
                }
            }

            """;
    }

    private string Dispatcher(Export export)
    {
        string[] route = Route!(export.Names)!;
        string call = $"(({export.PointerType})callee)({string.Join(", ", export.Names)})";
        return $$"""
            [UnmanagedCallersOnly]
            private static {{export.Result}} Dispatch_{{export.Name}}({{export.Parameters}})
            {
                nint callee = {{system}}Vendor.{{route[0]}}({{string.Join(", ", [$"\"{export.Name}\"", .. route[1..]])}});
                {{(export.IsVoid ? $"if (callee != 0)\n        {call};" : $"return callee != 0 ? {call} : {export.Failure};")}}
            }

            """;
    }

    [GeneratedRegex("(ARB|EXT|KHR|MESA|SGI|SGIX)$")]
    private static partial Regex ExtensionSuffix();

    private sealed record Export(string Name, MethodInfo Method)
    {
        public bool IsVoid => Method.ReturnType == typeof(void);

        public string Result => Spell(Method.ReturnType);

        public string Failure =>
            Method.GetCustomAttribute<FailureResultAttribute>() is { } failure ? $"({Result})({failure.Result})" : "default";

        public string[] Names => [.. Method.GetParameters().Select(parameter => parameter.Name!)];

        public string Parameters => string.Join(", ", Method.GetParameters().Select(p => $"{Spell(p.ParameterType)} {p.Name}"));

        public string PointerType =>
            $"delegate* unmanaged<{string.Concat(Method.GetParameters().Select(p => $"{Spell(p.ParameterType)}, "))}{Result}>";

        private static string Spell(Type type) => type.IsPointer ? $"{Spell(type.GetElementType()!)}*" : type.Name switch
        {
            "Void" => "void",
            "Byte" => "byte",
            "Boolean" or "Int32" => "int",
            "UInt32" => "uint",
            "Single" => "float",
            "UInt64" => "ulong",
            "IntPtr" => "nint",
            "UIntPtr" => "nuint",
            _ => type.Namespace!.EndsWith(".X11", StringComparison.Ordinal) ? $"Windowing.X11.{type.Name}" : type.Name,
        };
    }
}
