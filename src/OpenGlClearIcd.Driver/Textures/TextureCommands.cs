namespace OpenGlClearIcd.Driver;

/// <summary>Creating, binding and deleting textures (section 8.1), and buffer textures (section 8.9).</summary>
[Commands]
public static unsafe class TextureCommands
{
    [Implements(GLCommand.glGenTexturesEXT)]
    public static void GenTextures(Context gl, Span<uint> names) => gl.Shared.Textures.Generate(names);

    public static void CreateTextures(Context gl, GLenum target, Span<uint> names)
    {
        TextureKind kind = TextureKind.Require(target, gl.Api);
        gl.Shared.Textures.Generate(names, name => new(name, kind, gl.Api));
    }

    [Implements(GLCommand.glIsTextureEXT)]
    public static bool IsTexture(Context gl, uint name) => gl.Shared.Textures.Find(name) is not null;

    [Implements(GLCommand.glDeleteTexturesEXT)]
    public static void DeleteTextures(Context gl, ReadOnlySpan<uint> names) => gl.Shared.Textures.Delete(names, gl, static (gl, texture) =>
    {
        if (!texture.IsReferredTo)
            return;
        gl.Textures.Unbind(texture);
        gl.Framebuffers.Detach(texture);
    });

    /// <summary>Every texture is resident, in which case the array is left alone.</summary>
    [Implements(GLCommand.glAreTexturesResidentEXT)]
    public static bool AreTexturesResident(Context gl, ReadOnlySpan<uint> names, byte* residences)
    {
        foreach (uint name in names)
            gl.Shared.Textures.Require(name, ErrorCode.InvalidValue);
        return true;
    }

    [Listed]
    public static void PrioritizeTextures(Context gl, ReadOnlySpan<uint> names, ReadOnlySpan<float> priorities)
    {
        for (int i = 0; i < names.Length; i++)
            gl.Shared.Textures.Find(names[i])?.Parameters.Set(GL_TEXTURE_PRIORITY, new(priorities[i]));
    }

    [Listed, Unshared]
    public static void ActiveTexture(Context gl, GLenum unit) =>
        gl.Textures.Active = unit - GL_TEXTURE0 < Limits.TextureUnits ? (int)(unit - GL_TEXTURE0) : throw GLException.InvalidEnum(unit);

    [Listed]
    public static void BindTexture(Context gl, GLenum target, uint name)
    {
        TextureKind kind = TextureKind.Require(target, gl.Api);
        Texture? texture = name == 0 ? null : gl.Shared.Textures.Find(name) ?? CreateAtBinding(gl, name, kind);
        if (texture is not null && texture.Kind != kind)
            throw GLException.InvalidOperation($"texture {name} is a {texture.Kind.Target.Name()}");
        GLObject.Assign(ref gl.Textures.Slot(gl.Textures.Active, kind), texture);
    }

    public static void BindTextureUnit(Context gl, uint unit, uint name)
    {
        int index = Check.Index(unit, Limits.TextureUnits);
        if (gl.Shared.Textures.Optional(name) is { } texture)
            GLObject.Assign(ref gl.Textures.Slot(index, texture.Kind), texture);
        else
            gl.Textures.UnbindUnit(index);
    }

    public static void BindTextures(Context gl, uint first, int count, uint* names) =>
        MultiBind.Each(gl, first, count, Limits.TextureUnits, i => BindTextureUnit(gl, first + (uint)i, names == null ? 0 : names[i]));

    [Implements(GLCommand.glTextureBuffer)]
    public static void TexBuffer(Context gl, ObjectRef texture, GLenum internalFormat, uint buffer) =>
        AttachBuffer(gl, texture, internalFormat, buffer, null);

    [Implements(GLCommand.glTextureBufferRange)]
    public static void TexBufferRange(Context gl, ObjectRef texture, GLenum internalFormat, uint buffer, long offset, long size) =>
        AttachBuffer(gl, texture, internalFormat, buffer, buffer == 0 ? null : new(offset, size));

    /// <summary>Invalidated contents are undefined, so keeping them conforms.</summary>
    public static void InvalidateTexImage(Context gl, uint name, int level) =>
        Check.Index(level, gl.Shared.Textures.Require(name, ErrorCode.InvalidValue).Kind.Levels);

    public static void InvalidateTexSubImage(Context gl, uint name, int level, int x, int y, int z, int width, int height, int depth)
    {
        InvalidateTexImage(gl, name, level);
        Box box = Check.Size(new Box(x, y, z, width, height, depth));
        gl.Shared.Textures.Require(name).FindVolume(level, box)?.RequireRegion(box, ErrorCode.NoError);
    }

    private static Texture? CreateAtBinding(Context gl, uint name, TextureKind kind) =>
        gl.Shared.Textures.ForBinding(name, gl.NeedsGeneratedNames, name => new(name, kind, gl.Api));

    private static void AttachBuffer(Context gl, ObjectRef which, GLenum internalFormat, uint name, ByteRange? range)
    {
        Texture texture = TextureUnits.Select(gl, which);
        if (!texture.Kind.IsBuffer)
            throw which.Unsuitable(texture.Kind.Target);
        if (FormatTable.FindSized(internalFormat) is not { } format || !format.Allows(FormatUses.Buffer, gl.Api))
            throw GLException.InvalidEnum(internalFormat);
        BufferObject? buffer = gl.Shared.Buffers.Optional(name);
        if (range is { } part && (!part.LiesWithin(buffer!.Size) || part.Size == 0 || part.Offset % Limits.BufferOffsetAlignment != 0))
            throw GLException.InvalidValue(
                $"the range is empty, outside the buffer, or not aligned to {Limits.BufferOffsetAlignment} bytes");
        GLObject.Assign(ref texture.Buffer.Buffer, buffer);
        (texture.Buffer.Range, texture.BufferFormat) = (range ?? default, format);
    }
}
