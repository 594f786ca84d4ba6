using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>A rectangle of texels. It may hold a caller's extreme values, so its far edges are 64-bit.</summary>
public readonly record struct Rect(int X, int Y, int Width, int Height)
{
    public Rect(int width, int height) : this(0, 0, width, height) { }

    public long Right => (long)X + Width;

    public long Top => (long)Y + Height;

    public bool IsEmpty => Width <= 0 || Height <= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rect Intersect(Rect other)
    {
        int x = Math.Max(X, other.X), y = Math.Max(Y, other.Y);
        long width = Math.Min(Right, other.Right) - x, height = Math.Min(Top, other.Top) - y;
        return width > 0 && height > 0 ? new(x, y, (int)width, (int)height) : default;
    }

    public bool Contains(Rect other) => other.X >= X && other.Y >= Y && other.Right <= Right && other.Top <= Top;
}

/// <summary>A rectangle in each of a run of layers.</summary>
public readonly record struct Box(int X, int Y, int Z, int Width, int Height, int Depth)
{
    public Box(int width, int height, int depth) : this(0, 0, 0, width, height, depth) { }

    public Box(Rect area, int z, int depth) : this(area.X, area.Y, z, area.Width, area.Height, depth) { }

    public Rect Area
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(X, Y, Width, Height);
    }

    public bool IsEmpty => Area.IsEmpty || Depth <= 0;

    public bool HasNegativeSize => (Width | Height | Depth) < 0;

    public bool Contains(Box other) => Area.Contains(other.Area) && other.Z >= Z && (long)other.Z + other.Depth <= (long)Z + Depth;
}

/// <summary>Rows of texels in native memory, lowest y first. A negative stride runs top-down.</summary>
public readonly unsafe struct Rows(byte* start, nint stride)
{
    public byte* Start { get; } = start;

    public nint Stride { get; } = stride;

    public byte* this[int y] => Start + y * Stride;

    public Rows From(int y) => new(this[y], Stride);

    public Rows Offset(int x, int y, int texelSize) => new(this[y] + (nint)x * texelSize, Stride);

    /// <summary>The same <paramref name="height"/> rows, last one first.</summary>
    public Rows Flipped(int height) => new(this[height - 1], -Stride);
}
