namespace OpenGlClearIcd.Pixels;

/// <summary>A part of a plane whose texels are those in memory with one <see cref="Pending"/> write applied.</summary>
public readonly record struct Region(Rect Area, TexelWrite Pending);

/// <summary>
/// One layer of an image. A fill only leaves a note on each tile that it covers whole, and memory is allocated when a tile must
/// first be written. A new plane reads as zeros. Areas passed in lie within <see cref="Bounds"/>; callers do the locking.
/// </summary>
public sealed unsafe class Plane
{
    public const int TileEdge = 64;

    private readonly int _columns;
    private TileNotes _notes;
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
        if (!_memory.IsAllocated)
            _memory = new((long)Bounds.Width * Bounds.Height * TexelSize);
    }

    /// <summary>Allocates what <see cref="Fill"/> needs for this area.</summary>
    public void ReserveFill(Rect area)
    {
        if (area == Bounds)
            return;
        if (TilesAround(area) == area)
            _notes.Reserve();
        else
            Reserve();
    }

    public void Fill(Rect area, in TexelWrite write)
    {
        if (area == Bounds)
        {
            _notes.AddToAll(write);
            return;
        }
        ReserveFill(area);
        foreach ((int tile, Rect bounds) in new TileWalk(this, area))
        {
            TexelWrite before = _notes[tile], after = before.Then(write);
            Rect part = bounds.Intersect(area);
            if (part == bounds)
            {
                _notes[tile] = after;
            }
            else if (after != before)
            {
                Settle(tile, bounds);
                FillKernels.Fill(MemoryAt(part), part.Width, part.Height, TexelSize, write);
            }
        }
    }

    /// <summary>The area in pieces with one note each, bottom row first.</summary>
    public RegionWalk Regions(Rect area) => new(this, area);

    /// <summary>The memory under a region. It is valid unless the region's note is uniform.</summary>
    public Rows MemoryAt(Rect area) => new Rows(_memory.Start, (nint)Bounds.Width * TexelSize).Offset(area.X, area.Y, TexelSize);

    public Texel TexelAt(int x, int y)
    {
        TexelWrite note = _notes[y / TileEdge * _columns + x / TileEdge];
        return note.IsUniform ? note.Value : note.ApplyTo(Texel.Load(MemoryAt(new(x, y, 1, 1)).Start, TexelSize));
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
        int size = conversion.To.Size;
        foreach ((Rect part, TexelWrite pending) in Regions(area))
        {
            Rows rows = target.Offset(part.X - area.X, part.Y - area.Y, size);
            if (pending.IsUniform)
                FillKernels.Fill(rows, part.Width, part.Height, size, new(conversion.Convert(pending.Value)));
            else
                conversion.Convert(MemoryAt(part), rows, part.Width, part.Height, pending);
        }
    }

    public void Write(Rect area, Rows source, in Conversion conversion) =>
        conversion.Convert(source, MapForReplacing(area), area.Width, area.Height, TexelWrite.None);

    /// <summary>Brings the area's memory up to date, for reading and writing in place.</summary>
    public Rows Map(Rect area) => Map(area, keepContents: true);

    /// <summary>The area's memory, for a caller that will write all of it.</summary>
    public Rows MapForReplacing(Rect area) => Map(area, keepContents: false);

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
        _memory.Dispose();
        _memory = default;
    }

    private static int TilesIn(int texels) => (texels + TileEdge - 1) / TileEdge;

    private Rect TilesAround(Rect area)
    {
        int x = area.X & -TileEdge, y = area.Y & -TileEdge;
        return new Rect(x, y, TilesIn((int)area.Right) * TileEdge - x, TilesIn((int)area.Top) * TileEdge - y).Intersect(Bounds);
    }

    private Rows Map(Rect area, bool keepContents)
    {
        Reserve();
        if (area == Bounds && !keepContents)
            _notes.ResetAll(TexelWrite.None);
        if (_notes.AreShared && _notes[0].IsNone)
            return MemoryAt(area);
        foreach ((int tile, Rect bounds) in new TileWalk(this, area))
        {
            if (keepContents || !area.Contains(bounds))
                Settle(tile, bounds);
            else
                _notes[tile] = TexelWrite.None;
        }
        return MemoryAt(area);
    }

    private void Settle(int tile, Rect bounds)
    {
        TexelWrite note = _notes[tile];
        if (note.IsNone)
            return;
        FillKernels.Fill(MemoryAt(bounds), bounds.Width, bounds.Height, TexelSize, note);
        _notes[tile] = TexelWrite.None;
    }

    /// <summary>Enumerates <see cref="Regions"/>, joining neighbours in a row of tiles that have equal notes.</summary>
    public ref struct RegionWalk(Plane plane, Rect area)
    {
        private int _x = area.X, _y = area.Y;

        public Region Current { get; private set; }

        public readonly RegionWalk GetEnumerator() => this;

        public bool MoveNext()
        {
            if (area.IsEmpty || _y >= area.Top)
                return false;
            if (plane._notes.AreShared)
            {
                (Current, _y) = (new(area, plane._notes[0]), int.MaxValue);
                return true;
            }
            int row = _y / TileEdge, column = _x / TileEdge, end = column + 1;
            TexelWrite note = plane._notes[row * plane._columns + column];
            while (end * TileEdge < area.Right && plane._notes[row * plane._columns + end] == note)
                end++;
            Current = new(new Rect(column * TileEdge, row * TileEdge, (end - column) * TileEdge, TileEdge).Intersect(area), note);
            (_x, _y) = end * TileEdge < area.Right ? (end * TileEdge, _y) : (area.X, (row + 1) * TileEdge);
            return true;
        }
    }

    /// <summary>Enumerates the tiles that an area touches.</summary>
    private ref struct TileWalk(Plane plane, Rect area)
    {
        private int _column = area.X / TileEdge - 1, _row = area.Y / TileEdge;

        public readonly (int Tile, Rect Bounds) Current =>
            (_row * plane._columns + _column, new Rect(_column * TileEdge, _row * TileEdge, TileEdge, TileEdge).Intersect(plane.Bounds));

        public readonly TileWalk GetEnumerator() => this;

        public bool MoveNext()
        {
            if (++_column * TileEdge >= area.Right)
                (_column, _row) = (area.X / TileEdge, _row + 1);
            return !area.IsEmpty && _row * TileEdge < area.Top;
        }
    }
}
