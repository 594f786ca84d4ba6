namespace OpenGlClearIcd.Driver;

/// <summary>Copying from the read framebuffer into a texture (section 8.6).</summary>
[Commands, Listed]
public static class CopyTexCommands
{
    public static void CopyTexImage1D(Context gl, GLenum target, int level, GLenum internalFormat, int x, int y, int width, int border) =>
        Specify(gl, 1, target, level, internalFormat, new(x, y, width, 1), border);

    public static void CopyTexImage2D(
        Context gl, GLenum target, int level, GLenum internalFormat, int x, int y, int width, int height, int border) =>
        Specify(gl, 2, target, level, internalFormat, new(x, y, width, height), border);

    [Implements(GLCommand.glCopyTextureSubImage1D)]
    public static void CopyTexSubImage1D(Context gl, ObjectRef texture, int level, int toX, int x, int y, int width) =>
        Update(gl, 1, texture, level, new(toX, 0, 0, width, 1, 1), x, y);

    [Implements(GLCommand.glCopyTextureSubImage2D)]
    public static void CopyTexSubImage2D(Context gl, ObjectRef texture, int level, int toX, int toY, int x, int y, int width, int height) =>
        Update(gl, 2, texture, level, new(toX, toY, 0, width, height, 1), x, y);

    [Implements(GLCommand.glCopyTextureSubImage3D)]
    public static void CopyTexSubImage3D(
        Context gl, ObjectRef texture, int level, int toX, int toY, int toZ, int x, int y, int width, int height) =>
        Update(gl, 3, texture, level, new(toX, toY, toZ, width, height, 1), x, y);

    private static void Specify(Context gl, int dimensions, GLenum name, int level, GLenum internalFormat, Rect from, int border)
    {
        ImageTarget target = ImageTarget.SelectForPixels(gl, new(name), dimensions);
        if ((uint)internalFormat <= 4 || ImageRules.FindFormat(internalFormat, target.Kind, border, gl.Api) is not { } format)
            throw GLException.InvalidEnum(internalFormat);
        ImageSpec spec = new(target.Kind, internalFormat, format, target.Kind.BoundsOf(from.Width, from.Height, 1, border));
        ImageRules.Validate(spec, level, gl.Api);
        ImageRules.RequireFit(spec, level);
        target.Texture.RequireMutable();
        gl.Framebuffers.Read.RequireComplete();
        if (gl.IsES && gl.Framebuffers.Read.ReadImage?.Format is { } source && !ESFormats.CanSpecifyFrom(source, spec))
            throw GLException.InvalidOperation($"in OpenGL ES, {source} cannot be copied to {internalFormat.Name()}");
        TexImageCommands.Replace(gl, target, level, spec, volume => Copy(gl, volume, spec.Bounds, from.X, from.Y));
    }

    private static void Update(Context gl, int dimensions, ObjectRef texture, int level, Box box, int x, int y)
    {
        ImageTarget target = ImageTarget.SelectForPixels(gl, texture, dimensions);
        Volume volume = target.FindVolume(level, box) ?? throw GLException.InvalidOperation("the level has not been defined");
        volume.RequireRegion(box);
        Copy(gl, volume, box, x, y);
        MipmapCommands.LevelChanged(gl, target, level);
    }

    private static void Copy(Context gl, in Volume volume, Box box, int x, int y)
    {
        Format format = volume.Format;
        using ReadSource source = new(gl.Framebuffers.Read, format.Layout, new(x, y, box.Width, box.Height));
        if (gl.IsES ? !ESFormats.CanCopy(source.Format, format) : format.IsInteger && source.Format.Layout.Type != format.Layout.Type)
            throw GLException.InvalidOperation($"{source.Format} cannot be copied to {format}");
        ImageRules.RequireCodec(format);
        Conversion conversion = new(
            source.Format.Layout, format.Layout, ConversionSteps.ClampDepth, gl.Transfer.Between(source.Format.Layout, format.Layout));
        if (volume.Spec.LayersRunAlongY)
            TexelTransfer.Reserve(volume, box);
        foreach (Slice slice in volume.Slices(box))
        {
            // What lies outside the framebuffer is undefined, and is left as it was.
            long bottom = (long)y + slice.Row;
            Rect from = bottom > int.MaxValue ? default : source.Area.Intersect(new(x, (int)bottom, slice.Area.Width, slice.Area.Height));
            if (from.IsEmpty)
                continue;
            using DecodedArea texels = new(format, slice.Plane, slice.Area);
            PlaneCopy.Copy(
                source.Plane, from, texels.Plane, texels.Area.X + from.X - x, texels.Area.Y + (int)(from.Y - bottom), conversion);
            texels.Commit();
        }
    }
}
