using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Driver;

/// <summary>Viewports and depth ranges (section 13.8.1).</summary>
[Commands, DrawingOnly, Listed, Unshared]
public static class ViewportCommands
{
    internal const int Bound = 2 * Limits.ImageSize;

    /// <summary>Programs call this when their window has changed size, so it is the time to look.</summary>
    public static void Viewport(Context gl, int x, int y, int width, int height)
    {
        gl.Viewports.Viewports.AsSpan().Fill(Clamped(new(x, y, width, height)));
        gl.Framebuffers.DefaultDraw.Drawable?.ExpectResize();
        gl.Framebuffers.DefaultRead.Drawable?.ExpectResize();
    }

    public static void ViewportIndexedf(Context gl, uint index, float x, float y, float width, float height) =>
        ViewportArrayv(gl, index, [x, y, width, height]);

    public static void ViewportIndexedfv(Context gl, uint index, ReadOnlySpan<float> box) => ViewportArrayv(gl, index, box);

    public static void ViewportArrayv(Context gl, uint first, [Length("count*4L")] ReadOnlySpan<float> values)
    {
        ReadOnlySpan<Viewport> boxes = MemoryMarshal.Cast<float, Viewport>(values);
        Span<Viewport> targets = Run(gl.Viewports.Viewports, first, boxes.Length);
        foreach (Viewport box in boxes)
            Clamped(box);
        for (int i = 0; i < boxes.Length; i++)
            targets[i] = Clamped(boxes[i]);
    }

    [Implements(GLCommand.glDepthRangef, GLCommand.glDepthRangex)]
    public static void DepthRange(Context gl, double near, double far) =>
        gl.Viewports.DepthRanges.AsSpan().Fill((TexelValue.Saturate(near), TexelValue.Saturate(far)));

    [Implements(GLCommand.glDepthRangeIndexedfOES)]
    public static void DepthRangeIndexed(Context gl, uint index, double near, double far) => DepthRangeArrayv(gl, index, [near, far]);

    public static void DepthRangeArrayv(Context gl, uint first, [Length("count*2L")] ReadOnlySpan<double> values)
    {
        Span<(double, double)> targets = Run<(double, double)>(gl.Viewports.DepthRanges, first, values.Length / 2);
        for (int i = 0; i < targets.Length; i++)
            targets[i] = (TexelValue.Saturate(values[2 * i]), TexelValue.Saturate(values[2 * i + 1]));
    }

    public static void DepthRangeArrayfvOES(Context gl, uint first, [Length("count*2L")] ReadOnlySpan<float> values)
    {
        Run(gl.Viewports.DepthRanges, first, values.Length / 2);
        DepthRangeArrayv(gl, first, Array.ConvertAll(values.ToArray(), value => (double)value));
    }

    internal static Span<T> Run<T>(T[] all, uint first, int count) =>
        first + count <= all.Length ? all.AsSpan((int)first, count) : throw GLException.InvalidValue($"there are {all.Length} viewports");

    private static Viewport Clamped(Viewport box) => box.Width < 0 || box.Height < 0
        ? throw GLException.InvalidValue("width or height is negative")
        : new(
            Math.Clamp(box.X, -Bound, Bound - 1), Math.Clamp(box.Y, -Bound, Bound - 1),
            Math.Min(box.Width, Limits.ImageSize), Math.Min(box.Height, Limits.ImageSize));
}
