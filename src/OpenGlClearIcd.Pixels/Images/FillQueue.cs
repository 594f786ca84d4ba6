using static OpenGlClearIcd.Pixels.Plane;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// The fills of parts of a large plane that wait until someone looks. They are then done one row of tiles at a time: a row stays in
/// the cache for all the boxes that cross it, and rows can be shared between threads. Those that a full clear covers are never done.
/// </summary>
internal unsafe struct FillQueue : IDisposable
{
    private const int Capacity = 2048;

    private NativeBlock _entries;
    private int _count, _bottom, _top;
    private long _texels;

    public readonly bool IsReserved => _entries.IsAllocated;

    public readonly bool IsEmpty => _count == 0;

    public readonly bool IsFull => _count == Capacity;

    public void Reserve()
    {
        if (!IsReserved)
            _entries = new(Capacity * sizeof(Entry));
    }

    /// <summary>The queue must be reserved, and not full.</summary>
    public void Add(Rect area, in TexelWrite write)
    {
        (_bottom, _top) = IsEmpty ? (area.Y, (int)area.Top) : (Math.Min(_bottom, area.Y), Math.Max(_top, (int)area.Top));
        ((Entry*)_entries.Start)[_count++] = new(area, write);

        // Only the tiles along a box's edges are written.
        _texels += Math.Min((long)area.Width * area.Height, 2L * TileEdge * (area.Width + area.Height));
    }

    public void Clear() => (_count, _texels) = (0, 0);

    /// <summary>Does the fills, in order wherever they overlap.</summary>
    public void Drain(Plane plane)
    {
        int firstRow = _bottom / TileEdge;
        Bands.Run(new DrainJob(plane, (Entry*)_entries.Start, _count, firstRow), TilesIn(_top) - firstRow, new(_texels * plane.TexelSize));
        Clear();
    }

    public void Dispose()
    {
        _entries.Dispose();
        this = default;
    }

    private readonly record struct Entry(Rect Area, TexelWrite Write);

    /// <summary>Its rows are rows of tiles.</summary>
    private readonly struct DrainJob(Plane plane, Entry* entries, int count, int firstRow) : IBandJob
    {
        public void Run(int y, int height, StoreMode mode)
        {
            for (int row = firstRow + y; row < firstRow + y + height; row++)
            {
                Rect tiles = plane.Bounds with { Y = row * TileEdge, Height = TileEdge };
                for (Entry* entry = entries; entry < entries + count; entry++)
                {
                    // One comparison for both ends, since a branch on either alone could not be predicted.
                    if ((uint)(tiles.Y + TileEdge - 1 - entry->Area.Y) < entry->Area.Height + TileEdge - 1)
                        plane.FillTiles(entry->Area.Intersect(tiles), entry->Write);
                }
            }
        }
    }
}
