namespace OpenGlClearIcd.Driver;

/// <summary>Moves a box of a texture's texels, or its compressed blocks, from and to client pixels.</summary>
public static class TexelTransfer
{
    public static void Upload(Context gl, in Volume volume, Box box, ClientFormat format, in ClientImage client)
    {
        if (client.IsAbsent)
            return;
        TexelLayout stored = volume.Format.Layout;
        Conversion conversion = new(format.Layout, stored, ConversionSteps.ClampDepth, gl.Transfer.Between(format.Layout, stored));
        if (client.IsPlain && volume.LayersOf(box, out Box within) is { } image)
        {
            LayerJobs.Write(image, within, client.At(0, 0, 0, out _), client.LayerStride, conversion);
            return;
        }
        Reserve(volume, box);
        foreach (Slice slice in volume.Slices(box))
        {
            using DecodedArea texels = new(volume.Format, slice.Plane, slice.Area);
            PixelMover.Unpack(texels.Plane, texels.Area, conversion, client, slice.Row, slice.Layer);
            texels.Commit();
        }
    }

    /// <summary>No pixel transfer operation applies, and luminance is red (section 8.11.4).</summary>
    public static void Download(in Volume volume, Box box, ClientFormat format, in ClientImage client)
    {
        if (client.IsAbsent)
            return;
        Conversion conversion = new(volume.Format.Layout, format.Layout);
        if (client.IsPlain && volume.LayersOf(box, out Box within) is { } image)
        {
            LayerJobs.Read(image, within, client.At(0, 0, 0, out _), client.LayerStride, conversion);
            return;
        }
        foreach (Slice slice in volume.Slices(box))
        {
            using DecodedArea texels = new(volume.Format, slice.Plane, slice.Area);
            PixelMover.Pack(texels.Plane, texels.Area, conversion, client, 0, slice.Row, slice.Layer);
        }
    }

    /// <summary>The blocks of a box as a client image.</summary>
    public static ClientImage BlocksAt(in PixelPointer at, Format format, Box box, int dimensions) =>
        new(
            at with { Modes = at.Modes.ForBlocks() }, 8 * format.BlockSize, 1,
            new(format.BlocksAround(box.Area), 0, box.Depth), dimensions);

    public static void UploadBlocks(in Volume volume, Box box, in ClientImage client)
    {
        if (client.IsAbsent)
            return;
        Reserve(volume, box);
        foreach (Slice slice in volume.Slices(box))
            PixelMover.Unpack(
                slice.Plane, volume.Format.BlocksAround(slice.Area), Conversion.OfBits(slice.Plane.TexelSize), client, 0, slice.Layer);
    }

    public static void DownloadBlocks(in Volume volume, Box box, in ClientImage client)
    {
        if (client.IsAbsent)
            return;
        foreach (Slice slice in volume.Slices(box))
            PixelMover.Pack(
                slice.Plane, volume.Format.BlocksAround(slice.Area), Conversion.OfBits(slice.Plane.TexelSize), client, 0, 0, slice.Layer);
    }

    /// <summary>Memory first, so that a command that runs out of it has changed nothing.</summary>
    public static void Reserve(in Volume volume, Box box)
    {
        foreach (Slice slice in volume.Slices(box))
            slice.Plane.Reserve();
    }
}
