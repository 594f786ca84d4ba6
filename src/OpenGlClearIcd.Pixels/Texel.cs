using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>The bits of one texel of up to 16 bytes, in memory order.</summary>
public readonly record struct Texel(ulong Low, ulong High)
{
    public static Texel AllOnes => new(ulong.MaxValue, ulong.MaxValue);

    public bool IsZero => (Low | High) == 0;

    public static Texel operator &(Texel a, Texel b) => new(a.Low & b.Low, a.High & b.High);

    public static Texel operator |(Texel a, Texel b) => new(a.Low | b.Low, a.High | b.High);

    public static Texel operator ~(Texel a) => new(~a.Low, ~a.High);

    /// <summary>One of the four 32-bit words.</summary>
    internal uint Word(int index) => (uint)((index < 2 ? Low : High) >> 32 * index);

    /// <param name="size">1, 2, 3, 4, 6, 8, 12 or 16: every layout has one of these.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Texel Load(void* source, int size) => size switch
    {
        1 => new(*(byte*)source, 0),
        2 => new(*(ushort*)source, 0),
        3 => new(*(ushort*)source | (ulong)((byte*)source)[2] << 16, 0),
        4 => new(*(uint*)source, 0),
        6 => new(*(uint*)source | (ulong)((ushort*)source)[2] << 32, 0),
        8 => new(*(ulong*)source, 0),
        12 => new(*(ulong*)source, ((uint*)source)[2]),
        _ => new(*(ulong*)source, ((ulong*)source)[1]),
    };

    /// <param name="size">As for <see cref="Load"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Store(void* target, int size)
    {
        switch (size)
        {
            case 1:
                *(byte*)target = (byte)Low;
                break;
            case 2:
                *(ushort*)target = (ushort)Low;
                break;
            case 3:
                (*(ushort*)target, ((byte*)target)[2]) = ((ushort)Low, (byte)(Low >> 16));
                break;
            case 4:
                *(uint*)target = (uint)Low;
                break;
            case 6:
                (*(uint*)target, ((ushort*)target)[2]) = ((uint)Low, (ushort)(Low >> 32));
                break;
            case 8:
                *(ulong*)target = Low;
                break;
            case 12:
                (*(ulong*)target, ((uint*)target)[2]) = (Low, (uint)High);
                break;
            default:
                (*(ulong*)target, ((ulong*)target)[1]) = (Low, High);
                break;
        }
    }
}

/// <summary>
/// A masked store: <c>texel = texel &amp; Keep | Value</c>. Two of them compose into one, which is what lets images defer them.
/// The default stores zeros.
/// </summary>
public readonly record struct TexelWrite(Texel Value, Texel Keep = default)
{
    /// <summary>The write that changes nothing.</summary>
    public static TexelWrite None => new(default, Texel.AllOnes);

    /// <summary>Whether the result is <see cref="Value"/>, whatever was there before.</summary>
    public bool IsUniform => Keep.IsZero;

    public bool IsNone
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Keep.Low & Keep.High) == ulong.MaxValue;
    }

    public Texel ApplyTo(Texel texel) => texel & Keep | Value;

    public TexelWrite Then(in TexelWrite next) => new(next.ApplyTo(Value), Keep & next.Keep);
}

/// <summary>What every clear command comes down to: one masked store to each texel of a box.</summary>
public readonly record struct Fill(Box Box, TexelWrite Write);
