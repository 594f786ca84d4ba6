using System.Numerics;
using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Driver;

/// <summary>Clear values (section 17.4.3), write masks (section 17.4.2) and clamping.</summary>
[Commands, Listed, Unshared]
public static class ClearStateCommands
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)] // a call would cost more than the command does
    [Implements(GLCommand.glClearColorx)]
    public static void ClearColor(Context gl, float red, float green, float blue, float alpha) =>
        gl.ClearValues.Color = Clears.ClearColor.Of(red, green, blue, alpha);

    public static void ClearColorIiEXT(Context gl, int red, int green, int blue, int alpha) =>
        gl.ClearValues.Color = Clears.ClearColor.Of(red, green, blue, alpha);

    public static void ClearColorIuiEXT(Context gl, uint red, uint green, uint blue, uint alpha) =>
        gl.ClearValues.Color = Clears.ClearColor.Of(red, green, blue, alpha);

    public static void ClearIndex(Context gl, float index) => gl.ClearValues.Index = index;

    [Implements(GLCommand.glClearDepthf, GLCommand.glClearDepthx)]
    public static void ClearDepth(Context gl, double depth) => gl.ClearValues.Depth = TexelValue.Saturate(depth);

    public static void ClearStencil(Context gl, int stencil) => gl.ClearValues.Stencil = stencil;

    public static void ClearAccum(Context gl, float red, float green, float blue, float alpha) =>
        gl.ClearValues.Accum = Vector4.Clamp(new(red, green, blue, alpha), -Vector4.One, Vector4.One);

    public static void ColorMask(Context gl, bool red, bool green, bool blue, bool alpha) =>
        gl.ClearControls.ColorMasks.SetAll(ColorMasks.From(red, green, blue, alpha));

    public static void ColorMaski(Context gl, uint drawBuffer, bool red, bool green, bool blue, bool alpha) =>
        gl.ClearControls.ColorMasks[Check.Index(drawBuffer, Limits.DrawBuffers)] = ColorMasks.From(red, green, blue, alpha);

    public static void IndexMask(Context gl, uint mask) => gl.ClearControls.IndexMask = mask;

    public static void DepthMask(Context gl, bool flag) => gl.ClearControls.DepthMask = flag;

    public static void StencilMask(Context gl, uint mask) => StencilMaskSeparate(gl, GL_FRONT_AND_BACK, mask);

    public static void StencilMaskSeparate(Context gl, GLenum face, uint mask)
    {
        (bool front, bool back) = Check.Faces(face);
        if (front)
            gl.ClearControls.StencilMask = mask;
        if (back)
            gl.Plain.Set(GL_STENCIL_BACK_WRITEMASK, mask);
    }

    /// <summary>Read clamping governs glReadPixels, and fragment clamping the query of the clear colour. Neither changes a clear.</summary>
    public static void ClampColor(Context gl, GLenum target, GLenum clamp)
    {
        // ARB_color_buffer_float keeps the vertex and fragment targets in the compatibility profile only.
        if (target != GL_CLAMP_READ_COLOR && (gl.Api == GLApi.Core || target is not (GL_CLAMP_VERTEX_COLOR or GL_CLAMP_FRAGMENT_COLOR)))
            throw GLException.InvalidEnum(target);
        if (clamp is not (GL_TRUE or GL_FALSE or GL_FIXED_ONLY))
            throw GLException.InvalidEnum(clamp);
        gl.Plain.Set(target, clamp);
    }
}
