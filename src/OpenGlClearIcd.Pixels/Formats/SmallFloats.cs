namespace OpenGlClearIcd.Pixels;

/// <summary>The floating-point encodings that .NET lacks. All have a 5-bit exponent with a bias of 15.</summary>
internal static class SmallFloats
{
    public const int SharedMantissaBits = 9, SharedExponentOffset = 27;

    /// <summary>A mantissa of GL_RGB9_E5 counts units of two to the power of the exponent less this.</summary>
    public const int SharedUnitBias = Bias + SharedMantissaBits;

    public const double LargestShared = 65408;

    private const int ExponentBits = 5, Bias = 15;

    /// <summary>Sections 2.3.4.3 and 2.3.4.4: negative numbers become 0, and finite ones stay finite.</summary>
    public static uint EncodeUnsigned(double number, int bits)
    {
        int mantissaBits = bits - ExponentBits;
        uint infinity = 31u << mantissaBits;
        if (double.IsNaN(number))
            return infinity | 1u << (mantissaBits - 1);
        if (number <= 0)
            return 0;
        if (double.IsInfinity(number))
            return infinity;

        // The implicit one stays in the mantissa and adds itself to the exponent, as does a carry from rounding.
        int exponent = Math.Clamp(Math.ILogB(number), 1 - Bias, Bias + 1);
        double mantissa = Math.Round(Math.ScaleB(number, mantissaBits - exponent));
        return (uint)Math.Min(((exponent + Bias - 1) << mantissaBits) + mantissa, infinity - 1);
    }

    /// <summary>Such a float is the top of a half, without the sign.</summary>
    public static double DecodeUnsigned(uint encoded, int bits) => (double)BitConverter.UInt16BitsToHalf((ushort)(encoded << (15 - bits)));

    /// <summary>Section 8.5.2.</summary>
    public static uint EncodeShared(double red, double green, double blue)
    {
        static double Clamp(double number) => number > 0 ? Math.Min(number, LargestShared) : 0;
        static uint Mantissa(double number, int exponent) => (uint)(Math.ScaleB(Clamp(number), SharedUnitBias - exponent) + 0.5);

        double greatest = Math.Max(Clamp(red), Math.Max(Clamp(green), Clamp(blue)));
        int exponent = Math.Max(-Bias - 1, Math.ILogB(greatest)) + 1 + Bias;
        if (Mantissa(greatest, exponent) == 1 << SharedMantissaBits)
            exponent++;
        return Mantissa(red, exponent) | Mantissa(green, exponent) << 9 | Mantissa(blue, exponent) << 18
            | (uint)exponent << SharedExponentOffset;
    }

    public static double DecodeShared(uint mantissa, uint texel) =>
        Math.ScaleB(mantissa, (int)(texel >> SharedExponentOffset) - SharedUnitBias);
}
