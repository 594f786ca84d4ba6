namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Decodes and encodes one 4x4 block of S3TC or RGTC. Texels are four integers each, from 0 to 255 or, if signed, -127 to 127.
/// The encoder spans each block's extremes: flat and two-colour blocks are as exact as the format allows, others are rough.
/// </summary>
public static class BlockCodec
{
    public const int BlockValues = 16 * 4;

    public static bool Handles(Format format) => format.ViewClass is >= GL_VIEW_CLASS_S3TC_DXT1_RGB and <= GL_VIEW_CLASS_RGTC2_RG;

    public static void Decode(Format format, Texel block, Span<int> texels)
    {
        bool isSigned = format.Layout.Type == ChannelType.SignedNormalized;
        switch (format.ViewClass)
        {
            case GL_VIEW_CLASS_RGTC1_RED or GL_VIEW_CLASS_RGTC2_RG:
                DecodeRamp(block.Low, isSigned, texels);
                DecodeRamp(block.High, isSigned, texels[1..]);
                break;
            case GL_VIEW_CLASS_S3TC_DXT3_RGBA:
                DecodeColors(block.High, allowsThree: false, texels);
                for (int i = 0; i < 16; i++)
                    texels[4 * i + 3] = (int)(block.Low >> (4 * i) & 15) * 17;
                break;
            case GL_VIEW_CLASS_S3TC_DXT5_RGBA:
                DecodeColors(block.High, allowsThree: false, texels);
                DecodeRamp(block.Low, isSigned, texels[3..]);
                break;
            default:
                DecodeColors(block.Low, allowsThree: true, texels);
                break;
        }
    }

    public static Texel Encode(Format format, ReadOnlySpan<int> texels)
    {
        switch (format.ViewClass)
        {
            case GL_VIEW_CLASS_RGTC1_RED or GL_VIEW_CLASS_RGTC2_RG:
                return new(EncodeRamp(texels), format.BlockSize == 16 ? EncodeRamp(texels[1..]) : 0);
            case GL_VIEW_CLASS_S3TC_DXT3_RGBA:
                ulong alpha = 0;
                for (int i = 0; i < 16; i++)
                    alpha |= (ulong)(uint)((texels[4 * i + 3] + 8) / 17) << (4 * i);
                return new(alpha, EncodeColors(texels, punchThrough: false));
            case GL_VIEW_CLASS_S3TC_DXT5_RGBA:
                return new(EncodeRamp(texels[3..]), EncodeColors(texels, punchThrough: false));
            default:
                return new(EncodeColors(texels, format.ViewClass == GL_VIEW_CLASS_S3TC_DXT1_RGBA), 0);
        }
    }

    private static void DecodeRamp(ulong bits, bool isSigned, Span<int> channel)
    {
        int first = isSigned ? (sbyte)bits : (byte)bits, second = isSigned ? (sbyte)(bits >> 8) : (byte)(bits >> 8);
        int steps = first > second ? 7 : 5;
        for (int i = 0; i < 16; i++)
        {
            int code = (int)(bits >> (16 + 3 * i)) & 7;
            channel[4 * i] = code switch
            {
                0 => first,
                1 => second,
                6 when steps == 5 => isSigned ? -127 : 0,
                7 when steps == 5 => isSigned ? 127 : 255,
                _ => (int)Math.Round(((steps + 1 - code) * first + (code - 1) * second) / (double)steps),
            };
        }
    }

    private static ulong EncodeRamp(ReadOnlySpan<int> channel)
    {
        int high = int.MinValue, low = int.MaxValue;
        for (int i = 0; i < 16; i++)
            (high, low) = (Math.Max(high, channel[4 * i]), Math.Min(low, channel[4 * i]));
        ulong bits = (byte)high | (ulong)(byte)low << 8;
        for (int i = 0; i < 16 && high > low; i++)
        {
            int step = (int)Math.Round(7.0 * (high - channel[4 * i]) / (high - low));
            bits |= (ulong)(step switch { 0 => 0, 7 => 1, _ => step + 1 }) << (16 + 3 * i);
        }
        return bits;
    }

    private static void Palette(ushort first, ushort second, bool hasThree, Span<int> colors)
    {
        ReadOnlySpan<int> shifts = [11, 5, 0], ones = [31, 63, 31];
        for (int c = 0; c < 3; c++)
        {
            int a = ((first >> shifts[c] & ones[c]) * 255 + ones[c] / 2) / ones[c];
            int b = ((second >> shifts[c] & ones[c]) * 255 + ones[c] / 2) / ones[c];
            (colors[c], colors[4 + c]) = (a, b);
            (colors[8 + c], colors[12 + c]) = hasThree ? ((a + b) / 2, 0) : ((2 * a + b + 1) / 3, (a + 2 * b + 1) / 3);
        }
        (colors[3], colors[7], colors[11], colors[15]) = (255, 255, 255, hasThree ? 0 : 255);
    }

    private static void DecodeColors(ulong bits, bool allowsThree, Span<int> texels)
    {
        Span<int> palette = stackalloc int[16];
        Palette((ushort)bits, (ushort)(bits >> 16), allowsThree && (ushort)bits <= (ushort)(bits >> 16), palette);
        for (int i = 0; i < 16; i++)
            palette.Slice(4 * ((int)(bits >> (32 + 2 * i)) & 3), 4).CopyTo(texels[(4 * i)..]);
    }

    private static ulong EncodeColors(ReadOnlySpan<int> texels, bool punchThrough)
    {
        int far = Farthest(texels, 0), other = Farthest(texels, far);
        ushort a = To565(texels[(4 * far)..]), b = To565(texels[(4 * other)..]);
        bool hasHoles = false;
        for (int i = 0; i < 16; i++)
            hasHoles |= punchThrough && texels[4 * i + 3] < 128;

        // The order of the two colours chooses between four colours, and three with transparency.
        (a, b) = a > b == hasHoles ? (b, a) : (a, b);
        Span<int> palette = stackalloc int[16];
        Palette(a, b, a <= b, palette);
        ulong bits = a | (ulong)b << 16;
        for (int i = 0; i < 16; i++)
        {
            int best = 0;
            for (int code = 1; code < (a <= b ? 3 : 4); code++)
                best = Distance(texels[(4 * i)..], palette[(4 * code)..]) < Distance(texels[(4 * i)..], palette[(4 * best)..])
                    ? code
                    : best;
            bits |= (ulong)(hasHoles && texels[4 * i + 3] < 128 ? 3 : best) << (32 + 2 * i);
        }
        return bits;
    }

    private static int Farthest(ReadOnlySpan<int> texels, int from)
    {
        int far = from;
        for (int i = 0; i < 16; i++)
            far = Distance(texels[(4 * i)..], texels[(4 * from)..]) > Distance(texels[(4 * far)..], texels[(4 * from)..]) ? i : far;
        return far;
    }

    private static int Distance(ReadOnlySpan<int> a, ReadOnlySpan<int> b) =>
        (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]);

    private static ushort To565(ReadOnlySpan<int> color) =>
        (ushort)((color[0] * 31 + 127) / 255 << 11 | (color[1] * 63 + 127) / 255 << 5 | (color[2] * 31 + 127) / 255);
}
