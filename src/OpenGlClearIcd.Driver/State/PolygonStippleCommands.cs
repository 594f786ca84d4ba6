namespace OpenGlClearIcd.Driver;

/// <summary>The polygon stipple (section 14.6.2), which is packed and unpacked as a bitmap of indices.</summary>
[Commands, DrawingOnly]
public static unsafe class PolygonStippleCommands
{
    private static Rect Bounds => new(32, 32);

    private static ClientFormat Bitmap => ClientFormat.Get(GL_COLOR_INDEX, GL_BITMAP);

    public static void PolygonStipple(Context gl, void* mask)
    {
        ClientImage client = Locate(PixelPointer.ForUnpacking(gl, mask));
        if (client.IsAbsent)
            return;
        using Image image = NewImage();
        PixelMover.Unpack(image[0], Bounds, Conversion.OfBits(1), client, 0, 0);
        byte[] pattern = Texels(image).ToArray();
        gl.Lists.CompileOrRun(gl.Command, gl => gl.Plain.PolygonStipple = pattern);
    }

    public static void GetPolygonStipple(Context gl, void* mask) => GetnPolygonStipple(gl, int.MaxValue, mask);

    [Implements(GLCommand.glGetnPolygonStippleARB)]
    public static void GetnPolygonStipple(Context gl, int capacity, void* mask)
    {
        ClientImage client = Locate(PixelPointer.ForPacking(gl, mask, capacity));
        if (client.IsAbsent)
            return;
        using Image image = NewImage();
        Texels(image).Fill(1);
        gl.Plain.PolygonStipple.CopyTo(Texels(image));
        PixelMover.Pack(image[0], Bounds, Conversion.OfBits(1), client, 0, 0, 0);
    }

    private static ClientImage Locate(in PixelPointer at) => new(at, Bitmap, new(Bounds, 0, 1), dimensions: 2);

    private static Image NewImage() => new(FormatTable.Get(GL_COLOR_INDEX8_EXT), Bounds.Width, Bounds.Height);

    private static Span<byte> Texels(Image image) => new(image[0].Map(Bounds).Start, Bounds.Width * Bounds.Height);
}
