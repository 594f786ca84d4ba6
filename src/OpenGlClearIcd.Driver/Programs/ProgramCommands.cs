namespace OpenGlClearIcd.Driver;

/// <summary>Program objects (sections 7.3, 7.5 and 7.14), and what is set on them before they are linked.</summary>
[Commands, DrawingOnly]
public static unsafe class ProgramCommands
{
    public static uint CreateProgram(Context gl) => gl.Shared.Programs.Create(name => new ShaderProgram(name));

    public static uint CreateShaderProgramv(Context gl, GLenum stage, int count, byte** strings)
    {
        Shader.CheckStage(stage);
        GLException.ThrowIfNegative(count);
        uint name = gl.Shared.Programs.Create(name => new ShaderProgram(name) { IsSeparable = true });
        Require(gl, name).Fail(gl, "compiling a shader");
        return name;
    }

    public static bool IsProgram(Context gl, uint name) => gl.Shared.Programs.Find(name) is ShaderProgram;

    public static void DeleteProgram(Context gl, uint name)
    {
        if (name == 0)
            return;
        foreach (Shader shader in Require(gl, name).Shaders.ToArray())
            DetachShader(gl, name, shader.Name);
        gl.Shared.Programs.DeleteRange(name, 1);
    }

    public static void AttachShader(Context gl, uint programName, uint shaderName)
    {
        (ShaderProgram program, Shader shader) = (Require(gl, programName), ShaderObject.Require<Shader>(gl, shaderName));
        if (program.Shaders.Exists(other => other == shader || (gl.IsES && other.Stage == shader.Stage)))
            throw GLException.InvalidOperation("the shader, or in OpenGL ES one of its stage, is already attached");
        program.Shaders.Add(shader);
        shader.Attachments++;
    }

    public static void DetachShader(Context gl, uint programName, uint shaderName)
    {
        (ShaderProgram program, Shader shader) = (Require(gl, programName), ShaderObject.Require<Shader>(gl, shaderName));
        if (!program.Shaders.Remove(shader))
            throw GLException.InvalidOperation("the shader is not attached");
        shader.Attachments--;
        shader.FreeIfUnused(gl);
    }

    public static void GetAttachedShaders(Context gl, uint name, int capacity, Answer count, uint* shaders)
    {
        List<Shader> attached = Require(gl, name).Shaders;
        GLException.ThrowIfNegative(capacity);
        int written = Math.Min(capacity, attached.Count);
        for (int i = 0; i < written; i++)
            ClientMemory.Store(shaders, attached[i].Name, (uint)i);
        count.Set(written);
    }

    public static void LinkProgram(Context gl, uint name) => Require(gl, name).Fail(gl, "linking a program");

    public static void ValidateProgram(Context gl, uint name)
    {
        ShaderProgram program = Require(gl, name);
        if (program.InfoLog is [])
            program.InfoLog = "The program has not been linked.\n"u8.ToArray();
    }

    [Listed]
    public static void UseProgram(Context gl, uint name)
    {
        if (name != 0)
            throw Require(gl, name).NotLinked();
    }

    public static void ProgramParameteri(Context gl, uint name, GLenum pname, int value)
    {
        ShaderProgram program = Require(gl, name);
        if (Check.OneOf(pname, [GL_PROGRAM_SEPARABLE, GL_PROGRAM_BINARY_RETRIEVABLE_HINT]) == GL_PROGRAM_SEPARABLE)
            program.IsSeparable = Check.Index(value, 2) != 0;
        else
            program.IsBinaryRetrievable = Check.Index(value, 2) != 0;
    }

    /// <summary>There is no binary format.</summary>
    public static void ProgramBinary(Context gl, uint name, GLenum format, void* binary, int length)
    {
        Require(gl, name);
        throw GLException.InvalidEnum(format);
    }

    public static void BindAttribLocation(Context gl, uint name, uint index, byte* variable) =>
        CheckBinding(gl, name, index, Limits.VertexAttributes, variable);

    public static void BindFragDataLocation(Context gl, uint name, uint color, byte* variable) =>
        BindFragDataLocationIndexed(gl, name, color, 0, variable);

    public static void BindFragDataLocationIndexed(Context gl, uint name, uint color, uint index, byte* variable) =>
        CheckBinding(gl, name, color, Check.Index(index, 2) == 0 ? Limits.DrawBuffers : Limits.DualSourceDrawBuffers, variable);

    public static void TransformFeedbackVaryings(Context gl, uint name, int count, byte** varyings, GLenum mode)
    {
        ShaderProgram program = Require(gl, name);
        GLException.ThrowIfNegative(count);
        if (Check.OneOf(mode, [GL_INTERLEAVED_ATTRIBS, GL_SEPARATE_ATTRIBS]) == GL_SEPARATE_ATTRIBS)
            Check.Index(count, Limits.TransformFeedbackBuffers + 1);
        program.FeedbackMode = mode;
    }

    public static void GetProgramiv(Context gl, uint name, GLenum pname, Answer answer)
    {
        ShaderProgram program = Require(gl, name);
        answer.Set(pname switch
        {
            GL_INFO_LOG_LENGTH => ClientText.SizeOf(program.InfoLog),
            GL_ATTACHED_SHADERS => program.Shaders.Count,
            GL_PROGRAM_SEPARABLE => program.IsSeparable ? 1 : 0,
            GL_PROGRAM_BINARY_RETRIEVABLE_HINT => program.IsBinaryRetrievable ? 1 : 0,
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE => (long)program.FeedbackMode,
            GL_DELETE_STATUS or GL_LINK_STATUS or GL_VALIDATE_STATUS or GL_PROGRAM_BINARY_LENGTH
                or GL_ACTIVE_ATTRIBUTES or GL_ACTIVE_ATTRIBUTE_MAX_LENGTH or GL_ACTIVE_UNIFORMS or GL_ACTIVE_UNIFORM_MAX_LENGTH
                or GL_ACTIVE_UNIFORM_BLOCKS or GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH or GL_ACTIVE_ATOMIC_COUNTER_BUFFERS
                or GL_TRANSFORM_FEEDBACK_VARYINGS or GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => 0,
            GL_COMPUTE_WORK_GROUP_SIZE or GL_GEOMETRY_SHADER_INVOCATIONS or (>= GL_GEOMETRY_VERTICES_OUT and <= GL_GEOMETRY_OUTPUT_TYPE)
                or (>= GL_TESS_CONTROL_OUTPUT_VERTICES and <= GL_TESS_GEN_POINT_MODE) => throw program.NotLinked(),
            _ => throw GLException.InvalidEnum(pname),
        });
    }

    public static void GetProgramInfoLog(Context gl, uint name, int capacity, int* length, byte* log) =>
        ClientText.Write(Require(gl, name).InfoLog, capacity, length, log);

    internal static ShaderProgram Require(Context gl, uint name) => ShaderObject.Require<ShaderProgram>(gl, name);

    /// <summary>Only a successful link would show the binding, so it is not kept.</summary>
    private static void CheckBinding(Context gl, uint name, uint location, int locations, byte* variable)
    {
        Require(gl, name);
        Check.Index(location, locations);
        if (ClientText.Read(variable, -1, int.MaxValue).AsSpan().StartsWith("gl_"u8))
            throw GLException.InvalidOperation("names that start with gl_ are reserved");
    }
}
