using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Driver;

/// <summary>Argument checks that many commands share.</summary>
public static class Check
{
    public static int Index(long index, int count, [CallerArgumentExpression(nameof(index))] string parameter = "") =>
        index >= 0 && index < count ? (int)index : throw GLException.InvalidValue($"{parameter} is outside 0 to {count - 1}");

    public static GLenum OneOf(GLenum value, ReadOnlySpan<GLenum> valid, [CallerArgumentExpression(nameof(value))] string parameter = "") =>
        valid.Contains(value) ? value : throw GLException.InvalidEnum(value, parameter);

    public static int CoordinateSet(GLenum unit) =>
        unit - GL_TEXTURE0 < Limits.TextureCoordinateSets ? (int)(unit - GL_TEXTURE0) : throw GLException.InvalidEnum(unit);

    public static GLenum Comparison(GLenum function) =>
        function is >= GL_NEVER and <= GL_ALWAYS ? function : throw GLException.InvalidEnum(function);

    public static (bool Front, bool Back) Faces(GLenum face) =>
        (OneOf(face, [GL_FRONT, GL_BACK, GL_FRONT_AND_BACK]) != GL_BACK, face != GL_FRONT);

    /// <summary>For float integers, compatibility contexts keep EXT_texture_integer's error, which section 8.4.4 changed.</summary>
    public static ClientFormat PixelFormat(Context gl, GLenum format, GLenum type) =>
        gl.Api == GLApi.Compatibility && type is GL_FLOAT or GL_HALF_FLOAT && ClientFormat.IsIntegerFormat(format)
            ? throw GLException.InvalidEnum(type)
            : ClientFormat.Get(format, type, gl.Api);

    public static Rect Size(Rect area) =>
        (area.Width | area.Height) >= 0 ? area : throw GLException.InvalidValue("width or height is negative");

    public static Box Size(Box box) => !box.HasNegativeSize ? box : throw GLException.InvalidValue("width, height or depth is negative");
}
