namespace OpenGlClearIcd.Pixels;

/// <summary>The fields of a texel, in an image or in client memory. Packing, unpacking and masks all follow from it.</summary>
public sealed class TexelLayout
{
    private readonly Field[] _fields = new Field[TexelValue.ChannelCount];
    private readonly Channel[] _present;

    /// <summary>Each channel's offset, and each one's width, a byte apiece: with the type, all that tells layouts apart.</summary>
    private readonly ulong _offsets, _widths;

    private readonly Texel _used;

    /// <param name="fields">
    /// Letters with bit counts, from the lowest bit up: "r5g6b5". The letters are r, g, b, a, d(epth), s(tencil), c(olour index),
    /// l(uminance) and i(ntensity), which are red, L, which is luminance that unpacks to red, green and blue alike, and x (padding).
    /// </param>
    /// <param name="type">The type of every field; indices take only its sign.</param>
    public TexelLayout(string fields, ChannelType type)
    {
        List<Channel> present = [];
        int offset = 0;
        for (int at = 0; at < fields.Length;)
        {
            char letter = fields[at++];
            int bits = 0;
            while (at < fields.Length && char.IsAsciiDigit(fields[at]))
                bits = bits * 10 + (fields[at++] - '0');
            if (letter != 'x' && bits > 0)
            {
                Channel channel = ChannelOf(letter);
                _fields[(int)channel] = new((byte)offset, (byte)bits, channel >= Channel.Stencil ? IndexType(type, bits) : type);
                (_offsets, _widths) = (_offsets | (ulong)offset << 8 * (int)channel, _widths | (ulong)bits << 8 * (int)channel);
                _used |= this[channel].Mask;
                present.Add(channel);
                Channels |= (Channels)(1 << (int)channel);
                IsLuminance |= letter == 'L';
            }
            offset += bits;
        }
        _present = [.. present];
        Type = type;
        Size = (offset + 7) / 8;
    }

    /// <summary>Bytes per texel.</summary>
    public int Size { get; }

    public ChannelType Type { get; }

    public Channels Channels { get; }

    /// <summary>Whether this is client luminance, which stands for red, green and blue.</summary>
    public bool IsLuminance { get; }

    public bool IsInteger => Type is ChannelType.UnsignedInteger or ChannelType.SignedInteger && (Channels & Channels.Rgba) != 0;

    public ReadOnlySpan<Channel> PresentChannels => _present;

    public Field this[Channel channel] => _fields[(int)channel];

    public bool HasSameBitsAs(TexelLayout other) =>
        Size == other.Size && _offsets == other._offsets && _widths == other._widths
        && (Type == other.Type || _fields.AsSpan().SequenceEqual(other._fields));

    /// <summary>The bits of the given channels.</summary>
    public Texel Mask(Channels channels)
    {
        if ((Channels & ~channels) == 0)
            return _used;
        Texel mask = default;
        foreach (Channel channel in _present)
        {
            if (((int)channels >> (int)channel & 1) != 0)
                mask |= this[channel].Mask;
        }
        return mask;
    }

    public Texel Pack(in TexelValue value)
    {
        if (Type == ChannelType.SharedExponent)
            return new(SmallFloats.EncodeShared(value[Channel.Red], value[Channel.Green], value[Channel.Blue]), 0);
        Texel texel = default;
        foreach (Channel channel in _present)
        {
            Field field = this[channel];
            texel |= field.Place(field.Encode(value[channel]));
        }
        return texel;
    }

    /// <summary>Absent channels read as 0, but alpha as 1.</summary>
    public TexelValue Unpack(Texel texel)
    {
        TexelValue value = new(0, 0, 0, 1);
        foreach (Channel channel in _present)
        {
            Field field = this[channel];
            uint bits = field.Extract(texel);
            value[channel] = Type == ChannelType.SharedExponent ? SmallFloats.DecodeShared(bits, (uint)texel.Low) : field.Decode(bits);
        }
        if (IsLuminance)
            value[Channel.Green] = value[Channel.Blue] = value[Channel.Red];
        return value;
    }

    /// <summary>The store that gives the <paramref name="written"/> bits their part of <paramref name="value"/>.</summary>
    public TexelWrite Write(in TexelValue value, Texel written)
    {
        Texel keep = _used & ~written;
        return new(Pack(value) & ~keep, keep);
    }

    private static Channel ChannelOf(char letter) => letter switch
    {
        'r' or 'l' or 'i' or 'L' => Channel.Red,
        'g' => Channel.Green,
        'b' => Channel.Blue,
        'a' => Channel.Alpha,
        'd' => Channel.Depth,
        's' => Channel.Stencil,
        'c' => Channel.Index,
        _ => throw new ArgumentOutOfRangeException(nameof(letter)),
    };

    // The 8 bits of stencil beside a float depth are an integer; a wider index in a float layout is a float.
    private static ChannelType IndexType(ChannelType type, int bits) => type switch
    {
        ChannelType.SignedNormalized or ChannelType.SignedInteger => ChannelType.SignedIndex,
        ChannelType.Float when bits > 8 => ChannelType.Float,
        _ => ChannelType.UnsignedIndex,
    };
}
