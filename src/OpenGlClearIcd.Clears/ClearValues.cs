using System.Numerics;

namespace OpenGlClearIcd.Clears;

/// <summary>The type in which a program gave a clear colour.</summary>
public enum ColorType : byte { Float, SignedInteger, UnsignedInteger }

/// <summary>A clear colour as it was given: unclamped, and with its type.</summary>
public readonly record struct ClearColor(double Red, double Green, double Blue, double Alpha, ColorType Type = ColorType.Float)
{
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
    public TexelValue As(ColorType type) => (Type, type) switch
    {
        (ColorType.SignedInteger, ColorType.UnsignedInteger) => new((uint)(int)Red, (uint)(int)Green, (uint)(int)Blue, (uint)(int)Alpha),
        (ColorType.UnsignedInteger, ColorType.SignedInteger) => new((int)(uint)Red, (int)(uint)Green, (int)(uint)Blue, (int)(uint)Alpha),
        _ => new(Red, Green, Blue, Alpha),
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
