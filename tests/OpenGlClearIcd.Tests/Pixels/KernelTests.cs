using CsCheck;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>Fills and copies do what their write does to each texel, and touch nothing else.</summary>
internal static unsafe class KernelTests
{
    private static readonly Gen<int> Width = Gen.Frequency((3, Gen.Int[0, 20]), (2, Gen.Int[0, 140]), (1, Gen.Int[0, 2500]));

    private static readonly Gen<StoreMode> Mode = Gen.Enum<StoreMode>();

    [Test]
    public static void FillsRectangles() =>
        Gen.Select(Width, Gen.Int[1, 4], Any.TexelSize, Placement.Any, Any.Write, Mode, Any.Seed).Holds(4000, each =>
        {
            (int width, int height, int size, Placement placement, TexelWrite write, StoreMode mode, int seed) = each;
            Memory target = new(width, height, size, placement, seed);
            FillKernels.FillBand(target.Rows, width, height, size, write, mode);
            target.Expect((x, y) => write.ApplyTo(target[x, y]));
            target.Verify();
        });

    [Test]
    public static void FillsRowsLongEnoughToBeCopiedFromASeed() =>
        Gen.Select(Gen.Int[40_000, 700_000], Gen.Int[1, 2], Any.TexelSize, Placement.Any, Any.Bits).Holds(30, each =>
        {
            (int bytes, int height, int size, Placement placement, Texel value) = each;
            Memory target = new(bytes / size, height, size, placement, bytes);
            FillKernels.Fill(target.Rows, bytes / size, height, size, new(value));
            target.Expect((_, _) => value);
            target.Verify();
        });

    [Test]
    public static void FillsRanges() =>
        Gen.Select(Gen.OneOf(Gen.Int[0, 100], Gen.Int[0, 200_000]), Any.TexelSize, Placement.Any, Any.Write).Holds(100, each =>
        {
            (int bytes, int size, Placement placement, TexelWrite write) = each;
            Memory target = new(bytes / size, 1, size, placement, bytes);
            FillKernels.Fill(target.Rows.Start, bytes / size * size, size, write);
            target.Expect((x, y) => write.ApplyTo(target[x, y]));
            target.Verify();
        });

    [Test]
    public static void CopiesRectangles() =>
        Gen.Select(Width, Gen.Int[1, 4], Any.TexelSize, Placement.Any, Placement.Any, Any.Write, Mode, Any.Seed).Holds(4000, each =>
        {
            (int width, int height, int size, Placement from, Placement to, TexelWrite write, StoreMode mode, int seed) = each;
            Memory source = new(width, height, size, from, seed), target = new(width, height, size, to, seed / 2);
            FillKernels.CopyBand(source.Rows, target.Rows, width, height, size, write, mode);
            target.Expect((x, y) => write.ApplyTo(source[x, y]));
            target.Verify();
            source.Verify();
        });

    [Test]
    public static void EveryLayoutHasASizeThatTheKernelsKnow() =>
        Assert.That(Layouts.Stored.Concat(Layouts.Client).Select(named => named.Layout.Size).Distinct(), Is.SubsetOf(Any.TexelSizes));
}
