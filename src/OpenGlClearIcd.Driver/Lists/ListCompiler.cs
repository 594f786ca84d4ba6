namespace OpenGlClearIcd.Driver;

/// <summary>A display list: commands with their arguments, as closures.</summary>
public sealed class DisplayList(uint name) : GLObject(name)
{
    public List<(GLCommand Command, Action<Context> Run)> Entries { get; } = [];
}

/// <summary>A context's side of display lists (section 21.4): the one being compiled, and those being run.</summary>
public sealed class ListCompiler(Context gl)
{
    /// <summary>A list that calls itself twice would run 2^64 times before the nesting limit stopped it.</summary>
    private const int MostRefusedCalls = 1024;

    private int _depth, _refusedCalls;
    private bool _isTooLong;

    public DisplayList? Open { get; private set; }

    /// <summary>GL_COMPILE or GL_COMPILE_AND_EXECUTE while a list is open.</summary>
    public GLenum Mode { get; private set; }

    /// <summary>False while a command of the open list is being executed as well.</summary>
    public bool IsCompiling { get; private set; }

    public void Begin(DisplayList list, GLenum mode) => (Open, Mode, IsCompiling, _isTooLong) = (list, mode, true, false);

    /// <summary>Closes the open list. One that did not fit is GL_OUT_OF_MEMORY here, and replaces nothing (section 21.4).</summary>
    public DisplayList End()
    {
        DisplayList list = Open ?? throw GLException.InvalidOperation("there was no glNewList");
        (Open, Mode, IsCompiling) = (null, GL_NONE, false);
        return _isTooLong ? throw GLException.OutOfMemory("the display list is too long") : list;
    }

    public void CompileOrRun(GLCommand command, Action<Context> run)
    {
        if (IsCompiling)
            Compile(command, run);
        else
            run(gl);
    }

    public void Compile(GLCommand command, Action<Context> run)
    {
        if (!_isTooLong)
            Append(command, run);
        if (Mode != GL_COMPILE_AND_EXECUTE)
            return;
        using ObjectLock held = gl.LockObjects();
        IsCompiling = false;
        Execute(command, run);
        IsCompiling = Open is not null;
    }

    /// <summary>A name without a list, or a call past the nesting limit, does nothing.</summary>
    public void Call(uint name)
    {
        _refusedCalls = _depth == 0 ? 0 : _depth == Limits.ListNesting ? _refusedCalls + 1 : _refusedCalls;
        if (_depth == Limits.ListNesting || _refusedCalls >= MostRefusedCalls || gl.Shared.Lists.Find(name) is not { } list)
            return;
        _depth++;
        foreach ((GLCommand command, Action<Context> run) in list.Entries)
            Execute(command, run);
        _depth--;
    }

    private void Append(GLCommand command, Action<Context> run)
    {
        try
        {
            HeapBudget.Require();
            Open!.Entries.Add((command, run));
        }
        catch (OutOfMemoryException)
        {
            (Open, _isTooLong) = (new(Open!.Name), true);
            HeapBudget.NoteRelease();
        }
    }

    private void Execute(GLCommand command, Action<Context> run)
    {
        try
        {
            run(gl);
        }
        catch (Exception exception)
        {
            gl.Errors.Raise(command, exception);
        }
    }
}
