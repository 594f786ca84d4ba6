using System.Runtime.InteropServices;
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
    public void Add(in Rect area, in TexelWrite write)
    {
        (_bottom, _top) = IsEmpty ? (area.Y, (int)area.Top) : (Math.Min(_bottom, area.Y), Math.Max(_top, (int)area.Top));
        ((Entry*)_entries.Start)[_count++] = new(area, write);
        _texels += TexelsAlongEdges(area);
    }

    public void Clear() => (_count, _texels) = (0, 0);

    /// <summary>Does the fills, in order wherever they overlap.</summary>
    public void Drain(Plane plane) => Drain(plane, default, default, default, default);

    /// <summary>Also copies an area out, each row of tiles while it is still in the cache of the thread that filled it.</summary>
    public void DrainAndRead(Plane plane, Rect area, Rows target, in Copier copier) =>
        Drain(plane, area, target, copier, copier.SizeOf(area));

    public void Dispose()
    {
        _entries.Dispose();
        this = default;
    }

    private void Drain(Plane plane, Rect read, Rows target, in Copier copier, JobSize readSize)
    {
        (int bottom, int top) = read.IsEmpty ? (_bottom, _top) : (Math.Min(_bottom, read.Y), Math.Max(_top, (int)read.Top));
        DrainJob job = new(plane, (Entry*)_entries.Start, _count, bottom / TileEdge, read, target, copier);
        JobSize size = new(_texels * plane.TexelSize + readSize.Traffic, Math.Max(readSize.Effort, 1));
        nuint used = (nuint)(_count * sizeof(Entry));
        Clear();
        Bands.Run(job, TilesIn(top) - bottom / TileEdge, size);

        // Takes the entries back from the caches of the workers all at once. Otherwise each later clear would wait for its own.
        NativeMemory.Clear(_entries.Start, used);
    }

    private readonly record struct Entry(Rect Area, TexelWrite Write);

    /// <summary>Its rows are rows of tiles.</summary>
    private readonly struct DrainJob(Plane plane, Entry* entries, int count, int firstRow, Rect read, Rows target, Copier copier) : IBandJob
    {
        public void Run(int y, int height, StoreMode mode)
        {
            for (int row = firstRow + y; row < firstRow + y + height; row++)
            {
                FillRow(row * TileEdge);
                if (read.Intersect(plane.Bounds with { Y = row * TileEdge, Height = TileEdge }) is { IsEmpty: false } part)
                    plane.ReadBand(part, target.From(part.Y - read.Y), copier, mode);
            }
        }

        private void FillRow(int bottom)
        {
            for (Entry* entry = entries, end = entries + count; entry < end; entry++)
            {
                // One comparison for both ends, since a branch on either alone could not be predicted.
                (int x, int y, int width, int height) = entry->Area;
                if ((uint)(bottom + TileEdge - 1 - y) >= height + TileEdge - 1)
                    continue;
                int start = Math.Max(y, bottom);
                plane.FillTiles(new(x, start, width, Math.Min(y + height, bottom + TileEdge) - start), entry->Write);
            }
        }
    }
}
