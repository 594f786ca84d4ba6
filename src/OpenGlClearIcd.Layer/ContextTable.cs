namespace OpenGlClearIcd.Layer;

/// <summary>Finds the layer's state for the window system's contexts. Handles get reused, so it is told of their lives.</summary>
public sealed class ContextTable(ClearLayer layer)
{
    /// <summary>A destroyed context lives on while some thread has it current, so this many are remembered.</summary>
    private const int MostDestroyed = 32;

    private readonly Dictionary<nint, Entry> _entries = [];
    private readonly List<nint> _destroyed = [];

    /// <summary>Null without a context, and if the first call comes where the driver answers no query.</summary>
    internal LayerContext? Current
    {
        get
        {
            if (layer.WindowSystem.CurrentContext is not (not 0 and var handle))
                return null;
            Entry entry = Find(handle);
            return entry.Context ??= LayerContext.ForCurrent(layer, entry.Group);
        }
    }

    /// <param name="share">The context that the new one shares objects with, or zero.</param>
    /// <param name="attributes">The list that it was created with, or zero.</param>
    public void Created(nint handle, nint share, nint attributes = 0)
    {
        lock (_entries)
            Forget(handle);
        Shares(handle, share);
        if (AsksForNoError(attributes))
            Find(handle).Group.IsNoError = true; // on which all contexts of a share group agree
    }

    /// <summary>Joins a context that has not been used yet to the share group of another.</summary>
    public void Shares(nint handle, nint share)
    {
        if (share == 0)
            return;
        lock (_entries)
            (_entries[handle] = new(Find(share).Group)).Group.IsShared = true;
    }

    public void Destroyed(nint handle)
    {
        lock (_entries)
        {
            if (_entries.ContainsKey(handle) && !_destroyed.Contains(handle))
                _destroyed.Add(handle);
            if (_destroyed.Count > MostDestroyed)
                Forget(_destroyed[0]);
        }
    }

    /// <summary>EGL, GLX and WGL have the same number for the attribute, and differ in what ends the list.</summary>
    private static unsafe bool AsksForNoError(nint attributes)
    {
        const int NoError = 0x31B3, End = 0, EglEnd = 0x3038;
        bool isAsked = false;
        for (int* pair = (int*)attributes; pair != null && pair[0] is not (End or EglEnd); pair += 2)
            isAsked = pair[0] == NoError ? pair[1] != 0 : isAsked;
        return isAsked;
    }

    private void Forget(nint handle)
    {
        _destroyed.Remove(handle);
        if (_entries.Remove(handle, out Entry? entry))
            entry.Context?.Release();
    }

    private Entry Find(nint handle)
    {
        lock (_entries)
            return _entries.TryGetValue(handle, out Entry? entry) ? entry : _entries[handle] = new(new());
    }

    private sealed class Entry(ShareGroup group)
    {
        public ShareGroup Group { get; } = group;

        public LayerContext? Context { get; set; }
    }
}
