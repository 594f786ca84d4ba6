using static OpenGlClearIcd.Windowing.Wgl.Win32;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>
/// A window that shows a surface. GDI fills uniform tiles itself, so only the others are converted. It draws through a device
/// context of its own, as the program may have released its own, or given it a mapping or a clip region.
/// </summary>
internal sealed unsafe class WindowTarget(nint window) : INativeTarget
{
    private readonly Dib _dib = new();
    private nint _palette = GetStockObject(StockPalette);

    public bool BelongsToThisThread => GetWindowThreadProcessId(window, null) == GetCurrentThreadId();

    public bool IsBehind(nint dc) => WindowFromDC(dc) == window;

    /// <summary>Colour indices are shown through the last palette that the program selected. A new device context has none.</summary>
    public void NotePaletteOf(nint dc)
    {
        if (GetCurrentObject(dc, ObjectPalette) is not 0 and var palette && palette != GetStockObject(StockPalette))
            _palette = palette;
    }

    public (int Width, int Height)? QuerySize() => GetClientRect(window, out Rectangle bounds) != 0 ? (bounds.Right, bounds.Bottom) : null;

    public bool Show(Image front)
    {
        nint dc = GetDCEx(window, 0, FreshClippedDC);
        if (dc == 0)
            return false;
        try
        {
            Draw(front, dc);
        }
        finally
        {
            ReleaseDC(window, dc);
        }
        GdiFlush();
        GetQueueStatus(0); // Wine keeps a window's pixels back until a thread looks at its message queue
        return true;
    }

    public void Load(Image front) => throw new NotSupportedException("only bitmaps are read back");

    public void Dispose() => _dib.Dispose();

    private void Draw(Image front, nint dc)
    {
        bool isIndexed = front.Format.Channels == Channels.Index;
        if (isIndexed)
            _dib.TakeColors(_palette);
        Conversion conversion = new(front.Format.Layout, Dib.PixelOf(front.Format));
        SetLayout(dc, LeftToRight); // that of a right-to-left window starts out mirrored
        SelectObject(dc, GetStockObject(StockDCBrush));
        foreach ((Rect area, TexelWrite pending) in front[0].Regions(front.Bounds))
        {
            int y = (int)(front.Height - area.Top);
            if (pending.IsUniform)
            {
                uint pixel = (uint)conversion.Convert(pending.Value).Low;
                SetDCBrushColor(dc, Dib.SwapRedAndBlue(isIndexed ? _dib.Colors[(byte)pixel] : pixel));
                PatBlt(dc, area.X, y, area.Width, area.Height, PatternCopy);
                continue;
            }
            _dib.Reshape(conversion.To, area.Width, area.Height);
            front[0].Read(area, _dib.Rows, conversion);
            _dib.DrawOn(dc, area.X, y);
        }
    }
}
