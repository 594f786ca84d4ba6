using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>Native memory full of one texel, to upload from as often as a fill needs.</summary>
internal readonly unsafe struct Pattern : IDisposable
{
    /// <summary>Small enough to stay in the cache, large enough that the calls cost little. A multiple of every texel size.</summary>
    public const long PreferredSize = 48 * 4096;

    public Pattern(Texel texel, int texelSize, long size)
    {
        Start = (byte*)NativeMemory.Alloc((nuint)size);
        FillKernels.Fill(Start, (nint)size, texelSize, new(texel));
    }

    public byte* Start { get; }

    public void Dispose() => NativeMemory.Free(Start);
}
