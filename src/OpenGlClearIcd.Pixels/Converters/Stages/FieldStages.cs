using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>Moves one field between the words that hold it and the low bits of lanes. A small float is a half in a lane.</summary>
internal readonly struct FieldLanes(Field field)
{
    private readonly Lanes _ones = new(field.Ones);
    private readonly int _shift = field.Offset % 32, _lift = field is { Type: ChannelType.Float, Bits: < 16 } ? 15 - field.Bits : 0;

    public int Word { get; } = TexelBatch.WordOf(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Extract(Lanes words) => (words >> _shift & _ones) << _lift;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Place(Lanes lanes) => (lanes & _ones) << _shift;
}

/// <summary>Takes a field of the source straight to one of the target.</summary>
internal sealed unsafe class OperatorStage<TOperator>(FieldLanes source, FieldLanes target, TOperator laneOperator) : Stage
    where TOperator : struct, ILaneOperator
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        FieldLanes from = source, to = target;
        TOperator convert = laneOperator;
        for (Lanes* input = batch.Source(from.Word), output = batch.Target(to.Word), end = input + vectors; input < end; input++, output++)
            *output |= to.Place(convert.Apply(from.Extract(*input)));
    }
}

/// <summary>Looks a narrow field up. The table is filled in by the conversion itself, so it serves any target and any step.</summary>
internal sealed unsafe class LookupStage : Stage
{
    public const int WidestField = 11;

    private readonly Field _from, _to;
    private readonly uint[] _table;

    public LookupStage(in Conversion conversion, Channel channel)
    {
        (_from, _to) = (conversion.From[conversion.SourceOf(channel)], conversion.To[channel]);
        _table = new uint[_from.Ones + 1];
        for (uint bits = 0; bits < _table.Length; bits++)
            _table[bits] = _to.Encode(conversion.Evaluate(_from.Place(bits))[channel]) << _to.Offset % 32;
    }

    public override void Run(TexelBatch batch, nint vectors)
    {
        (int shift, uint ones) = (_from.Offset % 32, _from.Ones);
        uint* input = (uint*)batch.Source(TexelBatch.WordOf(_from)), output = (uint*)batch.Target(TexelBatch.WordOf(_to));
        fixed (uint* table = _table)
        {
            for (uint* end = input + vectors * Lanes.Count; input < end; input += 2, output += 2)
                *(ulong*)output |= table[input[0] >> shift & ones] | (ulong)table[input[1] >> shift & ones] << 32;
        }
    }
}
