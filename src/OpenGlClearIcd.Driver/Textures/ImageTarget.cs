namespace OpenGlClearIcd.Driver;

/// <summary>The images that a command's target or name refers to.</summary>
/// <param name="Face">The cube face that the target named; null for a whole cube map or any other texture.</param>
public readonly record struct ImageTarget(Texture Texture, int? Face)
{
    public TextureKind Kind => Texture.Kind;

    /// <summary>A whole cube map is three-dimensional.</summary>
    public int Dimensions => Kind.Faces > 1 && Face is null ? 3 : Kind.Dimensions;

    /// <summary>A bound cube map is addressed by face, a named one as a whole.</summary>
    public static ImageTarget Select(Context gl, ObjectRef texture)
    {
        if (TextureKind.FaceOf(texture.Target) is { } face)
            return new(TextureUnits.Select(gl, new(GL_TEXTURE_CUBE_MAP)), face);
        return texture.Target != GL_TEXTURE_CUBE_MAP
            ? new(TextureUnits.Select(gl, texture), null)
            : throw texture.Unsuitable(texture.Target);
    }

    /// <summary>As above, for a command that moves pixels; <paramref name="dimensions"/> is null if it suits any number.</summary>
    public static ImageTarget SelectForPixels(Context gl, ObjectRef texture, int? dimensions)
    {
        ImageTarget target = Select(gl, texture);
        bool suits = target.Kind.TakesPixels && (dimensions ?? target.Dimensions) == target.Dimensions;
        return suits ? target : throw texture.Unsuitable(target.Kind.Target);
    }

    /// <summary>Null if the level has no image.</summary>
    public Volume? FindVolume(int level, Box? region = null)
    {
        Check.Index(level, Kind.Levels);
        if (Face is { } face)
            return Texture[level, face] is { } image ? new(image) : null;
        if (Texture.FindVolume(level, region) is { } volume)
            return volume;
        return Kind.Faces == 1 ? null : throw GLException.InvalidOperation("the cube map's faces are not all defined alike");
    }

    public Volume RequireVolume(int level) => FindVolume(level) ?? throw GLException.InvalidOperation("the level has not been defined");
}
