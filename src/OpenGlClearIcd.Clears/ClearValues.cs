using System.Numerics;
using static System.BitConverter;

namespace OpenGlClearIcd.Clears;

/// <summary>The type in which a program gave a clear colour.</summary>
public enum ColorType : byte { Float, SignedInteger, UnsignedInteger }

/// <summary>A clear colour as it was given: its bits, unclamped, and their type. Making one does no floating-point arithmetic.</summary>
public readonly record struct ClearColor(uint Red, uint Green, uint Blue, uint Alpha, ColorType Type)
{
    public static ClearColor Of(float red, float green, float blue, float alpha) =>
        new(SingleToUInt32Bits(red), SingleToUInt32Bits(green), SingleToUInt32Bits(blue), SingleToUInt32Bits(alpha), ColorType.Float);

    public static ClearColor Of(int red, int green, int blue, int alpha) =>
        new((uint)red, (uint)green, (uint)blue, (uint)alpha, ColorType.SignedInteger);

    public static ClearColor Of(uint red, uint green, uint blue, uint alpha) => new(red, green, blue, alpha, ColorType.UnsignedInteger);

    /// <summary>The type that section 17.4.3.1 asks for when clearing this format.</summary>
    public static ColorType TypeFor(Format format) => format.Layout.Type switch
    {
        ChannelType.SignedInteger => ColorType.SignedInteger,
        ChannelType.UnsignedInteger => ColorType.UnsignedInteger,
        _ => ColorType.Float,
    };

    /// <summary>
    /// The numbers to store in a buffer that takes <paramref name="type"/>. A mismatch is undefined; here integers of the other
    /// signedness keep their bits, as in C, and every other value keeps its number.
    /// </summary>
    public TexelValue As(ColorType type) => (Type == ColorType.Float || type == ColorType.Float ? Type : type) switch
    {
        ColorType.SignedInteger => new((int)Red, (int)Green, (int)Blue, (int)Alpha),
        ColorType.UnsignedInteger => new(Red, Green, Blue, Alpha),
        _ => new(UInt32BitsToSingle(Red), UInt32BitsToSingle(Green), UInt32BitsToSingle(Blue), UInt32BitsToSingle(Alpha)),
    };
}

/// <summary>What glClear writes (section 17.4.3), with the initial values.</summary>
public struct ClearValues()
{
    public ClearColor Color;
    public float Index;
    public double Depth = 1;
    public int Stencil;
    public Vector4 Accum;
}
