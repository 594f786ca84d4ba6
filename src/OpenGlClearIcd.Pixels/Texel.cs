namespace OpenGlClearIcd.Pixels;

/// <summary>The bits of one texel of up to 16 bytes, in memory order.</summary>
public readonly record struct Texel(ulong Low, ulong High)
{
    public static Texel AllOnes => new(ulong.MaxValue, ulong.MaxValue);

    public bool IsZero => (Low | High) == 0;

    public static Texel operator &(Texel a, Texel b) => new(a.Low & b.Low, a.High & b.High);

    public static Texel operator |(Texel a, Texel b) => new(a.Low | b.Low, a.High | b.High);

    public static Texel operator ~(Texel a) => new(~a.Low, ~a.High);

    public static unsafe Texel Load(void* source, int size)
    {
        if (size == 4)
            return new(*(uint*)source, 0);
        Texel texel = default;
        new ReadOnlySpan<byte>(source, size).CopyTo(new Span<byte>(&texel, size));
        return texel;
    }

    public unsafe void Store(void* target, int size)
    {
        Texel texel = this;
        if (size == 4)
            *(uint*)target = (uint)Low;
        else
            new ReadOnlySpan<byte>(&texel, size).CopyTo(new Span<byte>(target, size));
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

    public bool IsNone => Keep == Texel.AllOnes;

    public Texel ApplyTo(Texel texel) => texel & Keep | Value;

    public TexelWrite Then(in TexelWrite next) => new(next.ApplyTo(Value), Keep & next.Keep);
}

/// <summary>What every clear command comes down to: one masked store to each texel of a box.</summary>
public readonly record struct Fill(Box Box, TexelWrite Write);
