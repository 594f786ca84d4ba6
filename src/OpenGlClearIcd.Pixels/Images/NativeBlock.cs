using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>Zeroed native memory for texels and buffer objects. A large block costs nothing until its pages are touched.</summary>
public readonly unsafe struct NativeBlock : IDisposable
{
    /// <summary>A cache line, and GL_MIN_MAP_BUFFER_ALIGNMENT.</summary>
    public const int Alignment = 64;

    private readonly void* _allocation;

    /// <exception cref="OutOfMemoryException">The memory cannot be had.</exception>
    public NativeBlock(long size) => _allocation = NativeMemory.AllocZeroed(checked((nuint)size + Alignment - 1));

    public bool IsAllocated => _allocation != null;

    public byte* Start => (byte*)(((nuint)_allocation + Alignment - 1) & ~(nuint)(Alignment - 1));

    public void Dispose() => NativeMemory.Free(_allocation);
}
