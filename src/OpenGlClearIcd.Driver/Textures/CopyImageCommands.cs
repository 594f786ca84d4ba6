namespace OpenGlClearIcd.Driver;

/// <summary>glCopyImageSubData (section 18.3.3), which moves bits without converting them.</summary>
[Commands]
public static class CopyImageCommands
{
    public static void CopyImageSubData(
        Context gl, uint sourceName, GLenum sourceTarget, int sourceLevel, int sourceX, int sourceY, int sourceZ,
        uint targetName, GLenum targetTarget, int targetLevel, int targetX, int targetY, int targetZ, int width, int height, int depth)
    {
        Box from = Check.Size(new Box(sourceX, sourceY, sourceZ, width, height, depth));
        Image source = Find(gl, sourceName, sourceTarget, sourceLevel), target = Find(gl, targetName, targetTarget, targetLevel);
        Box read = Elements(source, from);
        Box corner = Elements(target, new(targetX, targetY, targetZ, 0, 0, 0));
        Box written = corner with { Width = read.Width, Height = read.Height, Depth = depth };
        if (!new Box(target.Layers == 0 ? default : target[0].Bounds, 0, target.Layers).Contains(written))
            throw GLException.InvalidValue("the region is not inside the destination");
        if (!CanCopy(source.Format, target.Format) || source.Samples != target.Samples)
            throw GLException.InvalidOperation($"{source.Format} and {target.Format}, or their sample counts, are not compatible");
        if (read.IsEmpty)
            return;

        for (int layer = 0; layer < depth && depth > 1; layer++)
            target[targetZ + layer].Reserve();
        for (int layer = 0; layer < depth; layer++)
            PlaneCopy.Copy(
                source[sourceZ + layer], read.Area, target[targetZ + layer], written.X, written.Y,
                Conversion.OfBits(source.Format.ElementSize));
    }

    /// <summary>A level as layers of planes. The layers of every kind of array run along z here.</summary>
    private static Image Find(Context gl, uint name, GLenum target, int level)
    {
        if (target == GL_RENDERBUFFER)
        {
            Image image = Require(gl.Shared.Renderbuffers, name).Image
                ?? throw GLException.InvalidOperation("the renderbuffer has no storage");
            return level == 0 ? image : throw GLException.InvalidValue("a renderbuffer has only level 0");
        }
        if (TextureKind.Require(target, gl.Api) is { IsBuffer: true })
            throw GLException.InvalidEnum(target);
        Texture texture = Require(gl.Shared.Textures, name);
        if (texture.Kind.Target != target)
            throw GLException.InvalidEnum(target);
        if (!texture.IsComplete() || (level != texture.BaseLevel && texture[level] is not null && !texture.IsMipmapComplete()))
            throw GLException.InvalidOperation("the texture is not complete");
        return texture.FindVolume(level) is null
            ? throw GLException.InvalidValue("the level has not been defined")
            : texture[level]!.Texels.Borrow(texture.PlanesOf(level));
    }

    /// <summary>A name that was generated and never bound counts as an incomplete object.</summary>
    private static T Require<T>(NameTable<T> objects, uint name) where T : GLObject =>
        objects.Require(name, objects.IsInUse(name) ? ErrorCode.InvalidOperation : ErrorCode.InvalidValue);

    /// <summary>A box of texels as a box of stored elements.</summary>
    private static Box Elements(Image image, Box box)
    {
        Box bounds = new(image.Width, image.Height, image.Layers);
        if (!bounds.Contains(box))
            throw GLException.InvalidValue("the region is not inside the image");
        if (!Volume.IsWholeBlocks(box, bounds, image.Format))
            throw GLException.InvalidValue("the region cuts through compressed blocks");
        return new(image.Format.BlocksAround(box.Area), box.Z, box.Depth);
    }

    /// <summary>Table 18.4 pairs compressed formats with the uncompressed ones whose texel is as large as their block.</summary>
    private static bool CanCopy(Format a, Format b) => TextureViewCommands.AreCompatible(a, b)
        || (a.IsCompressed != b.IsCompressed && a.ElementSize == b.ElementSize && a.ViewClass != GL_NONE && b.ViewClass != GL_NONE);
}
