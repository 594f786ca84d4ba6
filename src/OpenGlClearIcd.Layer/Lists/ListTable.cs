namespace OpenGlClearIcd.Layer;

/// <summary>What a call of a display list may come to.</summary>
[Flags]
internal enum ListReach
{
    None = 0,

    /// <summary>A command that the layer must see.</summary>
    Step = 1,
    Clear = 2,

    /// <summary>A clear behind a call at which no cut was made.</summary>
    ClearOutOfSight = 4,
}

/// <summary>The display lists of a share group. Hold <see cref="Lock"/> to use it.</summary>
internal sealed class ListTable
{
    /// <summary>
    /// A program may pick any name for a list, so the layer's own run down from here, far above those that programs pick. Drivers that
    /// generate names above the highest in use still give some that a float holds exactly.
    /// </summary>
    private const uint HighestOwnName = 1 << 22;

    private static readonly HashSet<uint> Bases = [0];
    private static volatile bool _anyCut;

    /// <summary>Null for a list that has no cut and calls no other.</summary>
    private readonly Dictionary<uint, ListShadow?> _lists = [];
    private readonly Dictionary<uint, ListReach> _reaches = [];
    private readonly SortedSet<uint> _own = [];
    private readonly Stack<uint> _spare = [];
    private uint _nextOwn = HighestOwnName;
    private uint[] _bases = [];

    /// <summary>False while the hooks that call lists need not look for a context.</summary>
    public static bool AnyCut => _anyCut;

    public Lock Lock { get; } = new();

    public bool HasCuts => _own.Count > 0;

    public ListShadow? this[uint name] => _lists.GetValueOrDefault(name);

    /// <summary>Which base a compiled glCallLists meets is known only when it runs, so every one that the program sets is kept.</summary>
    public static void NoteBase(uint value)
    {
        lock (Bases)
            Bases.Add(value);
    }

    public bool WasCompiled(uint name) => _lists.ContainsKey(name);

    public bool IsOwn(uint name) => _own.Contains(name);

    public uint NewOwnName(RealGL gl)
    {
        uint name;
        do
            name = _spare.TryPop(out uint spare) ? spare : _nextOwn--;
        while (gl.glIsList(name) != 0);
        _own.Add(name);
        _anyCut = true;
        return name;
    }

    /// <summary>Follows the driver's new definition of a list.</summary>
    public void Define(RealGL gl, uint name, ListShadow shadow)
    {
        if (this[name] != shadow)
            Forget(gl, name);
        _lists[name] = shadow is { Rest: 0, UncutCalls.Count: 0 } ? null : shadow;
        _reaches.Clear();
    }

    /// <summary>Deletes the program's lists from <paramref name="first"/> to <paramref name="last"/>, and none of the layer's.</summary>
    public void Delete(RealGL gl, uint first, uint last)
    {
        if (last - first < _lists.Count)
        {
            for (long name = first; name <= last; name++)
                Forget(gl, (uint)name);
        }
        else
        {
            foreach (uint name in _lists.Keys.Where(name => name >= first && name <= last).ToArray())
                Forget(gl, name);
        }
        _reaches.Clear();

        long next = first;
        foreach (uint own in _own.GetViewBetween(first, last))
        {
            gl.glDeleteLists((uint)next, (int)(own - next));
            next = own + 1;
        }
        gl.glDeleteLists((uint)next, (int)(last - next + 1));
    }

    public ListReach ReachOf(uint name)
    {
        if (this[name] is null)
            return ListReach.None;
        RefreshBases();
        return _reaches.TryGetValue(name, out ListReach reach) ? reach : _reaches[name] = Explore(name, isInSight: true, []);
    }

    /// <summary>With any base that the program has set.</summary>
    public ListReach ReachOf(ListCall call)
    {
        RefreshBases();
        ListReach reach = ListReach.None;
        foreach (uint name in call.Names)
        {
            foreach (uint offset in BasesFor(call.AddsBase))
                reach |= ReachOf(name + offset);
        }
        return reach;
    }

    private ListReach Explore(uint name, bool isInSight, HashSet<(uint, bool)> seen)
    {
        if (this[name] is not { } list || !seen.Add((name, isInSight)))
            return ListReach.None;
        ListReach reach = ListReach.None;
        foreach ((ListStep? step, _) in list.Cuts)
        {
            if (step is { IsClear: true })
                reach |= isInSight ? ListReach.Clear : ListReach.ClearOutOfSight;
            if (step is { Run: not null } && isInSight)
                reach |= ListReach.Step;
            foreach (uint called in step?.Call?.Names ?? [])
                Follow(called, step!.Call!.Value.AddsBase, isInSight);
        }
        foreach ((uint called, bool addsBase) in list.UncutCalls)
            Follow(called, addsBase, staysInSight: false);
        return reach;

        void Follow(uint called, bool addsBase, bool staysInSight)
        {
            foreach (uint offset in BasesFor(addsBase))
                reach |= Explore(called + offset, staysInSight, seen);
        }
    }

    private ReadOnlySpan<uint> BasesFor(bool addsBase) => addsBase ? _bases : [0];

    private void RefreshBases()
    {
        lock (Bases)
        {
            if (_bases.Length == Bases.Count)
                return;
            _bases = [.. Bases];
        }
        _reaches.Clear();
    }

    private void Forget(RealGL gl, uint name)
    {
        if (!_lists.Remove(name, out ListShadow? list) || list is not { Rest: not 0 })
            return;
        foreach (uint own in list.Cuts.Select(cut => cut.Part).Append(list.Rest))
        {
            gl.glDeleteLists(own, 1);
            _own.Remove(own);
            _spare.Push(own);
        }
    }
}
