using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// For each tile of a plane, the write that its memory still owes. Tiles share one note until they are given their own, and an
/// unmasked write to all of them takes those back in constant time, by starting a new epoch.
/// </summary>
internal unsafe struct TileNotes(int count) : IDisposable
{
    private NativeBlock _own;
    private TexelWrite _shared;
    private ulong _epoch = 1;

    /// <summary>Whether every tile has the same note.</summary>
    public bool AreShared { readonly get; private set; } = true;

    /// <summary>The note of every tile that has none of its own.</summary>
    public readonly TexelWrite Shared => _shared;

    private readonly Note* Own => (Note*)_own.Start;

    /// <summary>The setter needs <see cref="Reserve"/>, unless there is only one tile.</summary>
    public TexelWrite this[int tile]
    {
        readonly get => !AreShared && Own[tile].Epoch == _epoch ? Own[tile].Write : _shared;
        set
        {
            if (count == 1)
            {
                _shared = value;
                return;
            }
            Own[tile] = new(value, _epoch);
            if (AreShared) // threads that fill different tiles would contend for a needless store
                AreShared = false;
        }
    }

    /// <summary>Whether a tile's memory is up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool OwesNothing(int tile) => !AreShared && Own[tile].Epoch == _epoch ? Own[tile].Write.IsNone : _shared.IsNone;

    public void Reserve()
    {
        if (count > 1 && !_own.IsAllocated)
            _own = new((long)count * sizeof(Note));
    }

    public void ResetAll(in TexelWrite write)
    {
        _shared = write;
        _epoch++;
        AreShared = true;
    }

    public void AddToAll(in TexelWrite write)
    {
        if (write.IsUniform)
        {
            ResetAll(write);
            return;
        }
        _shared = _shared.Then(write);
        for (int tile = 0; !AreShared && tile < count; tile++)
        {
            if (Own[tile].Epoch == _epoch)
                Own[tile] = new(Own[tile].Write.Then(write), _epoch);
        }
    }

    public void Dispose()
    {
        _own.Dispose();
        _own = default;
        ResetAll(default);
    }

    private readonly record struct Note(TexelWrite Write, ulong Epoch);
}
