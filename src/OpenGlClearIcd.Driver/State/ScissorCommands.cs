using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Driver;

/// <summary>Scissor rectangles (section 14.9.2).</summary>
[Commands, Listed, Unshared]
public static class ScissorCommands
{
    public static void Scissor(Context gl, int x, int y, int width, int height) =>
        gl.Viewports.Scissors.AsSpan().Fill(Check.Size(new Rect(x, y, width, height)));

    public static void ScissorIndexed(Context gl, uint index, int x, int y, int width, int height) =>
        ScissorArrayv(gl, index, [x, y, width, height]);

    public static void ScissorIndexedv(Context gl, uint index, ReadOnlySpan<int> box) => ScissorArrayv(gl, index, box);

    public static void ScissorArrayv(Context gl, uint first, [Length("count*4L")] ReadOnlySpan<int> values)
    {
        ReadOnlySpan<Rect> boxes = MemoryMarshal.Cast<int, Rect>(values);
        Span<Rect> targets = ViewportCommands.Run(gl.Viewports.Scissors, first, boxes.Length);
        foreach (Rect box in boxes)
            Check.Size(box);
        boxes.CopyTo(targets);
    }
}
