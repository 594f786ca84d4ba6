namespace OpenGlClearIcd.Generator;

/// <summary>Writes the docs page that says what the driver does with each function.</summary>
internal static class FunctionsPage
{
    public static GeneratedFile Write(Registry gl, ApiMembership apis, DriverCommands driver)
    {
        ILookup<Support, string> names = gl.Commands.ToLookup(driver.SupportOf, command => command.Name);
        string List(Support support) => string.Join(",\n", names[support]
            .Where(name => support != Support.Unsupported || apis.Standard.Contains(name))
            .Chunk(4).Select(line => string.Join(", ", line.Select(name => $"`{name}`"))));
        return GeneratedFile.Markdown("docs/functions.md", $"""
            # GL functions in the driver

            All {gl.Commands.Count} functions of the Khronos registry link and resolve. Each is one of three kinds.

            | Kind | Functions | What a call does |
            |---|---|---|
            | [Implemented](#implemented) | {names[Support.Implemented].Count()} | What the specification says. |
            | [Accepted](#accepted) | {names[Support.Accepted].Count()} | Checks, keeps and returns state that only drawing would use. Shaders and programs fail to compile and link. Evaluator maps are ignored. |
            | [Unsupported](#unsupported) | {names[Support.Unsupported].Count()} | Sets `GL_INVALID_OPERATION`, returns zero, and is reported once by name. A draw call with a bad argument gets that argument's error instead. A program that needs one should use the layer. |

            ## Implemented

            {List(Support.Implemented)}

            ## Accepted

            {List(Support.Accepted)}

            ## Unsupported

            Every extension function that is not listed above, and these from OpenGL 4.6 and OpenGL ES:

            {List(Support.Unsupported)}
            """);
    }
}
