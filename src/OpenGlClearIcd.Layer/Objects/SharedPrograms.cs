namespace OpenGlClearIcd.Layer;

/// <summary>What the layer knows of the program objects of contexts that share them.</summary>
internal sealed class SharedPrograms
{
    private static long _ownNameBits;
    private static int _deferredInProcess;

    private readonly HashSet<uint> _own = [];
    private readonly List<QuadProgram> _idle = [];
    private readonly List<(uint Program, LayerContext Context)> _deferred = [];
    private readonly Lock _lock = new();

    /// <summary>False while the hooks need not look for a context to settle deletions in.</summary>
    public static bool AnyIsDeferred => Volatile.Read(ref _deferredInProcess) != 0;

    /// <summary>False for most names that are not the layer's in any group, without a look for the context.</summary>
    public static bool MayBeOwn(uint program) => (Volatile.Read(ref _ownNameBits) >> (int)program & 1) != 0;

    public bool IsOwn(uint program)
    {
        lock (_lock)
            return _own.Contains(program);
    }

    public void AddOwn(uint program)
    {
        lock (_lock)
            _own.Add(program);
        Interlocked.Or(ref _ownNameBits, 1L << (int)program);
    }

    /// <summary>Takes over a program of a destroyed context, which can no longer delete it.</summary>
    public void AddIdle(QuadProgram program)
    {
        lock (_lock)
            _idle.Add(program);
    }

    public QuadProgram? TakeIdle(OutputTypes outputs, string dialect)
    {
        lock (_lock)
        {
            QuadProgram? found = _idle.Find(program => program.Outputs == outputs && program.Dialect == dialect);
            return found is not null && _idle.Remove(found) ? found : null;
        }
    }

    /// <summary>
    /// Keeps back the deletion of the context's current program. The driver would carry it out as soon as the layer used its own.
    /// </summary>
    public void DeferDeletion(uint program, LayerContext context)
    {
        lock (_lock)
        {
            if (IsDeletionDeferred(program))
                return;
            _deferred.Add((program, context));
            Interlocked.Increment(ref _deferredInProcess);
        }
    }

    public bool IsDeletionDeferred(uint program)
    {
        lock (_lock)
        {
            foreach ((uint deferred, _) in _deferred)
            {
                if (deferred == program)
                    return true;
            }
            return false;
        }
    }

    /// <summary>Deletes the programs that the context has stopped using, and those whose context is gone.</summary>
    public void SettleDeletions(LayerContext context)
    {
        lock (_lock)
        {
            for (int i = _deferred.Count - 1; i >= 0; i--)
            {
                (uint program, LayerContext user) = _deferred[i];
                if (user == context ? context.GL.Name(GL_CURRENT_PROGRAM) != program : user.Programs.IsReleased)
                {
                    context.GL.glDeleteProgram(program);
                    _deferred.RemoveAt(i);
                    Interlocked.Decrement(ref _deferredInProcess);
                }
            }
        }
    }
}
