namespace OpenGlClearIcd.Layer;

/// <summary>Writes a fill to a bound texture: by upload, or by drawing where the driver takes none.</summary>
internal static unsafe class TextureWriter
{
    public static void Write(LayerContext context, in RealImage image, in Fill fill)
    {
        if (fill.Box.IsEmpty)
            return;
        bool mayUpload = image.Samples == 0 && PixelPath.CanUpload(context);
        if (mayUpload && TryUpload(context, image, fill.Box, image.Format.Layout, fill.Write.Value))
            return;
        context.Condition.Suspend();
        ClearRegions.Lift(context);
        context.Quads.Draw(image, fill);
    }

    /// <summary>False if the driver refuses.</summary>
    public static bool TryUpload(LayerContext context, in RealImage image, Box region, TexelLayout layout, Texel texel)
    {
        PixelPath.OpenForUpload(context);
        if (context.Features.IsCompatibility)
            StopMipmapGeneration(context, image.Target);

        ClientFormat client = NaturalClientFormat.Of(image.Format);
        Texel pixel = new Conversion(layout, client.Layout).Convert(texel);
        if (client is { Format: GL_DEPTH_COMPONENT, Type: GL_UNSIGNED_INT } && image.Format.Bits(Channel.Depth) == 24)
            pixel = RaiseSmallDepth(pixel);
        Box box = RealImage.SwapLayers(image.Target, region);
        long rowSize = (long)box.Width * client.Layout.Size;
        int rows = (int)Math.Clamp(Pattern.PreferredSize / rowSize, 1, box.Height);
        using Pattern pattern = new(pixel, client.Layout.Size, rows * rowSize);
        Probe probe = context.Probe("whether the texture takes an upload");
        for (int z = box.Z; z < box.Z + box.Depth; z++)
        {
            for (int y = box.Y; y < box.Y + box.Height; y += rows)
                Upload(context.GL, image, new(box.X, y, z, box.Width, Math.Min(rows, box.Y + box.Height - y), 1), client, pattern.Start);
        }
        return !probe.Failed();
    }

    /// <summary>
    /// In 32 bits, a 24-bit depth below 0.002 rounds to a little less than itself, and Mesa cuts that off to the step below.
    /// A 256th of a step more is right whether a driver rounds or cuts off.
    /// </summary>
    private static Texel RaiseSmallDepth(Texel pixel) => pixel.IsZero || (byte)pixel.Low != 0 ? pixel : pixel with { Low = pixel.Low + 1 };

    private static void Upload(RealGL gl, in RealImage image, Box part, ClientFormat client, void* pixels)
    {
        (GLenum format, GLenum type) = (client.Format, client.Type);
        if (image.Target == GL_TEXTURE_1D)
            gl.glTexSubImage1D(image.Target, image.Level, part.X, part.Width, format, type, pixels);
        else if (image.Target is GL_TEXTURE_3D or GL_TEXTURE_2D_ARRAY or GL_TEXTURE_CUBE_MAP_ARRAY)
            gl.glTexSubImage3D(image.Target, image.Level, part.X, part.Y, part.Z, part.Width, part.Height, 1, format, type, pixels);
        else
            gl.glTexSubImage2D(image.TargetOf(part.Z), image.Level, part.X, part.Y, part.Width, part.Height, format, type, pixels);
    }

    /// <summary>With GL_GENERATE_MIPMAP an upload would rewrite the other levels, and a clear does not.</summary>
    private static void StopMipmapGeneration(LayerContext context, GLenum target)
    {
        int generates = 0;
        context.GL.glGetTexParameteriv(target, GL_GENERATE_MIPMAP, &generates);
        context.Changes.Change(new(target, generates), new(target),
            static (gl, s) => gl.glTexParameteri(s.Name, GL_GENERATE_MIPMAP, (int)s.A));
    }
}
