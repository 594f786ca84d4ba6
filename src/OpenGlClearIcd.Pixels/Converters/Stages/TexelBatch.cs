using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Texels in the middle of a <see cref="StagedConverter"/>. Each 32-bit word of the source's and the target's texels has a row, so one
/// field of many texels is one run of vectors. No field lies across two words. Three more rows hold channels as numbers.
/// </summary>
internal readonly unsafe struct TexelBatch
{
    public const int Capacity = 128;

    /// <summary>The bytes that a batch needs, with room to align them.</summary>
    public const int Size = (2 * Words * sizeof(uint) + NumberRows * sizeof(double)) * Capacity + Simd.CacheLine;

    private const int Words = 4, NumberRows = 3;

    private readonly uint* _start;

    public TexelBatch(byte* memory) => _start = (uint*)((nint)(memory + Simd.CacheLine - 1) & -Simd.CacheLine);

    public static int WordOf(Field field) => field.Offset / 32;

    public Lanes* Source(int word) => (Lanes*)(_start + word * Capacity);

    public Lanes* Target(int word) => Source(Words + word);

    public Doubles* Numbers(int row) => (Doubles*)Source(2 * Words + 2 * row);

    /// <summary>Fills the source's rows from <paramref name="count"/> texels.</summary>
    public void Load(byte* texels, int count, int size)
    {
        int vectors = BitOperations.IsPow2(size) ? count / Lanes.Count : 0;
        Lanes* words = (Lanes*)texels, rows = Source(0);
        int row = Capacity / Lanes.Count;
        switch (size)
        {
            case 1:
                for (int i = 0; i < vectors; i++)
                    rows[i] = (Lanes)Simd.LoadBytes(texels + i * Lanes.Count);
                break;
            case 2:
                for (int i = 0; i < vectors; i++)
                    rows[i] = (Lanes)Simd.LoadShorts(texels + 2 * i * Lanes.Count);
                break;
            case 4:
                for (int i = 0; i < vectors; i++)
                    rows[i] = words[i];
                break;
            case 8:
                for (Lanes* end = rows + vectors; rows < end; rows++, words += 2)
                    Simd.Unzip(words[0], words[1], out rows[0], out rows[row]);
                break;
            case 16:
                for (Lanes* end = rows + vectors; rows < end; rows++, words += 4)
                {
                    Simd.Unzip(words[0], words[1], out Lanes firstEvens, out Lanes firstOdds);
                    Simd.Unzip(words[2], words[3], out Lanes secondEvens, out Lanes secondOdds);
                    Simd.Unzip(firstEvens, secondEvens, out rows[0], out rows[2 * row]);
                    Simd.Unzip(firstOdds, secondOdds, out rows[row], out rows[3 * row]);
                }
                break;

            // The loop is compiled once for each size that no vector serves, which takes the choice of size out of it.
            case 3: LoadEach(texels, 0, count, 3); return;
            case 6: LoadEach(texels, 0, count, 6); return;
            case 12: LoadEach(texels, 0, count, 12); return;
        }
        LoadEach(texels, vectors * Lanes.Count, count, size);
    }

    /// <summary>Makes <paramref name="count"/> texels of the target's rows.</summary>
    public void Store(byte* texels, int count, int size)
    {
        int vectors = BitOperations.IsPow2(size) ? count / Lanes.Count : 0;
        Lanes* words = (Lanes*)texels, rows = Target(0);
        int row = Capacity / Lanes.Count;
        switch (size)
        {
            case 1:
                for (int i = 0; i < vectors; i++)
                    Simd.StoreBytes((Vector<int>)rows[i], texels + i * Lanes.Count);
                break;
            case 2:
                for (int i = 0; i < vectors; i++)
                    Simd.StoreShorts((Vector<int>)rows[i] << 16 >> 16, texels + 2 * i * Lanes.Count);
                break;
            case 4:
                for (int i = 0; i < vectors; i++)
                    words[i] = rows[i];
                break;
            case 8:
                for (Lanes* end = rows + vectors; rows < end; rows++, words += 2)
                    Simd.Zip(rows[0], rows[row], out words[0], out words[1]);
                break;
            case 16:
                for (Lanes* end = rows + vectors; rows < end; rows++, words += 4)
                {
                    Simd.Zip(rows[0], rows[2 * row], out Lanes firstEvens, out Lanes secondEvens);
                    Simd.Zip(rows[row], rows[3 * row], out Lanes firstOdds, out Lanes secondOdds);
                    Simd.Zip(firstEvens, firstOdds, out words[0], out words[1]);
                    Simd.Zip(secondEvens, secondOdds, out words[2], out words[3]);
                }
                break;
            case 3: StoreEach(texels, 0, count, 3); return;
            case 6: StoreEach(texels, 0, count, 6); return;
            case 12: StoreEach(texels, 0, count, 12); return;
        }
        StoreEach(texels, vectors * Lanes.Count, count, size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadEach(byte* texels, nint first, nint count, int size)
    {
        uint* rows = (uint*)Source(0);
        for (nint i = first; i < count; i++)
        {
            Texel texel = Texel.Load(texels + i * size, size);
            rows[i] = (uint)texel.Low;
            if (size > 4)
                rows[i + Capacity] = (uint)(texel.Low >> 32);
            if (size > 8)
                (rows[i + 2 * Capacity], rows[i + 3 * Capacity]) = ((uint)texel.High, (uint)(texel.High >> 32));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreEach(byte* texels, nint first, nint count, int size)
    {
        uint* rows = (uint*)Target(0);
        for (nint i = first; i < count; i++)
        {
            ulong low = size > 4 ? rows[i] | (ulong)rows[i + Capacity] << 32 : rows[i];
            ulong high = size > 8 ? rows[i + 2 * Capacity] | (ulong)rows[i + 3 * Capacity] << 32 : 0;
            new Texel(low, high).Store(texels + i * size, size);
        }
    }
}
