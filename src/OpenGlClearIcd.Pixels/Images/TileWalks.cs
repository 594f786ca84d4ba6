using System.Runtime.CompilerServices;
using static OpenGlClearIcd.Pixels.Plane;

namespace OpenGlClearIcd.Pixels;

/// <summary>A part of a plane whose texels are those in memory with one <see cref="Pending"/> write applied.</summary>
public readonly record struct Region(Rect Area, TexelWrite Pending);

/// <summary>
/// Enumerates an area in pieces with one note each. Neighbours in a row of tiles are joined if their notes are equal, and so are
/// whole rows: the longer the piece, the faster it is written.
/// </summary>
public ref struct RegionWalk
{
    private readonly ref readonly TileNotes _notes;
    private readonly int _columns;
    private readonly Rect _area;
    private int _x, _y;

    internal RegionWalk(ref readonly TileNotes notes, int columns, Rect area)
    {
        _notes = ref notes;
        (_columns, _area, _x, _y) = (columns, area, area.X, area.Y);
    }

    public Region Current { get; private set; }

    public readonly RegionWalk GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_area.IsEmpty || _y >= _area.Top)
            return false;
        if (_notes.AreShared)
        {
            (Current, _y) = (new(_area, _notes.Shared), int.MaxValue);
            return true;
        }
        int row = _y / TileEdge, column = _x / TileEdge;
        TexelWrite note = _notes[row * _columns + column];
        int right = EndOfRun(row, column + 1, note), top = (row + 1) * TileEdge;
        if (_x == _area.X && right >= _area.Right)
        {
            while (top < _area.Top && EndOfRun(top / TileEdge, column, note) >= _area.Right)
                top += TileEdge;
        }
        Current = new(new Rect(_x, _y, right - _x, top - _y).Intersect(_area), note);
        (_x, _y) = right < _area.Right ? (right, _y) : (_area.X, top);
        return true;
    }

    /// <summary>The x at which the tiles from <paramref name="column"/> on stop having this note, or leave the area.</summary>
    private readonly int EndOfRun(int row, int column, in TexelWrite note)
    {
        while (column * TileEdge < _area.Right && _notes[row * _columns + column] == note)
            column++;
        return column * TileEdge;
    }
}

/// <summary>Enumerates the tiles that an area touches, in a plane with the given bounds.</summary>
internal ref struct TileWalk(Rect bounds, Rect area)
{
    private int _column = area.X / TileEdge - 1, _row = area.Y / TileEdge;

    public readonly (int Tile, Rect Bounds) Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int x = _column * TileEdge, y = _row * TileEdge;
            Rect tile = new(x, y, Math.Min(TileEdge, bounds.Width - x), Math.Min(TileEdge, bounds.Height - y));
            return (_row * TilesIn(bounds.Width) + _column, tile);
        }
    }

    public readonly TileWalk GetEnumerator() => this;

    public bool MoveNext()
    {
        if (++_column * TileEdge >= area.Right)
            (_column, _row) = (area.X / TileEdge, _row + 1);
        return !area.IsEmpty && _row * TileEdge < area.Top;
    }
}
