namespace OpenGlClearIcd.Layer;

/// <summary>
/// Reads all 32 bits of the stencil masks. glGetIntegerv may clamp them, which loses the very bits that count of a mask such as ~1.
/// OpenGL ES 2 has no wider query, so there the hooks keep the last such mask that the program gave.
/// </summary>
internal sealed unsafe class StencilMasks(LayerContext context)
{
    private static volatile bool _anyIsKept;

    private readonly Dictionary<GLenum, uint> _kept = [];

    /// <summary>False if the hooks need not look for a context.</summary>
    public static bool NeedsKeeping(uint mask) => mask >= int.MaxValue && (mask != uint.MaxValue || _anyIsKept);

    /// <param name="front">With <paramref name="back"/>, the queries for the mask.</param>
    public void Keep(GLenum face, GLenum front, GLenum back, uint mask)
    {
        if (!context.Features.IsES || context.Features.Has(Feature.Integer64))
            return;
        if (face is GL_FRONT or GL_FRONT_AND_BACK)
            _kept[front] = mask;
        if (face is GL_BACK or GL_FRONT_AND_BACK)
            _kept[back] = mask;
        _anyIsKept = true;
    }

    public uint Read(GLenum name)
    {
        uint narrow = context.GL.Name(name);
        long wide = 0;
        if (narrow != int.MaxValue)
            return narrow;
        if (!context.Features.IsES)
            return (uint)(long)context.GL.Doubles(name, context.Features).A;
        if (!context.Features.Has(Feature.Integer64))
            return _kept.GetValueOrDefault(name, uint.MaxValue);
        context.GL.glGetInteger64v(name, &wide);
        return (uint)wide;
    }
}
