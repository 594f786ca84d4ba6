using System.Buffers.Binary;
using System.IO.Compression;

namespace OpenGlClearIcd.Pixels;

/// <summary>Writes colour images as 8-bit RGB PNG files: what a window would show.</summary>
public static class Png
{
    public static unsafe byte[] Encode(Image image)
    {
        Conversion toRgb = new(image.Format.Layout, FormatTable.Get(GL_RGB8).Layout);
        return Encode(image.Width, image.Height, (y, row) =>
        {
            fixed (byte* start = row)
                image[0].Read(new(0, y, image.Width, 1), new(start, 0), toRgb);
        });
    }

    /// <param name="paint">Fills in a row, three bytes to a pixel. Row 0 is the lowest.</param>
    public static byte[] Encode(int width, int height, Action<int, Span<byte>> paint)
    {
        using MemoryStream compressed = new();
        using (ZLibStream zlib = new(compressed, CompressionLevel.Fastest, leaveOpen: true))
        {
            byte[] line = new byte[1 + 3 * width]; // filter type 0, then the pixels
            for (int y = height - 1; y >= 0; y--)
            {
                paint(y, line.AsSpan(1));
                zlib.Write(line);
            }
        }
        byte[] header = [.. BigEndian((uint)width), .. BigEndian((uint)height), 8, 2, 0, 0, 0];
        return [0x89, .. "PNG\r\n\x1A\n"u8, .. Chunk("IHDR"u8, header), .. Chunk("IDAT"u8, compressed.ToArray()), .. Chunk("IEND"u8, [])];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data)
    {
        byte[] body = [.. type, .. data];
        uint crc = uint.MaxValue;
        foreach (byte next in body)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++)
                crc = crc >> 1 ^ (crc & 1) * 0xEDB88320;
        }
        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint value) => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value));
}
