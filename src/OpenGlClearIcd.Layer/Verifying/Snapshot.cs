using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>Texels read back from the driver, tightly packed.</summary>
internal sealed unsafe class Snapshot(TexelLayout layout, Box bounds) : IDisposable
{
    private readonly byte* _start =
        (byte*)NativeMemory.AllocZeroed((nuint)bounds.Width * (nuint)bounds.Height * (nuint)bounds.Depth, (nuint)layout.Size);

    public TexelLayout Layout { get; } = layout;

    public Box Bounds { get; } = bounds;

    public byte* Row(int y, int z) => _start + (((long)z - Bounds.Z) * Bounds.Height + y - Bounds.Y) * Bounds.Width * Layout.Size;

    public byte* Layer(int z) => Row(Bounds.Y, z);

    public Texel this[int x, int y, int z] => Texel.Load(Row(y, z) + (long)(x - Bounds.X) * Layout.Size, Layout.Size);

    public void Dispose() => NativeMemory.Free(_start);
}
