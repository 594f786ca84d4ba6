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
            {
                _deletions.Clear();
                _forgottenUntil = _clock;
            }
            bool isAlone = _deletions.TryGetValue((kind, name), out Deletion last)
                ? last.Context == context.Id
                : _forgottenUntil == 0;
            _deletions[(kind, name)] = new(++_clock, isAlone ? context.Id : SeveralContexts);
        }
    }

    /// <summary>A number that grows with each deletion of the name; zero if there has been none.</summary>
    public long TimeOf(ObjectKind kind, uint name)
    {
        lock (_lock)
            return _deletions.TryGetValue((kind, name), out Deletion last) ? last.Time : _forgottenUntil;
    }

    public bool WasDeletedByAnother(ObjectKind kind, uint name, LayerContext context)
    {
        lock (_lock)
            return _deletions.TryGetValue((kind, name), out Deletion last) ? last.Context != context.Id : _forgottenUntil > 0;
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

    private readonly record struct Deletion(long Time, int Context);
}

/// <summary>For each level of a texture that has been attached whole, its layers; zero while they have not been counted.</summary>
internal sealed class LayerCounts : ConcurrentDictionary<int, int>;
