using System.Buffers.Binary;
using static OpenGlClearIcd.Windowing.Wgl.Win32;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>A device-independent bitmap, in which pixels pass to and from GDI. Its rows run from the bottom up, as GL's do.</summary>
internal sealed unsafe class Dib : IDisposable
{
    /// <summary>As with Microsoft's renderer, the program gives an 8-bit RGBA bitmap a colour table that fits this.</summary>
    private static readonly TexelLayout Rgb332 = Layout("r3g3b2");

    private static readonly TexelLayout Bgr555 = Layout("b5g5r5x1"), Bgr565 = Layout("b5g6r5"), Bgr888 = Layout("b8g8r8");
    private static readonly TexelLayout Bgrx8888 = Layout("b8g8r8x8"), Bgra8888 = Layout("b8g8r8a8");

    private BitmapInfo _info;
    private NativeBlock _bits;
    private long _capacity;

    public TexelLayout Pixel { get; private set; } = Bgra8888;

    /// <summary>For pixels of 8 bits: 0x00RRGGBB.</summary>
    public Span<uint> Colors => _info.Colors;

    public Rows Rows { get; private set; }

    /// <summary>The pixel that GDI has for a colour format.</summary>
    public static TexelLayout PixelOf(Format color) => color.Name switch
    {
        GL_COLOR_INDEX8_EXT => color.Layout,
        GL_R3_G3_B2 => Rgb332,
        GL_RGB5 => Bgr555,
        GL_RGB565 => Bgr565,
        _ => Bgra8888,
    };

    /// <summary>The pixel in which a bitmap takes RGBA colours. GDI converts from 32 bits to any that has no other.</summary>
    public static TexelLayout PixelOf(in DibSection bitmap, bool hasAlpha) => bitmap.BitCount switch
    {
        8 when bitmap.Bits != 0 => Rgb332,
        16 => bitmap.GreenMask == Bgr565.Mask(Channels.Green).Low ? Bgr565 : Bgr555,
        24 => Bgr888,
        _ => hasAlpha ? Bgra8888 : Bgrx8888,
    };

    /// <summary>Turns 0x00RRGGBB into the 0x00BBGGRR of palettes and brushes, or back.</summary>
    public static uint SwapRedAndBlue(uint color) => BinaryPrimitives.ReverseEndianness(color) >> 8;

    public void Reshape(TexelLayout pixel, int width, int height)
    {
        int stride = (width * pixel.Size + 3) & ~3;
        if ((long)stride * height > _capacity)
        {
            NativeBlock larger = new((long)stride * height);
            _bits.Dispose();
            (_bits, _capacity) = (larger, (long)stride * height);
        }
        (Pixel, Rows) = (pixel, new(_bits.Start, stride));
        ushort bitCount = (ushort)(8 * pixel.Size);
        _info.Header = new() { Size = sizeof(BitmapHeader), Width = width, Height = height, Planes = 1, BitCount = bitCount };
        if (pixel != Bgr565)
            return;
        _info.Header.Compression = BitFields;
        for (Channel channel = Channel.Red; channel <= Channel.Blue; channel++)
            Colors[(int)channel] = (uint)pixel.Mask((Channels)(1 << (int)channel)).Low;
    }

    /// <summary>Indices past the palette's end are black.</summary>
    public void TakeColors(nint palette)
    {
        Colors.Clear();
        foreach (ref uint color in Colors[..(int)GetPaletteEntries(palette, 0, ColorTable.Length, Colors)])
            color = SwapRedAndBlue(color);
    }

    /// <summary>With the colour table of the device context's bitmap, GDI copies bytes as they are.</summary>
    public void TakeColorsOfBitmap(nint dc) => _info.Header.ColorsUsed = GetDIBColorTable(dc, 0, ColorTable.Length, Colors);

    /// <summary>(x, y) is the top left corner.</summary>
    public bool DrawOn(nint dc, int x, int y)
    {
        (int width, int height) = (_info.Header.Width, _info.Header.Height);
        fixed (BitmapInfo* info = &_info)
            return SetDIBitsToDevice(dc, x, y, width, height, 0, 0, 0, height, _bits.Start, info, RgbColors) != 0;
    }

    /// <summary>By way of a DIB section, since GetDIBits must not be given a bitmap that is selected into a device context.</summary>
    public bool CopyFrom(nint dc)
    {
        nint section;
        byte* copy;
        fixed (BitmapInfo* info = &_info)
            section = CreateDIBSection(dc, info, RgbColors, &copy, 0, 0);
        nint sectionDC = CreateCompatibleDC(dc);
        bool isCopied = SelectObject(sectionDC, section) != 0
            && BitBlt(sectionDC, 0, 0, _info.Header.Width, _info.Header.Height, dc, 0, 0, SourceCopy) != 0;
        GdiFlush();
        if (isCopied)
            Buffer.MemoryCopy(copy, _bits.Start, _capacity, Rows[_info.Header.Height] - Rows[0]);
        DeleteDC(sectionDC);
        DeleteObject(section);
        return isCopied;
    }

    public void Dispose()
    {
        _bits.Dispose();
        (_bits, _capacity) = (default, 0);
    }

    private static TexelLayout Layout(string fields) => new(fields, ChannelType.UnsignedNormalized);
}
