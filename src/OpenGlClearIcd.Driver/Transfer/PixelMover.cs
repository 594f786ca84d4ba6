namespace OpenGlClearIcd.Driver;

/// <summary>Moves one rectangle between a plane and client pixels, swapping bytes and packing bitmaps on the way.</summary>
public static unsafe class PixelMover
{
    /// <summary>The most bytes of rows that wait between two steps: enough for threads to share.</summary>
    private const int LargestStaging = 4 << 20;

    /// <summary>Writes <paramref name="area"/> to the client image, at (x, y, layer).</summary>
    public static void Pack(Plane plane, Rect area, in Conversion conversion, in ClientImage client, int x, int y, int layer)
    {
        Rows rows = client.At(x, y, layer, out int firstBit);
        if (!client.IsBitmap)
        {
            plane.Read(area, rows, conversion);
            if (client.SwappedSize > 1)
                SwapBytes(rows, rows, area.Width * conversion.To.Size, area.Height, client.SwappedSize);
            return;
        }
        using NativeBlock staging = new(area.Width);
        for (int row = 0; row < area.Height; row++)
        {
            plane.Read(area with { Y = area.Y + row, Height = 1 }, new(staging.Start, 0), conversion);
            PackBits(new(staging.Start, area.Width), rows[row], firstBit, client.LsbFirst);
        }
    }

    /// <summary>Fills <paramref name="area"/> from the client image, from (0, y, layer) on.</summary>
    public static void Unpack(Plane plane, Rect area, in Conversion conversion, in ClientImage client, int y, int layer)
    {
        Rows rows = client.At(0, y, layer, out int firstBit);
        if (client.IsPlain)
        {
            plane.Write(area, rows, conversion);
            return;
        }
        int rowSize = area.Width * conversion.From.Size, step = Math.Min(Math.Max(LargestStaging / Math.Max(rowSize, 1), 1), area.Height);
        using NativeBlock staging = new((long)rowSize * step);
        Rows staged = new(staging.Start, rowSize);
        for (int first = 0; first < area.Height; first += step)
        {
            int height = Math.Min(step, area.Height - first);
            if (!client.IsBitmap)
                SwapBytes(rows.From(first), staged, rowSize, height, client.SwappedSize);
            for (int row = 0; row < height && client.IsBitmap; row++)
                UnpackBits(rows[first + row], firstBit, client.LsbFirst, new(staged[row], rowSize));
            plane.Write(area with { Y = area.Y + first, Height = height }, staged, conversion);
        }
    }

    private static void PackBits(ReadOnlySpan<byte> values, byte* bitmap, int firstBit, bool lsbFirst)
    {
        for (int i = 0; i < values.Length; i++)
        {
            int shift = ShiftOf(firstBit + i, lsbFirst);
            byte* target = bitmap + (firstBit + i) / 8;
            *target = (byte)(*target & ~(1 << shift) | (values[i] & 1) << shift);
        }
    }

    private static void UnpackBits(byte* bitmap, int firstBit, bool lsbFirst, Span<byte> values)
    {
        for (int i = 0; i < values.Length; i++)
            values[i] = (byte)(bitmap[(firstBit + i) / 8] >> ShiftOf(firstBit + i, lsbFirst) & 1);
    }

    private static int ShiftOf(int position, bool lsbFirst) => (lsbFirst ? position : ~position) & 7;

    private static void SwapBytes(Rows source, Rows target, int rowSize, int height, int elementSize)
    {
        Rect elements = new(rowSize / elementSize, height);
        new Copier(Conversion.OfSwappedBytes(elementSize), elements).Copy(source, target, elements, TexelWrite.None);
    }
}
