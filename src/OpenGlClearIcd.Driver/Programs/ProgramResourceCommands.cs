using System.Diagnostics.CodeAnalysis;

namespace OpenGlClearIcd.Driver;

/// <summary>
/// Uniforms and other active resources (sections 7.3.1, 7.6 and 7.9). No program links, so none has any, and each command gives the
/// specification's answer or error for that.
/// </summary>
[Commands, DrawingOnly]
public static unsafe class ProgramResourceCommands
{
    private const string UniformForms = "Uniform([1-4]|Matrix[2-4](x[2-4])?)(u?i|[fd])v?";
    private const uint InvalidIndex = uint.MaxValue;

    [Listed, Unshared, Family($"{UniformForms}|UniformSubroutinesuiv|GetUniformSubroutineuiv")]
    [DoesNotReturn]
    public static void UseCurrentProgram(Context gl) => throw GLException.InvalidOperation("no program is in use");

    [Family($"Program{UniformForms}|Getn?Uniform(u?i|[fd])v|GetProgramBinary")]
    [DoesNotReturn]
    public static void UseLinkedProgram(Context gl, uint program) => throw ProgramCommands.Require(gl, program).NotLinked();

    [FailsWith(-1), Family("Get(Attrib|Uniform|FragData|SubroutineUniform)Location|GetFragDataIndex|GetProgramResourceLocation(Index)?")]
    [DoesNotReturn]
    public static int Locate(Context gl, uint program) => throw ProgramCommands.Require(gl, program).NotLinked();

    [Family("GetActive(Attrib|Uniform(Name|Blockiv|BlockName)?|AtomicCounterBufferiv|Subroutine(Name|UniformName|Uniformiv))")]
    [Family("GetTransformFeedbackVarying|(Uniform|ShaderStorage)BlockBinding")]
    [DoesNotReturn]
    public static void UseActiveResource(Context gl, uint program)
    {
        ProgramCommands.Require(gl, program);
        throw NoSuchResource();
    }

    [FailsWith(InvalidIndex), Family("Get(UniformBlock|Subroutine)Index")]
    public static uint FindIndex(Context gl, uint program)
    {
        ProgramCommands.Require(gl, program);
        return InvalidIndex;
    }

    public static void GetUniformIndices(Context gl, uint program, int count, byte** names, uint* indices)
    {
        ProgramCommands.Require(gl, program);
        ClientMemory.Span<uint>(indices, count).Fill(InvalidIndex);
    }

    public static void GetActiveUniformsiv(Context gl, uint program, int count, uint* indices, GLenum pname, int* values)
    {
        ProgramCommands.Require(gl, program);
        if (count != 0)
            throw NoSuchResource();
        if (pname is not ((>= GL_UNIFORM_TYPE and <= GL_UNIFORM_IS_ROW_MAJOR) or GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX))
            throw GLException.InvalidEnum(pname);
    }

    public static void GetProgramStageiv(Context gl, uint program, GLenum stage, GLenum pname, Answer answer)
    {
        ProgramCommands.Require(gl, program);
        Shader.CheckStage(stage);
        Check.OneOf(pname,
        [
            GL_ACTIVE_SUBROUTINES, GL_ACTIVE_SUBROUTINE_UNIFORMS, GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS,
            GL_ACTIVE_SUBROUTINE_MAX_LENGTH, GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH,
        ]);
        answer.Set(0L);
    }

    public static void GetProgramInterfaceiv(Context gl, uint program, GLenum programInterface, GLenum pname, Answer answer)
    {
        CheckInterface(gl, program, programInterface);
        bool suits = pname switch
        {
            GL_ACTIVE_RESOURCES => true,
            GL_MAX_NAME_LENGTH => HasNames(programInterface),
            GL_MAX_NUM_ACTIVE_VARIABLES => !HasNames(programInterface) || programInterface is GL_UNIFORM_BLOCK or GL_SHADER_STORAGE_BLOCK,
            GL_MAX_NUM_COMPATIBLE_SUBROUTINES when !gl.IsES =>
                programInterface is >= GL_VERTEX_SUBROUTINE_UNIFORM and <= GL_COMPUTE_SUBROUTINE_UNIFORM,
            _ => throw GLException.InvalidEnum(pname),
        };
        answer.Set(suits ? 0L : throw GLException.InvalidOperation($"{programInterface.Name()} has no {pname.Name()}"));
    }

    [FailsWith(InvalidIndex), Family("GetProgramResourceIndex")]
    public static uint FindResource(Context gl, uint program, GLenum programInterface)
    {
        CheckInterface(gl, program, programInterface);
        return HasNames(programInterface) ? InvalidIndex : throw GLException.InvalidEnum(programInterface);
    }

    [Family("GetProgramResourceName")]
    [DoesNotReturn]
    public static void NameResource(Context gl, uint program, GLenum programInterface)
    {
        FindResource(gl, program, programInterface);
        throw NoSuchResource();
    }

    [Family("GetProgramResourceiv")]
    [DoesNotReturn]
    public static void DescribeResource(Context gl, uint program, GLenum programInterface)
    {
        CheckInterface(gl, program, programInterface);
        throw NoSuchResource();
    }

    private static GLException NoSuchResource() => GLException.InvalidValue("the program has no active resource of that index");

    private static bool HasNames(GLenum programInterface) =>
        programInterface is not (GL_ATOMIC_COUNTER_BUFFER or GL_TRANSFORM_FEEDBACK_BUFFER);

    private static void CheckInterface(Context gl, uint program, GLenum programInterface)
    {
        ProgramCommands.Require(gl, program);
        bool isKnown = programInterface switch
        {
            (>= GL_UNIFORM and <= GL_SHADER_STORAGE_BLOCK) or GL_TRANSFORM_FEEDBACK_VARYING or GL_ATOMIC_COUNTER_BUFFER => true,
            (>= GL_VERTEX_SUBROUTINE and <= GL_COMPUTE_SUBROUTINE_UNIFORM) or GL_TRANSFORM_FEEDBACK_BUFFER => !gl.IsES,
            _ => false,
        };
        if (!isKnown)
            throw GLException.InvalidEnum(programInterface);
    }
}
