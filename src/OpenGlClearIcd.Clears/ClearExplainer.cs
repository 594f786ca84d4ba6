namespace OpenGlClearIcd.Clears;

/// <summary>The error of a clear whose framebuffer is not complete. It keeps the framebuffer, for explain mode to name.</summary>
public sealed class IncompleteFramebufferException(IClearFramebuffer framebuffer)
    : GLException(ErrorCode.InvalidFramebufferOperation, Incomplete(framebuffer.Status).Message)
{
    public IClearFramebuffer Framebuffer { get; } = framebuffer;
}

/// <summary>The words of explain mode (CLEARICD_EXPLAIN=1). Each cause and each error is explained once per process.</summary>
public static class ClearExplainer
{
    private const ClearCauses AbsentDepthOrStencil = ClearCauses.NoDepthBuffer | ClearCauses.NoStencilBuffer;
    private const ClearCauses Masks = ClearCauses.ColorMask | ClearCauses.IndexMask | ClearCauses.DepthMask | ClearCauses.StencilMask;

    private static int _explained;

    /// <summary>The messages for those of the plan's causes that have not been explained yet.</summary>
    public static IReadOnlyList<string> Explain(GLCommand command, ClearPlan plan, IClearFramebuffer framebuffer)
    {
        // Most programs clear depth and stencil along with the buffers that they have, whether or not they have those.
        bool reachesABuffer = !plan.Fills.IsEmpty || (plan.Causes & Masks) != 0;
        int causes = (int)(reachesABuffer ? plan.Causes & ~AbsentDepthOrStencil : plan.Causes);
        int fresh = causes & ~Interlocked.Or(ref _explained, causes);
        if (fresh == 0)
            return [];
        List<string> messages = [];
        string place = Place(framebuffer);
        for (; fresh != 0; fresh &= fresh - 1)
            messages.Add($"{command.Name()} {Describe((ClearCauses)(fresh & -fresh), plan)}{place}");
        return messages;
    }

    /// <summary>The message for an error, or null if it is not from a clear or has been explained.</summary>
    public static string? Explain(GLCommand command, GLException error) =>
        command.Utf8Name().StartsWith("glClear"u8) && error.Describe(command) is var message && Log.IsFirst(message)
            ? message + Place((error as IncompleteFramebufferException)?.Framebuffer)
            : null;

    private static string Place(IClearFramebuffer? framebuffer)
    {
        string name = framebuffer switch
        {
            null => "",
            { Name: 0 } => "; in the window (framebuffer 0)",
            _ => $"; in framebuffer {framebuffer.Name}{(framebuffer.ReadLabel() is [_, ..] label ? $" \"{label}\"" : "")}",
        };
        return CallSite.Describe() is { } caller ? $"{name}; called from {caller}" : name;
    }

    private static string Describe(ClearCauses cause, ClearPlan plan) => cause switch
    {
        ClearCauses.RasterizerDiscard => "did nothing: GL_RASTERIZER_DISCARD is enabled, and it discards clears too",
        ClearCauses.ConditionFailed => "did nothing: conditional rendering is active, and its query says to discard",
        ClearCauses.ScissorMisses => "did nothing: GL_SCISSOR_TEST is enabled, and the scissor box (glScissor) misses the framebuffer",
        ClearCauses.DrawBufferNone => "cleared no color: the draw buffer is GL_NONE (see glDrawBuffer and glDrawBuffers)",
        ClearCauses.NoColorBuffer =>
            "cleared no color: the buffer is absent; the framebuffer has no color buffer where its draw buffer points",
        ClearCauses.NoDepthBuffer => "cleared no depth: the buffer is absent; the framebuffer has no depth buffer",
        ClearCauses.NoStencilBuffer => "cleared no stencil: the buffer is absent; the framebuffer has no stencil buffer",
        ClearCauses.NoAccumBuffer => "cleared no accumulation: the buffer is absent; the framebuffer has no accumulation buffer",
        ClearCauses.ColorMask => "cleared no color: glColorMask blocks every channel of the buffer",
        ClearCauses.IndexMask => "cleared no color: glIndexMask blocks every bit of the buffer",
        ClearCauses.DepthMask => "cleared no depth: glDepthMask is GL_FALSE",
        ClearCauses.StencilMask => "cleared no stencil: glStencilMask blocks every bit of the buffer",
        ClearCauses.WrongColorType => DescribeWrongType(plan),
        _ => "left part of an attachment undefined: the attachments are of unequal size, and only the area they share is cleared",
    };

    private static string DescribeWrongType(ClearPlan plan)
    {
        BufferFill fill = plan.Fills.ToArray().First(fill => fill.IsUndefined);
        (string kind, string variant) = ClearColor.TypeFor(fill.Format) switch
        {
            ColorType.SignedInteger => ("a signed integer", "iv"),
            ColorType.UnsignedInteger => ("an unsigned integer", "uiv"),
            _ => ("not an integer", "fv"),
        };
        return $"is undefined: wrong variant; draw buffer {fill.DrawBuffer} is {fill.Format}, {kind} buffer, so use glClearBuffer{variant}";
    }
}
