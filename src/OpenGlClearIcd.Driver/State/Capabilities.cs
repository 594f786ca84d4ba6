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
        Find(gl, capability) ?? throw GLException.InvalidEnum(capability);

    public static bool IsEnabledi(Context gl, GLenum capability, uint index) => (Bits(gl, capability) & Bit(capability, index)) != 0;

    /// <summary>Null if the name is not a capability.</summary>
    internal static bool? Find(Context gl, GLenum capability) => capability switch
    {
        GL_SCISSOR_TEST or GL_BLEND => IsEnabledi(gl, capability, 0),
        GL_RASTERIZER_DISCARD => gl.ClearControls.RasterizerDiscard,
        GL_FRAMEBUFFER_SRGB => gl.ClearControls.FramebufferSrgb,
        GL_DEBUG_OUTPUT => gl.Debug.IsEnabled,
        GL_DEBUG_OUTPUT_SYNCHRONOUS => gl.Debug.IsSynchronous,
        _ when StateTable.Find(capability, gl.Offered) is { Kind: StateKind.Capability } row =>
            gl.Plain[capability, row.IndexIn(gl)][0] != 0,
        _ => FixedArray.Owning(gl, capability) is { } array && array.Name == capability ? array.In(gl).IsEnabled : null,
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
                if (StateTable.Find(capability, gl.Offered) is not { Kind: StateKind.Capability } row)
                    throw GLException.InvalidEnum(capability);
                gl.Plain[capability, row.IndexIn(gl)] = new(on ? 1 : 0);
                if (capability == GL_COLOR_MATERIAL)
                    LightingCommands.TrackColor(gl);
                break;
        }
    }

    private static ref uint Bits(Context gl, GLenum capability) =>
        ref Check.OneOf(capability, [GL_SCISSOR_TEST, GL_BLEND]) == GL_BLEND ? ref gl.Plain.BlendEnables : ref gl.Viewports.ScissorTests;

    private static uint Bit(GLenum capability, uint index) =>
        1u << Check.Index(index, capability == GL_BLEND ? Limits.DrawBuffers : Limits.Viewports);
}
