namespace OpenGlClearIcd.Driver;

/// <summary>Shader objects (sections 7.1, 7.2 and 7.14).</summary>
[Commands, DrawingOnly]
public static unsafe class ShaderCommands
{
    public static uint CreateShader(Context gl, GLenum stage)
    {
        Shader.CheckStage(stage);
        return gl.Shared.Programs.Create(name => new Shader(name, stage));
    }

    public static bool IsShader(Context gl, uint name) => gl.Shared.Programs.Find(name) is Shader;

    public static void DeleteShader(Context gl, uint name)
    {
        if (name == 0)
            return;
        Shader shader = Require(gl, name);
        shader.IsDeleted = true;
        shader.FreeIfUnused(gl);
    }

    public static void ShaderSource(Context gl, uint name, int count, byte** strings, int* lengths)
    {
        Shader shader = Require(gl, name);
        List<byte> source = [];
        ReadOnlySpan<nint> parts = ClientMemory.Span<nint>(strings, count);
        for (int i = 0; i < count; i++)
            source.AddRange(ClientText.Read((byte*)parts[i], lengths == null ? -1 : lengths[i], int.MaxValue));
        HeapBudget.Require(source.Count);
        shader.Source = [.. source];
    }

    public static void CompileShader(Context gl, uint name) => Require(gl, name).Fail(gl, "compiling a shader");

    public static void ShaderBinary(Context gl, int count, uint* shaders, GLenum format, void* binary, int length)
    {
        GLException.ThrowIfNegative(count);
        GLException.ThrowIfNegative(length);
        throw format == GL_SHADER_BINARY_FORMAT_SPIR_V && !gl.IsES ? new UnsupportedException() : GLException.InvalidEnum(format);
    }

    public static void GetShaderiv(Context gl, uint name, GLenum pname, Answer answer)
    {
        Shader shader = Require(gl, name);
        answer.Set(pname switch
        {
            GL_SHADER_TYPE => (long)shader.Stage,
            GL_DELETE_STATUS => shader.IsDeleted ? 1 : 0,
            GL_COMPILE_STATUS => 0,
            GL_SPIR_V_BINARY when !gl.IsES => 0,
            GL_INFO_LOG_LENGTH => ClientText.SizeOf(shader.InfoLog),
            GL_SHADER_SOURCE_LENGTH => shader.Source?.Length + 1 ?? 0,
            _ => throw GLException.InvalidEnum(pname),
        });
    }

    public static void GetShaderInfoLog(Context gl, uint name, int capacity, int* length, byte* log) =>
        ClientText.Write(Require(gl, name).InfoLog, capacity, length, log);

    public static void GetShaderSource(Context gl, uint name, int capacity, int* length, byte* source) =>
        ClientText.Write(Require(gl, name).Source, capacity, length, source);

    /// <summary>Toolkits ask before they write a shader. Every precision is that of a 32-bit float or int.</summary>
    public static void GetShaderPrecisionFormat(Context gl, GLenum stage, GLenum type, Answer range, Answer precision)
    {
        Check.OneOf(stage, [GL_VERTEX_SHADER, GL_FRAGMENT_SHADER]);
        bool isFloat = type is >= GL_LOW_FLOAT and <= GL_HIGH_INT ? type <= GL_HIGH_FLOAT : throw GLException.InvalidEnum(type);
        range.Set(isFloat ? 127 : 31, isFloat ? 127 : 30);
        precision.Set(isFloat ? 23 : 0);
    }

    private static Shader Require(Context gl, uint name) => ShaderObject.Require<Shader>(gl, name);
}
