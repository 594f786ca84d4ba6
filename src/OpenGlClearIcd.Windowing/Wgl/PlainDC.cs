using static OpenGlClearIcd.Windowing.Wgl.Win32;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>Takes away a device context's mirroring, transformation and clip region for a while: OpenGL obeys none of them.</summary>
internal readonly ref struct PlainDC
{
    private readonly nint _dc;
    private readonly int _saved;

    public PlainDC(nint dc)
    {
        const int PixelUnits = 1, Identity = 1;
        _dc = dc;
        if ((_saved = SaveDC(dc)) == 0)
            return;
        SetLayout(dc, LeftToRight);
        SetMapMode(dc, PixelUnits);
        SetWindowOrgEx(dc, 0, 0, 0);
        SetViewportOrgEx(dc, 0, 0, 0);
        ModifyWorldTransform(dc, 0, Identity);
        SelectClipRgn(dc, 0);
    }

    public void Dispose()
    {
        if (_saved != 0)
            RestoreDC(_dc, _saved);
    }
}
