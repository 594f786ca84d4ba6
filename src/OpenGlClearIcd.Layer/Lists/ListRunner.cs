namespace OpenGlClearIcd.Layer;

/// <summary>Runs display lists: the driver runs the parts, and the layer the steps between them.</summary>
internal static class ListRunner
{
    /// <summary>No list may be open in the driver.</summary>
    public static void Run(LayerContext context, ListCall call)
    {
        lock (context.Group.Lists.Lock)
            Run(context, call, depth: 1);
    }

    public static void Run(LayerContext context, uint name)
    {
        lock (context.Group.Lists.Lock)
            Run(context, name, depth: 1);
    }

    private static void Run(LayerContext context, ListCall call, int depth)
    {
        uint offset = call.AddsBase ? context.GL.Name(GL_LIST_BASE) : 0;
        foreach (uint name in call.Names)
            Run(context, name + offset, depth);
    }

    private static void Run(LayerContext context, uint name, int depth)
    {
        (RealGL gl, ListTable table) = (context.GL, context.Group.Lists);
        ListReach reach = table.ReachOf(name);
        if (reach.HasFlag(ListReach.ClearOutOfSight))
        {
            ClearDispatch.Report(GLCommand.glClear,
                "was forwarded to the driver: it is in a display list that had no clear when another list was compiled to call it");
        }
        if (!reach.HasFlag(ListReach.Step) || table[name] is not { } list || context.IsBetweenBeginAndEnd)
        {
            gl.glCallList(name);
            return;
        }
        if (depth > gl.Integer(GL_MAX_LIST_NESTING))
            return;

        // A call of another list may lie between glBegin and glEnd, where no list can be defined; no other step may.
        list.EmptyRest(gl);
        gl.glCallList(name);
        bool isRestEmpty = true;
        foreach ((ListStep? step, uint part) in list.Cuts)
        {
            if (step?.Run is { } run)
            {
                Refill();
                run();
            }
            else if (step?.Call is { } call && table.ReachOf(call) != ListReach.None)
                Run(context, call, depth + 1);
            else
                step?.Forward(gl);
            gl.glCallList(part);
        }
        Refill();

        void Refill()
        {
            if (isRestEmpty && !context.IsBetweenBeginAndEnd)
            {
                list.DefineRest(gl);
                isRestEmpty = false;
            }
        }
    }
}
