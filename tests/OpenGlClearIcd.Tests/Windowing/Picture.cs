using System.Buffers.Binary;
using System.IO.Compression;

namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>An 8-bit RGB or RGBA PNG, as the samples, CLEARICD_DUMP and screenshots write them.</summary>
internal sealed class Picture
{
    private const string SceneColors = "000033 FF0000 FFFF00 FF0033 00FF33 0000FF FFFF33 FF00FF 00FFFF FFFFFF";

    /// <summary>In samples/scene.h: the background, two bars, and each overlap of the masked squares.</summary>
    private static readonly (int X, int Y)[] ScenePlaces =
        [(29, 239), (30, 239), (180, 30), (240, 60), (449, 30), (300, 239), (330, 60), (300, 120), (419, 149), (345, 135)];

    private readonly byte[][] _rows;
    private readonly int _pixelSize;

    public Picture(string path)
    {
        const int ColorTypeOffset = 25, Rgba = 6;
        byte[] file = File.ReadAllBytes(path);
        int At(int offset) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(offset));
        (Width, Height, _pixelSize) = (At(16), At(20), file[ColorTypeOffset] == Rgba ? 4 : 3);
        MemoryStream packed = new();
        for (int chunk = 8; chunk < file.Length; chunk += 12 + At(chunk))
        {
            if (file.AsSpan(chunk + 4).StartsWith("IDAT"u8))
                packed.Write(file, chunk + 8, At(chunk));
        }
        packed.Position = 0;
        using ZLibStream data = new(packed, CompressionMode.Decompress);
        _rows = new byte[Height][];
        for (int y = 0; y < Height; y++)
            _rows[y] = ReadRow(data, y > 0 ? _rows[y - 1] : new byte[Width * _pixelSize]);
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsScene => (Width, Height) == (480, 270) && ColorsAtScenePlaces == SceneColors;

    private string ColorsAtScenePlaces => string.Join(' ', ScenePlaces.Select(place => this[place.X, place.Y]));

    /// <summary>RRGGBB, counting from the top left.</summary>
    public string this[int x, int y] => Convert.ToHexString(_rows[y], x * _pixelSize, 3);

    public static void AssertIsScene(string path) => new Picture(path).AssertIsScene();

    public void AssertIsScene()
    {
        Assert.That((Width, Height), Is.EqualTo((480, 270)));
        Assert.That(ColorsAtScenePlaces, Is.EqualTo(SceneColors));
    }

    /// <summary>Undoes the row's filter (PNG, section 9.2).</summary>
    private byte[] ReadRow(Stream data, byte[] above)
    {
        int filter = data.ReadByte();
        byte[] row = new byte[above.Length];
        data.ReadExactly(row);
        for (int i = 0; filter != 0 && i < row.Length; i++)
        {
            (int left, int corner) = i < _pixelSize ? (0, 0) : (row[i - _pixelSize], above[i - _pixelSize]);
            int up = above[i];
            row[i] += (byte)(filter switch
            {
                1 => left,
                2 => up,
                3 => (left + up) / 2,
                _ => new[] { left, up, corner }.MinBy(guess => Math.Abs(left + up - corner - guess)),
            });
        }
        return row;
    }
}
