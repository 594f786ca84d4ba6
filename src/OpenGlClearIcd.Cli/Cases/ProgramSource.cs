namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Shaders that are valid in both GLSL 3.30 and GLSL ES 3.00.</summary>
internal sealed record ProgramSource(string Name, string Vertex, string Fragment)
{
    public (GLenum Stage, string Text)[] Shaders(bool isES) =>
        [(GL_VERTEX_SHADER, Versioned(Vertex, isES)), (GL_FRAGMENT_SHADER, Versioned(Fragment, isES))];

    /// <summary>The lines of C that build it.</summary>
    public IEnumerable<string> AsC(bool isES)
    {
        yield return $"GLuint {Name} = glCreateProgram();";
        foreach ((int index, (GLenum stage, string text)) in Shaders(isES).Index())
        {
            yield return $"GLuint {Name}{index} = glCreateShader({stage.Name()});";
            yield return $"glShaderSource({Name}{index}, 1, (const GLchar *[]){{\"{text.ReplaceLineEndings(@"\n")}\"}}, NULL);";
            yield return $"glCompileShader({Name}{index});";
            yield return $"glAttachShader({Name}, {Name}{index});";
        }
        yield return $"glLinkProgram({Name});";
    }

    private static string Versioned(string text, bool isES) => $"#version {(isES ? "300 es" : "330")}\n{text}";
}
