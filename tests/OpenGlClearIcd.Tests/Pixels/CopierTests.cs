using CsCheck;
using OpenGlClearIcd.Pixels;
using static OpenGlClearIcd.Tests.Pixels.Layouts;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>Every fast conversion gives the bits that <see cref="Conversion.Convert"/> gives, texel by texel.</summary>
internal static class CopierTests
{
    private static readonly Gen<ConversionSteps> Steps = Gen.Frequency(
        (3, Gen.OneOfConst(ConversionSteps.None, ConversionSteps.ClampColor, ConversionSteps.ClampDepth)),
        (1, Gen.Int[0, 31].Select(bits => (ConversionSteps)bits)));

    private static readonly NamedLayout Float = Of(GL_RED, GL_FLOAT), Half = Of(GL_RED, GL_HALF_FLOAT);

    private static readonly (NamedLayout Stored, NamedLayout Client)[] UsualPairs =
    [
        (Of(GL_RGBA8), Of(GL_BGRA, GL_UNSIGNED_BYTE)), (Of(GL_RGBA8), Of(GL_RGB, GL_UNSIGNED_BYTE)),
        (Of(GL_RGBA8), Of(GL_RGBA, GL_UNSIGNED_INT_8_8_8_8)), (Of(GL_RGBA8), Of(GL_RGBA, GL_FLOAT)), (Of(GL_RGBA8), Of(GL_RGB, GL_FLOAT)),
        (Of(GL_RGB8), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_R8), Of(GL_BGRA, GL_UNSIGNED_BYTE)), (Of(GL_RG8), Of(GL_RG, GL_FLOAT)),
        (Of(GL_RGBA16), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_RGBA16F), Of(GL_RGBA, GL_FLOAT)),
        (Of(GL_RGBA16F), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_RGBA32F), Of(GL_RGB, GL_FLOAT)),
        (Of(GL_RGB565), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_RGB10_A2), Of(GL_RGBA, GL_UNSIGNED_BYTE)),
        (Of(GL_DEPTH_COMPONENT16), Of(GL_DEPTH_COMPONENT, GL_FLOAT)), (Of(GL_DEPTH24_STENCIL8), Of(GL_DEPTH_COMPONENT, GL_FLOAT)),
        (Of(GL_DEPTH32F_STENCIL8), Of(GL_DEPTH_COMPONENT, GL_FLOAT)), (Of(GL_DEPTH_COMPONENT24), Of(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT)),
        (Of(GL_DEPTH24_STENCIL8), Of(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)),
    ];

    [TestCaseSource(nameof(UsualPairs))]
    public static void UsualPairsAreFastAndExact((NamedLayout Stored, NamedLayout Client) pair)
    {
        Assert.That(RowConverter.For(new(pair.Stored.Layout, pair.Client.Layout)), Is.Not.Null);
        Assert.That(RowConverter.For(new(pair.Client.Layout, pair.Stored.Layout)), Is.Not.Null);
        HoldsFor(Gen.OneOfConst(pair, (pair.Client, pair.Stored)), 100);
    }

    [Test]
    public static void AnyPairIsExact()
    {
        Gen<NamedLayout> stored = Gen.OneOfConst(Stored), client = Gen.OneOfConst(Client);
        HoldsFor(Gen.OneOf(Gen.Select(stored, client), Gen.Select(client, stored), Gen.Select(stored, stored)), 15_000);
    }

    [Test]
    public static void EverySixteenBitValueIsExact()
    {
        foreach (NamedLayout from in (NamedLayout[])[Half, Of(GL_R16)])
        {
            foreach (NamedLayout to in (NamedLayout[])[Float, Of(GL_R8), Of(GL_RED, GL_UNSIGNED_INT)])
                CheckValues(from, to, [.. Enumerable.Range(0, 1 << 16).Select(bits => (uint)bits)]);
        }
    }

    /// <summary>The floats on either side of each point where rounding changes direction.</summary>
    [TestCase(GL_HALF_FLOAT)]
    [TestCase(GL_UNSIGNED_BYTE)]
    [TestCase(GL_UNSIGNED_SHORT)]
    public static void FloatsBetweenNeighboursRoundAlike(GLenum type)
    {
        NamedLayout to = Of(GL_RED, type);
        Field field = to.Layout[Channel.Red];
        IEnumerable<float> midpoints = Enumerable.Range(0, (int)field.Ones)
            .Select(bits => (float)((field.Decode((uint)bits) + field.Decode((uint)bits + 1)) / 2))
            .Concat([65520f, -65520f, float.NaN, float.Epsilon]);
        IEnumerable<uint> patterns = midpoints.Select(BitConverter.SingleToUInt32Bits);
        CheckValues(Float, to, [.. patterns.SelectMany(bits => (uint[])[bits - 1, bits, bits + 1])]);
    }

    private static void CheckValues(NamedLayout from, NamedLayout to, uint[] values)
    {
        Memory source = new(values.Length, 1, from.Layout.Size, new(), 0);
        source.Set((x, _) => new(values[x], 0));
        Check(source, new(from.Layout, to.Layout), new(), TexelWrite.None, default);
    }

    private static void HoldsFor(Gen<(NamedLayout From, NamedLayout To)> pairs, int count)
    {
        Gen<Texel> keep = Gen.Frequency((5, Gen.Const(default(Texel))), (1, Any.Bits));
        Gen<TexelWrite> pending = Gen.OneOf(Gen.Const(TexelWrite.None), Any.Write);
        Gen<int> width = Gen.Frequency((5, Gen.Int[1, 40]), (1, Gen.Int[1, 300]));
        Gen.Select(pairs, Steps, width, Placement.Any, Placement.Any, pending, keep, Any.Seed).Holds(count, each =>
        {
            ((NamedLayout from, NamedLayout to), ConversionSteps steps, int width, Placement input, Placement output, TexelWrite pending,
                Texel keep, int seed) = each;
            Memory source = new(width, 3, from.Layout.Size, input, seed);

            // Few floats of random bits lie near [0, 1], so one row is made of numbers that do.
            Random random = new(seed);
            double Near() => random.NextDouble() * 1.2 - 0.1;
            source.Set((x, y) => y > 0 ? source[x, y] : from.Layout.Pack(new(Near(), Near(), Near(), Near()) { [Channel.Depth] = Near() }));
            Check(source, new(from.Layout, to.Layout, steps), output, pending, keep);
        });
    }

    private static void Check(Memory source, Conversion conversion, Placement placement, TexelWrite pending, Texel keep)
    {
        Memory target = new(source.Area.Width, source.Area.Height, conversion.To.Size, placement, 1);
        new Copier(conversion, source.Area).Copy(source.Rows, target.Rows, source.Area, pending, keep);
        target.Expect((x, y) =>
        {
            Texel converted = conversion.Convert(pending.ApplyTo(source[x, y]));
            return WithAnyNaN(conversion.To, converted, target.Actual(x, y), keep) & ~keep | target[x, y] & keep;
        });
        target.Verify();
        source.Verify();
    }

    /// <summary>A NaN must stay a NaN, but its other bits may be any (section 2.3.4.1).</summary>
    private static Texel WithAnyNaN(TexelLayout layout, Texel expected, Texel actual, Texel keep)
    {
        foreach (Channel channel in layout.PresentChannels)
        {
            Field field = layout[channel];
            bool IsNaN(Texel texel) => field.Type == ChannelType.Float && double.IsNaN(field.Decode(field.Extract(texel)));
            if (IsNaN(expected) && (IsNaN(actual) || !(keep & field.Mask).IsZero))
                expected = expected & ~field.Mask | actual & field.Mask;
        }
        return expected;
    }
}
