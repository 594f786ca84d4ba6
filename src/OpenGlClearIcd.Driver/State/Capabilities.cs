namespace OpenGlClearIcd.Driver;

/// <summary>glEnable and its relatives.</summary>
[Commands, Unshared]
public static class Capabilities
{
    [Listed]
    public static void Enable(Context gl, GLenum capability) => Set(gl, capability, true);

    [Listed]
    public static void Disable(Context gl, GLenum capability) => Set(gl, capability, false);

    [Listed]
    public static void Enablei(Context gl, GLenum capability, uint index) => Bits(gl, capability) |= Bit(capability, index);

    [Listed]
    public static void Disablei(Context gl, GLenum capability, uint index) => Bits(gl, capability) &= ~Bit(capability, index);

    public static bool IsEnabled(Context gl, GLenum capability) =>
        Find(gl, capability) ?? throw StateQueries.Unknown(gl, capability);

    public static bool IsEnabledi(Context gl, GLenum capability, uint index) => (Bits(gl, capability) & Bit(capability, index)) != 0;

    /// <summary>Null if the name is not a capability.</summary>
    internal static bool? Find(Context gl, GLenum capability) => capability switch
    {
        GL_SCISSOR_TEST or GL_BLEND => IsEnabledi(gl, capability, 0),
        GL_RASTERIZER_DISCARD => gl.ClearControls.RasterizerDiscard,
        GL_FRAMEBUFFER_SRGB => gl.ClearControls.FramebufferSrgb,
        GL_DEBUG_OUTPUT => gl.Debug.IsEnabled,
        GL_DEBUG_OUTPUT_SYNCHRONOUS => gl.Debug.IsSynchronous,
        _ => StateTable.Find(capability, gl.Offered) is { Kind: StateKind.Capability } ? gl.Plain[capability][0] != 0 : null,
    };

    private static void Set(Context gl, GLenum capability, bool on)
    {
        switch (capability)
        {
            case GL_SCISSOR_TEST or GL_BLEND:
                Bits(gl, capability) = on ? uint.MaxValue : 0;
                break;
            case GL_RASTERIZER_DISCARD:
                gl.ClearControls.RasterizerDiscard = on;
                break;
            case GL_FRAMEBUFFER_SRGB:
                gl.ClearControls.FramebufferSrgb = on;
                break;
            case GL_DEBUG_OUTPUT:
                gl.Debug.IsEnabled = on;
                break;
            case GL_DEBUG_OUTPUT_SYNCHRONOUS:
                gl.Debug.IsSynchronous = on;
                break;
            default:
                if (StateTable.Find(capability, gl.Offered) is not { Kind: StateKind.Capability })
                    throw GLException.InvalidEnum(capability);
                gl.Plain.Set(capability, on ? 1 : 0);
                break;
        }
    }

    private static ref uint Bits(Context gl, GLenum capability) =>
        ref Check.OneOf(capability, [GL_SCISSOR_TEST, GL_BLEND]) == GL_BLEND ? ref gl.Plain.BlendEnables : ref gl.Viewports.ScissorTests;

    private static uint Bit(GLenum capability, uint index) =>
        1u << Check.Index(index, capability == GL_BLEND ? Limits.DrawBuffers : Limits.Viewports);
}
