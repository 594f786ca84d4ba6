using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>
/// Bounds what verify costs, by counting how often each kind of clear has been compared. The first two of a kind are compared in full,
/// and then the 4th, the 8th and so on, up to every 1,024th. A kind is known by its hash: a collision costs only a full comparison.
/// </summary>
internal sealed class Repeats
{
    private const int LongestGap = 1024;

    /// <summary>A window that is being resized makes a new kind in each frame.</summary>
    private const int MostKinds = 1 << 14;

    private readonly Dictionary<int, int> _counts = [];

    /// <summary>Null if the next clear of this kind is to be compared in full; otherwise a number that differs each time.</summary>
    public int? TurnOf(int kind)
    {
        int next;
        lock (_counts)
            next = _counts.GetValueOrDefault(kind) + 1;
        return BitOperations.IsPow2(next) || next % LongestGap == 0 ? null : next;
    }

    public void NoteCompared(int kind)
    {
        lock (_counts)
        {
            if (_counts.Count == MostKinds)
                _counts.Clear();
            _counts[kind] = _counts.GetValueOrDefault(kind) % (1 << 30) + 1;
        }
    }
}
