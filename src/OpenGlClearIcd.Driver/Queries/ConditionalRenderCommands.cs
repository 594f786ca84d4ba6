namespace OpenGlClearIcd.Driver;

/// <summary>Conditional rendering (section 10.9).</summary>
[Commands]
public static class ConditionalRenderCommands
{
    [Listed]
    public static void BeginConditionalRender(Context gl, uint name, GLenum mode)
    {
        bool isInverted = mode is >= GL_QUERY_WAIT_INVERTED and <= GL_QUERY_BY_REGION_NO_WAIT_INVERTED && !gl.IsES;
        if (gl.Queries.IsConditional)
            throw GLException.InvalidOperation("conditional rendering is already active");
        Query query = gl.Queries.Objects.Require(name, ErrorCode.InvalidValue);
        if (!isInverted && mode is not (>= GL_QUERY_WAIT and <= GL_QUERY_BY_REGION_NO_WAIT))
            throw GLException.InvalidEnum(mode);
        if (!(query.IsOcclusion || query.Target is GL_TRANSFORM_FEEDBACK_OVERFLOW or GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW))
            throw GLException.InvalidOperation($"a {query.Target.Name()} query is no condition");
        gl.Queries.RequireInactive(query);
        (gl.Queries.IsConditional, gl.ClearControls.ConditionFailed) = (true, query.Result == 0 != isInverted);
    }

    [Listed]
    public static void EndConditionalRender(Context gl)
    {
        if (!gl.Queries.IsConditional)
            throw GLException.InvalidOperation("conditional rendering is not active");
        (gl.Queries.IsConditional, gl.ClearControls.ConditionFailed) = (false, false);
    }
}
