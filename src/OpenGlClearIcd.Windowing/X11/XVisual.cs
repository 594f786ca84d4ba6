using System.Numerics;

namespace OpenGlClearIcd.Windowing.X11;

public enum VisualClass
{
    StaticGray,
    GrayScale,
    StaticColor,
    PseudoColor,
    TrueColor,
    DirectColor,
}

/// <summary>An X visual that the driver can show images in: TrueColor, DirectColor, or 8-bit PseudoColor for colour indices.</summary>
public sealed class XVisual
{
    private readonly XVisualInfo _info;
    private readonly int _bitsPerPixel, _scanlinePad;

    private XVisual(in XVisualInfo info, Xlib.PixmapFormat format) =>
        (_info, _bitsPerPixel, _scanlinePad) = (info, format.BitsPerPixel, format.ScanlinePad);

    public uint Id => (uint)_info.VisualId;

    public int Screen => _info.Screen;

    public int Depth => _info.Depth;

    public VisualClass Class => _info.Class;

    public bool IsColorIndex => Class == VisualClass.PseudoColor;

    public bool HasAlpha => !IsColorIndex && Depth > BitOperations.PopCount(_info.RedMask | _info.GreenMask | _info.BlueMask);

    /// <summary>A pixel, as the server stores it.</summary>
    public Format Pixel => field ??= IsColorIndex
        ? FormatTable.Get(GL_COLOR_INDEX8_EXT)
        : new(GL_RGBA, Fields(), ChannelType.UnsignedNormalized);

    public int StrideOf(int width) => (width * _bitsPerPixel + _scanlinePad - 1) / _scanlinePad * _scanlinePad / 8;

    /// <summary>Whether the format's colours are as wide as the visual's.</summary>
    public bool Shows(Format color) => IsColorIndex
        ? color.Bits(Channel.Index) == Depth
        : color.IsFixedPoint && color.Bits(Channel.Green) == BitOperations.PopCount(_info.GreenMask);

    internal static XVisual? From(in XVisualInfo info, Xlib.PixmapFormat format) => (info.Class, format.BitsPerPixel) switch
    {
        (VisualClass.TrueColor or VisualClass.DirectColor, 16 or 24 or 32) => new(info, format),
        (VisualClass.PseudoColor, 8) when info.Depth == 8 => new(info, format),
        _ => null,
    };

    // Spare bits are called alpha even where the server ignores them: that is GL_BGRA, which converts fastest.
    private string Fields()
    {
        char LetterOf(int bit) => (_info.RedMask >> bit & 1) != 0 ? 'r' : (_info.GreenMask >> bit & 1) != 0 ? 'g'
            : (_info.BlueMask >> bit & 1) != 0 ? 'b' : 'a';
        string fields = "";
        for (int start = 0, bit = 1; start < _bitsPerPixel; bit++)
        {
            if (bit == _bitsPerPixel || LetterOf(bit) != LetterOf(start))
                (fields, start) = ($"{fields}{LetterOf(start)}{bit - start}", bit);
        }
        return fields;
    }
}
