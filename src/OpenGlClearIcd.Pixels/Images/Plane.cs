using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// One layer of an image. A fill only leaves a note on each tile that it covers whole, and memory is allocated when a tile must
/// first be written. A new plane reads as zeros. Areas passed in lie within <see cref="Bounds"/>; callers do the locking.
/// </summary>
public sealed unsafe class Plane
{
    public const int TileEdge = 64;

    /// <summary>A smaller plane fits in the cache, so nothing is gained by queueing its fills.</summary>
    internal const int SmallestQueuedSize = 1 << 20;

    private readonly int _columns;
    private TileNotes _notes;
    private FillQueue _queue;
    private NativeBlock _memory;
    private int _owners = 1;

    public Plane(int width, int height, int texelSize)
    {
        Bounds = new(width, height);
        TexelSize = texelSize;
        _columns = TilesIn(width);
        _notes = new(_columns * TilesIn(height));
    }

    public Rect Bounds { get; }

    public int TexelSize { get; }

    /// <summary>Allocates all that writing anywhere needs, so that a command can fail before it has changed anything.</summary>
    public void Reserve()
    {
        _notes.Reserve();
        if (_memory.IsAllocated)
            return;
        long size = (long)Bounds.Width * Bounds.Height * TexelSize;
        if (size >= SmallestQueuedSize)
            _queue.Reserve();
        _memory = new(size);
    }

    /// <summary>Allocates what <see cref="Fill"/> needs for this area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReserveFill(in Rect area)
    {
        if (!_memory.IsAllocated && area != Bounds)
            ReservePart(area);
    }

    public void Fill(in Rect area, in TexelWrite write)
    {
        if (area == Bounds && (write.IsUniform || _queue.IsEmpty))
        {
            _queue.Clear();
            _notes.AddToAll(write);
            return;
        }
        if (area.IsEmpty)
            return;
        ReserveFill(area);
        if (!_queue.IsReserved)
        {
            FillTiles(area, write);
            return;
        }
        if (_queue.IsFull)
            _queue.Drain(this);
        _queue.Add(area, write);
    }

    /// <summary>The area in pieces with one note each, bottom row first.</summary>
    public RegionWalk Regions(Rect area)
    {
        CatchUp();
        return new(in _notes, _columns, area);
    }

    /// <summary>The memory under a region. It is valid unless the region's note is uniform.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rows MemoryAt(in Rect area) => new Rows(_memory.Start, (nint)Bounds.Width * TexelSize).Offset(area.X, area.Y, TexelSize);

    public Texel TexelAt(int x, int y)
    {
        CatchUp();
        TexelWrite note = NoteAt(x, y);
        return note.IsUniform ? note.Value : note.ApplyTo(Texel.Load(MemoryAt(new(x, y, 1, 1)).Start, TexelSize));
    }

    /// <summary>Packs the texels of one row that lie in the given columns.</summary>
    internal void Gather(ReadOnlySpan<int> columns, int y, byte* target)
    {
        CatchUp();

        // The loop is compiled once more for the usual size, which takes the choice of size out of it.
        if (TexelSize == sizeof(uint))
            Gather(columns, y, target, sizeof(uint));
        else
            Gather(columns, y, target, TexelSize);
    }

    /// <summary>The texel that the notes give to the whole area, if there is one.</summary>
    public Texel? UniformTexel(Rect area)
    {
        Texel? texel = null;
        foreach (Region region in Regions(area))
        {
            if (!region.Pending.IsUniform || (texel ??= region.Pending.Value) != region.Pending.Value)
                return null;
        }
        return texel;
    }

    /// <summary>Copies the area out. Uniform tiles are converted once and go straight to the target.</summary>
    public void Read(Rect area, Rows target, in Conversion conversion)
    {
        if (_queue.IsEmpty && _notes.AreShared && _notes.Shared is { IsUniform: true } note)
            FillKernels.Fill(target, area.Width, area.Height, conversion.To.Size, new(conversion.Convert(note.Value)));
        else
            Read(area, target, new Copier(conversion, area));
    }

    internal void Read(Rect area, Rows target, in Copier copier)
    {
        if (_queue.IsEmpty)
            Bands.Run(new ReadJob(this, area, target, copier), area.Height, copier.SizeOf(area));
        else
            _queue.DrainAndRead(this, area, target, copier);
    }

    /// <summary>Copies the area out in this thread.</summary>
    internal void ReadBand(Rect area, Rows target, in Copier copier, StoreMode mode)
    {
        int size = copier.Conversion.To.Size;
        foreach ((Rect part, TexelWrite pending) in Regions(area))
        {
            Rows rows = target.Offset(part.X - area.X, part.Y - area.Y, size);
            if (pending.IsUniform)
                FillKernels.FillBand(rows, part.Width, part.Height, size, copier.WriteFor(pending.Value), mode);
            else
                copier.CopyBand(MemoryAt(part), rows, part.Width, part.Height, pending, mode);
        }
    }

    public void Write(Rect area, Rows source, in Conversion conversion) =>
        new Copier(conversion, area).Copy(source, MapForReplacing(area), area, TexelWrite.None);

    /// <summary>Brings the area's memory up to date, for reading and writing in place.</summary>
    public Rows Map(Rect area) => Map(area, keepContents: true);

    /// <summary>The area's memory, for a caller that will write all of it.</summary>
    public Rows MapForReplacing(Rect area) => Map(area, keepContents: false);

    /// <summary>Does a fill now. Different rows of tiles may be filled by different threads.</summary>
    internal void FillTiles(in Rect area, in TexelWrite write)
    {
        if (IsPlainMemory(area))
            FillKernels.Fill(MemoryAt(area), area.Width, area.Height, TexelSize, write);
        else
            FillTileByTile(area, write);
    }

    internal Plane AddOwner()
    {
        _owners++;
        return this;
    }

    internal void RemoveOwner()
    {
        if (--_owners > 0)
            return;
        _notes.Dispose();
        _queue.Dispose();
        _memory.Dispose();
        _memory = default;
    }

    /// <summary>About how many texels a fill writes: only those of the tiles along its edges.</summary>
    internal static long TexelsAlongEdges(in Rect area) =>
        Math.Min((long)area.Width * area.Height, 2L * TileEdge * (area.Width + area.Height));

    internal static int TilesIn(int texels) => (texels + TileEdge - 1) / TileEdge;

    /// <summary>Whether an area is too thin to cover a tile, and lies on tiles that owe nothing, as most small boxes do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlainMemory(in Rect area)
    {
        uint row = (uint)area.Y / TileEdge;
        if (area.Height >= Math.Min(TileEdge, Bounds.Height - row * TileEdge) || (uint)(area.Y + area.Height - 1) / TileEdge != row)
            return false;
        for (uint column = (uint)area.X / TileEdge, last = (uint)(area.X + area.Width - 1) / TileEdge; column <= last; column++)
        {
            if (!_notes.OwesNothing((int)(row * _columns + column)))
                return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FillTileByTile(Rect area, in TexelWrite write)
    {
        // Partly covered tiles that lie side by side are written together, in longer rows.
        Rect run = default;
        foreach ((int tile, Rect bounds) in new TileWalk(Bounds, area))
        {
            TexelWrite before = _notes[tile], after = before.Then(write);
            if (after == before)
                continue;
            Rect part = bounds.Intersect(area);
            if (part == bounds)
            {
                _notes[tile] = after;
                continue;
            }
            if (!before.IsNone)
                Settle(tile, bounds);
            if (run.Right == part.X && run.Y == part.Y && !run.IsEmpty)
            {
                run = run with { Width = run.Width + part.Width };
                continue;
            }
            FillMemory(run, write);
            run = part;
        }
        FillMemory(run, write);
    }

    private void ReservePart(in Rect area)
    {
        if (TilesAround(area) == area)
            _notes.Reserve();
        else
            Reserve();
    }

    private Rect TilesAround(Rect area)
    {
        int x = area.X & -TileEdge, y = area.Y & -TileEdge;
        return new Rect(x, y, TilesIn((int)area.Right) * TileEdge - x, TilesIn((int)area.Top) * TileEdge - y).Intersect(Bounds);
    }

    private Rows Map(Rect area, bool keepContents)
    {
        Reserve();
        if (area.IsEmpty)
            return MemoryAt(area);
        if (area == Bounds && !keepContents)
        {
            _queue.Clear();
            _notes.ResetAll(TexelWrite.None);
        }
        CatchUp();
        if (_notes.AreShared && _notes.Shared.IsNone)
            return MemoryAt(area);
        if (keepContents)
        {
            foreach (Region region in Regions(TilesAround(area)))
                FillMemory(region.Area, region.Pending);
        }
        foreach ((int tile, Rect bounds) in new TileWalk(Bounds, area))
        {
            if (keepContents || area.Contains(bounds))
                _notes[tile] = TexelWrite.None;
            else
                Settle(tile, bounds);
        }
        return MemoryAt(area);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather(ReadOnlySpan<int> columns, int y, byte* target, int size)
    {
        (uint tile, TexelWrite note) = (uint.MaxValue, default);
        byte* row = MemoryAt(new(0, y, 1, 1)).Start;
        foreach (int x in columns)
        {
            if ((uint)x / TileEdge != tile)
                (tile, note) = ((uint)x / TileEdge, NoteAt(x, y));
            (note.IsUniform ? note.Value : note.ApplyTo(Texel.Load(row + x * size, size))).Store(target, size);
            target += size;
        }
    }

    /// <summary>Comes before every look at the notes. After it, threads may fill and map different rows of tiles at once.</summary>
    internal void CatchUp()
    {
        if (!_queue.IsEmpty)
            _queue.Drain(this);
    }

    private TexelWrite NoteAt(int x, int y) => _notes[y / TileEdge * _columns + x / TileEdge];

    private void Settle(int tile, Rect bounds)
    {
        FillMemory(bounds, _notes[tile]);
        _notes[tile] = TexelWrite.None;
    }

    private void FillMemory(Rect area, in TexelWrite write)
    {
        if (!area.IsEmpty && !write.IsNone)
            FillKernels.Fill(MemoryAt(area), area.Width, area.Height, TexelSize, write);
    }

    private readonly struct ReadJob(Plane plane, Rect area, Rows target, Copier copier) : IBandJob
    {
        public void Run(int y, int height, StoreMode mode) =>
            plane.ReadBand(area with { Y = area.Y + y, Height = height }, target.From(y), copier, mode);
    }
}
