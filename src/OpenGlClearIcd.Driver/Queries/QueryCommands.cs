namespace OpenGlClearIcd.Driver;

/// <summary>Asynchronous queries (section 4.2) and timers (section 4.3).</summary>
[Commands]
public static unsafe class QueryCommands
{
    public static void GenQueries(Context gl, Span<uint> names) => gl.Queries.Objects.Generate(names);

    public static void CreateQueries(Context gl, GLenum target, Span<uint> names)
    {
        if (target != GL_TIMESTAMP)
            Key(gl, target, 0);
        gl.Queries.Objects.Generate(names, name => new(name, target));
    }

    public static bool IsQuery(Context gl, uint name) => gl.Queries.Objects.Find(name) is not null;

    /// <summary>An active query loses its name, and goes on until it is ended.</summary>
    public static void DeleteQueries(Context gl, ReadOnlySpan<uint> names) => gl.Queries.Objects.Delete(names, gl, static (_, _) => { });

    [Listed]
    public static void BeginQuery(Context gl, GLenum target, uint name) => BeginQueryIndexed(gl, target, 0, name);

    [Listed]
    public static void BeginQueryIndexed(Context gl, GLenum target, uint index, uint name)
    {
        if (gl.Queries.Active.ContainsKey(Key(gl, target, index)))
            throw GLException.InvalidOperation("a query of that kind is already active");
        Query query = Reuse(gl, name, target);
        query.Result = target == GL_TIME_ELAPSED ? Query.Now : 0;
        gl.Queries.Active[Key(gl, target, index)] = query;
    }

    [Listed]
    public static void EndQuery(Context gl, GLenum target) => EndQueryIndexed(gl, target, 0);

    [Listed]
    public static void EndQueryIndexed(Context gl, GLenum target, uint index)
    {
        Query query = ActiveQuery(gl, target, index) ?? throw GLException.InvalidOperation("no such query is active");
        query.Result = target == GL_TIME_ELAPSED ? Query.Now - query.Result : 0;
        gl.Queries.Active.Remove(Key(gl, target, index));
    }

    [Listed]
    public static void QueryCounter(Context gl, uint name, GLenum target) =>
        Reuse(gl, name, Check.OneOf(target, [GL_TIMESTAMP])).Result = Query.Now;

    public static void GetQueryiv(Context gl, GLenum target, GLenum pname, Answer answer) =>
        GetQueryIndexediv(gl, target, 0, pname, answer);

    public static void GetQueryIndexediv(Context gl, GLenum target, uint index, GLenum pname, Answer answer)
    {
        Query? active = target == GL_TIMESTAMP && !gl.IsES && Check.Index(index, 1) == 0 ? null : ActiveQuery(gl, target, index);
        answer.Set(pname switch
        {
            GL_CURRENT_QUERY => active?.Name ?? 0,
            GL_QUERY_COUNTER_BITS when !gl.IsES => 64,
            _ => throw GLException.InvalidEnum(pname),
        });
    }

    [Implements(GLCommand.glGetQueryObjectiv, GLCommand.glGetQueryObjectuiv)]
    [Implements(GLCommand.glGetQueryObjecti64v, GLCommand.glGetQueryObjectui64v)]
    public static void GetQueryObject(Context gl, uint name, GLenum pname, Answer answer) =>
        Store(gl, name, pname, gl.Buffers.Slot(GL_QUERY_BUFFER, GLApi.All), answer);

    public static void GetQueryBufferObjectiv(Context gl, uint name, uint buffer, GLenum pname, nint offset) =>
        Store(gl, name, pname, gl.Shared.Buffers.Require(buffer), new((int*)offset));

    public static void GetQueryBufferObjectuiv(Context gl, uint name, uint buffer, GLenum pname, nint offset) =>
        Store(gl, name, pname, gl.Shared.Buffers.Require(buffer), new((uint*)offset));

    [Implements(GLCommand.glGetQueryBufferObjectui64v)]
    public static void GetQueryBufferObjecti64v(Context gl, uint name, uint buffer, GLenum pname, nint offset) =>
        Store(gl, name, pname, gl.Shared.Buffers.Require(buffer), new((long*)offset));

    private static (GLenum, uint) Key(Context gl, GLenum target, uint index)
    {
        int indices = target switch
        {
            GL_ANY_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED_CONSERVATIVE => 1,
            GL_PRIMITIVES_GENERATED or GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN => Limits.VertexStreams,
            _ when gl.IsES => 0,
            GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW => Limits.VertexStreams,
            GL_SAMPLES_PASSED or GL_TIME_ELAPSED or GL_TRANSFORM_FEEDBACK_OVERFLOW or GL_GEOMETRY_SHADER_INVOCATIONS
                or (>= GL_VERTICES_SUBMITTED and <= GL_CLIPPING_OUTPUT_PRIMITIVES) => 1,
            _ => 0,
        };
        Check.Index(index, indices > 0 ? indices : throw GLException.InvalidEnum(target));
        return (Query.IsOcclusionTarget(target) ? GL_SAMPLES_PASSED : target, index);
    }

    private static Query? ActiveQuery(Context gl, GLenum target, uint index) =>
        gl.Queries.Active.TryGetValue(Key(gl, target, index), out Query? query) && query.Target == target ? query : null;

    private static Query Reuse(Context gl, uint name, GLenum target)
    {
        bool mustBeGenerated = gl.Api != GLApi.Compatibility || target == GL_TIMESTAMP;
        Query query = gl.Queries.Objects.ForBinding(name, mustBeGenerated, name => new(name, target))
            ?? throw GLException.InvalidOperation("id is zero");
        gl.Queries.RequireInactive(query);
        return query.Target == target ? query : throw GLException.InvalidOperation($"query {name} is a {query.Target.Name()} query");
    }

    /// <summary>With a buffer, the answer's address is an offset into it.</summary>
    private static void Store(Context gl, uint name, GLenum pname, BufferObject? buffer, Answer answer)
    {
        Query query = gl.Queries.Objects.Require(name);
        gl.Queries.RequireInactive(query);
        long value = pname switch
        {
            GL_QUERY_RESULT or GL_QUERY_RESULT_NO_WAIT => query.Result,
            GL_QUERY_RESULT_AVAILABLE => 1,
            GL_QUERY_TARGET => (long)query.Target,
            _ => throw GLException.InvalidEnum(pname),
        };
        if (buffer is not null)
        {
            GLException.ThrowIfNegative(answer.Address, "offset");
            ByteRange range = new(answer.Address, answer.ElementSize);
            if (!range.LiesWithin(buffer.Size))
                throw GLException.InvalidOperation("the result does not fit in the buffer");
            answer = answer.At(buffer.Access(range));
        }
        answer.Set(value);
    }
}
