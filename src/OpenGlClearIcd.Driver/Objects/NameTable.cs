namespace OpenGlClearIcd.Driver;

/// <summary>One name space (section 2.6.1). A name that is generated but not yet bound has no object.</summary>
public sealed class NameTable<T>(string kind) where T : GLObject
{
    private readonly Dictionary<uint, T?> _objects = [];
    private uint _last;

    public bool IsEmpty => _objects.Count == 0;

    public T? Find(uint name) => _objects.GetValueOrDefault(name);

    public bool IsInUse(uint name) => _objects.ContainsKey(name);

    /// <summary>The object, unless it has been deleted.</summary>
    public T? IfStillNamed(T? candidate) => candidate is not null && Find(candidate.Name) == candidate ? candidate : null;

    public T Require(uint name, ErrorCode error = ErrorCode.InvalidOperation) =>
        Find(name) ?? throw new GLException(error, $"{name} is not the name of a {kind} object");

    /// <summary>As <see cref="Require"/>, but 0 gives null.</summary>
    public T? Optional(uint name, ErrorCode error = ErrorCode.InvalidOperation) => name == 0 ? null : Require(name, error);

    /// <summary>Reserves unused names and, given <paramref name="create"/>, makes their objects.</summary>
    public void Generate(Span<uint> names, Func<uint, T>? create = null)
    {
        MakeRoom(names.Length);
        int made = 0;
        try
        {
            for (; made < names.Length; made++)
            {
                while (++_last == 0 || IsInUse(_last))
                    continue;
                if (create is not null)
                    HeapBudget.Require();
                _objects[_last] = create?.Invoke(_last);
                names[made] = _last;
            }
        }
        catch (OutOfMemoryException)
        {
            foreach (uint name in names[..made])
                _objects.Remove(name);
            if (made > 0)
                Shrink();
            throw;
        }
    }

    /// <summary>Makes one object, and returns its name.</summary>
    public uint Create(Func<uint, T> create)
    {
        uint name = 0;
        Generate(new(ref name), create);
        return name;
    }

    /// <summary>Reserves consecutive unused names, and returns the first; 0 if there are not that many.</summary>
    public uint GenerateRange(int count)
    {
        MakeRoom(count);
        long first = _last + 1L;
        for (long next = first; next < first + count && next <= uint.MaxValue; next++)
            first = IsInUse((uint)next) ? next + 1 : first;
        if (count == 0 || first + count - 1 > uint.MaxValue)
            return 0;
        for (_last = (uint)first - 1; count-- > 0;)
            _objects[++_last] = null;
        return (uint)first;
    }

    /// <summary>For objects that nothing binds.</summary>
    public void DeleteRange(uint first, int count)
    {
        IEnumerable<uint> names = count < _objects.Count ? Enumerable.Range(0, count).Select(i => first + (uint)i) : [.. _objects.Keys];
        foreach (uint name in names.Where(name => name >= first && name - first < count))
            _objects.Remove(name);
        Shrink();
    }

    /// <summary>The object to bind, made at its first binding; null for 0.</summary>
    /// <param name="mustBeGenerated">False where a program may pick names itself.</param>
    public T? ForBinding(uint name, bool mustBeGenerated, Func<uint, T> create)
    {
        if (name == 0)
            return null;
        if (!_objects.TryGetValue(name, out T? found) && mustBeGenerated)
            throw GLException.InvalidOperation($"{name} was not generated as a {kind} name");
        if (found is not null)
            return found;
        MakeRoom(IsInUse(name) ? 0 : 1);
        return _objects[name] = create(name);
    }

    /// <summary>Takes the place of any object of the same name.</summary>
    public void Add(T created)
    {
        if (IsInUse(created.Name))
            HeapBudget.NoteRelease();
        else
            MakeRoom(1);
        _objects[created.Name] = created;
    }

    /// <summary>Frees the names. <paramref name="unbind"/> takes each object out of the current context first.</summary>
    public void Delete(ReadOnlySpan<uint> names, Context gl, Action<Context, T> unbind)
    {
        foreach (uint name in names)
        {
            if (_objects.Remove(name, out T? deleted) && deleted is not null)
            {
                unbind(gl, deleted);
                deleted.Release();
            }
        }
        Shrink();
    }

    public void DeleteAll()
    {
        foreach (T? each in _objects.Values)
            each?.Release();
        _objects.Clear();
        Shrink();
    }

    private void MakeRoom(int more)
    {
        const int BytesPerName = 28;
        if (more > Limits.Names - _objects.Count)
            throw GLException.OutOfMemory($"there can be at most {Limits.Names} {kind} names");
        HeapBudget.Require((long)more * BytesPerName);
        _objects.EnsureCapacity(_objects.Count + more);
    }

    private void Shrink()
    {
        const int SmallTable = 4096, Sparse = 8;
        if (_objects.Capacity > SmallTable && _objects.Count < _objects.Capacity / Sparse)
            _objects.TrimExcess();
        HeapBudget.NoteRelease();
    }
}
