using static OpenGlClearIcd.Windowing.Wgl.WglException;
using static OpenGlClearIcd.Windowing.Wgl.WglToken;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>Pixel formats. gdi32's functions of the same names call the first four.</summary>
[EntryPoints("wgl")]
public static unsafe class WglPixelFormatCommands
{
    public static int ChoosePixelFormat(nint dc, PixelFormatDescriptor* wish)
    {
        WglSurface.RequireDC(dc);
        Require(wish != null, WglError.InvalidParameter);

        // A bitmap of 16 bits is 5-5-5 or 5-6-5, and only the bitmap can tell.
        TexelLayout? pixel = BitmapTarget.Describe(BitmapTarget.BitmapIn(dc)) is { } bitmap ? Dib.PixelOf(bitmap, hasAlpha: true) : null;
        return WglPixelFormat.All.MinBy(format => 2 * wish->DistanceTo(format) + (Dib.PixelOf(format.Visual.Color) == pixel ? 0 : 1))!.Id;
    }

    /// <summary>Stores no more than <paramref name="size"/> bytes. Returns the number of formats.</summary>
    public static int DescribePixelFormat(nint dc, int format, uint size, PixelFormatDescriptor* description)
    {
        WglSurface.RequireDC(dc);
        if (description != null && size > 0)
        {
            Require(format >= 1 && format <= WglPixelFormat.All.Count, WglError.InvalidParameter);
            ushort stored = (ushort)Math.Min(size, sizeof(PixelFormatDescriptor));
            PixelFormatDescriptor whole = new(WglPixelFormat.Require(format)) { Size = stored };
            Buffer.MemoryCopy(&whole, description, size, stored);
        }
        return WglPixelFormat.All.Count;
    }

    public static int GetPixelFormat(nint dc)
    {
        int format = WglSurface.Find(dc)?.Format.Id ?? 0;
        if (format == 0)
            WglErrors.Set(WglError.InvalidPixelFormat);
        return format;
    }

    /// <summary>A window or a bitmap keeps the first format that it is given.</summary>
    public static bool SetPixelFormat(nint dc, int format, PixelFormatDescriptor* forMetafiles)
    {
        WglSurface? surface = WglSurface.Find(dc);
        WglPixelFormat chosen = WglPixelFormat.Require(format);
        if (surface?.Format == chosen)
            return true;
        nint window = Win32.WindowFromDC(dc), bitmap = BitmapTarget.BitmapIn(dc);
        Require(surface is null || (surface is BitmapSurface earlier && earlier.Bitmap != bitmap), WglError.InvalidPixelFormat);
        Require(window != 0 ? chosen.DrawsToWindow : bitmap != 0 && chosen.DrawsToBitmap, WglError.InvalidPixelFormat);
        WglSurface.Add(window != 0 ? new WindowSurface(dc, chosen, new(window)) : new BitmapSurface(dc, chosen, new(dc)));
        return true;
    }

    /// <summary>No format has overlay or underlay planes.</summary>
    public static bool DescribeLayerPlane(nint dc, int format, int plane, uint size, nint description)
    {
        WglErrors.Set(WglError.InvalidParameter);
        return false;
    }

    public static bool GetPixelFormatAttribivARB(nint dc, int format, int plane, uint count, WglToken* names, int* values)
    {
        Require(count == 0 || values != null, WglError.InvalidParameter);
        ValuesOf(dc, format, plane, count, names).CopyTo(new Span<int>(values, (int)count));
        return true;
    }

    public static bool GetPixelFormatAttribfvARB(nint dc, int format, int plane, uint count, WglToken* names, float* values)
    {
        Require(count == 0 || values != null, WglError.InvalidParameter);
        foreach (int value in ValuesOf(dc, format, plane, count, names))
            *values++ = value;
        return true;
    }

    /// <summary>The formats with the least that was not asked for come first.</summary>
    public static bool ChoosePixelFormatARB(nint dc, int* integers, float* floats, uint capacity, int* formats, uint* count)
    {
        WglSurface.RequireDC(dc);
        Require(count != null && (formats != null || capacity == 0), WglError.InvalidParameter);
        ConfigQuery<WglToken, WglPixelFormat> query = new(WglPixelFormat.Attributes);
        foreach ((WglToken name, int value) in new AttributeList<WglToken>(integers, 0))
            Require(query.TrySet(name, value), WglError.InvalidParameter);
        for (; floats != null && floats[0] != 0; floats += 2)
            Require(query.TrySet((WglToken)floats[0], (int)floats[1]), WglError.InvalidParameter);

        List<WglPixelFormat> chosen = query.Choose(
            WglPixelFormat.All, id: null, format => format.Visual.IsStereo ? 1 : 0, format => format.Visual.Samples,
            format => format.IsColorIndex ? 1 : 0, format => format.IsSrgb ? 1 : 0, format => format.TotalAccumBits,
            format => -format.ColorBits, format => format.Bits(Channel.Stencil), format => DepthRank(format.Bits(Channel.Depth)));

        // The extension lets the count exceed the capacity, but programs use it to index their array.
        *count = capacity == 0 ? (uint)chosen.Count : Math.Min(capacity, (uint)chosen.Count);
        for (int i = 0; i < chosen.Count && i < capacity; i++)
            formats[i] = chosen[i].Id;
        return true;
    }

    /// <summary>Programs that ask for any depth buffer expect 24 bits.</summary>
    private static int DepthRank(int bits) => bits == 24 ? 1 : bits;

    private static int[] ValuesOf(nint dc, int format, int plane, uint count, WglToken* names)
    {
        WglSurface.RequireDC(dc);
        Require(count == 0 || (names != null && count <= int.MaxValue), WglError.InvalidParameter);
        int[] values = new int[count];
        for (int i = 0; i < values.Length; i++)
        {
            bool isCount = names[i] == WGL_NUMBER_PIXEL_FORMATS_ARB;
            Require(isCount || plane == 0, WglError.InvalidParameter);
            values[i] = WglPixelFormat.Attributes.ValueOf(WglPixelFormat.Require(isCount ? 1 : format), names[i])
                ?? throw new WglException(WglError.InvalidParameter);
        }
        return values;
    }
}
