namespace OpenGlClearIcd.Driver;

/// <summary>The framebuffer clears (section 17.4.3). The rules make a plan; here it is applied to memory.</summary>
[Commands]
public static class ClearCommands
{
    private const string ValueCount = "ClearRequest.ValueCount(buffer)";

    [Listed]
    public static void Clear(Context gl, BufferMask mask) =>
        Run(gl, gl.Framebuffers.Draw, ClearRequest.Clear(mask, gl.ClearValues, gl.Api));

    [Listed]
    public static void ClearBufferfv(Context gl, GLenum buffer, int drawBuffer, [Length(ValueCount)] ReadOnlySpan<float> value) =>
        Run(gl, gl.Framebuffers.Draw, ClearRequest.ClearBufferfv(buffer, drawBuffer, value, Limits.DrawBuffers));

    [Listed]
    public static void ClearBufferiv(Context gl, GLenum buffer, int drawBuffer, [Length(ValueCount)] ReadOnlySpan<int> value) =>
        Run(gl, gl.Framebuffers.Draw, ClearRequest.ClearBufferiv(buffer, drawBuffer, value, Limits.DrawBuffers));

    [Listed]
    public static void ClearBufferuiv(Context gl, GLenum buffer, int drawBuffer, [Length(ValueCount)] ReadOnlySpan<uint> value) =>
        Run(gl, gl.Framebuffers.Draw, ClearRequest.ClearBufferuiv(buffer, drawBuffer, value, Limits.DrawBuffers));

    [Listed]
    public static void ClearBufferfi(Context gl, GLenum buffer, int drawBuffer, float depth, int stencil) =>
        Run(gl, gl.Framebuffers.Draw, ClearRequest.ClearBufferfi(buffer, drawBuffer, depth, stencil));

    public static void ClearNamedFramebufferfv(
        Context gl, uint framebuffer, GLenum buffer, int drawBuffer, [Length(ValueCount)] ReadOnlySpan<float> value) =>
        Run(gl, gl.Framebuffers.Named(framebuffer), ClearRequest.ClearBufferfv(buffer, drawBuffer, value, Limits.DrawBuffers));

    public static void ClearNamedFramebufferiv(
        Context gl, uint framebuffer, GLenum buffer, int drawBuffer, [Length(ValueCount)] ReadOnlySpan<int> value) =>
        Run(gl, gl.Framebuffers.Named(framebuffer), ClearRequest.ClearBufferiv(buffer, drawBuffer, value, Limits.DrawBuffers));

    public static void ClearNamedFramebufferuiv(
        Context gl, uint framebuffer, GLenum buffer, int drawBuffer, [Length(ValueCount)] ReadOnlySpan<uint> value) =>
        Run(gl, gl.Framebuffers.Named(framebuffer), ClearRequest.ClearBufferuiv(buffer, drawBuffer, value, Limits.DrawBuffers));

    public static void ClearNamedFramebufferfi(Context gl, uint framebuffer, GLenum buffer, int drawBuffer, float depth, int stencil) =>
        Run(gl, gl.Framebuffers.Named(framebuffer), ClearRequest.ClearBufferfi(buffer, drawBuffer, depth, stencil));

    private static void Run(Context gl, Framebuffer framebuffer, in ClearRequest request)
    {
        ClearPlan plan = gl.ClearPlan;
        gl.ClearControls.Scissor = gl.Viewports.ActiveScissor;
        FramebufferClear.Plan(request, gl.ClearControls, framebuffer, plan);

        // Memory first, so that a clear that runs out of it has changed nothing.
        foreach (ref readonly BufferFill each in plan.Fills)
        {
            foreach (Plane plane in framebuffer[each.Slot]!.Planes)
                plane.ReserveFill(each.Fill.Box.Area);
        }
        ReadOnlySpan<BufferFill> fills = plan.Fills;
        for (int i = 0; i < fills.Length; i++)
        {
            ReadOnlySpan<Plane> planes = framebuffer.ForWriting(fills[i].Slot).Planes;
            (Box box, TexelWrite write) = fills[i].Fill;

            // Depth and stencil in one image are one fill, which need not read what it replaces.
            if (fills[(i + 1)..] is [{ Slot: BufferSlot.Stencil }, ..] && planes.SequenceEqual(framebuffer[BufferSlot.Stencil]!.Planes))
                write = write.Then(fills[++i].Fill.Write);
            foreach (Plane plane in planes)
                plane.Fill(box.Area, write);
        }

        // Last, since a debug callback may call GL.
        if (Settings.Explain)
            Explain(gl, plan, framebuffer);
    }

    private static void Explain(Context gl, ClearPlan plan, Framebuffer framebuffer)
    {
        foreach (string message in ClearExplainer.Explain(gl.Command, plan, framebuffer))
        {
            Log.Write(message);
            gl.Debug.Send(GL_DEBUG_TYPE_OTHER, 0, GL_DEBUG_SEVERITY_MEDIUM, message);
        }
    }
}
