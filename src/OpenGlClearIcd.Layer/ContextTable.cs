namespace OpenGlClearIcd.Layer;

/// <summary>Finds the layer's state for the window system's contexts. Handles get reused, so it is told of their lives.</summary>
public sealed class ContextTable(ClearLayer layer)
{
    private readonly Dictionary<nint, Entry> _entries = [];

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
    public void Created(nint handle, nint share)
    {
        Destroyed(handle);
        Shares(handle, share);
    }

    /// <summary>Joins a context that has not been used yet to the share group of another.</summary>
    public void Shares(nint handle, nint share)
    {
        if (share == 0)
            return;
        lock (_entries)
            _entries[handle] = new(Find(share).Group);
    }

    public void Destroyed(nint handle)
    {
        // A context lives on while it is current. Its entry then goes when the handle is reused.
        if (handle == layer.WindowSystem.CurrentContext)
            return;
        lock (_entries)
        {
            if (_entries.Remove(handle, out Entry? entry))
                entry.Context?.Release();
        }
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
