using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Clears;

/// <summary>The reasons why a clear, or its part for one kind of buffer, does nothing or is undefined.</summary>
[Flags]
public enum ClearCauses
{
    None = 0,
    RasterizerDiscard = 1 << 0,
    ConditionFailed = 1 << 1,
    ScissorMisses = 1 << 2,
    DrawBufferNone = 1 << 3,
    NoColorBuffer = 1 << 4,
    NoDepthBuffer = 1 << 5,
    NoStencilBuffer = 1 << 6,
    NoAccumBuffer = 1 << 7,
    ColorMask = 1 << 8,
    IndexMask = 1 << 9,
    DepthMask = 1 << 10,
    StencilMask = 1 << 11,
    WrongColorType = 1 << 12,
    UnequalAttachments = 1 << 13,
}

/// <summary>The fill for one buffer of a framebuffer. Depth and stencil get one each, even when they share an image.</summary>
/// <param name="DrawBuffer">The index of the draw buffer that named a colour buffer; otherwise 0.</param>
/// <param name="Value">What the fill's texel was rounded from, after sRGB encoding.</param>
/// <param name="IsUndefined">The colour had the wrong type for the buffer, so any result conforms.</param>
public readonly record struct BufferFill(BufferSlot Slot, int DrawBuffer, Format Format, Fill Fill, TexelValue Value, bool IsUndefined);

/// <summary>What one framebuffer clear comes to. A context reuses its plan, so that clearing allocates nothing.</summary>
public sealed class ClearPlan
{
    private readonly List<BufferFill> _fills = [];

    public ReadOnlySpan<BufferFill> Fills => CollectionsMarshal.AsSpan(_fills);

    public ClearCauses Causes { get; private set; }

    internal void Reset()
    {
        _fills.Clear();
        Causes = ClearCauses.None;
    }

    internal void Add(in BufferFill fill) => _fills.Add(fill);

    internal void Note(ClearCauses causes) => Causes |= causes;
}
