namespace OpenGlClearIcd.Driver;

/// <summary>The buffers that a window system gives a default framebuffer.</summary>
/// <param name="Color">Any colour format, or GL_COLOR_INDEX8_EXT or GL_COLOR_INDEX16_EXT for colour-index mode.</param>
public sealed record Visual(Format Color)
{
    public const GLenum AccumFormat = GL_RGBA16_SNORM;

    public bool IsDoubleBuffered { get; init; }

    public bool IsStereo { get; init; }

    /// <summary>A depth, stencil or depth-stencil format, or null for neither.</summary>
    public Format? DepthStencil { get; init; }

    public bool HasAccum { get; init; }

    /// <summary>0 for single-sampled buffers.</summary>
    public int Samples { get; init; }

    /// <summary>The format of a buffer, or null if there is none.</summary>
    public Format? FormatOf(BufferSlot slot) => slot switch
    {
        BufferSlot.FrontLeft => Color,
        BufferSlot.BackLeft when IsDoubleBuffered => Color,
        BufferSlot.FrontRight when IsStereo => Color,
        BufferSlot.BackRight when IsStereo && IsDoubleBuffered => Color,
        BufferSlot.Depth when DepthStencil is { HasDepth: true } => DepthStencil,
        BufferSlot.Stencil when DepthStencil is { HasStencil: true } => DepthStencil,
        BufferSlot.Accum when HasAccum => FormatTable.Get(AccumFormat),
        _ => null,
    };
}

/// <summary>
/// A window, pixmap or pbuffer: the images of a default framebuffer. As it is, it lies off screen; a window system derives from it
/// to learn of size changes and to show the front buffer. Contexts in several threads may use one, so its images are touched only
/// under <see cref="Lock"/>.
/// </summary>
public class Drawable : IDisposable
{
    private static long _serials;
    private readonly Image?[] _images = new Image?[(int)BufferSlot.Color0];
    private bool _mayHaveResized;

    public Drawable(Visual visual, int width, int height)
    {
        Visual = visual;
        Resize(width, height);
    }

    public Visual Visual { get; }

    public Lock Lock { get; } = new();

    /// <summary>Orders the locks of two drawables.</summary>
    public long Serial { get; } = Interlocked.Increment(ref _serials);

    public Rect Bounds { get; private set; }

    /// <summary>Whether the front buffer has been written since it was last shown.</summary>
    protected bool IsFrontChanged { get; set; }

    /// <summary>Whether any buffer has been written since a frame was last shown.</summary>
    protected bool IsFrameBegun { get; private set; }

    public Image? this[BufferSlot slot] => slot < BufferSlot.Color0 ? _images[(int)slot] : null;

    /// <summary>Has the next command that uses the buffers ask the window system for its size.</summary>
    public void ExpectResize() => _mayHaveResized = true;

    /// <summary>The caller holds the lock.</summary>
    public void UpdateSize()
    {
        if (!_mayHaveResized)
            return;
        _mayHaveResized = false;
        if (QuerySize() is { } size)
            Resize(size.Width, size.Height);
    }

    /// <summary>Sizes are cut to the limit. The buffers keep what fits of their contents.</summary>
    public void Resize(int width, int height)
    {
        Rect bounds = new(Math.Clamp(width, 0, Limits.ImageSize), Math.Clamp(height, 0, Limits.ImageSize));
        lock (Lock)
        {
            if (bounds == Bounds && _images[0] is not null)
                return;
            Image?[] resized = new Image?[_images.Length];
            try
            {
                for (BufferSlot slot = 0; slot < BufferSlot.Color0; slot++)
                    Resize(slot, bounds, resized);
            }
            catch (OutOfMemoryException)
            {
                Free(resized);
                throw;
            }
            Free(_images);
            resized.CopyTo(_images, 0);
            Bounds = bounds;
        }
    }

    /// <summary>Records a write, so that the next flush shows it if it is visible.</summary>
    public void MarkWritten(BufferSlot slot)
    {
        IsFrameBegun = true;
        IsFrontChanged |= slot == BufferSlot.FrontLeft;
    }

    public virtual void Flush()
    {
        lock (Lock)
        {
            if (IsFrontChanged)
                ShowFront();
        }
    }

    /// <summary>Copies the back buffers to the front and shows it. The back buffers keep their contents.</summary>
    public void Swap()
    {
        lock (Lock)
        {
            if (this[BufferSlot.BackLeft] is { } left)
                PlaneCopy.Copy(left[0], this[BufferSlot.FrontLeft]![0]);
            if (this[BufferSlot.BackRight] is { } right)
                PlaneCopy.Copy(right[0], this[BufferSlot.FrontRight]![0]);
            ShowFront();
        }
    }

    /// <summary>Frees the images. A context that still uses the drawable finds it empty.</summary>
    public virtual void Dispose()
    {
        Resize(0, 0);
        GC.SuppressFinalize(this);
    }

    /// <summary>The size that the window system has now, or null if it is fixed or not known. Called under the lock.</summary>
    protected virtual (int Width, int Height)? QuerySize() => null;

    /// <summary>Shows the front left buffer. Called under the lock.</summary>
    protected virtual void Present(Image front) { }

    private static void Free(Image?[] images)
    {
        foreach (Image? image in images)
            image?.Dispose();
    }

    private void Resize(BufferSlot slot, Rect bounds, Image?[] resized)
    {
        if (Visual.FormatOf(slot) is not { } format)
            return;
        if (slot == BufferSlot.Stencil && format.HasDepth)
        {
            resized[(int)slot] = resized[(int)BufferSlot.Depth];
            return;
        }
        Image image = resized[(int)slot] = new(format, bounds.Width, bounds.Height, 1, Visual.Samples);
        if (this[slot] is { } old)
            PlaneCopy.Copy(old[0], old.Bounds.Intersect(bounds), image[0], 0, 0, Conversion.OfBits(format.ElementSize));
    }

    private void ShowFront()
    {
        IsFrontChanged = IsFrameBegun = false;
        Present(this[BufferSlot.FrontLeft]!);
        ExpectResize();
    }
}
