using System.Buffers.Binary;
using System.IO.Compression;

namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>An RGB PNG with one IDAT chunk and no filters, as the samples and CLEARICD_DUMP write them.</summary>
internal sealed class Picture
{
    private readonly byte[] _rows;

    public Picture(string path)
    {
        byte[] file = File.ReadAllBytes(path);
        int At(int offset) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(offset));
        (Width, Height) = (At(16), At(20));
        _rows = new byte[Height * (1 + 3 * Width)];
        using ZLibStream data = new(new MemoryStream(file, 41, At(33)), CompressionMode.Decompress);
        data.ReadExactly(_rows);
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>RRGGBB, counting from the top left.</summary>
    public string this[int x, int y] => Convert.ToHexString(_rows, y * (1 + 3 * Width) + 1 + 3 * x, 3);

    /// <summary>Checks samples/scene.h: the background, two bars, and each overlap of the masked squares.</summary>
    public static void AssertIsScene(string path)
    {
        Picture picture = new(path);
        Assert.That((picture.Width, picture.Height), Is.EqualTo((480, 270)));
        (int X, int Y)[] places =
            [(29, 239), (30, 239), (180, 30), (240, 60), (449, 30), (300, 239), (330, 60), (300, 120), (419, 149), (345, 135)];
        Assert.That(
            string.Join(' ', places.Select(place => picture[place.X, place.Y])),
            Is.EqualTo("000033 FF0000 FFFF00 FF0033 00FF33 0000FF FFFF33 FF00FF 00FFFF FFFFFF"));
    }
}
