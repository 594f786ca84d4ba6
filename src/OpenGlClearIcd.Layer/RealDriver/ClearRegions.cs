namespace OpenGlClearIcd.Layer;

/// <summary>
/// The tests that extensions add to the scissor test: EXT_window_rectangles and NV_scissor_exclusive. They act on a quad just as on a
/// framebuffer's clear, so the rules need not know them. Other ways of writing must keep clear of them.
/// </summary>
internal static unsafe class ClearRegions
{
    public static bool AreInUse(LayerContext context) => HasRectangles(context)
        || (context.Features.Has(Feature.ExclusiveScissor) && context.GL.IsEnabled(GL_SCISSOR_TEST_EXCLUSIVE_NV));

    /// <summary>Lets every pixel pass until the scope ends.</summary>
    public static void Lift(LayerContext context)
    {
        RealGL gl = context.GL;
        if (context.Features.Has(Feature.ExclusiveScissor))
            context.Changes.Disable(GL_SCISSOR_TEST_EXCLUSIVE_NV, context.Features.Has(Feature.ViewportArrays) ? 0 : null);
        if (!HasRectangles(context))
            return;
        Rect[] boxes = new Rect[gl.Integer(GL_NUM_WINDOW_RECTANGLES_EXT)];
        for (int i = 0; i < boxes.Length; i++)
        {
            fixed (Rect* box = &boxes[i])
                gl.glGetIntegeri_v(GL_WINDOW_RECTANGLE_EXT, (uint)i, (int*)box);
        }
        context.Changes.AtEnd(Restore(boxes), new(gl.Enum(GL_WINDOW_RECTANGLE_MODE_EXT)));
        gl.glWindowRectanglesEXT(GL_EXCLUSIVE_EXT, 0, null);

        static Action<RealGL, Setting> Restore(Rect[] boxes) => (gl, mode) =>
        {
            fixed (Rect* first = boxes)
                gl.glWindowRectanglesEXT(mode.Name, boxes.Length, (int*)first);
        };
    }

    private static bool HasRectangles(LayerContext context) => context.Features.Has(Feature.WindowRectangles)
        && (context.GL.Flag(GL_NUM_WINDOW_RECTANGLES_EXT) || context.GL.Enum(GL_WINDOW_RECTANGLE_MODE_EXT) == GL_INCLUSIVE_EXT);
}
