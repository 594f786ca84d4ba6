namespace OpenGlClearIcd.Layer;

/// <summary>A display list between glNewList and glEndList (section 21.4).</summary>
internal sealed class ListRecording
{
    private static int _open;

    private readonly LayerContext _context;
    private readonly ListTable _table;
    private readonly ListShadow _shadow = new();
    private readonly GLenum _mode;

    public ListRecording(LayerContext context, uint name, GLenum mode)
    {
        (_context, _table, Name, _mode) = (context, context.Group.Lists, name, mode);
        Interlocked.Increment(ref _open);
    }

    /// <summary>False while the hooks need not look for a context.</summary>
    public static bool AnyIsOpen => Volatile.Read(ref _open) != 0;

    public uint Name { get; }

    private bool Executes => _mode == GL_COMPILE_AND_EXECUTE;

    public void Add(ListStep step) => Cut(step, Executes ? step.Run : null);

    /// <summary>Does something at once, with no list open in the driver.</summary>
    public void Interrupt(Action action) => Cut(null, action);

    /// <summary>
    /// A cut takes names for lists, which a program that never clears in a list should not pay for. So a call is cut only if it leads
    /// to a step, or is likely to once the program has compiled more. While commands execute, no guess is made: the call may lie between
    /// glBegin and glEnd, where a list cannot be ended.
    /// </summary>
    public void Add(ListCall call, Action<RealGL> forward)
    {
        bool cuts;
        lock (_table.Lock)
        {
            cuts = _table.ReachOf(call).HasFlag(ListReach.Step)
                || (!Executes && (call.AddsBase ? _table.HasCuts : call.Names[0] == Name || !_table.WasCompiled(call.Names[0])));
        }
        if (cuts)
        {
            Cut(new(forward, null) { Call = call }, Executes ? () => ListRunner.Run(_context, call) : null);
            return;
        }
        forward(_context.GL);
        foreach (uint name in call.Names)
            _shadow.UncutCalls.Add((name, call.AddsBase));
    }

    /// <summary>Follows the driver's glEndList.</summary>
    public void End()
    {
        lock (_table.Lock)
        {
            _table.Define(_context.GL, Name, _shadow);
            if (_shadow.Rest != 0)
                _shadow.DefineRest(_context.GL);
        }
        Release();
    }

    public void Release()
    {
        _context.Recording = null;
        Interlocked.Decrement(ref _open);
    }

    private void Cut(ListStep? step, Action? between)
    {
        RealGL gl = _context.GL;
        if (Executes && _context.IsBetweenBeginAndEnd)
            return; // which has raised the error that the command should
        uint part;
        lock (_table.Lock)
        {
            if (_shadow.Rest == 0)
                gl.glCallList(_shadow.Rest = _table.NewOwnName(gl));
            gl.glEndList();
            _table.Define(gl, Name, new()); // the driver has dropped the old definition
            part = _table.NewOwnName(gl);
        }
        _shadow.Cuts.Add((step, part));
        _context.Recording = null;
        try
        {
            between?.Invoke();
        }
        finally
        {
            _context.Recording = this;
            gl.glNewList(part, _mode);
        }
    }
}
