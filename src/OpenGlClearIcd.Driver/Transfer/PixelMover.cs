namespace OpenGlClearIcd.Driver;

/// <summary>Moves one rectangle between a plane and client pixels, swapping bytes and packing bitmaps on the way.</summary>
public static unsafe class PixelMover
{
    /// <summary>Writes <paramref name="area"/> to the client image, at (x, y, layer).</summary>
    public static void Pack(Plane plane, Rect area, in Conversion conversion, in ClientImage client, int x, int y, int layer)
    {
        Rows rows = client.At(x, y, layer, out int firstBit);
        if (!client.IsBitmap)
        {
            plane.Read(area, rows, conversion);
            for (int row = 0; row < area.Height && client.SwappedSize > 1; row++)
                SwapBytes(new(rows[row], area.Width * conversion.To.Size), client.SwappedSize);
            return;
        }
        for (int row = 0; row < area.Height; row++)
        {
            for (int column = 0; column < area.Width; column++)
            {
                byte* target = rows[row] + (firstBit + column) / 8;
                int bit = BitOf(firstBit + column, client.LsbFirst);
                bool isSet = (conversion.Convert(plane.TexelAt(area.X + column, area.Y + row)).Low & 1) != 0;
                *target = (byte)(isSet ? *target | bit : *target & ~bit);
            }
        }
    }

    /// <summary>Fills <paramref name="area"/> from the client image, from (0, y, layer) on.</summary>
    public static void Unpack(Plane plane, Rect area, in Conversion conversion, in ClientImage client, int y, int layer)
    {
        Rows rows = client.At(0, y, layer, out int firstBit);
        if (!client.IsBitmap && client.SwappedSize == 1)
        {
            plane.Write(area, rows, conversion);
            return;
        }
        int rowSize = area.Width * conversion.From.Size;
        using NativeBlock block = new(rowSize);
        Span<byte> staged = new(block.Start, rowSize);
        for (int row = 0; row < area.Height; row++)
        {
            if (client.IsBitmap)
            {
                for (int column = 0; column < area.Width; column++)
                    staged[column] = (byte)((rows[row][(firstBit + column) / 8] & BitOf(firstBit + column, client.LsbFirst)) != 0 ? 1 : 0);
            }
            else
            {
                new Span<byte>(rows[row], rowSize).CopyTo(staged);
                SwapBytes(staged, client.SwappedSize);
            }
            plane.Write(area with { Y = area.Y + row, Height = 1 }, new(block.Start, 0), conversion);
        }
    }

    private static int BitOf(int position, bool lsbFirst) => lsbFirst ? 1 << (position & 7) : 0x80 >> (position & 7);

    private static void SwapBytes(Span<byte> bytes, int elementSize)
    {
        for (int at = 0; at < bytes.Length; at += elementSize)
            bytes.Slice(at, elementSize).Reverse();
    }
}
