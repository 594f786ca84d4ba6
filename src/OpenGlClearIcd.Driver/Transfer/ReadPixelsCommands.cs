namespace OpenGlClearIcd.Driver;

/// <summary>glReadPixels (section 18.2). Pixels outside the framebuffer are undefined, and are not written.</summary>
[Commands]
public static unsafe class ReadPixelsCommands
{
    public static void ReadPixels(Context gl, int x, int y, int width, int height, GLenum format, GLenum type, void* pixels) =>
        Read(gl, new(x, y, width, height), format, type, PixelPointer.ForPacking(gl, pixels));

    public static void ReadnPixels(
        Context gl, int x, int y, int width, int height, GLenum format, GLenum type, int capacity, void* pixels) =>
        Read(gl, new(x, y, width, height), format, type, PixelPointer.ForPacking(gl, pixels, capacity));

    private static void Read(Context gl, Rect area, GLenum format, GLenum type, in PixelPointer at)
    {
        Check.Size(area);
        GLException.ThrowIfNegative(at.Capacity, "bufSize");
        ClientFormat wanted = gl.IsES && (format, type) == (GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8)
            ? ClientFormat.DepthWithoutStencil
            : Check.PixelFormat(gl, format, type);
        using ReadSource source = new(gl.Framebuffers.Read, wanted.Layout, area);
        if (gl.IsES && !ESFormats.CanRead(wanted, source.Format))
            throw GLException.InvalidOperation($"in OpenGL ES, {source.Format} cannot be read as {format.Name()} and {type.Name()}");
        ClientImage client = new(at, wanted, new(area.Width, area.Height, 1), dimensions: 2);
        if (client.IsAbsent || source.Area.IsEmpty)
            return;
        TexelLayout stored = source.Format.Layout;
        Conversion conversion = new(stored, wanted.Layout, Steps(gl, source.Format, wanted), gl.Transfer.Between(stored, wanted.Layout));
        PixelMover.Pack(source.Plane, source.Area, conversion, client, source.Area.X - area.X, source.Area.Y - area.Y, 0);
    }

    /// <summary>Sections 18.2.7 and 18.2.8.</summary>
    private static ConversionSteps Steps(Context gl, Format stored, ClientFormat wanted)
    {
        ConversionSteps steps = wanted.Layout.IsLuminance ? ConversionSteps.SumLuminance : ConversionSteps.None;
        if (!wanted.IsColor)
            return stored.IsFixedPoint ? ConversionSteps.ClampDepth : ConversionSteps.None;
        if (wanted.IsInteger)
            return steps;
        GLenum clamp = gl.Plain.ClampReadColor;
        bool keepsSign = wanted.Layout.Type is ChannelType.Float or ChannelType.SharedExponent
            || stored.Layout.Type == ChannelType.SignedNormalized;
        bool clamps = clamp == GL_TRUE || (clamp == GL_FIXED_ONLY && stored.IsFixedPoint) || !keepsSign;
        return clamps ? steps | ConversionSteps.ClampColor : steps;
    }
}
