namespace OpenGlClearIcd.Layer;

/// <summary>
/// Keeps the layer's quads out of the program's queries. A query cannot pause, so it is ended before the quad and begun again after
/// it, and <see cref="QueryHooks"/> adds the count so far to its result.
/// </summary>
internal sealed unsafe class ActiveQueries(LayerContext context)
{
    /// <summary>The targets that count something of a quad, the occlusion queries first.</summary>
    private static readonly Counter[] Counters =
    [
        new(new(15), [GL_SAMPLES_PASSED]),
        new(Feature.BooleanQueries.Availability, [GL_ANY_SAMPLES_PASSED]),
        new(new(43, 30, "ARB_ES3_compatibility EXT_occlusion_query_boolean"), [GL_ANY_SAMPLES_PASSED_CONSERVATIVE]),
        new(new(30, 32, "EXT_transform_feedback NV_transform_feedback OES_geometry_shader EXT_geometry_shader"),
            [GL_PRIMITIVES_GENERATED]),
        new(Statistics,
        [
            GL_VERTICES_SUBMITTED, GL_PRIMITIVES_SUBMITTED, GL_VERTEX_SHADER_INVOCATIONS, GL_FRAGMENT_SHADER_INVOCATIONS,
            GL_CLIPPING_INPUT_PRIMITIVES, GL_CLIPPING_OUTPUT_PRIMITIVES,
        ]),
        new(Statistics, [GL_GEOMETRY_SHADER_INVOCATIONS, GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED], Feature.GeometryShaders),
    ];

    private static volatile bool _anyIsFollowed;

    private readonly GLenum[] _targets =
    [
        .. from row in Counters
           where context.Features.Has(row.Where) && context.Features.Has(row.Stage ?? Feature.Shaders)
           from target in row.Targets
           select target,
    ];

    private readonly RealGL _gl = context.GL;
    private readonly Dictionary<uint, long> _carries = [];
    private readonly List<(GLenum Target, uint Query)> _suspended = [];
    private readonly HashSet<GLenum> _deletedWhileActive = [];

    /// <summary>False while the hooks need not look for a context.</summary>
    public static bool AnyIsFollowed => _anyIsFollowed;

    private static Availability Statistics => new(46, Extensions: "ARB_pipeline_statistics_query");

    /// <summary>What the driver's result for a query lacks.</summary>
    public long CarryOf(uint query) => _carries.GetValueOrDefault(query);

    public void Forget(uint query) => _carries.Remove(query);

    /// <summary>Follows glBeginQuery.</summary>
    public void Began(GLenum target, uint query)
    {
        Forget(query);
        _deletedWhileActive.Remove(target);
    }

    /// <summary>Whether <see cref="Began"/> has anything to do.</summary>
    public bool Follows(uint query) => _deletedWhileActive.Count > 0 || _carries.ContainsKey(query);

    /// <summary>Follows glDeleteQueries. A query that is active goes on without its name (section 4.2).</summary>
    public void Deleted(ReadOnlySpan<uint> queries)
    {
        foreach (uint query in queries)
            Forget(query);
        foreach (GLenum target in _targets)
        {
            int active = 0;
            _gl.glGetQueryiv(target, GL_CURRENT_QUERY, &active);
            if (active != 0 && queries.Contains((uint)active))
                _anyIsFollowed |= _deletedWhileActive.Add(target);
        }
    }

    /// <summary>Waits for the result.</summary>
    public long DriverResult(uint query)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        if (context.Features.Has(Feature.QueryBuffers))
            context.Changes.BindBuffer(GL_QUERY_BUFFER, 0);
        ulong wide = 0;
        uint narrow = 0;
        if (context.Features.Has(Feature.WideQueryResults))
            _gl.glGetQueryObjectui64v(query, GL_QUERY_RESULT, &wide);
        else
            _gl.glGetQueryObjectuiv(query, GL_QUERY_RESULT, &narrow);
        return (long)wide + narrow;
    }

    public bool IsAnyActive()
    {
        int query = 0;
        for (int i = 0; query == 0 && i < _targets.Length; i++)
            _gl.glGetQueryiv(_targets[i], GL_CURRENT_QUERY, &query);
        return query != 0;
    }

    public void Suspend()
    {
        _suspended.Clear();
        foreach (GLenum target in _targets)
        {
            int query = 0;
            _gl.glGetQueryiv(target, GL_CURRENT_QUERY, &query);

            // Nobody can read the count of a query that was deleted while active, and its name may be another's by now.
            if (query != 0 && _gl.glIsQuery((uint)query) != 0 && !_deletedWhileActive.Contains(target))
                _suspended.Add((target, (uint)query));
        }

        // What reading the results needs is made sure of while nothing has been ended.
        if (_suspended.Count > 0 && context.Features.Has(Feature.QueryBuffers))
            context.Changes.BindBuffer(GL_QUERY_BUFFER, 0);
        foreach ((GLenum target, _) in _suspended)
        {
            if (context.Condition.IsActive && target is GL_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED_CONSERVATIVE)
                context.Condition.RequireQuery();
        }
        foreach ((GLenum target, _) in _suspended)
            _gl.glEndQuery(target);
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
                (_carries[query], _anyIsFollowed) = (count, true);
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

    private sealed record Counter(Availability Where, GLenum[] Targets, Feature? Stage = null);
}
