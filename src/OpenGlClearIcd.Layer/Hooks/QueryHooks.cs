using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>Completes the results of queries that <see cref="ActiveQueries"/> has split, and follows conditional rendering.</summary>
public sealed unsafe class QueryHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;

    public void glBeginQuery(GLenum target, uint query, GLCommand via = GLCommand.glBeginQuery) => Run(new(via, target, query));

    public void glBeginQueryIndexed(GLenum target, uint index, uint query, GLCommand via = GLCommand.glBeginQueryIndexed) =>
        Run(new(via, target, query, index));

    public void glBeginConditionalRender(uint query, GLenum mode, GLCommand via = GLCommand.glBeginConditionalRender) =>
        Run(new(via, mode, query) { IsCondition = true });

    public void glEndConditionalRender(GLCommand via = GLCommand.glEndConditionalRender) =>
        Run(new(via, GL_NONE, null) { IsCondition = true });

    public void glDeleteQueries(int count, uint* queries, GLCommand via = GLCommand.glDeleteQueries)
    {
        _gl.glDeleteQueries(count, queries, via);
        if (count <= 0 || queries == null || layer.Contexts.Current is not { } context)
            return;
        context.Queries.Deleted(new(queries, count));
        context.Condition.NoteDeleted(new(queries, count));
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

    private void Run(in Call call)
    {
        if (layer.Lists.Recording is { } recording)
        {
            Record(recording, call);
            return;
        }
        LayerContext? context = call.IsCondition ? layer.Contexts.Current : Following(call.Query.GetValueOrDefault());
        if (call.IsCondition)
            context?.Errors.Hold();
        call.Forward(_gl);
        if (!Succeeded(context))
            return;
        if (call.Query is not { } query)
            context.Condition.Ended();
        else if (call.IsCondition)
            context.Condition.Began(query, call.Kind);
        else
            context.Queries.Began(call.Kind, query);
    }

    private void Record(ListRecording recording, Call call) => recording.Add(new ListStep(gl => call.Forward(gl), () => Run(call)));

    /// <summary>The context, ready for <see cref="Succeeded"/>, if the layer has a part in the query.</summary>
    private LayerContext? Following(uint query)
    {
        if (!ActiveQueries.AnyIsFollowed || layer.Contexts.Current is not { } context || !context.Queries.Follows(query))
            return null;
        context.Errors.Hold();
        return context;
    }

    private LayerContext? Carrying(uint query) => Following(query) is { } context && context.Queries.CarryOf(query) != 0 ? context : null;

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

    /// <summary>A command that begins a query, or begins or ends conditional rendering.</summary>
    /// <param name="Kind">The target of a query, or the mode of a condition.</param>
    /// <param name="Query">Null for the end of a condition.</param>
    private readonly record struct Call(GLCommand Command, GLenum Kind, uint? Query, uint? Index = null)
    {
        public bool IsCondition { get; init; }

        public void Forward(RealGL gl)
        {
            switch (this)
            {
                case { Query: { } query, Index: { } index }: gl.glBeginQueryIndexed(Kind, index, query, Command); break;
                case { Query: { } query, IsCondition: true }: gl.glBeginConditionalRender(query, Kind, Command); break;
                case { Query: { } query }: gl.glBeginQuery(Kind, query, Command); break;
                default: gl.glEndConditionalRender(Command); break;
            }
        }
    }
}
