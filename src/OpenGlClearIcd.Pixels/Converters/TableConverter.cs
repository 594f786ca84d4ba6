using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Converts texels whose fields are narrow, by looking each field up. The tables are filled in by the conversion itself, so they
/// serve any target and any step: packed types, half floats, signed values, sRGB.
/// </summary>
internal sealed unsafe class TableConverter : RowConverter
{
    private const int WidestField = 11, Fields = 4;

    private readonly Table[] _tables = new Table[Fields];
    private readonly Texel _constant;
    private readonly int _sourceSize, _targetSize;

    private TableConverter(in Conversion conversion)
    {
        (_sourceSize, _targetSize, _constant) = (conversion.From.Size, conversion.To.Size, conversion.ConstantBits);
        ReadOnlySpan<Channel> channels = conversion.From.PresentChannels;
        for (int i = 0; i < Fields; i++)
            _tables[i] = i < channels.Length ? Tabulate(conversion, channels[i]) : new(0, 0, [default]);
    }

    public static TableConverter? TryMake(in Conversion conversion)
    {
        foreach (Channel channel in conversion.From.PresentChannels)
        {
            if (conversion.From[channel].Bits > WidestField)
                return null;
        }
        return conversion.From.Size <= sizeof(ulong) ? new(conversion) : null;
    }

    public override void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        (Table first, Table second, Table third, Table fourth) = (_tables[0], _tables[1], _tables[2], _tables[3]);
        (int sourceSize, int targetSize, ulong keep, ulong value) = (_sourceSize, _targetSize, pending.Keep.Low, pending.Value.Low);
        for (int y = 0; y < height; y++)
        {
            byte* input = source[y], output = target[y];
            for (int x = 0; x < width; x++, input += sourceSize, output += targetSize)
            {
                ulong bits = Texel.Load(input, sourceSize).Low & keep | value;
                (_constant | first[bits] | second[bits] | third[bits] | fourth[bits]).Store(output, targetSize);
            }
        }
    }

    private static Table Tabulate(in Conversion conversion, Channel channel)
    {
        Texel fed = default;
        foreach (Channel target in conversion.To.PresentChannels)
        {
            if (conversion.SourceOf(target) == channel)
                fed |= conversion.To[target].Mask;
        }
        Field field = conversion.From[channel];
        Texel[] entries = new Texel[field.Ones + 1];
        for (uint bits = 0; bits < entries.Length; bits++)
            entries[bits] = conversion.Convert(field.Place(bits)) & fed;
        return new(field.Offset, field.Ones, entries);
    }

    /// <summary>For each value of one source field, the bits that it gives to the target.</summary>
    private readonly struct Table(int offset, uint ones, Texel[] entries)
    {
        public Texel this[ulong texel]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => entries[(uint)(texel >> offset) & ones];
        }
    }
}
