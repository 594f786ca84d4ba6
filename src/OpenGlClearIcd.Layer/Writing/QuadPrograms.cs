using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>The layer's programs in a context. A program cannot pick such names, and <see cref="NameHooks"/> hides them.</summary>
internal sealed unsafe class QuadPrograms(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Dictionary<(OutputTypes Outputs, bool IsTwin), QuadProgram> _programs = [];
    private readonly List<uint> _selections = [];
    private Action<RealGL, Setting>? _restoreSubroutines;
    private bool? _pipelinesHoldPrograms;
    private QuadProgram? _lastUsed, _lastDrawn;

    public bool IsReleased { get; private set; }

    private static (GLenum Name, Feature Feature)[] Stages { get; } =
    [
        (GL_VERTEX_SHADER, Feature.Shaders), (GL_FRAGMENT_SHADER, Feature.Shaders), (GL_GEOMETRY_SHADER, Feature.GeometryShaders),
        (GL_TESS_CONTROL_SHADER, Feature.TessellationShaders), (GL_TESS_EVALUATION_SHADER, Feature.TessellationShaders),
        (GL_COMPUTE_SHADER, Feature.ComputeShaders),
    ];

    /// <summary>Why the layer could not use a program of its own now, or not go back to the program's; null if it could.</summary>
    public string? FindObstacle()
    {
        if (SharedPrograms.AnyIsDeferred)
            context.Group.Programs.SettleDeletions(context);
        if (_gl.Name(GL_CURRENT_PROGRAM) is not (not 0 and var current))
            return null;
        if (_gl.ProgramParameter(current, GL_LINK_STATUS) == 0)
            return "the current program failed to link again, so it cannot be made current again";
        if (IsCapturingForGood(current))
            return "transform feedback is active, and this context cannot pause it";
        return _gl.ProgramParameter(current, GL_DELETE_STATUS) != 0 && !(_pipelinesHoldPrograms ??= DoPipelinesHoldPrograms())
            ? "the current program was deleted by another context, so it cannot be made current again"
            : null;
    }

    /// <summary>Makes the quad's program current until the scope ends.</summary>
    public QuadProgram Use(in Quad quad)
    {
        if (FindObstacle() is { } obstacle)
            throw new LayerLimitException(obstacle);
        uint current = _gl.Name(GL_CURRENT_PROGRAM);
        if (current != 0 && _gl.ProgramParameter(current, GL_DELETE_STATUS) != 0)
            Hold(current);

        QuadProgram program = _lastUsed = Choose(quad.Outputs);
        PauseFeedback();
        if (context.Features.Has(Feature.Subroutines))
            SaveSubroutines(current);
        context.Changes.Change(new(default, current), new(default, program.Name), static (gl, s) =>
        {
            gl.glUseProgram(0); // or Mesa keeps the next program, past its deletion, for each stage that only the last one had
            gl.glUseProgram((uint)s.A);
        });
        context.RequireNoError("the layer's program");
        program.SetColors(_gl, quad);
        return program;
    }

    /// <summary>Follows a draw with the program of <see cref="Use"/>.</summary>
    public void NoteDraw() => _lastDrawn = _lastUsed;

    public void Release()
    {
        foreach (QuadProgram program in _programs.Values)
            context.Group.Programs.AddIdle(program);
        IsReleased = true;
    }

    /// <summary>
    /// When a sharing context has deleted any program, llvmpipe and softpipe drop their current shaders at the next flush, and crash
    /// unless the next draw has others. So shared contexts take turns with two equal programs.
    /// </summary>
    private QuadProgram Choose(OutputTypes outputs) =>
        Find(outputs, isTwin: false) is var usual && context.Group.IsShared && usual == _lastDrawn ? Find(outputs, isTwin: true) : usual;

    private QuadProgram Find(OutputTypes outputs, bool isTwin)
    {
        // The name is gone if the handle belongs to a new context whose creation the layer did not see.
        if (_programs.TryGetValue((outputs, isTwin), out QuadProgram? program) && _gl.glIsProgram(program.Name) != 0)
            return program;
        if (program is not null)
        {
            _programs.Clear();
            context.Quads.Vertices.ForgetArray();
        }
        program = context.Group.Programs.TakeIdle(outputs, QuadProgram.DialectOf(context.Features, outputs))
            ?? new(_gl, context.Features, outputs);
        context.Group.Programs.AddOwn(program.Name);
        return _programs[(outputs, isTwin)] = program;
    }

    private void PauseFeedback()
    {
        if (context.Features.Has(Feature.PausableFeedback)
            && _gl.Flag(GL_TRANSFORM_FEEDBACK_ACTIVE) && !_gl.Flag(GL_TRANSFORM_FEEDBACK_PAUSED))
        {
            _gl.glPauseTransformFeedback();
            context.Changes.AtEnd(static (gl, _) => gl.glResumeTransformFeedback(), default);
        }
    }

    /// <summary>Transform feedback that cannot pause has no query. It forbids glUseProgram, even of the current program.</summary>
    private bool IsCapturingForGood(uint current)
    {
        Features features = context.Features;
        if (features.Has(Feature.PausableFeedback) || !features.Has(Feature.RasterizerDiscard) || features.SkipsValidation)
            return false;
        using StateChanges.Scope scope = context.Changes.Begin();
        if (features.Has(Feature.Subroutines))
            SaveSubroutines(current);
        Probe probe = context.Probe("whether transform feedback is active");
        _gl.glUseProgram(current);
        return probe.Failed();
    }

    /// <summary>A deleted program lives on as the active program of a pipeline (section 7.3), here until the scope ends.</summary>
    private void Hold(uint program)
    {
        Probe probe = context.Probe("which pipeline is bound"); // Mesa's OpenGL ES 2.0 has pipelines, but not this query
        uint bound = _gl.Name(GL_PROGRAM_PIPELINE_BINDING), pipeline;
        if (probe.Failed())
            bound = 0;
        _gl.glGenProgramPipelines(1, &pipeline);
        _gl.glActiveShaderProgram(pipeline, program);
        context.Changes.AtEnd((_, s) => DeletePipeline((uint)s.A, (uint)s.B), new(default, pipeline, bound));
    }

    /// <summary>ANGLE unbinds the current pipeline, whichever one is deleted.</summary>
    private void DeletePipeline(uint pipeline, uint bound)
    {
        _gl.glDeleteProgramPipelines(1, &pipeline);
        if (bound == 0 || _gl.Name(GL_PROGRAM_PIPELINE_BINDING) == bound)
            return;
        using StateChanges.Scope scope = context.Changes.Begin();
        PauseFeedback();
        _gl.glBindProgramPipeline(bound);
    }

    /// <summary>Not every driver keeps to that, so it is tried with a program of the layer's.</summary>
    private bool DoPipelinesHoldPrograms()
    {
        if (!context.Features.Has(Feature.Pipelines))
            return false;
        using StateChanges.Scope scope = context.Changes.Begin();
        uint program = new QuadProgram(_gl, context.Features, default).Name;
        Hold(program);
        _gl.glDeleteProgram(program);
        return _gl.glIsProgram(program) != 0;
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
