namespace OpenGlClearIcd.Driver;

/// <summary>The commands of ARB_shader_objects that take either a shader or a program. Older programs read info logs so.</summary>
[Commands, DrawingOnly]
public static unsafe class HandleCommands
{
    public static void DeleteObjectARB(Context gl, uint name)
    {
        if (ShaderCommands.IsShader(gl, name))
            ShaderCommands.DeleteShader(gl, name);
        else
            ProgramCommands.DeleteProgram(gl, name);
    }

    public static uint GetHandleARB(Context gl, GLenum pname) => pname == GL_PROGRAM_OBJECT_ARB ? 0u : throw GLException.InvalidEnum(pname);

    [Implements(GLCommand.glGetObjectParameterivARB, GLCommand.glGetObjectParameterfvARB)]
    public static void GetObjectParameter(Context gl, uint name, GLenum pname, Answer answer)
    {
        bool isShader = ShaderObject.Require<ShaderObject>(gl, name) is Shader;
        if (pname == GL_OBJECT_TYPE_ARB)
            answer.Set(isShader ? GL_SHADER_OBJECT_ARB : GL_PROGRAM_OBJECT_ARB);
        else if (isShader)
            ShaderCommands.GetShaderiv(gl, name, pname, answer);
        else
            ProgramCommands.GetProgramiv(gl, name, pname, answer);
    }

    public static void GetInfoLogARB(Context gl, uint name, int capacity, int* length, byte* log) =>
        ClientText.Write(ShaderObject.Require<ShaderObject>(gl, name).InfoLog, capacity, length, log);

    public static void GetAttachedObjectsARB(Context gl, uint name, int capacity, Answer count, uint* shaders) =>
        ProgramCommands.GetAttachedShaders(gl, name, capacity, count, shaders);
}
