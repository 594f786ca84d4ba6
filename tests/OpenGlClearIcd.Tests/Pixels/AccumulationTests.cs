using CsCheck;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>Each operation of the accumulation buffer gives every texel the value that the formula gives it in doubles.</summary>
internal static class AccumulationTests
{
    internal static readonly TexelLayout Sums = Layouts.Of(GL_RGBA16_SNORM).Layout;

    private static readonly Gen<NamedLayout> AnyColor =
        Gen.OneOfConst(GL_RGBA8, GL_BGRA8_EXT, GL_RGB8, GL_RGB565, GL_RGB10_A2, GL_RGBA16).Select(Layouts.Of);

    private static readonly Gen<float> AnyValue = Gen.OneOf(Gen.OneOfConst(0, 0.5f, 1, -1, 1e20f, -1e20f), Gen.Float[-2, 2]);

    [TestCase(GL_ACCUM)]
    [TestCase(GL_LOAD)]
    [TestCase(GL_RETURN)]
    [TestCase(GL_MULT)]
    [TestCase(GL_ADD)]
    public static void FollowsTheFormula(GLenum operation) => ModelledPlane.AnyHistory
        .SelectMany(history => Gen.Select(
            Gen.Const(history), PlaneStep.AnyIn(history.Bounds), Any.AreaIn(history.Bounds), AnyColor, Gen.Bool, AnyValue, Gen.Int[0, 15]))
        .Holds(60, each =>
        {
            ((Rect bounds, PlaneStep[] steps), PlaneStep[] colorSteps, Rect area, NamedLayout named, bool isSrgb, float value,
                int mask) = each;
            (ConversionSteps decode, ConversionSteps encode) = isSrgb ? (ConversionSteps.DecodeSrgb, ConversionSteps.EncodeSrgb) : default;
            TexelLayout layout = named.Layout;
            using ModelledPlane sums = new(bounds, Sums.Size, steps), color = new(bounds, layout.Size, colorSteps);
            if (operation == GL_RETURN)
                Check(sums, color, area, new(Sums, layout, encode), new(0, value, 0), (Channels)mask);
            else if (operation is GL_MULT or GL_ADD)
                Check(sums, sums, area, new(Sums, Sums), operation == GL_MULT ? new(0, value, 0) : new(0, 1, value));
            else
                Check(color, sums, area, new(layout, Sums, decode), new(operation == GL_LOAD ? 0 : 1, value, 0));
        });

    /// <summary>Otherwise a picture would show the edges of its tiles.</summary>
    [Test]
    public static void AUniformTileGetsTheValueThatAWrittenOneDoes() => Gen.Select(AnyColor, Any.Bits, AnyValue).Holds(200, each =>
    {
        (NamedLayout named, Texel texel, float value) = each;
        Rect bounds = new(2 * Plane.TileEdge, 1);
        TexelWrite write = new(texel.CutTo(named.Layout.Size));
        using ModelledPlane color = new(
            bounds, named.Layout.Size, [new(PlaneStep.Kinds.Fill, bounds, write), new(PlaneStep.Kinds.Map, new(1, 1), write)]);
        using ModelledPlane sums = new(bounds, Sums.Size, []);
        Accumulation.Combine(color.Plane, sums.Plane, bounds, new(named.Layout, Sums), new(0, value, 0));
        Assert.That(sums.Plane.UniformTexel(new(Plane.TileEdge, 0, Plane.TileEdge, 1)), Is.EqualTo(sums.Plane.TexelAt(0, 0)));
    });

    internal static void Check(
        ModelledPlane source, ModelledPlane target, Rect area, Conversion conversion, AccumWeights weights, Channels kept = Channels.None)
    {
        if (area.IsEmpty)
            return;
        Texel keep = conversion.To.Mask(kept);
        Accumulation.Combine(source.Plane, target.Plane, area, conversion, weights, keep);
        target.Expect(area, (x, y) =>
        {
            TexelValue input = Unpack(conversion.From, source[x, y]), exact = new(weights.Bias, weights.Bias, weights.Bias, weights.Bias);
            if (conversion.Steps.HasFlag(ConversionSteps.DecodeSrgb))
                input.DecodeSrgb();
            exact.Accumulate(input, weights.Scale);
            exact.Accumulate(Unpack(conversion.To, target[x, y]), weights.Retain);
            if (conversion.Steps.HasFlag(ConversionSteps.EncodeSrgb))
                exact.EncodeSrgb();
            return Rounding.Accept(conversion.To, exact, target.Plane.TexelAt(x, y)) & ~keep | target[x, y] & keep;
        });
        target.Verify();
        source.Verify();
    }

    /// <summary>Noise holds -32768 too, which an accumulation buffer never does. The kernel takes it at its face value.</summary>
    private static TexelValue Unpack(TexelLayout layout, Texel texel)
    {
        double Sum(int channel) => (short)(texel.Low >> 16 * channel) / (double)short.MaxValue;
        return layout == Sums ? new(Sum(0), Sum(1), Sum(2), Sum(3)) : layout.Unpack(texel);
    }
}
