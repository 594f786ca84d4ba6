using static OpenGlClearIcd.Generator.GeneratedFile;

namespace OpenGlClearIcd.Generator;

/// <summary>Writes the layer's table of the real driver's functions, its gl* hooks, and the drop-in library's list of stubs.</summary>
internal static class LayerSources
{
    /// <summary>Each property of ClearLayer that holds hooks, with its commands. Their aliases are hooked too.</summary>
    private static readonly (string Property, string[] Commands)[] Hooks =
    [
        ("Clears",
        [
            "glClear", "glClearBufferfv", "glClearBufferiv", "glClearBufferuiv", "glClearBufferfi",
            "glClearNamedFramebufferfv", "glClearNamedFramebufferiv", "glClearNamedFramebufferuiv", "glClearNamedFramebufferfi",
            "glClearTexImage", "glClearTexSubImage", "glClearBufferData", "glClearBufferSubData",
            "glClearNamedBufferData", "glClearNamedBufferSubData", "glClearColorIiEXT", "glClearColorIuiEXT", "glGetError",
        ]),
        ("Extensions", ["glGetString", "glGetStringi", "glGetInternalformativ", "glGetInternalformati64v"]),
        ("State",
        [
            "glGetIntegerv", "glGetInteger64v", "glGetFloatv", "glGetDoublev", "glGetDebugMessageLog",
            "glStencilMask", "glStencilMaskSeparate", "glStencilFunc", "glStencilFuncSeparate",
        ]),
        ("Names",
        [
            "glIsProgram", "glIsShader", "glIsVertexArray", "glDeleteVertexArrays", "glUseProgram", "glDeleteProgram", "glGetProgramiv",
            "glIsFramebuffer", "glBindFramebuffer",
        ]),
        ("Objects",
        [
            "glDeleteTextures", "glDeleteRenderbuffers", "glDeleteBuffers", "glDeleteFramebuffers", "glUnmapBuffer", "glUnmapNamedBuffer",
            "glFramebufferRenderbuffer", "glFramebufferTexture", "glFramebufferTexture1D", "glFramebufferTexture2D",
            "glFramebufferTexture3D", "glFramebufferTextureLayer", "glFramebufferTextureMultiviewOVR",
            "glNamedFramebufferRenderbuffer", "glNamedFramebufferTexture", "glNamedFramebufferTextureLayer",
        ]),
        ("Lists", ["glNewList", "glEndList", "glCallList", "glCallLists", "glListBase", "glDeleteLists", "glIsList"]),
        ("Queries",
        [
            "glBeginQuery", "glBeginQueryIndexed", "glDeleteQueries", "glBeginConditionalRender", "glEndConditionalRender",
            "glGetQueryObjectiv", "glGetQueryObjectuiv", "glGetQueryObjecti64v", "glGetQueryObjectui64v",
            "glGetQueryBufferObjectiv", "glGetQueryBufferObjectuiv", "glGetQueryBufferObjecti64v", "glGetQueryBufferObjectui64v",
        ]),
    ];

    /// <summary>Commands that the registry does not call aliases, but that one hook serves.</summary>
    private static readonly Dictionary<string, string> Twins = new()
    {
        ["glClearNamedBufferDataEXT"] = "glClearNamedBufferData",
        ["glClearNamedBufferSubDataEXT"] = "glClearNamedBufferSubData",
        ["glDeleteObjectARB"] = "glDeleteProgram",
        ["glGetObjectParameterivARB"] = "glGetProgramiv",
        ["glBindFramebufferEXT"] = "glBindFramebuffer",
        ["glDeleteTexturesEXT"] = "glDeleteTextures",
        ["glUnmapNamedBufferEXT"] = "glUnmapNamedBuffer",
        ["glNamedFramebufferRenderbufferEXT"] = "glNamedFramebufferRenderbuffer",
        ["glNamedFramebufferTextureEXT"] = "glNamedFramebufferTexture",
        ["glNamedFramebufferTextureLayerEXT"] = "glNamedFramebufferTextureLayer",
        ["glBeginQueryEXT"] = "glBeginQuery",
        ["glDeleteQueriesEXT"] = "glDeleteQueries",
        ["glGetQueryObjectuivEXT"] = "glGetQueryObjectuiv",
    };

    public static GeneratedFile[] Write(Registry gl, Registry glx) => [FunctionTable(gl), HookExports(gl), Stubs(gl, glx)];

    public static (Prototype Command, string Property)[] HookedCommands(Registry gl) =>
    [
        .. from command in gl.Commands
           let root = Twins.GetValueOrDefault(command.Name, command.Root)
           from hook in Hooks
           where hook.Commands.Contains(root) && !command.Name.EndsWith("NVX", StringComparison.Ordinal)
           select (command with { Root = root }, hook.Property),
    ];

    private static GeneratedFile FunctionTable(Registry gl) => CSharp("src/OpenGlClearIcd.Layer/RealDriver/RealGL.g.cs", $$"""
        namespace OpenGlClearIcd.Layer;

        /// <summary>The real driver's commands. A last argument calls one by another of its names.</summary>
        public sealed unsafe class RealGL(IWindowSystem windowSystem) : FunctionTable(windowSystem, {{gl.Commands.Count}})
        {
            {{Lines(gl.Commands.Select(Method), 4)}}
        }
        """);

    private static string Method(Prototype command) =>
        $"public {command.Declaration[..^1]}{(command.Parameters.Count > 0 ? ", " : "")}GLCommand via = GLCommand.{command.Name}) => " +
        $"(({command.PointerType})AddressOf(via))({string.Join(", ", command.Parameters.Select(p => p.Identifier))});";

    private static GeneratedFile HookExports(Registry gl)
    {
        (Prototype Command, string Property)[] hooked = HookedCommands(gl);
        return CSharp("native-exports/Shared/Layer/HookExports.g.cs", $$"""
            using System.Runtime.InteropServices;
            using OpenGlClearIcd.Layer;

            namespace OpenGlClearIcd.Exports;

            public static unsafe class HookExports
            {
                {{Lines(hooked.Select(hook => EntryPoint(hook.Command, hook.Property)), 4)}}
                /// <summary>Zero for a command that the layer leaves alone.</summary>
                public static nint AddressOf(GLCommand command) => command switch
                {
                    {{Lines(hooked.Select(h => $"GLCommand.{h.Command.Name} => (nint)({h.Command.PointerType})&{h.Command.Name},"), 8)}}
                    _ => 0,
                };
            }
            """);
    }

    private static string EntryPoint(Prototype command, string property)
    {
        string arguments = string.Concat(command.Parameters.Select(p => $"{p.Identifier}, "));
        string call = $"LayerHost.Layer.{property}.{command.Root}({arguments}GLCommand.{command.Name});";
        (string result, string failure) = command.Result.IsVoid ? ("", "") : ("return ", "\n        return default;");
        return $$"""
            [UnmanagedCallersOnly(EntryPoint = "{{command.Name}}")]
            public static {{command.Declaration}}
            {
                try
                {
                    {{result}}{{call}}
                }
                catch (Exception exception)
                {
                    ClearLayer.ReportFault(GLCommand.{{command.Name}}, exception);{{failure}}
                }
            }

            """;
    }

    private static GeneratedFile Stubs(Registry gl, Registry glx) =>
        C("native-exports/Linux/Layer/stubs.g.h", string.Join('\n', gl.Commands.Concat(glx.Commands).Select(c => $"FORWARD {c.Name}")));
}
