using CsCheck;
using OpenGlClearIcd.Driver;
using OpenGlClearIcd.Pixels;
using OpenGlClearIcd.Tests.Driver.Model;

namespace OpenGlClearIcd.Tests.Driver;

/// <summary>Any sequence of clears, uploads, blits and reads leaves the texels that plain arithmetic on an array would.</summary>
internal static class SequenceTests
{
    private const int TileEdge = 64;

    /// <summary>Three tiles across let a fill cover one and cut those on both sides of it.</summary>
    private static readonly Gen<int> AnyWidth = Gen.OneOfConst(1, 63, 64, 65, 129, 151, 191, 197);

    private static readonly Gen<int> AnyHeight = Gen.OneOfConst(1, 3, 7, 63, 64, 65, 139);

    /// <summary>Colours repeat, so that neighbouring fills are sometimes equal.</summary>
    private static readonly Gen<uint[]> AnyPixel = Gen.OneOf(Gen.UInt.Uniform.Array[4], Gen.Const<uint[]>([900, 1200, 77, 1499]));

    [TestCase(0, 250)]
    [TestCase(1, 50)]
    [TestCase(2, 50)]
    [TestCase(3, 60)]
    [TestCase(4, 40)]
    public static void TexturesMatchTheModel(int group, int count)
    {
        Gen<Shape> anyShape = Gen.Select(
            Gen.OneOfConst(ModelFormat.Groups[group]), AnyWidth, AnyHeight, Gen.Int[1, 2],
            (format, width, height, layers) => new Shape(format, new(width, height, layers)));
        Gen<Script> anyScript = Gen.Select(anyShape, anyShape).SelectMany((first, second) =>
            Gen.OneOf(AnyStep(0, first.Bounds, second.Bounds), AnyStep(1, second.Bounds, first.Bounds)).Array[1, 14]
                .Select(steps => new Script(first, second, steps)));

        anyScript.Holds(count, script =>
        {
            using Context gl = new(new(GLApi.Core));
            ModelledTexture[] textures = [script.First.Make(gl), script.Second.Make(gl)];
            foreach (Step step in script.Steps)
                step.Run(textures[step.Target], textures[1 - step.Target]);
            foreach (ModelledTexture texture in textures)
                texture.VerifyTexture(texture.Bounds);
        });
    }

    [Test]
    public static unsafe void BufferObjectsMatchTheModel()
    {
        (GLenum Name, GLenum Format, GLenum Type, int Size)[] formats =
        [
            (GL_R8, GL_RED, GL_UNSIGNED_BYTE, 1), (GL_RG8I, GL_RG_INTEGER, GL_BYTE, 2), (GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4),
            (GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT, 8), (GL_RGB32I, GL_RGB_INTEGER, GL_INT, 12),
            (GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 16),
        ];
        var anyClear = Gen.Select(Gen.OneOfConst(formats), Gen.Double.Unit, Gen.Double.Unit, Gen.Byte.Array[16].Null());
        Gen.Select(Gen.OneOf(Gen.Int[1, 300], Gen.Int[1, 300_000]), anyClear.Array[1, 8]).Holds(150, each =>
        {
            using Context gl = new(new(GLApi.Core));
            byte[] expected = new byte[each.Item1], actual = new byte[expected.Length];
            new Random(expected.Length).NextBytes(expected);
            uint buffer = 0;
            BufferCommands.CreateBuffers(gl, new(ref buffer));
            fixed (byte* data = expected)
                BufferDataCommands.BufferData(gl, new(buffer), expected.Length, data, GL_STATIC_DRAW);
            foreach (((GLenum name, GLenum format, GLenum type, int size), double start, double part, byte[]? texel) in each.Item2)
            {
                int offset = (int)(start * expected.Length / size) * size, length = (int)(part * (expected.Length - offset) / size) * size;
                fixed (byte* data = texel)
                    DataClearCommands.ClearBufferSubData(gl, new(buffer), name, offset, length, format, type, data);
                for (int i = 0; i < length; i++)
                    expected[offset + i] = texel?[i % size] ?? 0;
            }
            fixed (byte* data = actual)
                BufferDataCommands.GetBufferSubData(gl, new(buffer), 0, actual.Length, data);
            if (expected.AsSpan().CommonPrefixLength(actual) is var at && at < expected.Length)
                throw new InvalidDataException($"byte {at} is {actual[at]}, not {expected[at]}");
        });
    }

    private static Gen<Step> AnyStep(int target, Box own, Box other)
    {
        Gen<int> anyLayer = Gen.Int[0, own.Depth - 1], anySourceLayer = Gen.Int[0, other.Depth - 1];
        Gen<int> anyMask = Gen.OneOf(Gen.Const(0xFFFF), Gen.Int[0, 0xFFFF]);
        Gen<Rect?> anyScissor = AnyRect(own).Nullable(0.3);
        Gen<Box> anyBox = Gen.OneOf(Gen.Const(own), AnyBoxIn(own), AnyBoxIn(own), AnyBoxIn(own));
        Gen<(Rect From, Rect To)> anyMove = Gen.OneOf(
            Gen.Select(AnyDirectedRect(other), AnyDirectedRect(own)),
            Gen.Select(AnyRect(other), Gen.OneOfConst(0, 0, 1, -TileEdge), (rect, by) => (rect, rect with { X = rect.X + by })),
            Gen.OneOfConst(other.Area, own.Area, new Rect(0, other.Height, other.Width, -other.Height)).Select(to => (other.Area, to)));
        Gen<Step> Steps<T>(string name, Gen<T> arguments, Action<ModelledTexture, ModelledTexture, T> run) =>
            arguments.Select(given => new Step(target, $"{name} {CsCheck.Check.Print(given)}", (one, two) => run(one, two, given)));

        return Gen.Frequency(
            (5, Steps("clear", Gen.Select(anyLayer.Nullable(0.4), anyScissor, anyMask, AnyPixel, Gen.Bool), (texture, _, given) =>
                texture.ClearFramebuffer(given.Item1, given.Item2, given.Item3, given.Item4, given.Item5))),
            (2, Steps("clear texture", Gen.Select(anyBox, AnyPixel.Null()), (texture, _, given) =>
                texture.ClearTexture(given.Item1, given.Item2))),
            (2, Steps("upload", Gen.Select(anyBox, Gen.Int), (texture, _, given) => texture.Upload(given.Item1, given.Item2))),
            (3, Steps("blit", Gen.Select(anySourceLayer, anyMove, anyLayer, anyScissor, Gen.Int[1, 3]), (texture, source, given) =>
                texture.Blit(source, given.Item1, given.Item2.From, given.Item3, given.Item2.To, given.Item4, given.Item5))),
            (1, Steps("get texels", anyBox, (texture, _, box) => texture.VerifyTexture(box))),
            (2, Steps("read pixels", Gen.Select(anyBox, Gen.Bool), (texture, _, given) =>
                texture.VerifyPixels(given.Item1.Area, given.Item1.Z, given.Item2))));
    }

    /// <summary>Often at the edge of a tile or of the image, or just outside.</summary>
    private static Gen<int> AnyCoordinate(int size) => Gen.OneOf(
        Gen.Int[0, size],
        Gen.OneOfConst(-3, 0, size, size + 2),
        Gen.Select(Gen.Int[0, size / TileEdge], Gen.Int[-1, 1], (tile, beside) => tile * TileEdge + beside));

    /// <summary>A start and a length, which may be negative.</summary>
    private static Gen<(int Start, int Length)> AnySpan(int size) => Gen.OneOf(
        Gen.Select(AnyCoordinate(size), AnyCoordinate(size), (start, end) => (start, end - start)),
        Gen.Select(Gen.Int[0, 2], Gen.Int[0, 2], (before, after) => (before, size - before - after)));

    private static Gen<Rect> AnyDirectedRect(Box bounds) =>
        Gen.Select(AnySpan(bounds.Width), AnySpan(bounds.Height), (x, y) => new Rect(x.Start, y.Start, x.Length, y.Length));

    private static Gen<Rect> AnyRect(Box bounds) => AnyDirectedRect(bounds).Select(rect =>
        new Rect(rect.X + Math.Min(rect.Width, 0), rect.Y + Math.Min(rect.Height, 0), Math.Abs(rect.Width), Math.Abs(rect.Height)));

    private static Gen<Box> AnyBoxIn(Box bounds) => Gen.Select(AnyRect(bounds), Gen.Int[0, bounds.Depth - 1], Gen.Bool, (rect, z, all) =>
    {
        int x = Math.Clamp(rect.X, 0, bounds.Width - 1), y = Math.Clamp(rect.Y, 0, bounds.Height - 1);
        (int width, int height) = (Math.Min(rect.Width, bounds.Width - x), Math.Min(rect.Height, bounds.Height - y));
        return new Box(x, y, z, width, height, all ? bounds.Depth - z : 1);
    });

    private sealed record Shape(ModelFormat Format, Box Bounds)
    {
        public ModelledTexture Make(Context gl) => new(gl, Format, Bounds);
    }

    /// <param name="Run">Takes the target, then the other texture.</param>
    private sealed record Step(int Target, string Text, Action<ModelledTexture, ModelledTexture> Run);

    private sealed record Script(Shape First, Shape Second, Step[] Steps)
    {
        public override string ToString() => $"{First}\n{Second}\n{string.Join('\n', Steps.Select(step => $"{step.Target}: {step.Text}"))}";
    }
}
