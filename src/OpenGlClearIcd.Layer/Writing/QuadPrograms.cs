using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>
/// The only objects that the layer keeps in a context: its programs and a vertex array. A program cannot pick names of these kinds
/// for itself, and <see cref="NameHooks"/> hides them.
/// </summary>
internal sealed unsafe class QuadPrograms(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Dictionary<OutputTypes, QuadProgram> _programs = [];
    private readonly List<uint> _selections = [];
    private Action<RealGL, Setting>? _restoreSubroutines;

    /// <summary>Zero until it is needed.</summary>
    public uint VertexArray { get; private set; }

    public bool IsReleased { get; private set; }

    private static (GLenum Name, Feature Feature)[] Stages { get; } =
    [
        (GL_VERTEX_SHADER, Feature.Shaders), (GL_FRAGMENT_SHADER, Feature.Shaders), (GL_GEOMETRY_SHADER, Feature.GeometryShaders),
        (GL_TESS_CONTROL_SHADER, Feature.TessellationShaders), (GL_TESS_EVALUATION_SHADER, Feature.TessellationShaders),
        (GL_COMPUTE_SHADER, Feature.ComputeShaders),
    ];

    /// <summary>Makes the quad's program current until the scope ends.</summary>
    public void Use(in Quad quad)
    {
        context.Group.SettleDeletions(context);
        uint current = _gl.Name(GL_CURRENT_PROGRAM);
        if (current != 0 && _gl.ProgramParameter(current, GL_DELETE_STATUS) != 0)
            throw new LayerLimitException("the current program was deleted by another context, so it cannot be made current again");
        if (current != 0 && _gl.ProgramParameter(current, GL_LINK_STATUS) == 0)
            throw new LayerLimitException("the current program failed to link again, so it cannot be made current again");

        QuadProgram program = Find(quad.Outputs);
        if (context.Features.Has(Feature.PausableFeedback)
            && _gl.Flag(GL_TRANSFORM_FEEDBACK_ACTIVE) && !_gl.Flag(GL_TRANSFORM_FEEDBACK_PAUSED))
        {
            _gl.glPauseTransformFeedback();
            context.Changes.AtEnd(static (gl, _) => gl.glResumeTransformFeedback(), default);
        }
        if (context.Features.Has(Feature.Subroutines))
            SaveSubroutines(current);
        context.Changes.Change(new(default, current), new(default, program.Name), static (gl, s) => gl.glUseProgram((uint)s.A));
        context.RequireNoError("the layer's program");
        program.SetColors(_gl, quad);
    }

    /// <summary>Binds a vertex array without arrays until the scope ends.</summary>
    public void BindEmptyVertexArray()
    {
        uint name = VertexArray;
        if (name == 0 && context.Features.Version >= 30)
            _gl.glGenVertexArrays(1, &name);
        context.Changes.Change(GL_VERTEX_ARRAY_BINDING, default, VertexArray = name, static (gl, s) => gl.glBindVertexArray((uint)s.A));
    }

    public void Release()
    {
        foreach (QuadProgram program in _programs.Values)
            context.Group.AddIdle(program);
        IsReleased = true;
    }

    private QuadProgram Find(OutputTypes outputs)
    {
        // The name is gone if the handle belongs to a new context whose creation the layer did not see.
        if (_programs.TryGetValue(outputs, out QuadProgram? program) && _gl.glIsProgram(program.Name) != 0)
            return program;
        if (program is not null)
        {
            _programs.Clear();
            VertexArray = 0;
        }
        program = context.Group.TakeIdle(outputs, QuadProgram.DialectOf(context.Features)) ?? new(_gl, context.Features, outputs);
        context.Group.AddOwn(program.Name);
        return _programs[outputs] = program;
    }

    /// <summary>glUseProgram resets the choice of subroutines (section 7.10).</summary>
    private void SaveSubroutines(uint current)
    {
        uint pipeline = current == 0 && context.Features.Has(Feature.Pipelines) ? _gl.Name(GL_PROGRAM_PIPELINE_BINDING) : 0;
        if ((current | pipeline) == 0)
            return;
        _selections.Clear();
        foreach ((GLenum stage, Feature feature) in Stages)
        {
            int program = context.Features.Has(feature) ? (int)current : 0, count = 0;
            if (pipeline != 0 && context.Features.Has(feature))
                _gl.glGetProgramPipelineiv(pipeline, stage, &program);
            if (program == 0)
                continue;
            Probe probe = context.Probe("whether the program has a stage");
            _gl.glGetProgramStageiv((uint)program, stage, GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS, &count);
            if (!probe.Failed() && count > 0)
                context.Changes.AtEnd(_restoreSubroutines ??= RestoreSubroutines, new(stage, _selections.Count, count));
            for (int location = 0; location < count; location++)
            {
                uint selection = 0;
                _gl.glGetUniformSubroutineuiv(stage, location, &selection);
                _selections.Add(selection);
            }
        }
    }

    private void RestoreSubroutines(RealGL gl, Setting saved)
    {
        fixed (uint* selections = CollectionsMarshal.AsSpan(_selections))
            gl.glUniformSubroutinesuiv(saved.Name, (int)saved.B, selections + (int)saved.A);
    }
}
