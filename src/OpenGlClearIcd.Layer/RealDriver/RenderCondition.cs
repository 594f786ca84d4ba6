namespace OpenGlClearIcd.Layer;

/// <summary>Conditional rendering (section 10.9). GL has no query for it, so the hooks record it.</summary>
internal sealed class RenderCondition(LayerContext context)
{
    private uint _query;
    private GLenum _mode;
    private Action<RealGL, Setting>? _resume;
    private bool _isQueryDeleted;

    /// <summary>Whether the driver is discarding. This waits for the query, after which the no-wait modes agree too.</summary>
    public bool Fails => IsActive && (context.Queries.DriverResult(RequireQuery()) != 0) == IsInverted;

    public bool IsActive => _query != 0;

    private bool IsInverted => _mode is >= GL_QUERY_WAIT_INVERTED and <= GL_QUERY_BY_REGION_NO_WAIT_INVERTED;

    public void Began(uint query, GLenum mode) => (_query, _mode, _isQueryDeleted) = (query, mode, false);

    public void Ended() => _query = 0;

    public void NoteDeleted(ReadOnlySpan<uint> queries) => _isQueryDeleted |= queries.Contains(_query);

    /// <summary>The name of the condition's query.</summary>
    public uint RequireQuery() =>
        _isQueryDeleted ? throw new LayerLimitException("the query that conditional rendering depends on has been deleted") : _query;

    /// <summary>Lifts the condition until the scope ends.</summary>
    public void Suspend()
    {
        if (!IsActive)
            return;
        context.Changes.AtEnd(_resume ??= Resume, new(_mode, RequireQuery()));
        context.GL.glEndConditionalRender();
        _query = 0;
    }

    private void Resume(RealGL gl, Setting condition)
    {
        Began((uint)condition.A, condition.Name);
        gl.glBeginConditionalRender(_query, _mode);
    }
}
