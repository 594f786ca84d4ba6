using static OpenGlClearIcd.Windowing.Wgl.Win32;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>
/// The bitmap that is selected into a memory device context. Pixels go through GDI even for a DIB section, as nothing else knows
/// whether its rows run up or down; they are in the bitmap's own layout, so GDI only copies them. They also go through the
/// device context, since SetDIBits must not be given a bitmap that is selected into one.
/// </summary>
internal sealed unsafe class BitmapTarget(nint dc) : INativeTarget
{
    private readonly Dib _dib = new(), _ours = new();

    /// <summary>Zero unless <paramref name="dc"/> is a memory device context.</summary>
    public static nint BitmapIn(nint dc) => GetObjectType(dc) == ObjectMemoryDC ? GetCurrentObject(dc, ObjectBitmap) : 0;

    public static DibSection? Describe(nint bitmap)
    {
        DibSection description = default;
        return GetObjectW(bitmap, sizeof(DibSection), &description) != 0 ? description : null;
    }

    public (int Width, int Height)? QuerySize() => Describe(BitmapIn(dc)) is { } bitmap ? (bitmap.Width, bitmap.Height) : null;

    public bool Show(Image front)
    {
        if (Prepare(front) is null)
            return false;
        front[0].Read(front.Bounds, _dib.Rows, new(front.Format.Layout, _dib.Pixel));
        using PlainDC plain = new(dc);
        bool isShown = _dib.DrawOn(dc, 0, 0);
        GdiFlush();
        return isShown;
    }

    public void Load(Image front)
    {
        // Colours cannot be turned back into indices.
        if (Prepare(front) is not { } bitmap || (IsIndexed(front) && !HoldsBytes(bitmap)))
            return;
        using (new PlainDC(dc))
        {
            if (!_dib.CopyFrom(dc))
                return;
        }
        _ours.Reshape(_dib.Pixel, front.Width, front.Height);
        front[0].Read(front.Bounds, _ours.Rows, new(front.Format.Layout, _ours.Pixel));
        for (int y = 0; y < front.Height; y++)
            LoadChanges(front, y);
    }

    public void Dispose()
    {
        _dib.Dispose();
        _ours.Dispose();
    }

    private static bool IsIndexed(Image front) => front.Format.Channels == Channels.Index;

    private static bool HoldsBytes(in DibSection bitmap) => bitmap is { BitCount: 8, Bits: not 0 };

    /// <summary>Pixels that the program has left alone keep the alpha and the precision that the bitmap may lack.</summary>
    private void LoadChanges(Image front, int y)
    {
        int size = _dib.Pixel.Size;
        ReadOnlySpan<byte> theirs = new(_dib.Rows[y], front.Width * size), ours = new(_ours.Rows[y], theirs.Length);
        for (int start, end = 0; (start = end + theirs[(end * size)..].CommonPrefixLength(ours[(end * size)..]) / size) < front.Width;)
        {
            end = start + 1;
            while (end < front.Width && !theirs.Slice(end * size, size).SequenceEqual(ours.Slice(end * size, size)))
                end++;
            front[0].Write(new(start, y, end - start, 1), _dib.Rows.Offset(start, y, size), new(_dib.Pixel, front.Format.Layout));
        }
    }

    /// <summary>Null if the bitmap is gone, or has given way to one of another size.</summary>
    private DibSection? Prepare(Image front)
    {
        if (Describe(BitmapIn(dc)) is not { } bitmap || front.Bounds != new Rect(bitmap.Width, bitmap.Height))
            return null;
        bool hasAlpha = front.Format.Bits(Channel.Alpha) > 0;
        _dib.Reshape(IsIndexed(front) ? front.Format.Layout : Dib.PixelOf(bitmap, hasAlpha), front.Width, front.Height);
        if (HoldsBytes(bitmap))
            _dib.TakeColorsOfBitmap(dc);
        else if (IsIndexed(front))
            _dib.TakeColors(GetCurrentObject(dc, ObjectPalette));
        return bitmap;
    }
}
