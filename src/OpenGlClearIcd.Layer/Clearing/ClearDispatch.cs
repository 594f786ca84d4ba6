namespace OpenGlClearIcd.Layer;

/// <summary>Decides who carries out a clear, and sees to errors and reports.</summary>
internal static class ClearDispatch
{
    public static void Run<TCall>(ClearLayer layer, in TCall call, Func<LayerContext, IClears<TCall>> family)
        where TCall : struct, IClearCall
    {
        if (layer.Contexts.Current is not { } context)
        {
            ForwardWithoutContext(layer, call);
            return;
        }
        IClears<TCall> clears = family(context);
        bool isNative = clears.IsNative(call), writes = isNative ? Replaces(context, call) : clears.IsSupplied;
        bool verifies = isNative && layer.Mode == LayerMode.Verify;
        if (!(writes || verifies || (isNative && Settings.Explain)))
        {
            call.Forward(context.GL);
            return;
        }

        // Between glBegin and glEnd a query answers nothing, and raises the very error that the clear should.
        if (context.GL.Integer(GL_PACK_ALIGNMENT) == 0)
        {
            if (context.Features.IsCompatibility)
                Explain(call.Command, GLException.InvalidOperation("it was called between glBegin and glEnd"));
            return;
        }

        try
        {
            if (!clears.BypassesLists && context.IsCompilingList)
                throw new LayerLimitException("it was compiled into a display list");
            if (verifies)
                Verifier.Run(context, call, clears);
            else if (!PlanAndWrite(context, call, clears, writes))
                call.Forward(context.GL);
        }
        catch (LayerLimitException limit)
        {
            if (verifies)
                layer.Findings.Skip(call.Command, limit.Message);
            else if (writes)
                Report(call.Command, isNative ? $"was forwarded to the driver: {limit.Message}" : $"was not carried out: {limit.Message}");
            if (isNative)
                call.Forward(context.GL);
        }
    }

    public static void Explain(GLCommand command, GLException error)
    {
        if (Settings.Explain && ClearExplainer.Explain(command, error) is { } message)
            Log.Write(message);
    }

    private static bool Replaces<TCall>(LayerContext context, in TCall call) where TCall : struct, IClearCall =>
        context.Layer.Mode == LayerMode.Replace || (context.Layer.Mode == LayerMode.Repair && context.Repair.Replaces(call));

    /// <summary>False if the clear is left to the driver.</summary>
    private static bool PlanAndWrite<TCall>(LayerContext context, in TCall call, IClears<TCall> clears, bool writes)
        where TCall : struct, IClearCall
    {
        GLException? failure = null;
        try
        {
            using StateChanges.Scope scope = context.Unnoticed();
            clears.Plan(call);
            context.RequireNoError("one of the layer's queries");
            if (writes)
                clears.Write();
        }
        catch (Exception exception) when (exception is GLException or OutOfMemoryException)
        {
            failure = GLException.From(exception);
            Explain(call.Command, failure);
        }

        // Outside the handler: the program's debug callback may do anything.
        if (writes && failure is not null)
            context.Errors.Raise(call.Command, failure);
        return writes;
    }

    private static void ForwardWithoutContext<TCall>(ClearLayer layer, in TCall call) where TCall : struct, IClearCall
    {
        if (layer.WindowSystem.CurrentContext == 0 && layer.Mode != LayerMode.Supply && layer.GL.Text(GL_VERSION) is not null)
            Report(call.Command, "was forwarded to the driver: the context belongs to a window system that the layer does not know");
        call.Forward(layer.GL);
    }

    public static void Report(GLCommand command, string outcome)
    {
        if (Log.IsFirst(outcome))
            Log.Write($"{command.Name()} {outcome}");
        Log.AbortIfStrict();
    }
}
