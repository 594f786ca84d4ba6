namespace OpenGlClearIcd.Driver;

/// <summary>The buffer that glReadPixels or glCopyTex* takes pixels from (section 18.2.3). Making one checks that it can be read.</summary>
public readonly ref struct ReadSource : IDisposable
{
    private readonly Image _image;
    private readonly bool _isTemporary;

    /// <param name="wanted">The layout that the pixels are going to, which picks the buffer.</param>
    public ReadSource(Framebuffer framebuffer, TexelLayout wanted, Rect area)
    {
        framebuffer.RequireComplete();
        if (!framebuffer.IsDefault && framebuffer.Samples > 0)
            throw GLException.InvalidOperation("a multisample framebuffer object must be resolved by a blit first");
        Image Require(BufferSlot slot) => framebuffer[slot] ?? throw GLException.InvalidOperation($"the framebuffer has no {slot} buffer");
        _image = wanted.Channels switch
        {
            Channels.Depth or Channels.DepthStencil => Require(BufferSlot.Depth),
            Channels.Stencil => Require(BufferSlot.Stencil),
            _ => framebuffer.RequireReadImage(),
        };
        if (wanted.IsInteger != Format.IsInteger || (wanted.Channels == Channels.Index && Format.Channels != Channels.Index))
            throw GLException.InvalidOperation($"{Format} cannot be read in that format");
        Area = area.Intersect(_image.Bounds);
        if (wanted.Channels == Channels.DepthStencil && Require(BufferSlot.Stencil) is var stencil && stencil[0] != Plane)
        {
            Area = Area.Intersect(stencil.Bounds);
            (_image, _isTemporary) = (Combine(_image, stencil, Area), true);
        }
    }

    public Format Format => _image.Format;

    public Plane Plane => _image[0];

    /// <summary>The part of the requested area that exists.</summary>
    public Rect Area { get; }

    public void Dispose()
    {
        if (_isTemporary)
            _image.Dispose();
    }

    private static Image Combine(Image depth, Image stencil, Rect area)
    {
        Format format = FormatTable.Get(depth.Format.IsFixedPoint ? GL_DEPTH24_STENCIL8 : GL_DEPTH32F_STENCIL8);
        Image both = new(format, depth.Width, depth.Height);
        try
        {
            PlaneCopy.Copy(depth[0], area, both[0], area.X, area.Y, new(depth.Format.Layout, format.Layout));
            PlaneCopy.Copy(
                stencil[0], area, both[0], area.X, area.Y, new(stencil.Format.Layout, format.Layout), format.Layout.Mask(Channels.Depth));
            return both;
        }
        catch (OutOfMemoryException)
        {
            both.Dispose();
            throw;
        }
    }
}
