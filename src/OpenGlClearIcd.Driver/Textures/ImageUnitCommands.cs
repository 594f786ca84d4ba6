namespace OpenGlClearIcd.Driver;

/// <summary>What is bound to one image unit (table 23.45), with the initial values.</summary>
public readonly record struct ImageBinding(
    Texture? Texture, int Level = 0, bool IsLayered = false, int Layer = 0, GLenum Access = GL_READ_ONLY, GLenum Format = GL_R8);

/// <summary>Image units (section 8.26) and memory barriers (section 7.13.2). No shader runs, so a binding is only kept.</summary>
[Commands, DrawingOnly]
public static unsafe class ImageUnitCommands
{
    public static void BindImageTexture(
        Context gl, uint unit, uint name, int level, bool isLayered, int layer, GLenum access, GLenum format)
    {
        int index = Check.Index(unit, Limits.ImageUnits);
        Texture? texture = gl.Shared.Textures.Optional(name, ErrorCode.InvalidValue);
        GLException.ThrowIfNegative(level);
        GLException.ThrowIfNegative(layer);
        Check.OneOf(access, [GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE]);
        if (!ImageUnitFormats.Contains(FormatTable.FindSized(format)))
            throw GLException.InvalidValue($"{format.Name()} is not a format of image units");
        if (gl.IsES && texture is { IsImmutable: false, Kind.IsBuffer: false })
            throw GLException.InvalidOperation("in OpenGL ES, an image unit needs immutable storage");
        gl.Textures.Images[index] = new(texture, level, isLayered, layer, access, format);
    }

    public static void BindImageTextures(Context gl, uint first, int count, uint* names) =>
        MultiBind.Each(gl, first, count, Limits.ImageUnits, i =>
            gl.Textures.Images[first + i] = WholeLevelZero(gl.Shared.Textures.Optional(names == null ? 0 : names[i])));

    /// <summary>Every write is complete when its command returns, so there is nothing to order.</summary>
    [Unshared, Implements(GLCommand.glMemoryBarrierByRegion)]
    public static void MemoryBarrier(Context gl, uint barriers)
    {
        const uint Defined = 0xFFEF;
        if (barriers != uint.MaxValue && (barriers & ~Defined) != 0)
            throw GLException.InvalidValue("barriers has unknown bits");
    }

    internal static bool TryGet(Context gl, GLenum pname, uint unit, Answer answer)
    {
        if (pname is not (GL_IMAGE_BINDING_FORMAT or (>= GL_IMAGE_BINDING_NAME and <= GL_IMAGE_BINDING_ACCESS)))
            return false;
        ImageBinding binding = gl.Textures.Images[Check.Index(unit, Limits.ImageUnits)];
        if (gl.Shared.Textures.IfStillNamed(binding.Texture) is null)
            binding = new(Texture: null, Format: gl.IsES ? GL_R32UI : GL_R8);
        answer.Set(pname switch
        {
            GL_IMAGE_BINDING_NAME => binding.Texture?.Name ?? 0,
            GL_IMAGE_BINDING_LEVEL => binding.Level,
            GL_IMAGE_BINDING_LAYERED => binding.IsLayered ? 1 : 0,
            GL_IMAGE_BINDING_LAYER => binding.Layer,
            GL_IMAGE_BINDING_ACCESS => (long)binding.Access,
            _ => (long)binding.Format,
        });
        return true;
    }

    private static ImageBinding WholeLevelZero(Texture? texture)
    {
        if (texture is null)
            return default;
        Format? format = texture.Kind.IsBuffer ? texture.BufferFormat : texture[0]?.Spec.Format;
        return ImageUnitFormats.Contains(format)
            ? new(texture, IsLayered: true, Access: GL_READ_WRITE, Format: format!.Name)
            : throw GLException.InvalidOperation("level 0 has no image in a format of image units");
    }
}
