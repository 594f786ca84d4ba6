using static OpenGlClearIcd.Generator.GeneratedFile;

namespace OpenGlClearIcd.Generator;

/// <summary>Writes what makes a library an opengl32.dll: its exports, the driver's WGL entry points and the layer's stubs.</summary>
internal static class WindowsSources
{
    /// <summary>What the system's opengl32.dll exports besides OpenGL 1.1, with the number of arguments of each.</summary>
    private static readonly (string Name, int Arguments)[] BesidesGL =
    [
        ("GlmfBeginGlsBlock", 1), ("GlmfCloseMetaFile", 1), ("GlmfEndGlsBlock", 1), ("GlmfEndPlayback", 0), ("GlmfInitPlayback", 3),
        ("GlmfPlayGlsRecord", 4), ("glDebugEntry", 2), ("wglChoosePixelFormat", 2), ("wglCopyContext", 3), ("wglCreateContext", 1),
        ("wglCreateLayerContext", 2), ("wglDeleteContext", 1), ("wglDescribeLayerPlane", 5), ("wglDescribePixelFormat", 4),
        ("wglGetCurrentContext", 0), ("wglGetCurrentDC", 0), ("wglGetDefaultProcAddress", 1), ("wglGetLayerPaletteEntries", 5),
        ("wglGetPixelFormat", 1), ("wglGetProcAddress", 1), ("wglMakeCurrent", 2), ("wglRealizeLayerPalette", 3),
        ("wglSetLayerPaletteEntries", 5), ("wglSetPixelFormat", 3), ("wglShareLists", 2), ("wglSwapBuffers", 1),
        ("wglSwapLayerBuffers", 2), ("wglSwapMultipleBuffers", 2), ("wglUseFontBitmapsA", 4), ("wglUseFontBitmapsW", 4),
        ("wglUseFontOutlinesA", 8), ("wglUseFontOutlinesW", 8),
    ];

    /// <summary>Those of the layer's WglExports.</summary>
    private static readonly string[] WglHooks =
        ["wglCreateContext", "wglCreateLayerContext", "wglDeleteContext", "wglGetProcAddress", "wglShareLists"];

    public static GeneratedFile[] Write(Registry gl)
    {
        HashSet<string> version11 =
        [
            .. from feature in gl.Xml.Elements("feature")
               where (string?)feature.Attribute("name") is "GL_VERSION_1_0" or "GL_VERSION_1_1"
               from command in feature.Descendants("command")
               select (string)command.Attribute("name")!,
        ];

        // Apart from GL's, every argument is an integer or lies on the stack, so a pointer's place passes it on unchanged.
        CType word = new("void", 1);
        Prototype[] exports =
        [
            .. gl.Commands.Where(command => version11.Contains(command.Name)),
            .. from export in BesidesGL
               let parameters = Enumerable.Repeat(new Parameter("", word, null), export.Arguments)
               select new Prototype(export.Name, word, [.. parameters], export.Name),
        ];
        exports = [.. exports.OrderBy(export => export.Name, StringComparer.Ordinal)];
        string[] hooked = [.. LayerSources.HookedCommands(gl).Select(hook => hook.Command.Name), .. WglHooks];
        return
        [
            ModuleDefinition("native-exports/Windows/opengl32.g.def", $$"""
                LIBRARY opengl32.dll
                EXPORTS
                    {{Lines(exports.Select((export, index) => $"{export.Name} @{index + 1}"), 4)}}
                """),
            new WindowSystemEntryPoints("Wgl", "wgl")
            {
                Folder = "native-exports/Windows/Driver",
                RequiredNames = BesidesGL.Select(export => export.Name).Where(name => name != "wglGetProcAddress"),
                Refusal = "WglErrors.Refuse",
            }.Write(),
            C("native-exports/Windows/Layer/stubs.g.h", string.Join('\n', exports.Where(e => !hooked.Contains(e.Name)).Select(Stub))),
        ];
    }

    private static string Stub(Prototype function)
    {
        string parameters = string.Join(", ", function.Parameters.Select((parameter, i) => $"{InC(parameter.Type)} a{i}"));
        string arguments = string.Join(", ", function.Parameters.Select((_, i) => $"a{i}"));
        return $"FORWARD({InC(function.Result)}, {function.Name}, ({(parameters is "" ? "void" : parameters)}), ({arguments}))";
    }

    private static string InC(CType type) => type.Stars > 0 ? "void *" : type.Blittable switch
    {
        "GLenum" or "uint" => "unsigned",
        "byte" => "unsigned char",
        "sbyte" => "signed char",
        "ushort" => "unsigned short",
        string same => same,
    };
}
