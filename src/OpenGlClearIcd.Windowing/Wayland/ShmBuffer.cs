using OpenGlClearIcd.Windowing.Unix;
using static OpenGlClearIcd.Windowing.Wayland.LibWayland;

namespace OpenGlClearIcd.Windowing.Wayland;

/// <summary>A wl_buffer in shared memory, in one of the two formats that every compositor takes.</summary>
internal sealed unsafe class ShmBuffer : IDisposable
{
    private const int Argb8888 = 0, Xrgb8888 = 1;

    private static readonly TexelLayout Pixel = new("b8g8r8a8", ChannelType.UnsignedNormalized);
    private static readonly nint PoolType = Interface("wl_shm_pool"), BufferType = Interface("wl_buffer");

    private readonly SharedMemory _memory;

    /// <summary>A buffer with the image's size, and with alpha if the image has it.</summary>
    public ShmBuffer(Proxy shm, Image like)
    {
        Bounds = like.Bounds;
        _memory = SharedMemory.Create((nint)Stride * like.Height, out int descriptor) ?? throw new InsufficientMemoryException();
        try
        {
            using Proxy pool = shm.Create(PoolType, Request.ShmCreatePool, Proxy.NewId, descriptor, _memory.Size);
            int format = like.Format.Bits(Channel.Alpha) > 0 ? Argb8888 : Xrgb8888;
            Proxy = pool.Create(BufferType, Request.PoolCreateBuffer, Proxy.NewId, 0, like.Width, like.Height, Stride, format).Listen();
            pool.Send(Request.PoolDestroy);
        }
        catch (OutOfMemoryException)
        {
            _memory.Dispose();
            throw;
        }
        finally
        {
            Libc.close(descriptor);
        }
    }

    public Proxy Proxy { get; }

    public Rect Bounds { get; }

    /// <summary>Whether the compositor has finished reading the last frame.</summary>
    public bool IsReleased => Proxy.IsSignalled;

    private int Stride => Bounds.Width * Pixel.Size;

    /// <summary>Takes a frame, which the caller then commits.</summary>
    public void Fill(Image frame)
    {
        frame[0].Read(Bounds, new Rows(_memory.Start, Stride).Flipped(Bounds.Height), new(frame.Format.Layout, Pixel));
        Proxy buffer = Proxy;
        buffer.IsSignalled = false;
    }

    /// <summary>The compositor keeps its own mapping, so a buffer may go while it is on the screen.</summary>
    public void Dispose()
    {
        Proxy.Send(Request.BufferDestroy);
        Proxy.Dispose();
        Abandon();
    }

    /// <summary>Frees the memory alone, for when the connection no longer exists.</summary>
    public void Abandon() => _memory.Dispose();
}
