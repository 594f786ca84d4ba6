using System.Buffers.Binary;
using System.IO.Compression;

namespace OpenGlClearIcd.Pixels;

/// <summary>Writes colour images as 8-bit RGB PNG files: what a window would show.</summary>
public static class Png
{
    public static unsafe byte[] Encode(Image image)
    {
        Conversion toRgb = new(image.Format.Layout, FormatTable.Get(GL_RGB8).Layout);
        using MemoryStream compressed = new();
        using (ZLibStream zlib = new(compressed, CompressionLevel.Fastest, leaveOpen: true))
        {
            byte[] line = new byte[1 + 3 * image.Width]; // filter type 0, then the pixels
            for (int y = image.Height - 1; y >= 0; y--)
            {
                fixed (byte* start = line)
                    image[0].Read(new(0, y, image.Width, 1), new(start + 1, 0), toRgb);
                zlib.Write(line);
            }
        }
        byte[] header = [.. BigEndian((uint)image.Width), .. BigEndian((uint)image.Height), 8, 2, 0, 0, 0];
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
