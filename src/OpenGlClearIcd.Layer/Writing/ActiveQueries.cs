namespace OpenGlClearIcd.Layer;

/// <summary>
/// Keeps the layer's quads out of the program's queries. A query cannot pause, so it is ended before the quad and begun again after
/// it, and <see cref="QueryHooks"/> adds the count so far to its result.
/// </summary>
internal sealed unsafe class ActiveQueries(LayerContext context)
{
    private static volatile bool _anyCarry;

    private readonly RealGL _gl = context.GL;
    private readonly Dictionary<uint, long> _carries = [];
    private readonly List<(GLenum Target, uint Query)> _suspended = [];

    /// <summary>False while the hooks need not look for a context.</summary>
    public static bool AnyCarry => _anyCarry;

    /// <summary>The targets that count something of a quad, the occlusion queries first.</summary>
    private GLenum[] Targets => field ??= FindTargets(context.Features);

    /// <summary>What the driver's result for a query lacks.</summary>
    public long CarryOf(uint query) => _carries.GetValueOrDefault(query);

    public void Forget(uint query) => _carries.Remove(query);

    /// <summary>Waits for the result.</summary>
    public long DriverResult(uint query)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        if (context.Features.QueryBuffers)
            context.Changes.BindBuffer(GL_QUERY_BUFFER, 0);
        ulong wide = 0;
        uint narrow = 0;
        if (context.Features.Since(33))
            _gl.glGetQueryObjectui64v(query, GL_QUERY_RESULT, &wide);
        else
            _gl.glGetQueryObjectuiv(query, GL_QUERY_RESULT, &narrow);
        return (long)wide + narrow;
    }

    public void Suspend()
    {
        _suspended.Clear();
        foreach (GLenum target in Targets)
        {
            int query = 0;
            _gl.glGetQueryiv(target, GL_CURRENT_QUERY, &query);
            if (query == 0 || _gl.glIsQuery((uint)query) == 0)
                continue;
            _gl.glEndQuery(target);
            _suspended.Add((target, (uint)query));
        }
    }

    public void Resume(ReadOnlySpan<GLenum> drawBuffers)
    {
        foreach ((GLenum target, uint query) in _suspended)
        {
            long count = CarryOf(query) + DriverResult(query);
            _gl.glBeginQuery(target, query);
            if (count > 0 && target is GL_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED_CONSERVATIVE)
                count = Witness(target, query, count, drawBuffers);
            if (count == 0)
                Forget(query);
            else
                (_carries[query], _anyCarry) = (count, true);
        }
    }

    /// <summary>
    /// Conditional rendering reads the driver's result, so that must not be zero if samples have passed. One pixel is drawn to count,
    /// and the carry is what remains.
    /// </summary>
    private long Witness(GLenum target, uint query, long count, ReadOnlySpan<GLenum> drawBuffers)
    {
        context.Quads.DrawWitness(drawBuffers);
        if (target != GL_SAMPLES_PASSED)
            return 0;
        _gl.glEndQuery(target);
        long perPixel = DriverResult(query);
        _gl.glBeginQuery(target, query);
        context.Quads.DrawWitness(drawBuffers);
        return count - perPixel;
    }

    private static GLenum[] FindTargets(Features has)
    {
        List<GLenum> found = has.Since(15) ? [GL_SAMPLES_PASSED] : [];
        bool booleans = has.Since(43, 30) || has.Has("GL_ARB_ES3_compatibility") || has.Adopt("GL_EXT_occlusion_query_boolean", "EXT",
            GLCommand.glGetQueryiv, GLCommand.glIsQuery, GLCommand.glBeginQuery, GLCommand.glEndQuery, GLCommand.glGetQueryObjectuiv);
        if (booleans || has.Since(33) || has.Has("GL_ARB_occlusion_query2"))
            found.Add(GL_ANY_SAMPLES_PASSED);
        if (booleans)
            found.Add(GL_ANY_SAMPLES_PASSED_CONSERVATIVE);
        if (has.Since(30, 32) || has.Has("GL_OES_geometry_shader") || has.Has("GL_EXT_geometry_shader"))
            found.Add(GL_PRIMITIVES_GENERATED);
        if (has.Since(46) || has.Has("GL_ARB_pipeline_statistics_query"))
        {
            found.AddRange(GL_VERTICES_SUBMITTED, GL_PRIMITIVES_SUBMITTED, GL_VERTEX_SHADER_INVOCATIONS, GL_FRAGMENT_SHADER_INVOCATIONS);
            found.AddRange(GL_CLIPPING_INPUT_PRIMITIVES, GL_CLIPPING_OUTPUT_PRIMITIVES);
        }
        return [.. found];
    }
}
