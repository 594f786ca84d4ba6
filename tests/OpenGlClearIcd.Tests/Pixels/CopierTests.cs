using System.Buffers.Binary;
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

    private static readonly Gen<TransferOperations?> Transfers = Gen.Frequency(
        (4, Gen.Const((TransferOperations?)null)), (1, Any.Seed.Select(seed => (TransferOperations?)AnyTransfer(new(seed)))));

    private static readonly NamedLayout Float = Of(GL_RED, GL_FLOAT), Half = Of(GL_RED, GL_HALF_FLOAT);

    private static readonly (NamedLayout Stored, NamedLayout Client)[] UsualPairs =
    [
        (Of(GL_RGBA8), Of(GL_BGRA, GL_UNSIGNED_BYTE)), (Of(GL_RGBA8), Of(GL_RGB, GL_UNSIGNED_BYTE)),
        (Of(GL_RGBA8), Of(GL_RGBA, GL_UNSIGNED_INT_8_8_8_8)), (Of(GL_RGBA8), Of(GL_RGBA, GL_FLOAT)), (Of(GL_RGBA8), Of(GL_RGB, GL_FLOAT)),
        (Of(GL_RGB8), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_R8), Of(GL_BGRA, GL_UNSIGNED_BYTE)), (Of(GL_RG8), Of(GL_RG, GL_FLOAT)),
        (Of(GL_RGBA16), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_RGBA16F), Of(GL_RGBA, GL_FLOAT)),
        (Of(GL_RGBA16F), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_RGBA32F), Of(GL_RGB, GL_FLOAT)),
        (Of(GL_RGBA32F), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_R11F_G11F_B10F), Of(GL_RGBA, GL_UNSIGNED_BYTE)),
        (Of(GL_RGB565), Of(GL_RGBA, GL_UNSIGNED_BYTE)), (Of(GL_RGB10_A2), Of(GL_RGBA, GL_UNSIGNED_BYTE)),
        (Of(GL_DEPTH_COMPONENT16), Of(GL_DEPTH_COMPONENT, GL_FLOAT)), (Of(GL_DEPTH24_STENCIL8), Of(GL_DEPTH_COMPONENT, GL_FLOAT)),
        (Of(GL_DEPTH32F_STENCIL8), Of(GL_DEPTH_COMPONENT, GL_FLOAT)), (Of(GL_DEPTH_COMPONENT24), Of(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT)),
        (Of(GL_DEPTH24_STENCIL8), Of(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)),
    ];

    [TestCaseSource(nameof(UsualPairs))]
    public static void UsualPairsAreExact((NamedLayout Stored, NamedLayout Client) pair) =>
        HoldsFor(Gen.OneOfConst(pair, (pair.Client, pair.Stored)), 100);

    [Test]
    public static void AnyPairIsExact()
    {
        Gen<NamedLayout> stored = Gen.OneOfConst(Stored), client = Gen.OneOfConst(Client);
        HoldsFor(Gen.OneOf(Gen.Select(stored, client), Gen.Select(client, stored), Gen.Select(stored, stored)), 10_000);
    }

    [Test]
    public static void EverySixteenBitValueIsExact()
    {
        NamedLayout[] targets = [Float, Half, Of(GL_R8), Of(GL_R16), Of(GL_RED, GL_UNSIGNED_INT), Of(GL_LUMINANCE12), Of(GL_R8_SNORM)];
        foreach (NamedLayout from in (NamedLayout[])[Half, Of(GL_R16)])
        {
            foreach (NamedLayout to in targets)
                CheckValues(from.Layout, to.Layout, [.. Enumerable.Range(0, 1 << 16).Select(bits => (uint)bits)]);
        }
    }

    /// <summary>Some pairs are converted in floats and some in doubles, by a bound on the error.</summary>
    [Test]
    public static void EveryPairOfNormalizedWidthsIsExact()
    {
        int[] widths = [1, 2, 3, 4, 5, 6, 8, 10, 11, 12, 16, 24, 32];
        static TexelLayout Unorm(int bits) => new($"r{bits}x{32 - bits}", ChannelType.UnsignedNormalized);
        foreach (int from in widths)
        {
            // All values of up to 12 bits, and a spread of the others.
            uint[] values = [.. Enumerable.Range(0, Math.Max(16, 1 << Math.Min(from, 12))).Select(i => (uint)i * 0x9E3779B1)];
            foreach (int to in widths)
                CheckValues(Unorm(from), Unorm(to), values);
        }
    }

    /// <summary>The floats on either side of each point where rounding changes direction.</summary>
    [TestCase("r16", ChannelType.Float)]
    [TestCase("r11x5", ChannelType.Float)]
    [TestCase("r10x6", ChannelType.Float)]
    [TestCase("r1x7", ChannelType.UnsignedNormalized)]
    [TestCase("r5x3", ChannelType.UnsignedNormalized)]
    [TestCase("r8", ChannelType.UnsignedNormalized)]
    [TestCase("r16", ChannelType.UnsignedNormalized)]
    [TestCase("r8", ChannelType.SignedNormalized)]
    [TestCase("r8", ChannelType.SignedInteger)]
    public static void FloatsBetweenNeighboursRoundAlike(string fields, ChannelType type)
    {
        TexelLayout to = new(fields, type);
        Field field = to[Channel.Red];
        IEnumerable<double> midpoints = Enumerable.Range(0, (int)field.Ones)
            .Select(bits => (field.Decode((uint)bits) + field.Decode((uint)bits + 1)) / 2);
        CheckValues(Float.Layout, to, FloatsAround(midpoints));
    }

    [Test]
    public static void FloatsBetweenSrgbCodesRoundAlike() => CheckValues(
        Float.Layout, Of(GL_R8).Layout, FloatsAround(Enumerable.Range(0, 256).Select(code => TexelValue.SrgbToLinear((code + 0.5) / 255))),
        ConversionSteps.EncodeSrgb);

    [Test]
    public static void FloatsBetweenSharedMantissasRoundAlike() => CheckValues(
        Float.Layout, Of(GL_RGB9_E5).Layout,
        FloatsAround(
            from exponent in Enumerable.Range(-26, 36)
            from mantissa in Enumerable.Range(0, 512)
            select Math.ScaleB(mantissa + 0.5, exponent)));

    [Test]
    public static void SwapsBytesInPlace() => Gen.Select(Gen.OneOfConst(2, 4), Gen.Int[1, 300], Placement.Any, Any.Seed).Holds(200, each =>
    {
        (int size, int width, Placement placement, int seed) = each;
        Memory texels = new(width, 2, size, placement, seed);
        new Copier(Conversion.OfSwappedBytes(size), texels.Area).Copy(texels.Rows, texels.Rows, texels.Area, TexelWrite.None);
        texels.Expect((x, y) => new(BinaryPrimitives.ReverseEndianness(texels[x, y].Low) >> 64 - 8 * size, 0));
        texels.Verify();
    });

    private static uint[] FloatsAround(IEnumerable<double> numbers) =>
    [
        .. numbers.Concat([65520, -65520, double.NaN, float.Epsilon, double.PositiveInfinity, double.NegativeInfinity, -0.0])
            .Select(number => BitConverter.SingleToUInt32Bits((float)number)).SelectMany(bits => (uint[])[bits - 1, bits, bits + 1]),
    ];

    private static TransferOperations AnyTransfer(Random random)
    {
        bool colorsFromIndex = random.Next(4) == 0;
        double Number() => random.Next(3) == 0 ? random.Next(-1, 3) : random.NextDouble() * 3 - 1;
        ChannelTransfer For(Channel channel) => random.Next(4) == 0 ? new(channel) : new(
            colorsFromIndex && channel <= Channel.Alpha ? Channel.Index : channel, Number(), Number(),
            random.Next(3) == 0 ? [.. Enumerable.Range(0, 1 << random.Next(4)).Select(_ => Number())] : null);
        return new([.. Enum.GetValues<Channel>().Select(For)]);
    }

    private static void CheckValues(TexelLayout from, TexelLayout to, uint[] values, ConversionSteps steps = default)
    {
        Memory source = new(values.Length, 1, from.Size, new(), 0);
        source.Set((x, _) => new(values[x], 0));
        Check(source, new(from, to, steps), new(), TexelWrite.None, default);
    }

    private static void HoldsFor(Gen<(NamedLayout From, NamedLayout To)> pairs, int count)
    {
        Gen<Texel> keep = Gen.Frequency((5, Gen.Const(default(Texel))), (1, Any.Bits));
        Gen<TexelWrite> pending = Gen.OneOf(Gen.Const(TexelWrite.None), Any.Write);
        Gen<int> width = Gen.Frequency((5, Gen.Int[1, 40]), (1, Gen.Int[1, 300]));
        Gen.Select(pairs, Gen.Select(Steps, Transfers), width, Placement.Any, Placement.Any, pending, keep, Any.Seed).Holds(count, each =>
        {
            ((NamedLayout from, NamedLayout to), (ConversionSteps steps, TransferOperations? transfer), int width, Placement input,
                Placement output, TexelWrite pending, Texel keep, int seed) = each;
            Memory source = new(width, 3, from.Layout.Size, input, seed);

            // Few floats of random bits lie near [0, 1], so one row is made of numbers that do.
            Random random = new(seed);
            double Near() => random.NextDouble() * 1.2 - 0.1;
            source.Set((x, y) => y > 0 ? source[x, y] : from.Layout.Pack(new(Near(), Near(), Near(), Near()) { [Channel.Depth] = Near() }));
            Check(source, new(from.Layout, to.Layout, steps, transfer), output, pending, keep);
        });
    }

    private static void Check(Memory source, Conversion conversion, Placement placement, TexelWrite pending, Texel keep)
    {
        Memory target = new(source.Area.Width, source.Area.Height, conversion.To.Size, placement, 1);
        new Copier(conversion, source.Area, keep).Copy(source.Rows, target.Rows, source.Area, pending);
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
