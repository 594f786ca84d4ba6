namespace OpenGlClearIcd.Driver;

/// <summary>A viewport, in the floating point of ARB_viewport_array.</summary>
public readonly record struct Viewport(float X, float Y, float Width, float Height);

/// <summary>The viewports, depth ranges and scissor rectangles (sections 13.8.1 and 14.9.2).</summary>
public sealed class ViewportState
{
    /// <summary>One bit per scissor rectangle.</summary>
    public uint ScissorTests;

    public ViewportState() => DepthRanges.AsSpan().Fill((0, 1));

    public Viewport[] Viewports { get; } = new Viewport[Limits.Viewports];

    public (double Near, double Far)[] DepthRanges { get; } = new (double, double)[Limits.Viewports];

    public Rect[] Scissors { get; } = new Rect[Limits.Viewports];

    /// <summary>Rectangle 0, the one that clears and blits use, or null while its test is off.</summary>
    public Rect? ActiveScissor => (ScissorTests & 1) != 0 ? Scissors[0] : null;

    public Rect Scissored(Rect area) => ActiveScissor is { } scissor ? area.Intersect(scissor) : area;

    public void Reset(Rect window)
    {
        Viewports.AsSpan().Fill(new(0, 0, window.Width, window.Height));
        Scissors.AsSpan().Fill(window);
    }

    /// <param name="index">Null for the query without an index.</param>
    public bool TryGet(GLenum pname, uint? index, Answer answer)
    {
        switch (pname)
        {
            case GL_VIEWPORT:
                Viewport viewport = Viewports[Check.Index(index ?? 0, Limits.Viewports, nameof(index))];
                answer.Set(viewport.X, viewport.Y, viewport.Width, viewport.Height);
                return true;
            case GL_DEPTH_RANGE:
                (double near, double far) = DepthRanges[Check.Index(index ?? 0, Limits.Viewports, nameof(index))];
                answer.Set(new Numbers(near, far), normalized: index is null); // piglit has the indexed query round, as Mesa does
                return true;
            case GL_SCISSOR_BOX:
                answer.Set(Scissors[Check.Index(index ?? 0, Limits.Viewports, nameof(index))]);
                return true;
            default:
                return false;
        }
    }
}
