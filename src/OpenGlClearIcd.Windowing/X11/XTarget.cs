using System.Runtime.InteropServices;
using static OpenGlClearIcd.Windowing.X11.Xcb;

namespace OpenGlClearIcd.Windowing.X11;

/// <summary>
/// An X window or pixmap that shows a surface. The server fills uniform tiles itself, so only the others are converted and sent:
/// through shared memory if it can be had, and in requests if not. It is made and disposed of under <see cref="WindowSystem.Lock"/>.
/// </summary>
public sealed unsafe class XTarget : INativeTarget
{
    /// <summary>Every server takes this much image data in one request.</summary>
    private const int RequestBytes = 250_000;

    // Keeps XCloseDisplay waiting while another thread is showing a frame.
    private readonly Lock _connectionLock = new();
    private readonly XDisplay _display;
    private readonly XVisual _visual;
    private readonly nint _connection;
    private readonly uint _drawable, _gc;
    private SharedSegment? _segment;
    private bool _canShare, _isDisposed;

    public XTarget(XDisplay display, nuint drawable, XVisual visual)
    {
        (_display, _visual, _connection, _drawable, _gc) = (display, visual, display.Connection, (uint)drawable, display.NewId());
        _canShare = SharedSegment.IsOffered(display);
        Send(xcb_create_gc_checked(_connection, _gc, _drawable, GraphicsExposures, 0));
        display.Closing += Dispose;
    }

    /// <summary>Null if the pixmap's depth suits neither the format nor, with or without alpha, a visual that shows it.</summary>
    public static XTarget? ForPixmap(XDisplay display, nuint pixmap, int depth, Format color) =>
        display.Visuals.Find(visual => visual.Depth == depth && visual.Shows(color)) is { } found ? new(display, pixmap, found) : null;

    public (int Width, int Height)? QuerySize()
    {
        lock (_connectionLock)
            return !_isDisposed && _display.GeometryOf(_drawable) is { } geometry ? (geometry.Width, geometry.Height) : null;
    }

    public bool Show(Image front)
    {
        lock (_connectionLock)
        {
            if (_isDisposed)
                return false;
            Conversion conversion = new(front.Format.Layout, _visual.Pixel.Layout);
            foreach ((Rect area, TexelWrite pending) in front[0].Regions(front.Bounds))
            {
                if (pending.IsUniform)
                    Fill(area, front.Height, (uint)conversion.Convert(pending.Value).Low);
                else if (SegmentFor(front) is { } segment)
                    PutShared(front, area, conversion, segment);
                else
                    PutInRequests(front, area, conversion);
            }

            // After a round trip the frame is on the screen, and the segment is ours again.
            return _display.GeometryOf(_drawable) is not null;
        }
    }

    public void Load(Image front)
    {
        const int ReplyHeader = 32;
        (ushort width, ushort height) = ((ushort)front.Width, (ushort)front.Height);
        using Image pixels = new(_visual.Pixel, width, height);
        pixels[0].Reserve();
        lock (_connectionLock)
        {
            byte* reply = _isDisposed || front.Bounds.IsEmpty ? null
                : (byte*)Wait(_connection, xcb_get_image(_connection, ZPixmap, _drawable, 0, 0, width, height, uint.MaxValue));
            if (reply == null)
                return;
            Rows rows = new Rows(reply + ReplyHeader, _visual.StrideOf(width)).Flipped(height);
            pixels[0].Write(pixels.Bounds, rows, Conversion.OfBits(_visual.Pixel.ElementSize));
            NativeMemory.Free(reply);
        }
        Texel keep = _visual.HasAlpha ? default : front.Format.Layout.Mask(Channels.Alpha);
        PlaneCopy.Copy(pixels[0], pixels.Bounds, front[0], 0, 0, new(_visual.Pixel.Layout, front.Format.Layout), keep);
    }

    public void Dispose()
    {
        lock (_connectionLock)
        {
            if (_isDisposed)
                return;
            _isDisposed = true;
            _display.Closing -= Dispose;
            _segment?.Dispose();
            Send(xcb_free_gc_checked(_connection, _gc));
        }
    }

    private void Send(uint request) => xcb_discard_reply(_connection, request);

    private void Fill(Rect area, int height, uint pixel)
    {
        Send(xcb_change_gc_checked(_connection, _gc, Foreground, pixel));
        Send(xcb_poly_fill_rectangle_checked(
            _connection, _drawable, _gc, 1, [(short)area.X, (short)(height - area.Top), (short)area.Width, (short)area.Height]));
    }

    private SharedSegment? SegmentFor(Image front)
    {
        nint size = (nint)_visual.StrideOf(front.Width) * front.Height;
        if (_canShare && !(_segment?.Size >= size))
        {
            _segment?.Dispose();
            _segment = SharedSegment.Create(_connection, size);
            _canShare = _segment is not null;
        }
        return _segment;
    }

    private void PutShared(Image front, Rect area, in Conversion conversion, SharedSegment segment)
    {
        Rows rows = new Rows(segment.Start, _visual.StrideOf(front.Width)).Flipped(front.Height);
        front[0].Read(area, rows.Offset(area.X, area.Y, conversion.To.Size), conversion);
        (short x, short y) = ((short)area.X, (short)(front.Height - area.Top));
        Send(xcb_shm_put_image_checked(
            _connection, _drawable, _gc, (ushort)front.Width, (ushort)front.Height, (ushort)x, (ushort)y, (ushort)area.Width,
            (ushort)area.Height, x, y, (byte)_visual.Depth, ZPixmap, sendEvent: 0, segment.Id, offset: 0));
    }

    private void PutInRequests(Image front, Rect area, in Conversion conversion)
    {
        int stride = _visual.StrideOf(area.Width), bandHeight = Math.Min(RequestBytes / stride, area.Height);
        using NativeBlock staging = new(stride * bandHeight);
        for (int y = area.Y; y < area.Top; y += bandHeight)
        {
            Rect band = area.Intersect(area with { Y = y, Height = bandHeight });
            front[0].Read(band, new Rows(staging.Start, stride).Flipped(band.Height), conversion);
            Send(xcb_put_image_checked(
                _connection, ZPixmap, _drawable, _gc, (ushort)band.Width, (ushort)band.Height, (short)band.X,
                (short)(front.Height - band.Top), leftPad: 0, (byte)_visual.Depth, (uint)(stride * band.Height), staging.Start));
        }
    }
}
