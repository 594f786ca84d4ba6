using CsCheck;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>The generators that the property tests share.</summary>
internal static class Any
{
    public static int[] TexelSizes { get; } = [1, 2, 3, 4, 6, 8, 12, 16];

    public static Gen<int> TexelSize { get; } = Gen.OneOfConst(TexelSizes);

    public static Gen<int> Seed { get; } = Gen.Int.Uniform;

    public static Gen<Texel> Bits { get; } = Gen.Select(Gen.ULong.Uniform, Gen.ULong.Uniform, (low, high) => new Texel(low, high));

    /// <summary>Masked writes, unmasked ones, and none. Two values are frequent, so that neighbouring tiles often agree.</summary>
    public static Gen<TexelWrite> Write { get; } = Gen.Frequency(
        (2, Gen.OneOfConst<TexelWrite>(default, new(new(0x0123456789ABCDEF, 0x1122334455667788)))),
        (2, Bits.Select(value => new TexelWrite(value))),
        (3, Gen.Select(Bits, Bits, (value, keep) => new TexelWrite(value & ~keep, keep))),
        (1, Gen.Const(TexelWrite.None)));

    /// <summary>What a plane or a kernel keeps of a value that is longer than its texels.</summary>
    public static Texel CutTo(this Texel texel, int size) =>
        texel & (size >= 8 ? new(ulong.MaxValue, (ulong)((UInt128.One << 8 * (size - 8)) - 1)) : new Texel((1ul << 8 * size) - 1, 0));

    /// <summary>The whole of <paramref name="bounds"/> or a part, whose edges are often on or beside those of tiles.</summary>
    public static Gen<Rect> AreaIn(Rect bounds) => Gen.Frequency(
        (1, Gen.Const(bounds)),
        (5, Gen.Select(Edge(bounds.Width), Edge(bounds.Width), Edge(bounds.Height), Edge(bounds.Height), (x0, x1, y0, y1) =>
            new Rect(Math.Min(x0, x1), Math.Min(y0, y1), Math.Abs(x1 - x0), Math.Abs(y1 - y0)))));

    public static Gen<int> Edge(int limit) => Gen.OneOf(
        Gen.Int[0, limit],
        Gen.Select(Gen.Int[0, limit / Plane.TileEdge + 1], Gen.OneOfConst(-1, 0, 0, 0, 1), (tile, offset) =>
            Math.Clamp(tile * Plane.TileEdge + offset, 0, limit)));
}
