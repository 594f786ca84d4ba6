using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>Completes the results of queries that <see cref="ActiveQueries"/> has split, and follows conditional rendering.</summary>
public sealed unsafe class QueryHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;

    private LayerContext? ContextWithCarries => ActiveQueries.AnyCarry ? layer.Contexts.Current : null;

    public void glBeginQuery(GLenum target, uint query, GLCommand via = GLCommand.glBeginQuery)
    {
        LayerContext? context = Carrying(query);
        _gl.glBeginQuery(target, query, via);
        if (Succeeded(context))
            context.Queries.Forget(query);
    }

    public void glBeginQueryIndexed(GLenum target, uint index, uint query, GLCommand via = GLCommand.glBeginQueryIndexed)
    {
        LayerContext? context = Carrying(query);
        _gl.glBeginQueryIndexed(target, index, query, via);
        if (Succeeded(context))
            context.Queries.Forget(query);
    }

    public void glDeleteQueries(int count, uint* queries, GLCommand via = GLCommand.glDeleteQueries)
    {
        _gl.glDeleteQueries(count, queries, via);
        LayerContext? context = ContextWithCarries;
        for (int i = 0; context is not null && queries != null && i < count; i++)
            context.Queries.Forget(queries[i]);
    }

    public void glBeginConditionalRender(uint query, GLenum mode, GLCommand via = GLCommand.glBeginConditionalRender)
    {
        LayerContext? context = layer.Contexts.Current;
        context?.Errors.Hold();
        _gl.glBeginConditionalRender(query, mode, via);
        if (Succeeded(context) && context.IsExecuting)
            context.Condition.Began(query, mode);
    }

    public void glEndConditionalRender(GLCommand via = GLCommand.glEndConditionalRender)
    {
        _gl.glEndConditionalRender(via);
        if (layer.Contexts.Current is { IsExecuting: true } context)
            context.Condition.Ended();
    }

    public void glGetQueryObjectiv(uint query, GLenum name, int* result, GLCommand via = GLCommand.glGetQueryObjectiv) =>
        GetResult(query, name, result, via);

    public void glGetQueryObjectuiv(uint query, GLenum name, uint* result, GLCommand via = GLCommand.glGetQueryObjectuiv) =>
        GetResult(query, name, result, via);

    public void glGetQueryObjecti64v(uint query, GLenum name, long* result, GLCommand via = GLCommand.glGetQueryObjecti64v) =>
        GetResult(query, name, result, via);

    public void glGetQueryObjectui64v(uint query, GLenum name, ulong* result, GLCommand via = GLCommand.glGetQueryObjectui64v) =>
        GetResult(query, name, result, via);

    public void glGetQueryBufferObjectiv(uint query, uint buffer, GLenum name, nint offset, GLCommand via) =>
        StoreResult<int>(query, buffer, name, offset, via);

    public void glGetQueryBufferObjectuiv(uint query, uint buffer, GLenum name, nint offset, GLCommand via) =>
        StoreResult<uint>(query, buffer, name, offset, via);

    public void glGetQueryBufferObjecti64v(uint query, uint buffer, GLenum name, nint offset, GLCommand via) =>
        StoreResult<long>(query, buffer, name, offset, via);

    public void glGetQueryBufferObjectui64v(uint query, uint buffer, GLenum name, nint offset, GLCommand via) =>
        StoreResult<ulong>(query, buffer, name, offset, via);

    private static bool Succeeded([NotNullWhen(true)] LayerContext? context) => context?.Errors.Hold() == GL_NO_ERROR;

    private static bool IsResult(GLenum name) => name is GL_QUERY_RESULT or GL_QUERY_RESULT_NO_WAIT;

    /// <param name="destination">An offset in <paramref name="buffer"/>, or an address if that is zero.</param>
    private static void Complete<T>(LayerContext context, uint query, uint buffer, T* destination) where T : unmanaged, INumber<T>
    {
        using StateChanges.Scope scope = context.Unnoticed();
        T total = T.CreateSaturating(context.Queries.CarryOf(query) + context.Queries.DriverResult(query));
        ByteRange range = new((long)destination, sizeof(T));
        if (buffer != 0)
            BufferWriter.Write(context, RealBuffer.Bind(context, buffer), range, Texel.Load(&total, sizeof(T)), sizeof(T));
        else if (destination != null)
            *destination = total;
    }

    /// <summary>The context, ready for <see cref="Succeeded"/>, if the query has a carry.</summary>
    private LayerContext? Carrying(uint query)
    {
        if (ContextWithCarries is not { } context || context.Queries.CarryOf(query) == 0)
            return null;
        context.Errors.Hold();
        return context;
    }

    // The four forms of each command differ only in what their pointer or offset leads to.
    private void GetResult<T>(uint query, GLenum name, T* result, GLCommand via) where T : unmanaged, INumber<T>
    {
        LayerContext? context = IsResult(name) ? Carrying(query) : null;
        _gl.glGetQueryObjectiv(query, name, (int*)result, via);
        if (Succeeded(context))
            Complete(context, query, context.Features.Has(Feature.QueryBuffers) ? _gl.Name(GL_QUERY_BUFFER_BINDING) : 0, result);
    }

    private void StoreResult<T>(uint query, uint buffer, GLenum name, nint offset, GLCommand via) where T : unmanaged, INumber<T>
    {
        LayerContext? context = IsResult(name) ? Carrying(query) : null;
        _gl.glGetQueryBufferObjectiv(query, buffer, name, offset, via);
        if (Succeeded(context))
            Complete(context, query, buffer, (T*)offset);
    }
}
