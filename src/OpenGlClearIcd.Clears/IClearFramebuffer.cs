using System.Numerics;

namespace OpenGlClearIcd.Clears;

/// <summary>A place in a framebuffer. Colour attachment n is <c>Color0 + n</c>.</summary>
public enum BufferSlot { FrontLeft, BackLeft, FrontRight, BackRight, Depth, Stencil, Accum, Color0 }

/// <summary>What the rules need to know of one buffer.</summary>
/// <param name="Layers">The layers that a clear reaches: all of a layered attachment, otherwise 1.</param>
public readonly record struct BufferShape(Format Format, int Width, int Height, int Layers);

/// <summary>A framebuffer as a clear sees it. The driver answers from its objects, the layer from the real driver's queries.</summary>
public interface IClearFramebuffer
{
    /// <summary>Zero for the window's.</summary>
    uint Name { get; }

    /// <summary>As glCheckFramebufferStatus.</summary>
    GLenum Status { get; }

    /// <summary>The area that all attachments have in common (section 9.2). Asked only of a complete framebuffer.</summary>
    Rect Bounds { get; }

    /// <summary>The values of GL_DRAW_BUFFERi. Those past the end are GL_NONE.</summary>
    ReadOnlySpan<GLenum> DrawBuffers { get; }

    /// <summary>Null where the framebuffer has no such buffer.</summary>
    BufferShape? Describe(BufferSlot slot);

    /// <summary>The debug label of a framebuffer object; empty if it has none.</summary>
    string ReadLabel();
}

/// <summary>The colour buffers that one value of a draw or read buffer names (tables 17.4 and 17.5). Enumerates itself.</summary>
public struct BufferSet(ulong slots)
{
    private ulong _remaining = slots;

    public readonly bool IsEmpty => _remaining == 0;

    public BufferSlot Current { get; private set; }

    public static BufferSet NamedBy(GLenum drawBuffer)
    {
        const ulong FrontLeft = 1 << (int)BufferSlot.FrontLeft, BackLeft = 1 << (int)BufferSlot.BackLeft;
        const ulong FrontRight = 1 << (int)BufferSlot.FrontRight, BackRight = 1 << (int)BufferSlot.BackRight;
        return new(drawBuffer switch
        {
            >= GL_COLOR_ATTACHMENT0 and <= GL_COLOR_ATTACHMENT31 =>
                1ul << ((int)BufferSlot.Color0 + (int)(drawBuffer - GL_COLOR_ATTACHMENT0)),
            GL_FRONT_LEFT => FrontLeft,
            GL_FRONT_RIGHT => FrontRight,
            GL_BACK_LEFT => BackLeft,
            GL_BACK_RIGHT => BackRight,
            GL_FRONT => FrontLeft | FrontRight,
            GL_BACK => BackLeft | BackRight,
            GL_LEFT => FrontLeft | BackLeft,
            GL_RIGHT => FrontRight | BackRight,
            GL_FRONT_AND_BACK => FrontLeft | BackLeft | FrontRight | BackRight,
            _ => 0,
        });
    }

    public readonly BufferSet GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_remaining == 0)
            return false;
        Current = (BufferSlot)BitOperations.TrailingZeroCount(_remaining);
        _remaining &= _remaining - 1;
        return true;
    }
}
