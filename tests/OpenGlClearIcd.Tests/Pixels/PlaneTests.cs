using CsCheck;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>Whatever is done to a plane, it holds the texels that an array would; and what is uniform stays so.</summary>
internal static class PlaneTests
{
    private static readonly TexelLayout Rgba8 = FormatTable.Get(GL_RGBA8).Layout, Rgb16 = FormatTable.Get(GL_RGB16).Layout;

    private static readonly Gen<Conversion> AnyConversion = Gen.OneOf(
        Any.TexelSize.Select(Conversion.OfBits),
        Gen.OneOfConst<Conversion>(new(Rgba8, Rgb16), new(Rgb16, Rgba8), new(Rgba8, FormatTable.Get(GL_RGB565).Layout)));

    private static readonly Gen<Texel> AnyKeep = Gen.OneOf(Gen.Const(default(Texel)), Any.Bits);

    [Test]
    public static void ReadsWhatWasWritten() =>
        ModelledPlane.AnyHistory
            .SelectMany(history => Gen.Select(Gen.Const(history), Any.AreaIn(history.Bounds), AnyConversion, Placement.Any))
            .Holds(600, each =>
            {
                ((Rect bounds, PlaneStep[] steps), Rect area, Conversion conversion, Placement placement) = each;
                using ModelledPlane plane = new(bounds, conversion.From.Size, steps);
                plane.Verify(area, conversion, placement);
                plane.Verify();
            });

    [Test]
    public static void PlanesThatQueueTheirFillsReadWhatWasWritten()
    {
        Rect bounds = new(261, Plane.SmallestQueuedSize / (261 * 16) + 70);
        PlaneStep.AnyIn(bounds).Holds(250, steps =>
        {
            using ModelledPlane plane = new(bounds, 16, steps);
            plane.Verify();
        });
    }

    [Test]
    public static void BlitsSampleTheNearestTexel() => AnyBlit(AnyConversion, AnyKeep).Holds(600, blit =>
        blit.Check(linear: false, (source, u, v, _) => blit.Conversion.Convert(source[(int)u, (int)v])));

    [Test]
    public static void LinearBlitsMixFourTexels() =>
        AnyBlit(Gen.Const(new Conversion(Rgba8, Rgb16)), Gen.Const(default(Texel))).Holds(100, blit =>
            blit.Check(linear: true, (source, u, v, actual) => Rounding.Accept(Rgb16, Mix(source, u, v), actual)));

    [Test]
    public static void MipmapLevelsMixFourTexelsOfEachLayer() => Gen.Select(ModelledPlane.AnyHistory, Gen.Bool).Holds(100, each =>
    {
        ((Rect from, PlaneStep[] steps), bool hasTwoLayers) = each;
        Rect area = new(Math.Max(from.Width / 2, 1), Math.Max(from.Height / 2, 1));
        using ModelledPlane near = new(from, Rgba8.Size, steps), other = new(from, Rgba8.Size, [.. steps.Skip(1)]);
        using ModelledPlane target = new(area, Rgba8.Size, []);
        ModelledPlane far = hasTwoLayers ? other : near;
        Resampler.Reduce(near.Plane, far.Plane, from, target.Plane, area, new(Rgba8, Rgba8));
        target.Expect(area, (x, y) =>
        {
            (double u, double v) = ((x + 0.5) * from.Width / area.Width, (y + 0.5) * from.Height / area.Height);
            TexelValue average = default;
            average.Accumulate(Mix(near, u, v), 0.5);
            average.Accumulate(Mix(far, u, v), 0.5);
            return Rounding.Accept(Rgba8, average, target.Plane.TexelAt(x, y));
        });
        target.Verify();
    });

    [TestCase(0, 512, false)]
    [TestCase(512, 0, false)]
    [TestCase(0, 1024, false)]
    [TestCase(0, 1024, true)]
    public static void UniformTilesStayUniformThroughABlit(int y0, int y1, bool linear)
    {
        Texel background = new(0x11223344, 0);
        PlaneStep clear = new(PlaneStep.Kinds.Fill, new(512, 512), new(background));
        using ModelledPlane source = new(clear.Area, 4, [clear, new(PlaneStep.Kinds.Upload, new(5, 5, 9, 9), default)]);
        using ModelledPlane target = new(new(512, Math.Max(y0, y1)), 4, []);
        BlitAxis across = new(0, 512, 0, 512), up = new(0, 512, y0, y1);
        Resampler.Blit(source.Plane, target.Plane, target.Plane.Bounds, across, up, linear, new(Rgba8, Rgba8), default);
        Assert.That(target.Plane.UniformTexel(target.Plane.Bounds with { X = 128, Width = 384 }), Is.EqualTo(background));
        Assert.That(target.Plane.UniformTexel(target.Plane.Bounds), Is.Null);
    }

    private static TexelValue Mix(ModelledPlane source, double u, double v)
    {
        TexelValue sum = default;
        double left = Math.Floor(u - 0.5), bottom = Math.Floor(v - 0.5), across = u - 0.5 - left, up = v - 0.5 - bottom;
        TexelValue At(double x, double y) => Rgba8.Unpack(
            source[Math.Clamp((int)x, 0, source.Plane.Bounds.Width - 1), Math.Clamp((int)y, 0, source.Plane.Bounds.Height - 1)]);
        sum.Accumulate(At(left, bottom), (1 - across) * (1 - up));
        sum.Accumulate(At(left + 1, bottom), across * (1 - up));
        sum.Accumulate(At(left, bottom + 1), (1 - across) * up);
        sum.Accumulate(At(left + 1, bottom + 1), across * up);
        return sum;
    }

    private static Gen<Blit> AnyBlit(Gen<Conversion> conversions, Gen<Texel> keeps) =>
        from source in ModelledPlane.AnyHistory
        from target in ModelledPlane.AnyHistory
        from across in AnyAxis(source.Bounds.Width, target.Bounds.Width)
        from up in AnyAxis(source.Bounds.Height, target.Bounds.Height)
        from conversion in conversions
        from keep in keeps
        select new Blit(source, target, across, up, conversion, keep);

    /// <summary>Moved, flipped or scaled.</summary>
    private static Gen<BlitAxis> AnyAxis(int sourceSize, int targetSize) => Gen.OneOf(
        Any.Edge(targetSize).Select(start => new BlitAxis(0, sourceSize, start, start + sourceSize)),
        Any.Edge(sourceSize).Select(start => new BlitAxis(start, start + targetSize, 0, targetSize)),
        Any.Edge(targetSize).Select(end => new BlitAxis(0, sourceSize, end, end - sourceSize)),
        Gen.Select(Gen.Int[-9, sourceSize + 9], Gen.Int[-9, sourceSize + 9], (start, end) => new BlitAxis(start, end, 0, targetSize)));

    private sealed record Blit(
        (Rect Bounds, PlaneStep[] Steps) Source, (Rect Bounds, PlaneStep[] Steps) Target, BlitAxis Across, BlitAxis Up,
        Conversion Conversion, Texel Keep)
    {
        public void Check(bool linear, Func<ModelledPlane, double, double, Texel, Texel> sample)
        {
            using ModelledPlane source = new(Source.Bounds, Conversion.From.Size, Source.Steps);
            using ModelledPlane target = new(Target.Bounds, Conversion.To.Size, Target.Steps);
            Rect area = Resampler.BlitArea(source.Plane, Target.Bounds, Across, Up);
            Resampler.Blit(source.Plane, target.Plane, area, Across, Up, linear, Conversion, Keep);
            target.Expect(area, (x, y) =>
                sample(source, Across.SourceAt(x), Up.SourceAt(y), target.Plane.TexelAt(x, y)) & ~Keep | target[x, y] & Keep);
            target.Verify();
            source.Verify();
        }
    }
}
