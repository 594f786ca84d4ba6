namespace OpenGlClearIcd.Layer;

/// <summary>Conditional rendering (section 10.9). GL has no query for it, so the hooks record it.</summary>
internal sealed class RenderCondition(LayerContext context)
{
    private uint _query;
    private GLenum _mode;
    private Action<RealGL, Setting>? _resume;

    /// <summary>Whether the driver is discarding. This waits for the query, after which the no-wait modes agree too.</summary>
    public bool Fails => IsActive && (context.Queries.DriverResult(_query) != 0) == IsInverted;

    public bool IsActive => _query != 0;

    private bool IsInverted => _mode is >= GL_QUERY_WAIT_INVERTED and <= GL_QUERY_BY_REGION_NO_WAIT_INVERTED;

    public void Began(uint query, GLenum mode) => (_query, _mode) = (query, mode);

    public void Ended() => _query = 0;

    /// <summary>Lifts the condition until the scope ends.</summary>
    public void Suspend()
    {
        if (!IsActive)
            return;
        context.GL.glEndConditionalRender();
        context.Changes.AtEnd(_resume ??= Resume, new(_mode, _query));
        _query = 0;
    }

    private void Resume(RealGL gl, Setting condition)
    {
        Began((uint)condition.A, condition.Name);
        gl.glBeginConditionalRender(_query, _mode);
    }
}
