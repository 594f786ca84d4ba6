namespace OpenGlClearIcd.Driver;

/// <summary>A program pipeline object (section 7.4). Only linked programs can join one, so all its stages are empty.</summary>
public sealed class Pipeline(uint name) : GLObject(name);

/// <summary>A context's program pipelines, which are not shared.</summary>
public sealed class PipelineState
{
    public NameTable<Pipeline> Objects { get; } = new("program pipeline");

    public Pipeline? Bound { get; set; }
}

/// <summary>Program pipeline objects (sections 7.4 and 7.14).</summary>
[Commands, DrawingOnly]
public static unsafe class PipelineCommands
{
    public static void GenProgramPipelines(Context gl, Span<uint> names) => gl.Pipelines.Objects.Generate(names);

    public static void CreateProgramPipelines(Context gl, Span<uint> names) => gl.Pipelines.Objects.Generate(names, name => new(name));

    public static bool IsProgramPipeline(Context gl, uint name) => gl.Pipelines.Objects.Find(name) is not null;

    public static void DeleteProgramPipelines(Context gl, ReadOnlySpan<uint> names) => gl.Pipelines.Objects.Delete(
        names, gl, static (gl, deleted) => gl.Pipelines.Bound = gl.Pipelines.Bound == deleted ? null : gl.Pipelines.Bound);

    public static void BindProgramPipeline(Context gl, uint name) => gl.Pipelines.Bound = name == 0 ? null : Use(gl, name);

    public static void UseProgramStages(Context gl, uint name, uint stages, uint program)
    {
        const uint KnownStages = 0x3F;
        if (stages != uint.MaxValue && (stages & ~KnownStages) != 0)
            throw GLException.InvalidValue("stages has unknown bits");
        ActiveShaderProgram(gl, name, program);
    }

    public static void ActiveShaderProgram(Context gl, uint name, uint program)
    {
        Use(gl, name);
        ProgramCommands.UseProgram(gl, program);
    }

    /// <summary>An empty pipeline is never valid (section 11.1.3.11).</summary>
    public static void ValidateProgramPipeline(Context gl, uint name) => Use(gl, name);

    public static void GetProgramPipelineiv(Context gl, uint name, GLenum pname, Answer answer)
    {
        Use(gl, name);
        if (pname is not (GL_ACTIVE_PROGRAM or GL_VALIDATE_STATUS or GL_INFO_LOG_LENGTH))
            Shader.CheckStage(pname);
        answer.Set(0L);
    }

    public static void GetProgramPipelineInfoLog(Context gl, uint name, int capacity, int* length, byte* log)
    {
        if (!gl.Pipelines.Objects.IsInUse(name))
            throw GLException.InvalidValue($"{name} is not the name of a program pipeline");
        ClientText.Write([], capacity, length, log);
    }

    /// <summary>A generated name gets its object from any command, not only from binding.</summary>
    private static Pipeline Use(Context gl, uint name) => gl.Pipelines.Objects.ForBinding(name, mustBeGenerated: true, name => new(name))
        ?? throw GLException.InvalidOperation("pipeline is zero");
}
