namespace OpenGlClearIcd.Driver;

/// <summary>What is attached to one point of a framebuffer object (section 9.2.2).</summary>
/// <param name="Source">A texture, a renderbuffer, or null.</param>
/// <param name="Layer">The layer or cube face, unless the attachment is layered.</param>
public readonly record struct Attachment(GLObject? Source, int Level = 0, int Layer = 0, bool IsLayered = false)
{
    /// <summary>The specification of a texture's attached image.</summary>
    public ImageSpec? Spec => Source is Texture texture ? texture[Level, texture.Kind.Faces > 1 ? Layer : 0]?.Spec : null;

    public Format? Format => (Source as Renderbuffer)?.Image?.Format ?? Spec?.Format;

    /// <summary>The attached planes, or null if they do not exist. They are valid until the share group's images change.</summary>
    public Image? Resolve()
    {
        if (Source is not Texture texture)
            return (Source as Renderbuffer)?.Image;
        if (Spec is not { } spec || !IsLevelUsable(texture))
            return null;
        if (texture.Kind.Faces > 1 && !IsLayered)
            return texture[Level, Layer]!.Texels;
        if (texture.FindVolume(Level) is null)
            return null;
        Image whole = texture[Level]!.Texels;
        int layer = Layer - spec.Bounds.Z;
        return IsLayered ? whole.Borrow(texture.PlanesOf(Level)) : layer < whole.Layers ? whole.Borrow([whole[layer]]) : null;
    }

    /// <summary>Section 9.4.1.</summary>
    private bool IsLevelUsable(Texture texture) => texture.IsImmutable || Level == texture.BaseLevel
        || (Level > texture.BaseLevel && texture.IsMipmapComplete() && Level <= texture.LastLevelFor(texture[texture.BaseLevel]!.Spec));
}
