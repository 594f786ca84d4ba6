namespace OpenGlClearIcd.Driver;

/// <summary>A shader or a program. The two share one name space (section 7.1).</summary>
public abstract class ShaderObject(uint name) : GLObject(name)
{
    public byte[] InfoLog { get; set; } = [];

    /// <summary>A name of the other kind is a bad operation, and an unused name a bad value.</summary>
    public static T Require<T>(Context gl, uint name) where T : ShaderObject =>
        gl.Shared.Programs.Require(name, ErrorCode.InvalidValue) as T
            ?? throw GLException.InvalidOperation($"{name} is a {(typeof(T) == typeof(Shader) ? "program" : "shader")} object");

    /// <summary>Fails a compile or a link where programs look for that: in the status and the info log, with no GL error.</summary>
    public void Fail(Context gl, string step)
    {
        UnsupportedException refusal = new(step);
        InfoLog = System.Text.Encoding.UTF8.GetBytes($"{Product.Name}: {refusal.Message}\n");
        gl.Errors.Warn(refusal);
    }
}

/// <summary>A shader object (section 7.1). It never compiles.</summary>
public sealed class Shader(uint name, GLenum stage) : ShaderObject(name)
{
    public GLenum Stage { get; } = stage;

    /// <summary>Null until the first glShaderSource.</summary>
    public byte[]? Source { get; set; }

    /// <summary>The number of programs that it is attached to.</summary>
    public int Attachments { get; set; }

    public bool IsDeleted { get; set; }

    public static GLenum CheckStage(GLenum stage) => Check.OneOf(stage,
        [GL_VERTEX_SHADER, GL_TESS_CONTROL_SHADER, GL_TESS_EVALUATION_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER, GL_COMPUTE_SHADER]);

    /// <summary>A deleted shader keeps its name for as long as it is attached.</summary>
    public void FreeIfUnused(Context gl)
    {
        if (IsDeleted && Attachments == 0)
            gl.Shared.Programs.DeleteRange(Name, 1);
    }
}

/// <summary>A program object (section 7.3). It never links, so it is never in use and has no active resource.</summary>
public sealed class ShaderProgram(uint name) : ShaderObject(name)
{
    public List<Shader> Shaders { get; } = [];

    public bool IsSeparable { get; set; }

    public bool IsBinaryRetrievable { get; set; }

    public GLenum FeedbackMode { get; set; } = GL_INTERLEAVED_ATTRIBS;

    /// <summary>The error of every command that needs a linked program.</summary>
    public GLException NotLinked() => GLException.InvalidOperation($"program {Name} has not been linked successfully");
}
