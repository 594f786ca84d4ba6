namespace OpenGlClearIcd.Layer;

/// <summary>
/// An area, split into the part that is likely to exist and the rest. Software drivers are slow at what reaches only partly outside the
/// framebuffer, and quick to drop what lies wholly outside. A wrong guess costs only time.
/// </summary>
internal readonly record struct AreaParts(Rect Body, Rect Right = default, Rect Above = default)
{
    public Rect Whole => Body with { Width = Body.Width + Right.Width, Height = Body.Height + Above.Height };

    /// <summary>To ask for a window's size is a round trip to the X server. The viewport is nearly always the same.</summary>
    public static AreaParts Of(LayerContext context, Rect area)
    {
        Rect body = area == context.Features.LargestArea ? area.Intersect(context.GL.Rectangle(GL_VIEWPORT)) : area;
        if (body == area || body is not { X: 0, Y: 0, IsEmpty: false })
            return new(area);
        return new(
            body, new(body.Width, 0, area.Width - body.Width, area.Height), new(0, body.Height, body.Width, area.Height - body.Height));
    }
}
