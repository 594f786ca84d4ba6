namespace OpenGlClearIcd.Pixels;

/// <summary>Fills and transfers of a box of an image. Threads share many small layers as they do the rows of a large one.</summary>
public static unsafe class LayerJobs
{
    /// <summary>Memory comes first, so a fill that runs out of it has changed nothing.</summary>
    public static void Fill(Image image, in Box box, in TexelWrite write)
    {
        Rect area = box.Area;
        ReadOnlySpan<Plane> planes = image.Planes.Slice(box.Z, box.Depth);
        foreach (Plane plane in planes)
            plane.ReserveFill(area);
        long traffic = Plane.TexelsAlongEdges(area) * image.Format.ElementSize;
        if (traffic * planes.Length >= Bands.SharedTraffic && area != image.Bounds)
        {
            Run(new FillJob(image, box, write), box.Depth, new(traffic));
            return;
        }
        foreach (Plane plane in planes)
            plane.Fill(area, write);
    }

    /// <param name="layerStride">The bytes from one layer of <paramref name="target"/> to the next.</param>
    public static void Read(Image image, in Box box, Rows target, nint layerStride, in Conversion conversion)
    {
        if (box.Depth == 1)
        {
            image[box.Z].Read(box.Area, target, conversion);
            return;
        }
        Copier copier = new(conversion, box.Area with { Height = box.Height * box.Depth });
        Run(new TransferJob(image, box, target, layerStride, copier, isRead: true), box.Depth, copier.SizeOf(box.Area));
    }

    /// <summary>Memory comes first here too.</summary>
    public static void Write(Image image, in Box box, Rows source, nint layerStride, in Conversion conversion)
    {
        foreach (Plane plane in image.Planes.Slice(box.Z, box.Depth))
            plane.Reserve();
        Copier copier = new(conversion, box.Area with { Height = box.Height * box.Depth });
        Run(new TransferJob(image, box, source, layerStride, copier, isRead: false), box.Depth, copier.SizeOf(box.Area));
    }

    /// <summary>A layer that is large enough is left to share its own rows.</summary>
    private static void Run<TJob>(TJob job, int layers, JobSize each) where TJob : struct, IBandJob =>
        Bands.Run(job, layers, (each with { Traffic = each.Traffic * layers }).AloneIf(each.Work >= Bands.SharedTraffic));

    private readonly struct FillJob(Image image, Box box, TexelWrite write) : IBandJob
    {
        public void Run(int y, int height, StoreMode mode)
        {
            foreach (Plane plane in image.Planes.Slice(box.Z + y, height))
                plane.Fill(box.Area, write);
        }
    }

    private readonly struct TransferJob(Image image, Box box, Rows client, nint layerStride, Copier copier, bool isRead) : IBandJob
    {
        public void Run(int y, int height, StoreMode mode)
        {
            for (int layer = y; layer < y + height; layer++)
            {
                Rows rows = new(client.Start + layer * layerStride, client.Stride);
                if (isRead)
                    image[box.Z + layer].Read(box.Area, rows, copier);
                else
                    copier.Copy(rows, image[box.Z + layer].MapForReplacing(box.Area), box.Area, TexelWrite.None);
            }
        }
    }
}
