using static OpenGlClearIcd.Pixels.Plane;

namespace OpenGlClearIcd.Pixels;

/// <summary>Makes the texels of an area of a plane out of other planes, whose queued fills have been done. It must not throw.</summary>
internal interface IPainter
{
    /// <summary>Whether <see cref="Paint"/> needs what the target holds.</summary>
    bool ReadsTarget { get; }

    /// <summary>The fill that painting the area would come to, if the notes show that there is one.</summary>
    TexelWrite? AsFill(Rect area);

    void Paint(Rect area, Rows target, StoreMode mode);
}

/// <summary>
/// Copies, blits, mipmaps and accumulation all go through here. A tile that comes out uniform gets a note, the others are painted in
/// runs as long as they allow, and rows of tiles are shared between threads.
/// </summary>
internal static class Painting
{
    public static void Run<TPainter>(in TPainter painter, Plane target, Rect area, JobSize size) where TPainter : struct, IPainter
    {
        target.Reserve();
        target.CatchUp();
        int firstRow = area.Y / TileEdge;
        Bands.Run(new Job<TPainter>(painter, target, area, firstRow), TilesIn((int)area.Top) - firstRow, size);
    }

    /// <summary>Its rows are rows of tiles.</summary>
    private readonly struct Job<TPainter>(TPainter painter, Plane target, Rect area, int firstRow) : IBandJob
        where TPainter : struct, IPainter
    {
        public void Run(int y, int height, StoreMode mode)
        {
            for (int row = firstRow + y; row < firstRow + y + height; row++)
                PaintRow(area.Intersect(target.Bounds with { Y = row * TileEdge, Height = TileEdge }), mode);
        }

        private void PaintRow(Rect row, StoreMode mode)
        {
            Rect run = row with { Width = 0 };
            foreach ((_, Rect tile) in new TileWalk(target.Bounds, row))
            {
                Rect part = tile.Intersect(row);
                if (painter.AsFill(part) is not { } write)
                {
                    run = run with { Width = run.Width + part.Width };
                    continue;
                }
                Paint(run, mode);
                target.FillTiles(part, write);
                run = row with { X = (int)part.Right, Width = 0 };
            }
            Paint(run, mode);
        }

        private void Paint(Rect run, StoreMode mode)
        {
            if (!run.IsEmpty)
                painter.Paint(run, painter.ReadsTarget ? target.Map(run) : target.MapForReplacing(run), mode);
        }
    }
}
