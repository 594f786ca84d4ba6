using System.Numerics;

namespace OpenGlClearIcd.Driver;

/// <summary>
/// The current raster position (section 14.7). Values that lighting or texture coordinate generation would compute are left empty,
/// which makes their queries unsupported.
/// </summary>
[Commands, DrawingOnly, Listed, Unshared]
public static class RasterCommands
{
    [Family("RasterPos[2-4][sifd]v?")]
    public static void RasterPos(Context gl, Numbers position)
    {
        Vector4 eye = Vector4.Transform(position.AsVector().ToVector4(), gl.Matrices.Top(GL_MODELVIEW));
        Vector4 clip = Vector4.Transform(eye, gl.Matrices.Top(GL_PROJECTION));
        bool isDepthFromZero = gl.Plain[GL_CLIP_DEPTH_MODE].AsEnum() == GL_ZERO_TO_ONE;
        bool isValid = Math.Abs(clip.X) <= clip.W && Math.Abs(clip.Y) <= clip.W
            && (IsOn(gl, GL_DEPTH_CLAMP) || (clip.Z <= clip.W && clip.Z >= (isDepthFromZero ? 0 : -clip.W)));
        for (int plane = 0; plane < Limits.ClipPlanes; plane++)
            isValid &= !IsOn(gl, GL_CLIP_PLANE0 + (uint)plane)
                || Vector4.Dot(gl.Plain[ParameterTable.ClipEquation, plane].ToVector4(), eye) >= 0;
        if (!isValid)
        {
            gl.Plain.Set(GL_CURRENT_RASTER_POSITION_VALID, 0.0);
            return;
        }

        Vector4 device = clip / clip.W;
        Viewport box = gl.Viewports.Viewports[0];
        float up = gl.Plain[GL_CLIP_ORIGIN].AsEnum() == GL_UPPER_LEFT ? -device.Y : device.Y;
        float depth = isDepthFromZero ? device.Z : (device.Z + 1) / 2;
        Vector4 window = new(box.X + (device.X + 1) / 2 * box.Width, box.Y + (up + 1) / 2 * box.Height, depth, clip.W);
        Set(gl, window, eye.AsVector3().Length(), isTransformed: true);
    }

    [Family("WindowPos[23][sifd]v?")]
    public static void WindowPos(Context gl, Numbers position) => Set(gl, position.AsVector().ToVector4(), 0, isTransformed: false);

    private static bool IsOn(Context gl, GLenum capability, int unit = 0) => gl.Plain[capability, unit][0] != 0;

    /// <param name="window">Its depth is from 0 to 1, before the depth range applies.</param>
    private static void Set(Context gl, Vector4 window, double distance, bool isTransformed)
    {
        PlainState state = gl.Plain;
        (double near, double far) = gl.Viewports.DepthRanges[0];
        state.Set(GL_CURRENT_RASTER_POSITION, window.X, window.Y, near + TexelValue.Saturate(window.Z) * (far - near), window.W);
        state.Set(GL_CURRENT_RASTER_POSITION_VALID, 1);
        state.Set(GL_CURRENT_RASTER_DISTANCE, state[GL_FOG_COORD_SRC].AsEnum() == GL_FOG_COORD ? state[GL_CURRENT_FOG_COORD][0] : distance);

        bool isLit = isTransformed && IsOn(gl, GL_LIGHTING);
        Numbers Color(GLenum pname) => isLit ? default
            : state[GL_CLAMP_VERTEX_COLOR].AsEnum() == GL_FALSE ? state[pname]
            : new(Vector4.Clamp(state[pname].ToVector4(), Vector4.Zero, Vector4.One));
        state[GL_CURRENT_RASTER_COLOR] = Color(GL_CURRENT_COLOR);
        state[GL_CURRENT_RASTER_SECONDARY_COLOR] = Color(GL_CURRENT_SECONDARY_COLOR);
        state[GL_CURRENT_RASTER_INDEX] = isLit ? default : state[GL_CURRENT_INDEX];

        for (int unit = 0; unit < Limits.TextureCoordinateSets; unit++)
        {
            bool isGenerated = false;
            for (GLenum coordinate = GL_TEXTURE_GEN_S; coordinate <= GL_TEXTURE_GEN_Q; coordinate++)
                isGenerated |= IsOn(gl, coordinate, unit);
            Numbers given = state[GL_CURRENT_TEXTURE_COORDS, unit];
            state[GL_CURRENT_RASTER_TEXTURE_COORDS, unit] = !isTransformed ? given
                : isGenerated ? default
                : new(Vector4.Transform(given.ToVector4(), gl.Matrices.Top(GL_TEXTURE, unit)));
        }
    }
}
