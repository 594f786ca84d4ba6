using System.Collections.Concurrent;

namespace OpenGlClearIcd.Layer;

/// <summary>The kinds of object that the layer binds or finds by name.</summary>
internal enum ObjectKind { Texture, Renderbuffer, Buffer, Framebuffer }

/// <summary>
/// When, and by whom, each name of a share group was last deleted. An object outlives its name while it is attached to a framebuffer or
/// bound in another context (section 5.1.3). Queries still give the old name then, and by now it may belong to another object.
/// </summary>
internal sealed class DeletedNames
{
    /// <summary>A driver that never hands a name out again would make the table grow without end.</summary>
    private const int Capacity = 1 << 16;

    private const int SeveralContexts = 0;

    private static volatile bool _anyImage;

    private readonly Dictionary<(ObjectKind, uint), Deletion> _deletions = [];
    private readonly Dictionary<uint, LayerCounts> _layered = [];
    private readonly uint[] _highestForgotten = new uint[Enum.GetValues<ObjectKind>().Length];
    private readonly Lock _lock = new();
    private long _clock, _forgottenUntil;

    /// <summary>False while no texture or renderbuffer has been deleted in the process.</summary>
    public static bool AnyImage => _anyImage;

    public void Add(ObjectKind kind, uint name, LayerContext context)
    {
        _anyImage |= kind != ObjectKind.Buffer;
        lock (_lock)
        {
            if (_deletions.Count == Capacity)
                Forget();
            bool isAlone = Last(kind, name) is not { } last || last.Context == context.Id;
            _deletions[(kind, name)] = new(++_clock, isAlone ? context.Id : SeveralContexts);
        }
    }

    /// <summary>A number that grows with each deletion of the name; zero if there has been none.</summary>
    public long TimeOf(ObjectKind kind, uint name)
    {
        lock (_lock)
            return Last(kind, name)?.Time ?? 0;
    }

    public bool WasDeletedByAnother(ObjectKind kind, uint name, LayerContext context)
    {
        lock (_lock)
            return Last(kind, name) is { } last && last.Context != context.Id;
    }

    /// <summary>Where the layers of a texture will be counted before it loses its name.</summary>
    public LayerCounts CountLayersAtDeletion(uint texture, int level)
    {
        lock (_lock)
        {
            LayerCounts counts = _layered.TryGetValue(texture, out LayerCounts? known) ? known : _layered[texture] = [];
            counts.TryAdd(level, 0);
            return counts;
        }
    }

    public LayerCounts? TakeLayerCounts(uint texture)
    {
        lock (_lock)
            return _layered.Remove(texture, out LayerCounts? counts) ? counts : null;
    }

    /// <summary>A name that may have been forgotten is taken to have been deleted, as late as can be.</summary>
    private Deletion? Last(ObjectKind kind, uint name) => _deletions.TryGetValue((kind, name), out Deletion last) ? last
        : name is not 0 && name <= _highestForgotten[(int)kind] ? new(_forgottenUntil, SeveralContexts)
        : null;

    private void Forget()
    {
        foreach ((ObjectKind kind, uint name) in _deletions.Keys)
            _highestForgotten[(int)kind] = Math.Max(_highestForgotten[(int)kind], name);
        _deletions.Clear();
        _forgottenUntil = _clock;
    }

    private readonly record struct Deletion(long Time, int Context);
}

/// <summary>For each level of a texture that has been attached whole, its layers; zero while they have not been counted.</summary>
internal sealed class LayerCounts : ConcurrentDictionary<int, int>;
